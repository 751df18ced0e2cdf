package qez.notation.typing;

import java.util.ArrayList;
import java.util.List;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.notation.tree.Name;

/** {@code [A, B]}. */
final class GivenRule implements ParagraphRule {
  private final List<Local> sets = new ArrayList<>();

  GivenRule(Inference in, List<Name> names) {
    for (Name name : names) {
      sets.add(newSet(in, name));
    }
  }

  /** A name for the set of a new type. */
  static Local newSet(Inference in, Name name) {
    ParagraphRule.requireUndecorated(in, name, "a type");
    Term set = Terms.given(Type.given(name.text()));
    Local local = new Local(name.text(), name.span(), Inferred.of(set.type()));
    local.value = set;
    return local;
  }

  @Override
  public void infer(Scope scope, List<Term> formals) {}

  @Override
  public List<Local> declared() {
    return sets;
  }

  @Override
  public Checked define(Addition addition) {
    Theory theory = addition.before();
    List<Type> types = new ArrayList<>();
    for (Local set : sets) {
      Type type = set.type.toType().element();
      theory = theory.given(type);
      types.add(type);
      addition.declare(set, theory, Terms.given(type));
    }
    return new Checked.Given(addition.site(theory), List.copyOf(types));
  }
}
