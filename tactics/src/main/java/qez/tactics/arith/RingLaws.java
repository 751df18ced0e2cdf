package qez.tactics.arith;

import static qez.kernel.Axiom.PLUS_ASSOCIATES;
import static qez.kernel.Axiom.PLUS_COMMUTES;
import static qez.kernel.Axiom.PLUS_NEGATE;
import static qez.kernel.Axiom.PLUS_ZERO;
import static qez.kernel.Axiom.TIMES_ASSOCIATES;
import static qez.kernel.Axiom.TIMES_COMMUTES;
import static qez.kernel.Axiom.TIMES_DISTRIBUTES;
import static qez.kernel.Axiom.TIMES_ONE;
import static qez.kernel.Integers.ONE;
import static qez.kernel.Integers.PLUS;
import static qez.kernel.Integers.ZERO;
import static qez.kernel.Integers.negate;
import static qez.kernel.Integers.plus;
import static qez.kernel.Integers.times;
import static qez.kernel.Rules.assume;
import static qez.kernel.Terms.equal;
import static qez.tactics.arith.Calculation.A;
import static qez.tactics.arith.Calculation.B;
import static qez.tactics.arith.Calculation.C;
import static qez.tactics.arith.Calculation.D;
import static qez.tactics.arith.Calculation.E;
import static qez.tactics.arith.Calculation.F;
import static qez.tactics.arith.Calculation.G;
import static qez.tactics.arith.Calculation.at;
import static qez.tactics.arith.Calculation.starting;

import qez.kernel.Axiom;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;

/** One law for each step of {@link Ring}, proved from the axioms when the first is needed. */
final class RingLaws {
  static final Term MINUS_ONE = Terms.number(-1);

  /** a + 0 = a. */
  static final Theorem ADD_ZERO = Rules.axiom(PLUS_ZERO);

  /** 0 + a = a. */
  static final Theorem ZERO_ADD = Rules.trans(at(PLUS_COMMUTES, ZERO, A), ADD_ZERO);

  /** a = 1 * a + 0. */
  static final Theorem ATOM =
      starting(A).back(at(TIMES_ONE, A)).back(at(ADD_ZERO, times(ONE, A))).theorem();

  /** a + (b + c) = b + (a + c). */
  private static final Theorem PLUS_SWAPS = swap(PLUS_ASSOCIATES, PLUS_COMMUTES);

  /** a * (b * c) = b * (a * c). */
  static final Theorem TIMES_SWAPS = swap(TIMES_ASSOCIATES, TIMES_COMMUTES);

  /** (a + b) * c = a * c + b * c. */
  static final Theorem SUM_TIMES =
      starting(times(plus(A, B), C))
          .by(at(TIMES_COMMUTES, plus(A, B), C))
          .by(at(TIMES_DISTRIBUTES, C, A, B))
          .by(at(TIMES_COMMUTES, C, A))
          .by(at(TIMES_COMMUTES, C, B))
          .theorem();

  /** 0 * a = 0. */
  static final Theorem ZERO_TIMES = zeroTimes();

  /** −a = −1 * a. */
  static final Theorem NEGATION = negation();

  /** b + c = d ⇒ (a + b) + c = a + d. */
  static final Theorem TAKE_LEFT =
      starting(plus(plus(A, B), C))
          .by(at(PLUS_ASSOCIATES, A, B, C))
          .by(assume(equal(plus(B, C), D)))
          .given(equal(plus(B, C), D));

  /** b + c = d ⇒ b + (a + c) = a + d. */
  static final Theorem TAKE_RIGHT =
      starting(plus(B, plus(A, C)))
          .by(at(PLUS_SWAPS, B, A, C))
          .by(assume(equal(plus(B, C), D)))
          .given(equal(plus(B, C), D));

  /** b + c = g ⇒ d + e = f ⇒ (b * a + d) + (c * a + e) = g * a + f. */
  static final Theorem COMBINE = combine(G).given(equal(plus(B, C), G), equal(plus(D, E), F));

