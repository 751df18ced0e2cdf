package qez.tactics.arith;

import static qez.kernel.Integers.AT_MOST;
import static qez.kernel.Integers.ZERO;
import static qez.kernel.Integers.atMost;
import static qez.kernel.Integers.negate;
import static qez.kernel.Integers.plus;
import static qez.kernel.Integers.times;
import static qez.kernel.Rules.assume;
import static qez.kernel.Rules.iffE;
import static qez.kernel.Rules.refl;
import static qez.kernel.Rules.symm;
import static qez.kernel.Terms.equal;
import static qez.kernel.Terms.number;
import static qez.tactics.arith.Calculation.A;
import static qez.tactics.arith.Calculation.B;
import static qez.tactics.arith.Calculation.C;
import static qez.tactics.arith.Calculation.at;
import static qez.tactics.arith.Calculation.discharge;
import static qez.tactics.arith.Calculation.operands;
import static qez.tactics.arith.Calculation.result;
import static qez.tactics.arith.Calculation.starting;
import static qez.tactics.arith.Calculation.using;
import static qez.tactics.arith.Shapes.left;
import static qez.tactics.arith.Shapes.right;

import java.math.BigInteger;
import java.util.List;
import qez.kernel.Axiom;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;

/** Derived rules for facts: theorems 0 ≤ p, where p is a polynomial in uniform form. */
final class Inequalities {
  /** a ≤ b ⇔ 0 ≤ b + −a. */
  private static final Theorem MOVE =
      new Calculation(at(Axiom.ORDER_PLUS, A, B, negate(A))).by(at(Axiom.PLUS_NEGATE, A)).theorem();

  /** a = b ⇔ 0 = b + −a. */
  private static final Theorem MOVE_EQUAL = moveEqual();

  /** a = b ⇒ a ≤ b. */
  private static final Theorem WEAKEN = weaken();

  /** 0 ≤ a ⇒ 0 ≤ b ⇒ a + b = c ⇒ 0 ≤ c. */
  private static final Theorem ADD = closed(sum(), plus(A, B));

  /** 0 ≤ a ⇒ 0 ≤ b ⇒ a * b = c ⇒ 0 ≤ c. */
  private static final Theorem MULTIPLY =
      closed(
          using(at(Axiom.ORDER_TIMES), assume(atMost(ZERO, A)), assume(atMost(ZERO, B))),
          times(A, B));

  private Inequalities() {}

  private static Theorem moveEqual() {
    Term difference = plus(B, negate(A));
    Theorem forward =
        starting(difference).back(assume(equal(A, B))).by(at(Axiom.PLUS_NEGATE, A)).theorem();
    Theorem backward =
        new Calculation(Ring.equal(B, plus(difference, A)))
            .back(assume(equal(ZERO, difference)))
            .by(RingLaws.ZERO_ADD)
            .theorem();
    return Rules.iffI(symm(forward), symm(backward));
  }

  private static Theorem weaken() {
    Theorem zero = iffE(MOVE_EQUAL, assume(equal(A, B)));
    return discharge(iffE(symm(MOVE), rewrite(ordered(ZERO, ZERO), zero)), equal(A, B));
  }

  private static Theorem sum() {
    Theorem shifted = iffE(at(Axiom.ORDER_PLUS, ZERO, A, B), assume(atMost(ZERO, A)));
    Theorem above = iffE(operands(AT_MOST, at(RingLaws.ZERO_ADD, B), refl(plus(A, B))), shifted);
    return using(at(Axiom.ORDER_TRANSITIVE, ZERO, B, plus(A, B)), assume(atMost(ZERO, B)), above);
  }

  private static Theorem closed(Theorem fact, Term operation) {
    Term value = equal(operation, C);
    return discharge(rewrite(fact, assume(value)), atMost(ZERO, A), atMost(ZERO, B), value);
  }

  /** From 0 ≤ a and a = b, 0 ≤ b. */
  private static Theorem rewrite(Theorem fact, Theorem equation) {
    return iffE(operands(AT_MOST, refl(ZERO), equation), fact);
  }

  /** ⊢ a ≤ b for literals. */
  private static Theorem ordered(Term a, Term b) {
    return iffE(symm(Rules.meaning(atMost(a, b))), Rules.trueI());
  }

  static Theorem constant(BigInteger natural) {
    return ordered(ZERO, number(natural));
  }

  /** ⊢ a ≤ b ⇔ 0 ≤ p, or ⊢ a = b ⇔ 0 = p, where p is the polynomial of b − a. */
  static Theorem moved(Term relation) {
    Term a = left(relation);
    Term b = right(relation);
    Theorem difference = Ring.normalize(plus(b, negate(a)));
    if (relation.op() == Op.EQUAL) {
      Theorem move = at(MOVE_EQUAL, a, b);
      return Rules.trans(move, Rules.congruence(result(move), List.of(refl(ZERO), difference)));
    }
    return Rules.trans(at(MOVE, a, b), operands(AT_MOST, refl(ZERO), difference));
  }

  /** The fact that follows from a ≤ b, ¬ a ≤ b or a = b; the last is read as a ≤ b. */
  static Theorem fact(Theorem literal) {
    Term claim = literal.conclusion();
    Theorem order =
        switch (claim.op()) {
          case EQUAL -> using(at(WEAKEN, left(claim), right(claim)), literal);
          case NOT ->
              iffE(at(Axiom.ORDER_DISCRETE, left(claim.arg(0)), right(claim.arg(0))), literal);
          default -> literal;
        };
    return iffE(moved(order.conclusion()), order);
  }

  static Theorem add(Theorem first, Theorem second) {
    return combine(ADD, first, second, Ring.add(body(first), body(second)));
  }

  static Theorem multiply(Theorem first, Theorem second) {
    return combine(MULTIPLY, first, second, Ring.multiply(body(first), body(second)));
  }

  static Theorem scale(BigInteger natural, Theorem fact) {
    return natural.equals(BigInteger.ONE) ? fact : multiply(constant(natural), fact);
  }

  private static Theorem combine(Theorem law, Theorem first, Theorem second, Theorem value) {
    return using(at(law, body(first), body(second), result(value)), first, second, value);
  }

  private static Term body(Theorem fact) {
    return right(fact.conclusion());
  }

  /**
   * The fact whose polynomial is {@link Polynomial#tightened}. Its negation leads to a negative
   * constant.
   */
  static Theorem tighten(Theorem fact) {
    BigInteger content = BigInteger.ZERO;
    for (Term p = body(fact); !Shapes.isNumber(p); p = right(p)) {
      content = content.gcd(left(left(p)).number());
    }
    if (content.compareTo(BigInteger.ONE) <= 0) {
      return fact;
    }
    Term goal = atMost(ZERO, Polynomial.of(body(fact)).tightened().uniform());
    return Rules.notE(goal, absurd(add(fact, scale(content, fact(assume(Terms.not(goal)))))));
  }

  /** False, from a fact whose polynomial is a negative constant. */
  static Theorem absurd(Theorem fact) {
    return iffE(Rules.meaning(fact.conclusion()), fact);
  }

  /** ⊢ a ≤ b, from a fact with the same tightened polynomial. */
  static Theorem conclude(Term atMost, Theorem fact) {
    Theorem denial = tighten(fact(assume(Terms.not(atMost))));
    return Rules.notE(atMost, absurd(add(tighten(fact), denial)));
  }

  /** From a ≤ b and b ≤ a, a = b. */
  static Theorem squeeze(Theorem below, Theorem above) {
    Term order = below.conclusion();
    return using(at(Axiom.ORDER_ANTISYMMETRIC, left(order), right(order)), below, above);
  }
}
