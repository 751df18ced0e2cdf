package qez.tactics.arith;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import qez.kernel.Term;

/**
 * A certificate that some polynomial is not negative. Every step ends by tightening, so a sum is
 * also a Chvátal–Gomory cut. Certificates share their parts: compare them by identity.
 */
sealed interface Reason {
  /** A literal; an equation a = b gives a ≤ b, or b ≤ a if it is reversed. */
  record Assumed(Term literal, int tag, boolean reversed) implements Reason {}

  /** A sum with positive weights. */
  record Sum(List<Reason> parts, List<Rational> weights) implements Reason {
    /** The weights, scaled to be integers. */
    List<BigInteger> multipliers() {
      BigInteger common = BigInteger.ONE;
      for (Rational weight : weights) {
        common = weight.clearing(common);
      }
      List<BigInteger> multipliers = new ArrayList<>();
      for (Rational weight : weights) {
        multipliers.add(weight.times(Rational.of(common)).numerator());
      }
      return multipliers;
    }
  }

  record Product(Reason left, Reason right) implements Reason {}

  static Reason sum(Reason first, Reason second) {
    return new Sum(List.of(first, second), List.of(Rational.ONE, Rational.ONE));
  }
}
