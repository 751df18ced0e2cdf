package qez.tactics.arith;

import static org.assertj.core.api.Assertions.assertThat;
import static qez.kernel.Integers.atMost;
import static qez.kernel.Integers.negate;
import static qez.kernel.Integers.plus;
import static qez.kernel.Integers.times;
import static qez.kernel.Terms.equal;
import static qez.kernel.Terms.number;
import static qez.tactics.arith.Samples.X;
import static qez.tactics.arith.Samples.Y;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import qez.kernel.Integers;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.rules.logic.Equation;

class PolynomialsTest {
  private static Term proved(Equation equation) {
    assertThat(equation.theorem().hypotheses()).isEmpty();
    assertThat(equation.theorem().conclusion())
        .isEqualTo(Terms.same(equation.left(), equation.right()));
    return equation.right();
  }

  @Property(tries = 300, seed = "1")
  void normalFormsAreProvedAndCanonical(@ForAll long seed) {
    Random random = new Random(seed);
    Term a = Samples.term(random, 4);
    Term b = Samples.term(random, 3);
    Term normal = proved(Polynomials.normalize(times(a, b)));
    assertThat(Polynomials.normalize(normal).right()).isEqualTo(normal);
    assertThat(Polynomials.normalize(times(b, a)).right()).isEqualTo(normal);
  }

  @Property(tries = 300, seed = "2")
  void normalAtomsAreProvedAndStable(@ForAll long seed) {
    Random random = new Random(seed);
    Term a = times(number(1 + random.nextInt(3)), Samples.term(random, 3));
    Term b = Samples.term(random, 2);
    for (Term atom : List.of(atMost(a, b), equal(a, b))) {
      Term normal = proved(Polynomials.normalizeAtom(atom));
      assertThat(Polynomials.normalizeAtom(normal).right()).isEqualTo(normal);
    }
  }

  @Property(tries = 300, seed = "4")
  void aVariableWithAUnitCoefficientIsIsolated(@ForAll long seed) {
    Random random = new Random(seed);
    Term x = Terms.variable("sought", 0, Type.INTEGER);
    Term a = Samples.term(random, 2);
    Term b = Samples.term(random, 2);
    Term sum = Integers.plus(a, x);
    Term solved = proved(Polynomials.isolate(seed % 2 == 0 ? equal(sum, b) : equal(b, sum), x));
    assertThat(solved.arg(0)).isEqualTo(x);
    assertThat(solved.arg(1).mentions(x)).isFalse();
    assertThat(Polynomials.isolate(equal(Integers.plus(sum, x), b), x)).isNull();
  }

  @Property(tries = 300, seed = "3")
  void fractionsAreExactOnBothSidesOfTheFastPath(
      @ForAll int a, @ForAll int b, @ForAll long c, @ForAll int d) {
    Rational x = Rational.of(BigInteger.valueOf(a), BigInteger.valueOf(b | 1));
    Rational y = Rational.of(BigInteger.valueOf(c | 1), BigInteger.valueOf(d | 1));
    assertThat(x.plus(y).minus(y)).isEqualTo(x).hasSameHashCodeAs(x);
    assertThat(x.times(y).over(y)).isEqualTo(x);
    assertThat(x.plus(x).times(x)).isEqualTo(x.times(x).plus(x.times(x)));
  }

  @Test
  void formsAreReadable() {
    assertThat(proved(Polynomials.normalize(plus(plus(Y, number(0)), times(X, number(1))))))
        .isEqualTo(plus(X, Y));
    assertThat(proved(Polynomials.normalizeAtom(atMost(plus(X, negate(Y)), number(-1)))))
        .isEqualTo(atMost(plus(X, number(1)), Y));
    assertThat(proved(Polynomials.normalizeAtom(atMost(times(X, number(2)), number(7)))))
        .isEqualTo(atMost(X, number(3)));
    assertThat(proved(Polynomials.normalizeAtom(equal(plus(X, X), number(7)))))
        .isEqualTo(Terms.FALSE);
  }

  @Test
  void plainEquationsKeepTheirDirection() {
    for (Term atom : List.of(equal(X, Y), equal(Y, X), equal(number(3), X))) {
      assertThat(Polynomials.normalizeAtom(atom).right()).isEqualTo(atom);
    }
  }

  @Test
  void aHugeProductIsNotMultipliedOut() {
    Term product = X;
    for (int i = 0; i < 44; i++) {
      product = times(product, plus(Samples.variable("p" + i), Samples.variable("q" + i)));
    }
    assertThat(proved(Polynomials.normalize(plus(product, negate(product))))).isEqualTo(number(0));
  }
}
