package qez.tactics.arith;

import static org.assertj.core.api.Assertions.assertThat;
import static qez.kernel.Integers.ONE;
import static qez.kernel.Integers.ZERO;
import static qez.kernel.Integers.atMost;
import static qez.kernel.Integers.plus;
import static qez.kernel.Integers.times;
import static qez.kernel.Terms.equal;
import static qez.kernel.Terms.not;
import static qez.kernel.Terms.number;
import static qez.tactics.arith.Samples.VARIABLES;
import static qez.tactics.arith.Samples.X;
import static qez.tactics.arith.Samples.Y;
import static qez.tactics.arith.Samples.Z;
import static qez.tactics.arith.Samples.variable;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.tactics.limit.Budget;

class IntegerSolverTest {
  private static Budget budget() {
    return Budget.of(2_000_000);
  }

  private static boolean refutes(List<Term> literals) {
    Theorem proof = Arithmetic.refute(literals, budget());
    if (proof != null) {
      assertThat(proof.conclusion()).isEqualTo(Terms.FALSE);
      assertThat(literals).containsAll(proof.hypotheses());
    }
    return proof != null;
  }

  private static boolean refutes(Term... literals) {
    return refutes(List.of(literals));
  }

  /** Searches the cube of the three variables from −radius to radius. */
  private static boolean solvable(List<Term> literals, int radius) {
    int side = 2 * radius + 1;
    for (int code = 0; code < side * side * side; code++) {
      int[] point = {
        code % side - radius, code / side % side - radius, code / side / side - radius
      };
      if (literals.stream()
          .allMatch(l -> Samples.holds(l, x -> BigInteger.valueOf(point[VARIABLES.indexOf(x)])))) {
        return true;
      }
    }
    return false;
  }

  private static void box(List<Term> literals, int radius) {
    for (Term variable : VARIABLES) {
      literals.add(atMost(number(-radius), variable));
      literals.add(atMost(variable, number(radius)));
    }
  }

