package qez.notation.typing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.notation.source.Span;

/** A variable that a schema text declares, a generic parameter, or a variable of a goal. */
final class Local {
  final String name;
  final Span span;
  final Inferred type;

  /** What it stands for, unless a binder binds it. */
  @Nullable Term value;

  /** For a name that a generic box declares: the box's parameters. */
  List<Term> formals = List.of();

  /** While its binder is built: how many variables are bound, up to and with that binder's. */
  int level;

  /** Its place among its binder's variables. */
  int position;

  Local(String name, Span span, Inferred type) {
    this.name = name;
    this.span = span;
    this.type = type;
  }

  static Local standingFor(String name, Term value) {
    Local local = new Local(name, Span.NONE, Inferred.of(value.type()));
    local.value = value;
    return local;
  }
}