  /** b + c = 0 ⇒ d + e = f ⇒ (b * a + d) + (c * a + e) = f. */
  static final Theorem CANCEL =
      combine(ZERO)
          .by(ZERO_TIMES)
          .by(at(ZERO_ADD, F))
          .given(equal(plus(B, C), ZERO), equal(plus(D, E), F));

  /** a * b = e ⇒ a * d = f ⇒ a * (b * c + d) = e * c + f. */
  static final Theorem SCALE =
      starting(times(A, plus(times(B, C), D)))
          .by(at(TIMES_DISTRIBUTES, A, times(B, C), D))
          .back(at(TIMES_ASSOCIATES, A, B, C))
          .by(assume(equal(times(A, B), E)))
          .by(assume(equal(times(A, D), F)))
          .given(equal(times(A, B), E), equal(times(A, D), F));

  /** a * c = e ⇒ b * d = f ⇒ (a * b) * (c * d) = e * f + 0. */
  static final Theorem MULTIPLES =
      starting(times(times(A, B), times(C, D)))
          .by(at(TIMES_ASSOCIATES, A, B, times(C, D)))
          .by(at(TIMES_SWAPS, B, C, D))
          .back(at(TIMES_ASSOCIATES, A, C, times(B, D)))
          .by(assume(equal(times(A, C), E)))
          .by(assume(equal(times(B, D), F)))
          .back(at(ADD_ZERO, times(E, F)))
          .given(equal(times(A, C), E), equal(times(B, D), F));

  /** a * c = d ⇒ (a * b) * c = d * b + 0. */
  static final Theorem MULTIPLE_TIMES =
      starting(times(times(A, B), C))
          .by(at(TIMES_COMMUTES, times(A, B), C))
          .by(at(TIMES_SWAPS, C, A, B))
          .back(at(TIMES_ASSOCIATES, A, C, B))
          .by(assume(equal(times(A, C), D)))
          .back(at(ADD_ZERO, times(D, B)))
          .given(equal(times(A, C), D));

  private RingLaws() {}

  private static Theorem swap(Axiom associates, Axiom commutes) {
    return new Calculation(Rules.symm(at(associates, A, B, C)))
        .by(at(commutes, A, B))
        .by(at(associates, B, A, C))
        .theorem();
  }

  private static Theorem zeroTimes() {
    Term product = times(ZERO, A);
    Theorem doubled =
        starting(product).back(at(ADD_ZERO, ZERO)).by(at(SUM_TIMES, ZERO, ZERO, A)).theorem();
    return Rules.symm(
        starting(ZERO)
            .back(at(PLUS_NEGATE, product))
            .by(Calculation.operands(PLUS, doubled, Rules.refl(negate(product))))
            .by(at(PLUS_ASSOCIATES, product, product, negate(product)))
            .by(at(PLUS_NEGATE, product))
            .by(at(ADD_ZERO, product))
            .theorem());
  }

  private static Theorem negation() {
    Term opposite = times(MINUS_ONE, A);
    return starting(negate(A))
        .back(at(ADD_ZERO, negate(A)))
        .back(ZERO_TIMES)
        .back(Rules.meaning(plus(ONE, MINUS_ONE)))
        .by(at(SUM_TIMES, ONE, MINUS_ONE, A))
        .by(at(TIMES_ONE, A))
        .back(at(PLUS_ASSOCIATES, negate(A), A, opposite))
        .by(at(PLUS_COMMUTES, negate(A), A))
        .by(at(PLUS_NEGATE, A))
        .by(at(ZERO_ADD, opposite))
        .theorem();
  }

  private static Calculation combine(Term total) {
    Term first = times(B, A);
    Term second = times(C, A);
    return starting(plus(plus(first, D), plus(second, E)))
        .by(at(PLUS_ASSOCIATES, first, D, plus(second, E)))
        .by(at(PLUS_SWAPS, D, second, E))
        .back(at(PLUS_ASSOCIATES, first, second, plus(D, E)))
        .back(at(SUM_TIMES, B, C, A))
        .by(assume(equal(plus(B, C), total)))
        .by(assume(equal(plus(D, E), F)));
  }
}
