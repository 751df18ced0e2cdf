package qez.tactics.arith;

import java.util.ArrayList;
import java.util.List;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Term;

/** Tells the kernel's operations from atoms, and takes them apart. */
final class Shapes {
  /** A product of sums that would have more monomials than this is left as an atom. */
  private static final int WIDEST = 2000;

  private Shapes() {}

  private static boolean applies(Term term, Term function) {
    return term.op() == Op.APPLY && term.arg(0).equals(function);
  }

  static boolean isNumber(Term term) {
    return term.op() == Op.NUMBER;
  }

  static boolean isNegation(Term term) {
    return applies(term, Integers.NEGATE);
  }

  static boolean isSum(Term term) {
    return applies(term, Integers.PLUS) && term.arg(1).op() == Op.TUPLE;
  }

  static boolean isProduct(Term term) {
    return isTimes(term) && productWidth(term) > 0;
  }

  private static boolean isTimes(Term term) {
    return applies(term, Integers.TIMES) && term.arg(1).op() == Op.TUPLE;
  }

  /** Whether the term is a literal or an atom. */
  static boolean isLeaf(Term term) {
    return !isSum(term) && !isNegation(term) && !isProduct(term);
  }

  static boolean isAtMost(Term term) {
    return term.op() == Op.MEMBER
        && term.arg(1).equals(Integers.AT_MOST)
        && term.arg(0).op() == Op.TUPLE;
  }

  /** The left operand of +, *, ≤, = or ⇔. */
  static Term left(Term term) {
    return operands(term).arg(0);
  }

  static Term right(Term term) {
    return operands(term).arg(1);
  }

  private static Term operands(Term term) {
    return switch (term.op()) {
      case APPLY -> term.arg(1);
      case MEMBER -> term.arg(0);
      default -> term;
    };
  }

  /** The atoms of a monomial, which is their product in order, nested to the right. */
  static List<Term> factors(Term monomial) {
    List<Term> factors = new ArrayList<>();
    Term rest = monomial;
    for (; isProduct(rest); rest = right(rest)) {
      factors.add(left(rest));
    }
    factors.add(rest);
    return factors;
  }

  static Term monomial(List<Term> factors) {
    List<Term> sorted = new ArrayList<>(factors);
    sorted.sort(TermOrder.INSTANCE);
    Term product = sorted.get(sorted.size() - 1);
    for (int i = sorted.size() - 2; i >= 0; i--) {
      product = Integers.times(sorted.get(i), product);
    }
    return product;
  }

  /** A bound on the number of monomials of a product, or 0 if it is too wide to multiply out. */
  private static long productWidth(Term product) {
    long left = width(left(product));
    long right = width(right(product));
    return left > 1 && right > 1 && left * right > WIDEST ? 0 : left * right;
  }

  private static long width(Term term) {
    if (isSum(term)) {
      return width(left(term)) + width(right(term));
    }
    if (isNegation(term)) {
      return width(term.arg(1));
    }
    return isTimes(term) ? Math.max(1, productWidth(term)) : 1;
  }
}
