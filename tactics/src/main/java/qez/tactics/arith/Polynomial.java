package qez.tactics.arith;

import static qez.tactics.arith.Shapes.left;
import static qez.tactics.arith.Shapes.right;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Term;
import qez.kernel.Terms;

/** A constant and the non-zero coefficients of monomials. The map is never changed. */
record Polynomial(NavigableMap<Term, BigInteger> coefficients, BigInteger constant) {
  static final Polynomial ZERO = new Polynomial(new TreeMap<>(TermOrder.INSTANCE), BigInteger.ZERO);

  static Polynomial of(Term term) {
    NavigableMap<Term, BigInteger> sum = new TreeMap<>(TermOrder.INSTANCE);
    return new Polynomial(sum, collect(term, BigInteger.ONE, sum));
  }

  /** The right side of a relation less its left side. */
  static Polynomial difference(Term relation) {
    NavigableMap<Term, BigInteger> sum = new TreeMap<>(TermOrder.INSTANCE);
    BigInteger constant = collect(right(relation), BigInteger.ONE, sum);
    return new Polynomial(sum, constant.add(collect(left(relation), BigInteger.ONE.negate(), sum)));
  }

  /** Adds the monomials of a multiple of the term to a sum, and returns its constant. */
  private static BigInteger collect(Term term, BigInteger scale, Map<Term, BigInteger> sum) {
    if (Shapes.isNumber(term)) {
      return term.number().multiply(scale);
    }
    if (Shapes.isSum(term)) {
      return collect(left(term), scale, sum).add(collect(right(term), scale, sum));
    }
    if (Shapes.isNegation(term)) {
      return collect(term.arg(1), scale.negate(), sum);
    }
    if (Shapes.isProduct(term)) {
      return of(left(term)).times(of(right(term))).addTo(sum, scale);
    }
    add(sum, term, scale);
    return BigInteger.ZERO;
  }

  private BigInteger addTo(Map<Term, BigInteger> sum, BigInteger scale) {
    for (Map.Entry<Term, BigInteger> entry : coefficients.entrySet()) {
      add(sum, entry.getKey(), entry.getValue().multiply(scale));
    }
    return constant.multiply(scale);
  }

  private static void add(Map<Term, BigInteger> sum, Term monomial, BigInteger coefficient) {
    BigInteger total = sum.getOrDefault(monomial, BigInteger.ZERO).add(coefficient);
    if (total.signum() == 0) {
      sum.remove(monomial);
    } else {
      sum.put(monomial, total);
    }
  }

  boolean isConstant() {
    return coefficients.isEmpty();
  }

  /** This polynomial and a multiple of another. */
  Polynomial plus(BigInteger scale, Polynomial that) {
    NavigableMap<Term, BigInteger> sum = new TreeMap<>(coefficients);
    return new Polynomial(sum, constant.add(that.addTo(sum, scale)));
  }

  Polynomial plus(BigInteger number) {
    return new Polynomial(coefficients, constant.add(number));
  }

  Polynomial negate() {
    return ZERO.plus(BigInteger.ONE.negate(), this);
  }

  Polynomial withoutConstant() {
    return new Polynomial(coefficients, BigInteger.ZERO);
  }

  Polynomial times(Polynomial that) {
    NavigableMap<Term, BigInteger> sum = new TreeMap<>(TermOrder.INSTANCE);
    for (Map.Entry<Term, BigInteger> mine : coefficients.entrySet()) {
      add(sum, mine.getKey(), mine.getValue().multiply(that.constant));
      for (Map.Entry<Term, BigInteger> theirs : that.coefficients.entrySet()) {
        List<Term> factors = new ArrayList<>(Shapes.factors(mine.getKey()));
        factors.addAll(Shapes.factors(theirs.getKey()));
        add(sum, Shapes.monomial(factors), mine.getValue().multiply(theirs.getValue()));
      }
    }
    return new Polynomial(sum, that.addTo(sum, constant));
  }

  /** The greatest common divisor of the coefficients; 0 for a constant. */
  BigInteger content() {
    BigInteger content = BigInteger.ZERO;
    for (BigInteger coefficient : coefficients.values()) {
      content = content.gcd(coefficient);
      if (content.equals(BigInteger.ONE)) {
        break;
      }
    }
    return content;
  }

  /** Divided by its content, with the constant rounded down: 0 ≤ it just when 0 ≤ this. */
  Polynomial tightened() {
    BigInteger content = content();
    if (content.compareTo(BigInteger.ONE) <= 0) {
      return this;
    }
    NavigableMap<Term, BigInteger> divided = new TreeMap<>(coefficients);
    divided.replaceAll((monomial, coefficient) -> coefficient.divide(content));
    return new Polynomial(divided, Rational.floor(constant, content));
  }

  /** Whether the first coefficient is positive. */
  boolean leadsPositive() {
    return !isConstant() && coefficients.firstEntry().getValue().signum() > 0;
  }

  /** The monomials whose coefficients are positive. */
  Polynomial positivePart() {
    NavigableMap<Term, BigInteger> part = new TreeMap<>(coefficients);
    part.values().removeIf(coefficient -> coefficient.signum() < 0);
    return new Polynomial(part, BigInteger.ZERO);
  }

  /** As proofs hold it: c₁ * m₁ + (c₂ * m₂ + (… + constant)), with every 1 and 0 written. */
  Term uniform() {
    Term sum = Terms.number(constant);
    for (Map.Entry<Term, BigInteger> entry : coefficients.descendingMap().entrySet()) {
      sum = Integers.plus(Integers.times(Terms.number(entry.getValue()), entry.getKey()), sum);
    }
    return sum;
  }

  /** As people write it: what is added, then what is taken away, then the constant. */
  Term readable() {
    Term sum = null;
    for (int sign = 1; sign >= -1; sign -= 2) {
      for (Map.Entry<Term, BigInteger> entry : coefficients.entrySet()) {
        if (entry.getValue().signum() == sign) {
          Term multiple = multiple(entry.getValue().abs(), entry.getKey());
          sum = extend(sum, sign > 0 ? multiple : Integers.negate(multiple));
        }
      }
    }
    return sum != null && constant.signum() == 0 ? sum : extend(sum, Terms.number(constant));
  }

  private static Term extend(@Nullable Term sum, Term summand) {
    return sum == null ? summand : Integers.plus(sum, summand);
  }

  private static Term multiple(BigInteger coefficient, Term monomial) {
    List<Term> factors = Shapes.factors(monomial);
    if (!coefficient.equals(BigInteger.ONE)) {
      factors.add(0, Terms.number(coefficient));
    }
    Term product = factors.get(0);
    for (Term factor : factors.subList(1, factors.size())) {
      product = Integers.times(product, factor);
    }
    return product;
  }

  /** Sides p and q with q − p equal to this, and with no negative coefficient. */
  List<Term> sides() {
    Polynomial low = negate().positivePart();
    Polynomial high = positivePart();
    boolean constantIsLow = low.isConstant() || (!high.isConstant() && constant.signum() < 0);
    return constantIsLow
        ? List.of(low.plus(constant.negate()).readable(), high.readable())
        : List.of(low.readable(), high.plus(constant).readable());
  }

  /** The readable predicate p ≤ q which says that this is not negative. */
  Term nonNegative() {
    List<Term> sides = sides();
    return Integers.atMost(sides.get(0), sides.get(1));
  }
}
