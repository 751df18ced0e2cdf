package qez.tactics.arith;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An exact fraction in lowest terms, which works in longs while both its parts fit an int. */
final class Rational implements Comparable<Rational> {
  static final Rational ZERO = new Rational(0, 1, null);
  static final Rational ONE = new Rational(1, 1, null);

  private record Large(BigInteger numerator, BigInteger denominator) {}

  private final long top;
  private final long bottom;
  private final @Nullable Large large;

  private Rational(long top, long bottom, @Nullable Large large) {
    this.top = top;
    this.bottom = bottom;
    this.large = large;
  }

  static Rational of(BigInteger integer) {
    return reduced(integer, BigInteger.ONE);
  }

  static Rational of(BigInteger numerator, BigInteger denominator) {
    BigInteger common = numerator.gcd(denominator);
    BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
    return reduced(numerator.divide(divisor), denominator.divide(divisor));
  }

  private static Rational reduced(BigInteger numerator, BigInteger denominator) {
    return numerator.abs().bitLength() < Integer.SIZE && denominator.bitLength() < Integer.SIZE
        ? new Rational(numerator.longValue(), denominator.longValue(), null)
        : new Rational(0, 1, new Large(numerator, denominator));
  }

  private static Rational fraction(long numerator, long positive) {
    long common = positive;
    for (long rest = positive == 1 ? 0 : Math.abs(numerator); rest != 0; ) {
      long next = common % rest;
      common = rest;
      rest = next;
    }
    long top = numerator / common;
    long bottom = positive / common;
    return Math.abs(top) <= Integer.MAX_VALUE && bottom <= Integer.MAX_VALUE
        ? new Rational(top, bottom, null)
        : reduced(BigInteger.valueOf(top), BigInteger.valueOf(bottom));
  }

  BigInteger numerator() {
    return large == null ? BigInteger.valueOf(top) : large.numerator;
  }

  BigInteger denominator() {
    return large == null ? BigInteger.valueOf(bottom) : large.denominator;
  }

  Rational plus(Rational that) {
    if (large == null && that.large == null) {
      return fraction(top * that.bottom + that.top * bottom, bottom * that.bottom);
    }
    return of(
        numerator().multiply(that.denominator()).add(that.numerator().multiply(denominator())),
        denominator().multiply(that.denominator()));
  }

  Rational minus(Rational that) {
    return plus(that.negate());
  }

  Rational times(Rational that) {
    if (large == null && that.large == null) {
      return fraction(top * that.top, bottom * that.bottom);
    }
    return of(numerator().multiply(that.numerator()), denominator().multiply(that.denominator()));
  }

  Rational over(Rational that) {
    return times(that.inverse());
  }

  Rational inverse() {
    return large == null
        ? new Rational(top < 0 ? -bottom : bottom, Math.abs(top), null)
        : of(large.denominator, large.numerator);
  }

  Rational negate() {
    return large == null
        ? new Rational(-top, bottom, null)
        : reduced(large.numerator.negate(), large.denominator);
  }

  Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  int signum() {
    return large == null ? Long.signum(top) : large.numerator.signum();
  }

  boolean isInteger() {
    return large == null ? bottom == 1 : large.denominator.equals(BigInteger.ONE);
  }

  BigInteger floor() {
    return floor(numerator(), denominator());
  }

  /** The quotient by a positive divisor, rounded down. */
  static BigInteger floor(BigInteger dividend, BigInteger divisor) {
    return dividend.subtract(dividend.mod(divisor)).divide(divisor);
  }

  /** The least multiple of a positive number that makes this fraction an integer. */
  BigInteger clearing(BigInteger multiple) {
    return isInteger()
        ? multiple
        : multiple.divide(multiple.gcd(denominator())).multiply(denominator());
  }

  @Override
  public int compareTo(Rational that) {
    return large == null && that.large == null
        ? Long.compare(top * that.bottom, that.top * bottom)
        : minus(that).signum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return large == null ? Long.hashCode(31 * top + bottom) : large.hashCode();
  }

  @Override
  public String toString() {
    return numerator() + "/" + denominator();
  }
}
