package qez.notation.typing;

import java.util.ArrayList;
import java.util.List;
import qez.kernel.Term;
import qez.kernel.Theory;
import qez.notation.source.Span;

/** A well-typed paragraph on its way into the theory: its terms, and the names that it declares. */
final class Addition {
  final String title;
  final List<Term> formals;

  private final Specification scope;
  private final Span span;
  private final TermBuilder builder;
  private final List<Global> declared = new ArrayList<>();

  Addition(Specification scope, Span span, String title, List<Term> formals) {
    this.scope = scope;
    this.span = span;
    this.title = title;
    this.formals = List.copyOf(formals);
    this.builder = new TermBuilder(span);
  }

  Theory before() {
    return scope.theory();
  }

  Term build(Draft draft) {
    return builder.build(draft);
  }

  void declare(Local name, Theory home, Term term) {
    declared.add(Global.of(name.name, name.span, home, formals, term));
  }

  List<Global> declared() {
    return declared;
  }

  Checked.Site site(Theory after) {
    return new Checked.Site(span, title, scope, after, formals, builder.spans());
  }
}
