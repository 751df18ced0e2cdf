package qez.toolkit.obligation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;

/** "Smaller than, and that is not negative" on integers, and lexicographically on pairs of them. */
record Numbers(Type type, Deduction deduction) implements WellFounded {
  private static final Type PAIR = Type.product(List.of(Type.INTEGER, Type.INTEGER));

  /** Null for any other type. */
  static @Nullable Numbers of(Type type, Deduction deduction) {
    return type.equals(Type.INTEGER) || type.equals(PAIR) ? new Numbers(type, deduction) : null;
  }

  @Override
  public Term less(Term smaller, Term larger) {
    if (larger.type().equals(PAIR)) {
      Term tie = Terms.equal(Terms.select(smaller, 1), Terms.select(larger, 1));
      return Terms.or(
          less(Terms.select(smaller, 1), Terms.select(larger, 1)),
          Terms.and(tie, less(Terms.select(smaller, 2), Terms.select(larger, 2))));
    }
    return Terms.and(
        Integers.atMost(Integers.ZERO, larger),
        Integers.atMost(Integers.plus(smaller, Integers.ONE), larger));
  }

  @Override
  public @Nullable Theorem descends(List<Term> known, Term claim) {
    return deduction.require(known, claim);
  }

  @Override
  public Theorem induction(Term principle) {
    return deduction
        .law(type.equals(PAIR) ? "pairs_well_founded" : "integers_well_founded")
        .theorem();
  }
}
