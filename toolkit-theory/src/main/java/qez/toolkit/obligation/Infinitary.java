package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Existential;
import qez.rules.obligation.Finitary;
import qez.rules.obligation.Operators;

/**
 * Proves that a constructor is not finitary, by an argument that needs the whole of the free type
 * when that is taken to be ℤ. It looks only for sets of the type's values and functions from them.
 * A domain such as ℕ → T is not finitary either, but does no harm, so it is not refuted.
 */
final class Infinitary {
  private final Deduction deduction;
  private final Operators operators;
  private final Term parameter;
  private final List<Term> others = new ArrayList<>();

  private Infinitary(Deduction deduction, Term parameter) {
    this.deduction = deduction;
    this.operators = deduction.operators();
    this.parameter = parameter;
  }

  /** What is wrong with the constructor, if a theorem says that its condition fails. */
  static @Nullable String refute(Term condition, List<Term> known, Deduction deduction) {
    Term parameter = Finitary.parameter(condition);
    Infinitary search = new Infinitary(deduction, parameter);
    Term domain = condition.arg(2).arg(0).arg(1);
    Term argument = search.large(domain);
    if (argument == null) {
      return null;
    }
    Term sides = condition.open(List.of(argument)).get(2);
    Term fails = Terms.and(sides.arg(0), Terms.not(sides.arg(1)));
    Term claim = Existential.bind(search.others, fails);
    for (Term formal : deduction.root().formals()) {
      claim = Samples.atIntegers(claim, formal, Terms.universe(Type.INTEGER));
    }
    Theorem gap = deduction.law("finite_sets_miss_an_integer").theorem();
    List<Term> facts = Lists.concat(known, List.of(gap.conclusion()));
    if (new Construction(deduction, List.of()).exists(facts, claim) == null) {
      return null;
    }
    return "the constructor %s is not finitary: its argument can be %s, which needs all of an infinite %s"
        .formatted(Finitary.constructor(condition), deduction.show(argument), parameter.name());
  }

  /** A member of the set in which every member of the parameter takes part. */
  private @Nullable Term large(Term written) {
    Term set = deduction.declarations().resolve(written);
    String name = operators.nameOf(set);
    if (!set.mentions(parameter)) {
      return null;
    }
    if (set.op() == Op.PRODUCT) {
      return tuple(set);
    }
    if (name.startsWith("𝔽") || Operators.SEQUENCES.contains(name)) {
      Term inner = large(set.arg(0));
      if (inner == null) {
        return null;
      }
      return name.startsWith("𝔽")
          ? Terms.display(inner.type(), List.of(inner))
          : operators.sequence(inner.type(), List.of(inner));
    }
    if (deduction.declarations().isFunctions(set) && set.arg(0).mentions(parameter)) {
      if (set.arity() == 2 && set.arg(0).equals(set.arg(1))) {
        return operators.term("id _", set.arg(0));
      }
      Term value = set.arity() == 1 ? Integers.ONE : any(set.arg(1));
      return Terms.of(Op.PRODUCT, set.arg(0), Terms.display(value.type(), List.of(value)));
    }
    return Candidates.bound(List.of(set), operators);
  }

  private @Nullable Term tuple(Term product) {
    for (int i = 0; i < product.arity(); i++) {
      Term part = large(product.arg(i));
      if (part != null) {
        List<Term> parts = new ArrayList<>();
        for (int j = 0; j < product.arity(); j++) {
          parts.add(j == i ? part : any(product.arg(j)));
        }
        return Terms.of(Op.TUPLE, parts);
      }
    }
    return null;
  }

  private Term any(Term set) {
    Term some =
        deduction.fresh(String.valueOf((char) ('a' + others.size() % 26)), set.type().element());
    others.add(some);
    return some;
  }
}
