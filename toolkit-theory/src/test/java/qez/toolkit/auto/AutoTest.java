package qez.toolkit.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qez.kernel.Term;
import qez.notation.source.Source;
import qez.tactics.auto.Auto;
import qez.tactics.basic.Introduction;
import qez.tactics.basic.Names;
import qez.tactics.check.Checker;
import qez.tactics.check.Options;
import qez.tactics.goal.Context;
import qez.tactics.goal.Goal;
import qez.tactics.lemma.Lemmas;
import qez.tactics.limit.Budget;
import qez.tactics.script.Item;
import qez.tactics.script.Result;
import qez.tactics.simp.Simplification;
import qez.toolkit.Prover;
import qez.toolkit.Toolkit;
import qez.toolkit.script.Scripts;

class AutoTest {
  private static final Lemmas LAWS = Toolkit.standard().lemmas();

  private static Goal goal(String statement, Lemmas laws) {
    Source script = Source.of("test.qez", "[A]\nlemma claim" + statement + " by sorry");
    List<Result> results =
        new Checker(
                Prover.engine(), Options.standard().withoutAuto().withOnly(Item.Kind.CONJECTURE))
            .check(null, script)
            .results();
    Item item = results.get(0).item();
    return Goal.of(new Context(item.scope(), laws), item.formals(), item.statement());
  }

  @Test
  void provesWhatIsRoutine() {
    Scripts.assertProved(
        Scripts.replay(Prover.engine(), Scripts.resource(AutoTest.class, "routine.qez")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ": ∃ a : A • true",
        ": 1 div 0 = 0",
        ": # ℕ ≥ 0",
        ": (μ n : {1, 2}) ∈ {1, 2}",
        "[X]: ∀ f : X ⇸ X; x : X • f x ∈ X",
        ": ∀ R : A ↔ A; a : A | a ∈ dom R • (a, R a) ∈ R"
      })
  void provesNothingOfEmptyTypesOrUndefinedTerms(String statement) {
    assertThat(Auto.prove(goal(statement, LAWS), List.of(), Budget.of(100_000))).isNull();
  }

  @Test
  void aSchemaIsFiniteIfItsComponentsAre() {
    String script =
        """
        [NAME]
        lemma few: ∀ N : 𝔽 NAME; m : ℕ • [a, b : N; v : 0 .. m] ∈ 𝔽 [a, b : NAME; v : ℤ]
        abort
        """;
    Options options = Options.standard().withOnly(Item.Kind.CONJECTURE);
    Scripts.assertProved(
        new Checker(Prover.engine(), options).check(null, Source.of("test.qez", script)));
  }

  @Test
  void leavesThePartsThatItCannotProve() {
    Scripts.assertFails(
        Prover.engine(), "lemma half: ∀ m, n : ℕ • m + n ≥ 0 ∧ m + 0 ≤ n by auto", "⊢ m ≤ n");
  }

  @Test
  void aLongGoalIsBrokenAtItsOperators() {
    String sum = "first + second + third + fourth + fifth";
    Goal goal = goal(": ∀ first, second, third, fourth, fifth : ℕ • " + sum + " ≤ " + sum, LAWS);
    assertThat(Introduction.strip(goal, Names.none()).subgoals().get(0).render())
        .endsWith("  ⊢ " + sum + "\n      ≤ " + sum);
  }

  @Test
  void cuesChangeNoSearch() {
    String statement = ": ∀ s : seq₁ A • # (tail s ⁀ ⟨head s⟩) = # s";
    Lemmas uncued = LAWS.asLibrary();
    Budget with = Budget.unlimited();
    Budget without = Budget.unlimited();
    assertThat(Auto.prove(goal(statement, LAWS), List.of(), with)).isNotNull();
    assertThat(Auto.prove(goal(statement, uncued), List.of(), without)).isNotNull();
    assertThat(with.spent()).isEqualTo(without.spent());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "∀ S, T : ℙ A • S ∪ ∅ = T ! ∀ S, T : ℙ A • S = T",
        "∀ S, T : ℙ A • ∀ a : S • a ∈ S ∩ T ! ∀ S, T : ℙ A • ∀ a : S • a ∈ T",
        "∀ m : ℤ • ∃ n : ℕ • n = m + 1 - 1 ! ∀ m : ℤ • m ∈ ℕ",
        "∀ m, n : ℤ • m < n ⇒ n > m ∧ m = 0 ! ∀ m, n : ℤ • m < n ⇒ m = 0",
        "∀ s, t : seq A • # (s ⁀ t) = 3 ! ∀ s, t : seq A • #s + #t = 3",
        "∀ f : A → seq A; a : A • # (f a ⁀ f a ⁀ ⟨a⟩) = 1 ! ∀ f : A → seq A; a : A • 2 * #(f a) + 1 = 1",
        "∀ s, t : ℤ ↔ A • # (s ⁀ t) = 3 ! ∀ s, t : ℤ ↔ A • #(s ⁀ t) = 3"
      })
  void simpLeavesZThatCanBeRead(String before, String after) {
    Goal goal = goal(": " + before, LAWS);
    Term simpler =
        new Simplification(List.of(), true, Auto::proveCondition)
            .equation(goal, goal.conclusion(), Budget.unlimited())
            .theorem()
            .conclusion()
            .arg(1);
    assertThat(goal.show(simpler)).isEqualTo(after);
  }

  @Test
  void simpEndsOnRulesThatGoRoundInACircle() {
    String script =
        """
        [A]
        lemma simp swap[X]: ∀ S, T : ℙ X • S ∪ T = T ∪ S by auto
        lemma simp there[X]: ∀ S, T : ℙ X • S ∩ T = S ∖ (S ∖ T) by auto
        lemma simp back[X]: ∀ S, T : ℙ X • S ∖ (S ∖ T) = S ∩ T by auto
        lemma stuck: ∀ S, T : ℙ A • # (S ∩ T) = # (T ∪ S) by intro then try simp
        """;
    Scripts.assertFails(Prover.engine(), script, "a goal is still open");
  }
}
