package qez.tactics.arith;

import static qez.kernel.Integers.PLUS;
import static qez.kernel.Integers.TIMES;
import static qez.kernel.Integers.plus;
import static qez.kernel.Integers.times;
import static qez.kernel.Rules.meaning;
import static qez.kernel.Rules.refl;
import static qez.kernel.Rules.trans;
import static qez.tactics.arith.Calculation.at;
import static qez.tactics.arith.Calculation.operands;
import static qez.tactics.arith.Calculation.result;
import static qez.tactics.arith.Calculation.using;
import static qez.tactics.arith.Shapes.isNumber;
import static qez.tactics.arith.Shapes.left;
import static qez.tactics.arith.Shapes.right;

import qez.kernel.Axiom;
import qez.kernel.Integers;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;

/**
 * Proves that a term equals its polynomial, in the form of {@link Polynomial#uniform}. Sums are
 * merged like sorted lists, with one instance of a law for each monomial.
 */
final class Ring {
  private Ring() {}

  /** ⊢ a = b, for two terms with the same polynomial. */
  static Theorem equal(Term a, Term b) {
    return trans(normalize(a), Rules.symm(normalize(b)));
  }

  static Theorem normalize(Term term) {
    if (isNumber(term)) {
      return refl(term);
    }
    if (Shapes.isSum(term)) {
      return sum(normalize(left(term)), normalize(right(term)));
    }
    if (Shapes.isProduct(term)) {
      return product(normalize(left(term)), normalize(right(term)));
    }
    if (Shapes.isNegation(term)) {
      Theorem opposite = product(refl(RingLaws.MINUS_ONE), normalize(term.arg(1)));
      return trans(at(RingLaws.NEGATION, term.arg(1)), opposite);
    }
    return at(RingLaws.ATOM, term);
  }

  private static Theorem sum(Theorem a, Theorem b) {
    return trans(operands(PLUS, a, b), add(result(a), result(b)));
  }

  private static Theorem product(Theorem a, Theorem b) {
    return trans(operands(TIMES, a, b), multiply(result(a), result(b)));
  }

  /** ⊢ p + q = r, all three in uniform form. */
  static Theorem add(Term p, Term q) {
    if (isNumber(p) && isNumber(q)) {
      return meaning(plus(p, q));
    }
    if (q.equals(Integers.ZERO)) {
      return at(RingLaws.ADD_ZERO, p);
    }
    if (p.equals(Integers.ZERO)) {
      return at(RingLaws.ZERO_ADD, q);
    }
    int order = isNumber(p) ? 1 : isNumber(q) ? -1 : TermOrder.INSTANCE.compare(lead(p), lead(q));
    if (order < 0) {
      Theorem rest = add(right(p), q);
      return using(at(RingLaws.TAKE_LEFT, left(p), right(p), q, result(rest)), rest);
    }
    if (order > 0) {
      Theorem rest = add(p, right(q));
      return using(at(RingLaws.TAKE_RIGHT, left(q), p, right(q), result(rest)), rest);
    }
    Term c = left(left(p));
    Term d = left(left(q));
    Theorem total = meaning(plus(c, d));
    Theorem rest = add(right(p), right(q));
    Theorem law = result(total).equals(Integers.ZERO) ? RingLaws.CANCEL : RingLaws.COMBINE;
    return using(
        at(law, lead(p), c, d, right(p), right(q), result(rest), result(total)), total, rest);
  }

  private static Term lead(Term polynomial) {
    return right(left(polynomial));
  }

  /** ⊢ p * q = r, all three in uniform form. */
  static Theorem multiply(Term p, Term q) {
    if (isNumber(p)) {
      return scale(p, q);
    }
    if (isNumber(q)) {
      return trans(at(Axiom.TIMES_COMMUTES, p, q), scale(q, p));
    }
    Theorem parts = sum(distribute(left(p), q), multiply(right(p), q));
    return trans(at(RingLaws.SUM_TIMES, left(p), right(p), q), parts);
  }

  private static Theorem scale(Term number, Term p) {
    if (isNumber(p)) {
      return meaning(times(number, p));
    }
    if (number.equals(Integers.ZERO)) {
      return at(RingLaws.ZERO_TIMES, p);
    }
    if (number.equals(Integers.ONE)) {
      return at(Axiom.TIMES_ONE, p);
    }
    Term c = left(left(p));
    Theorem first = meaning(times(number, c));
    Theorem rest = scale(number, right(p));
    return using(
        at(RingLaws.SCALE, number, c, lead(p), right(p), result(first), result(rest)), first, rest);
  }

  /** The product of a multiple c * m of a monomial and a polynomial. */
  private static Theorem distribute(Term multiple, Term q) {
    Term c = left(multiple);
    Term m = right(multiple);
    if (q.equals(Integers.ZERO)) {
      return trans(at(Axiom.TIMES_COMMUTES, multiple, q), at(RingLaws.ZERO_TIMES, multiple));
    }
    if (isNumber(q)) {
      Theorem number = meaning(times(c, q));
      return using(at(RingLaws.MULTIPLE_TIMES, c, m, q, result(number)), number);
    }
    Term d = left(left(q));
    Theorem number = meaning(times(c, d));
    Theorem merged = merge(m, lead(q));
    Theorem first =
        using(
            at(RingLaws.MULTIPLES, c, m, d, lead(q), result(number), result(merged)),
            number,
            merged);
    return trans(
        at(Axiom.TIMES_DISTRIBUTES, multiple, left(q), right(q)),
        sum(first, distribute(multiple, right(q))));
  }

  /** The product of two monomials. */
  private static Theorem merge(Term m, Term n) {
    if (Shapes.isProduct(m)) {
      Theorem inner = merge(right(m), n);
      Theorem nested = at(Axiom.TIMES_ASSOCIATES, left(m), right(m), n);
      return trans(
          trans(nested, operands(TIMES, refl(left(m)), inner)), merge(left(m), result(inner)));
    }
    if (TermOrder.INSTANCE.compare(m, Shapes.isProduct(n) ? left(n) : n) <= 0) {
      return refl(times(m, n));
    }
    if (!Shapes.isProduct(n)) {
      return at(Axiom.TIMES_COMMUTES, m, n);
    }
    return trans(
        at(RingLaws.TIMES_SWAPS, m, left(n), right(n)),
        operands(TIMES, refl(left(n)), merge(m, right(n))));
  }
}
