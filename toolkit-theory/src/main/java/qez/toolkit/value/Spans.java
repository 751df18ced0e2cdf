package qez.toolkit.value;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Interval arithmetic: each result holds every value that the operation takes on the operands. */
final class Spans {
  private Spans() {}

  /** The interval between two ends, of which a missing one is infinite. */
  static Intervals between(@Nullable BigInteger low, @Nullable BigInteger high) {
    if (low == null) {
      return high == null ? Intervals.of(true) : Intervals.atMost(high);
    }
    return high == null ? Intervals.atLeast(low) : Intervals.range(low, high);
  }

  static Intervals negation(Intervals a) {
    return a.before(BigInteger.ONE.negate(), BigInteger.ZERO);
  }

  static Intervals sum(Intervals a, Intervals b) {
    if (a.isEmpty() || b.isEmpty()) {
      return Intervals.of(false);
    }
    return between(
        both(a.least(), b.least(), BigInteger::add),
        both(a.greatest(), b.greatest(), BigInteger::add));
  }

  static Intervals product(Intervals a, Intervals b) {
    BigInteger exact = both(a.single(), b.single(), BigInteger::multiply);
    if (exact != null) {
      return Intervals.only(exact);
    }
    Intervals minusA = negation(a);
    Intervals minusB = negation(b);
    Intervals negative = ofNaturals(a, minusB).join(ofNaturals(minusA, b));
    return ofNaturals(a, b).join(ofNaturals(minusA, minusB)).join(negation(negative));
  }

  /** The product of the parts that are not negative. */
  private static Intervals ofNaturals(Intervals left, Intervals right) {
    Intervals a = left.meet(Intervals.atLeast(BigInteger.ZERO));
    Intervals b = right.meet(Intervals.atLeast(BigInteger.ZERO));
    if (a.isEmpty() || b.isEmpty()) {
      return Intervals.of(false);
    }
    if (BigInteger.ZERO.equals(a.single()) || BigInteger.ZERO.equals(b.single())) {
      return Intervals.only(BigInteger.ZERO);
    }
    return between(
        both(a.least(), b.least(), BigInteger::multiply),
        both(a.greatest(), b.greatest(), BigInteger::multiply));
  }

  static Intervals quotient(Intervals a, Intervals b) {
    if (!isAtLeast(b, 1)) {
      return Intervals.of(true);
    }
    if (b.single() == null && !isAtLeast(a, 0)) {
      return Intervals.of(true);
    }
    BigInteger low = both(a.least(), b.greatest(), Arithmetic::divide);
    return between(
        low == null && isAtLeast(a, 0) ? BigInteger.ZERO : low,
        both(a.greatest(), b.least(), Arithmetic::divide));
  }

  static Intervals remainder(Intervals divisor) {
    return isAtLeast(divisor, 1)
        ? between(BigInteger.ZERO, both(divisor.greatest(), BigInteger.ONE, BigInteger::subtract))
        : Intervals.of(true);
  }

  static boolean isAtLeast(Intervals a, int bound) {
    return a.minus(Intervals.atLeast(BigInteger.valueOf(bound))).isEmpty();
  }

  private static @Nullable BigInteger both(
      @Nullable BigInteger a, @Nullable BigInteger b, BinaryOperator<BigInteger> operation) {
    return a == null || b == null ? null : operation.apply(a, b);
  }
}
