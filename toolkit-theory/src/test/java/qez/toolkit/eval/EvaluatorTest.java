package qez.toolkit.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.notation.parse.Reader;
import qez.notation.source.Source;
import qez.notation.typing.Specification;
import qez.rules.logic.Equation;
import qez.tactics.limit.Budget;
import qez.toolkit.Toolkit;
import qez.toolkit.script.Scripts;

class EvaluatorTest {
  private static final Specification SPECIFICATION =
      Toolkit.standard()
          .specification()
          .read(Source.of("paragraphs", Scripts.resource(EvaluatorTest.class, "paragraphs.txt")))
          .specification();

  /** The printed value, once the kernel has checked it; "none" if there is none. */
  private static String value(String text, long steps) {
    Term term =
        SPECIFICATION
            .elaborator()
            .term(Reader.phrase(Source.of("term", text).all(), SPECIFICATION.vocabulary()));
    Equation value =
        Evaluator.value(
            term, SPECIFICATION.theory(), Toolkit.standard().lemmas(), Budget.of(steps));
    if (value == null) {
      return "none";
    }
    assertThat(value.theorem().hypotheses()).isEmpty();
    assertThat(value.theorem().conclusion()).isEqualTo(Terms.same(term, value.right()));
    return SPECIFICATION.printer().withWidth(1000).print(value.right());
  }

  private static String value(String text) {
    return value(text, 1_000_000);
  }

  @TestFactory
  Stream<DynamicTest> termsHaveTheirValues() {
    return Scripts.resource(EvaluatorTest.class, "values.txt")
        .lines()
        .map(line -> line.split("  ⟶  ", -1))
        .map(
            sides ->
                DynamicTest.dynamicTest(
                    sides[0], () -> assertThat(value(sides[0])).isEqualTo(sides[1])));
  }

  @Test
  void whatIsUndefinedInfiniteOrLooseHasNoValue() {
    assertThat(
            Stream.of(
                "1 div 0",
                "succ (- 1)",
                "{1 ↦ 2, 1 ↦ 3} 1",
                "(μ x : {1, 2})",
                "min ℤ",
                "# ℕ",
                "head (⟨1⟩ ↾ {2})",
                "rev {2 ↦ 1}",
                "cons (- 1, nil) = nil",
                "(_ ∪ _)[{1}] ({2}, {3})",
                "{x : ℕ | 1 div x = 1 ∧ x < 3}",
                "power (- 1)",
                "ℕ",
                "loose"))
        .allSatisfy(text -> assertThat(value(text)).isEqualTo("none"));
  }

  @Test
  void theBudgetEndsALongCalculation() {
    assertThat(value("fib 30", 1000)).isEqualTo("none");
  }

  /** An expression, and its value as Java finds it. */
  private record Sample(String text, Set<Integer> members) {}

  private static Sample sample(Random random, int depth) {
    int a = random.nextInt(7);
    int b = 1 + random.nextInt(6);
    Set<Integer> members = new TreeSet<>();
    if (depth == 0) {
      Stream.iterate(a, n -> n <= b, n -> n + 1).forEach(members::add);
      return random.nextBoolean()
          ? new Sample("(" + a + ".." + b + ")", members)
          : new Sample("{" + a + ", " + b + "}", new TreeSet<>(Stream.of(a, b).toList()));
    }
    Sample left = sample(random, depth - 1);
    Sample right = sample(random, random.nextInt(depth));
    int form = random.nextInt(6);
    for (int x : left.members) {
      switch (form) {
        case 0 -> members.add(x);
        case 1 -> members.addAll(right.members.contains(x) ? Set.of() : Set.of(x));
        case 2 -> right.members.forEach(y -> members.add((x + y) % b));
        case 3 -> right.members.stream().filter(y -> x < y).forEach(members::add);
        case 4 ->
            members.addAll(right.members.stream().allMatch(y -> x != y + 1) ? Set.of(x) : Set.of());
        default -> members.add(right.members.contains(x) ? a : x * x);
      }
    }
    members.addAll(form == 0 ? right.members : Set.of());
    String[] forms = {
      "(L ∪ R)",
      "(L ∖ R)",
      "{x : L; y : R • (x + y) mod " + b + "}",
      "(ran (L ◁ (_ < _) ▷ R))",
      "{x : ℕ | x ∈ L ∧ (∀ y : R • x ≠ y + 1)}",
      "(((λ x : ℤ • x * x) ⊕ (R × {" + a + "})) ⦇ L ⦈)"
    };
    return new Sample(forms[form].replace("L", left.text).replace("R", right.text), members);
  }

  @Property(tries = 120, seed = "1")
  void randomSetsHaveTheValuesThatJavaFinds(@ForAll long seed) {
    Sample sample = sample(new Random(seed), 3);
    assertThat(value(sample.text))
        .as(sample.text)
        .isEqualTo(
            sample.members.isEmpty()
                ? "∅[ℤ]"
                : sample.members.stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(", ", "{", "}")));
  }
}
