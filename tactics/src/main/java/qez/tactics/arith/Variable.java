package qez.tactics.arith;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An unknown of the simplex method: a monomial, or a name for a sum of multiples of monomials. */
final class Variable {
  /** An integer limit, and the reason why the distance from it is not negative. */
  record Bound(Rational value, Reason reason) {}

  final int index;

  /** What it stands for: no constant, no common factor, and a positive first coefficient. */
  final Polynomial form;

  /** The variables of the monomials of a sum, in order; none if it is a monomial itself. */
  final List<Variable> summands;

  /** The indices of the basic variables in whose rows it occurs. */
  final BitSet column = new BitSet();

  /** Its value in terms of non-basic variables, if it is basic. */
  @Nullable Row row;

  /** An integer, unless the variable is basic. */
  Rational value = Rational.ZERO;

  @Nullable Bound lower;
  @Nullable Bound upper;

  Variable(int index, Polynomial form, List<Variable> summands) {
    this.index = index;
    this.form = form;
    this.summands = summands;
  }

  /** The variables of the monomials of its form. */
  List<Variable> monomials() {
    return summands.isEmpty() ? List.of(this) : summands;
  }

  @Nullable Bound bound(boolean isUpper) {
    return isUpper ? upper : lower;
  }

  /** The polynomial that is not negative when this variable is within a limit. */
  Polynomial distance(boolean isUpper, Rational limit) {
    Polynomial above = form.plus(limit.numerator().negate());
    return isUpper ? above.negate() : above;
  }

  boolean isBounded() {
    return lower != null || upper != null;
  }

  boolean isFixed() {
    return lower != null && upper != null && lower.value.equals(upper.value);
  }

  /** Whether its value is at one of its bounds. */
  boolean isTight() {
    return (lower != null && lower.value.equals(value))
        || (upper != null && upper.value.equals(value));
  }

  boolean exceeds(boolean isUpper) {
    Bound bound = bound(isUpper);
    return bound != null && beyond(isUpper, value, bound.value);
  }

  boolean canMove(boolean upwards) {
    Bound bound = bound(upwards);
    return bound == null || beyond(upwards, bound.value, value);
  }

  static boolean beyond(boolean upwards, Rational value, Rational limit) {
    int order = value.compareTo(limit);
    return upwards ? order > 0 : order < 0;
  }
}
