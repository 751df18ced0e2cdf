package qez.notation.typing;

import java.util.ArrayList;
import java.util.List;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;

/** A conjecture. The free variables of a Z/EVES theorem range over the carriers of their types. */
final class ConjectureRule implements ParagraphRule {
  private final Inference in;
  private final Paragraph.Conjecture conjecture;
  private Draft claim = Draft.TRUE;

  ConjectureRule(Inference in, Paragraph.Conjecture conjecture) {
    this.in = in;
    this.conjecture = conjecture;
  }

  @Override
  public List<Name> formals() {
    return conjecture.formals();
  }

  @Override
  public void infer(Scope scope, List<Term> formals) {
    claim = Predicates.infer(in, conjecture.predicate(), scope);
  }

  @Override
  public List<Local> declared() {
    return List.of();
  }

  @Override
  public Checked define(Addition addition) {
    Name name = conjecture.name();
    Span earlier = in.globals.specification().titled(addition.title);
    if (name != null && earlier != null) {
      in.warn(name.span(), "there is another conjecture named " + name + ", at " + earlier);
    }
    Term statement = addition.build(in.closed.isEmpty() ? claim : closure());
    List<String> closed = List.copyOf(in.closed.keySet());
    return new Checked.Conjecture(
        addition.site(addition.before()), conjecture.marks(), statement, closed);
  }

  private Draft closure() {
    List<Local> variables = new ArrayList<>(in.closed.values());
    List<Draft> ranges = new ArrayList<>();
    for (Local variable : variables) {
      Draft carrier = new Draft.Omitted(Inferred.power(variable.type), false);
      ranges.add(Draft.predicate(Op.MEMBER, new Draft.Use(variable), carrier));
    }
    List<Draft> args = List.of(Draft.and(ranges), Draft.TRUE, claim);
    return new Draft.Binder(conjecture.span(), Op.FORALL, variables, args, Inferred.PREDICATE);
  }
}