  @Property(tries = 300, seed = "1")
  void agreesWithBruteForceInABox(@ForAll long seed) {
    Random random = new Random(seed);
    List<Term> literals = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      literals.add(Samples.literal(random, Samples.linear(random, VARIABLES, 7), ZERO));
    }
    literals.add(not(equal(Samples.linear(random, VARIABLES, 1), ZERO)));
    box(literals, 4);
    assertThat(refutes(literals)).isNotEqualTo(solvable(literals, 4));
  }

  @Property(tries = 150, seed = "2")
  void neverRefutesSolvableProducts(@ForAll long seed) {
    Random random = new Random(seed);
    List<Term> literals = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      literals.add(Samples.literal(random, Samples.term(random, 3), Samples.term(random, 2)));
    }
    box(literals, 2);
    assertThat(refutes(literals) && solvable(literals, 2)).isFalse();
  }

  /** The variables are unbounded, but only their remainders by 12 matter. */
  @Property(tries = 150, seed = "3")
  void decidesRemainders(@ForAll long seed) {
    Random random = new Random(seed);
    List<Term> literals = new ArrayList<>();
    List<Term> sums = new ArrayList<>();
    List<int[]> ranges = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      int modulus = new int[] {2, 3, 4, 6, 12}[random.nextInt(5)];
      int most = random.nextInt(modulus / 2 + 1);
      Term sum = Samples.linear(random, List.of(X, Y), 4);
      Term multiple = times(number(modulus), variable("q" + i));
      literals.add(atMost(multiple, sum));
      literals.add(atMost(sum, plus(multiple, number(most))));
      sums.add(sum);
      ranges.add(new int[] {modulus, most});
    }
    boolean solvable = false;
    for (int code = 0; code < 144; code++) {
      int point = code;
      boolean all = true;
      for (int i = 0; i < sums.size(); i++) {
        BigInteger sum =
            Samples.value(sums.get(i), v -> BigInteger.valueOf(v.equals(X) ? point : point / 12));
        all &= Math.floorMod(sum.intValue(), ranges.get(i)[0]) <= ranges.get(i)[1];
      }
      solvable |= all;
    }
    assertThat(refutes(literals)).isNotEqualTo(solvable);
  }

  @Property(tries = 100, seed = "4")
  void conflictsAndSolutionsAreRightAcrossPops(@ForAll long seed) {
    Random random = new Random(seed);
    IntegerSolver solver = new IntegerSolver(budget());
    List<Term> stack = new ArrayList<>();
    Outcome outcome = new Satisfied(false);
    for (int step = 0; step < 30; step++) {
      Term literal =
          outcome instanceof Split split
              ? split.atMostAtom()
              : Samples.literal(random, Samples.linear(random, VARIABLES, 4), ZERO);
      solver.push();
      stack.add(literal);
      Conflict early = solver.assume(literal, stack.size() - 1);
      outcome = early != null ? early : solver.finish();
      if (outcome instanceof Conflict conflict) {
        assertThat(conflict.proof().hypotheses())
            .hasSameElementsAs(Arrays.stream(conflict.tags()).mapToObj(stack::get).toList());
        int levels = 1 + random.nextInt(stack.size());
        solver.pop(levels);
        stack.subList(stack.size() - levels, stack.size()).clear();
      } else if (outcome.equals(new Satisfied(false))) {
        solver.diversify();
        assertThat(stack).allMatch(assumed -> Samples.holds(assumed, solver::value));
      }
    }
  }

  @Test
  void diversifyingSeparatesWhatNeedNotBeEqual() {
    IntegerSolver solver = new IntegerSolver(budget());
    for (Term literal : List.of(atMost(ZERO, X), atMost(X, Y), atMost(Y, Z))) {
      assertThat(solver.assume(literal, 0)).isNull();
    }
    assertThat(solver.finish()).isEqualTo(new Satisfied(false));
    solver.diversify();
    assertThat(List.of(ZERO, X, Y, Z, variable("u"), variable("v")).stream().map(solver::value))
        .doesNotHaveDuplicates();
  }

  @Test
  void findsParityInAnImpliedEquation() {
    Term even = times(number(2), Y);
    Term odd = plus(times(number(2), variable("w")), ONE);
    assertThat(refutes(atMost(X, even), atMost(even, Z), atMost(Z, odd), atMost(odd, X))).isTrue();
  }

  @Test
  void knowsSignsSquaresAndMonotony() {
    Term xy = times(X, Y);
    assertThat(refutes(not(atMost(X, times(X, X))))).isTrue();
    assertThat(refutes(not(atMost(plus(xy, xy), plus(times(X, X), times(Y, Y)))))).isTrue();
    assertThat(refutes(equal(xy, ZERO), not(equal(X, ZERO)), not(equal(Y, ZERO)))).isTrue();
    assertThat(refutes(atMost(X, Y), atMost(ZERO, Z), not(atMost(times(X, Z), times(Y, Z)))))
        .isTrue();
    assertThat(refutes(equal(times(X, Z), times(Y, Z)), not(equal(Z, ZERO)), not(equal(X, Y))))
        .isTrue();
    assertThat(refutes(equal(X, number(3)), not(equal(xy, times(number(3), Y))))).isTrue();
    assertThat(refutes(equal(times(X, X), number(2)))).isTrue();
    assertThat(refutes(atMost(X, Y), not(atMost(times(X, Z), times(Y, Z))))).isFalse();
  }

  @Test
  void remaindersByAVariableAreUnique() {
    Term r = variable("r");
    Term s = variable("s");
    assertThat(
            refutes(
                equal(X, plus(times(variable("p"), Z), r)),
                equal(plus(X, times(Y, Z)), plus(times(variable("q"), Z), s)),
                atMost(ZERO, r),
                not(atMost(Z, r)),
                atMost(ZERO, s),
                not(atMost(Z, s)),
                not(equal(r, s))))
        .isTrue();
  }

  @Test
  void boundsBothWaysGiveAnEquation() {
    Theorem theorem = Arithmetic.trichotomy(Z, X);
    assertThat(theorem.conclusion()).isEqualTo(equal(Z, X));
    assertThat(theorem.hypotheses()).containsExactlyInAnyOrder(atMost(Z, X), atMost(X, Z));
  }
}
