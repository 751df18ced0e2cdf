package qez.toolkit.eval;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import qez.notation.source.Source;
import qez.tactics.goal.Goal;
import qez.tactics.limit.Budget;
import qez.tactics.script.Engine;
import qez.tactics.script.Session;
import qez.toolkit.Prover;
import qez.toolkit.script.Scripts;

class EvaluationTest {
  private static final Engine ENGINE = Prover.engine();

  private static Session.Reply run(String... commands) {
    Session.Reply reply = ENGINE.start().reply();
    for (String command : commands) {
      assertThat(reply.failed()).as("before " + command).isFalse();
      reply = reply.session().run(Source.of("test", command).all());
    }
    return reply;
  }

  private static Goal goal(String... commands) {
    return run(commands).session().proof().goals().get(0);
  }

  @Test
  void provesAGoalWithItsHypotheses() {
    Scripts.assertProved(
        Scripts.replay(
            ENGINE,
            """
            lemma ground: dom {1 ↦ 2} = {1} by eval
            lemma bounded: ∀ x, y : 1..3 | x < y • x * y < 7 by intro then eval
            lemma absurd: 2 ∈ {1} ⇒ 1 = 2 by intro then eval
            lemma beside[X]: ∀ x : X • 1 < 2 by intro then eval
            lemma inside[X]: ∀ f : ℕ → X • f (1 + 1) = f 2 by intro then eval
            lemma assumed[X]: ∀ f : ℕ → X; x : X | f (1 + 1) = x • f 2 = x by intro then eval at *
            """));
  }

  @Test
  void rewritesGroundTermsAndLeavesNamedSets() {
    Goal goal =
        goal(
            "Few == 1..2",
            "lemma l[X]: ∀ f : ℕ ⇸ X • (∃ n : Few • f (n + 2 * 3) ∈ f ⦇ Few ∪ {5} ⦈)",
            "intro",
            "eval");
    assertThat(goal.show(goal.conclusion())).isEqualTo("∃ n : Few • f (n + 6) ∈ f⦇{1, 2, 5}⦈");
  }

  @Test
  void usesALemmaThatIsMarkedForIt() {
    String box = "╷ f : ℤ → ℤ | ∀ n : ℤ • f n + n = 0 └";
    String law = "lemma eval negates: ∀ n : ℤ • f n = 0 - n by auto";
    assertThat(run(box, "value f 3").failed()).isTrue();
    assertThat(run(box, law, "value f 3").messages()).containsExactly("-3");
  }

  @Test
  void saysWhyItFails() {
    Scripts.assertFails(ENGINE, "lemma l: 1 + 1 = 3 by eval", "the conclusion is false");
    Scripts.assertFails(ENGINE, "lemma l: 1 div 0 = 0 by eval", "nothing in the conclusion");
  }

  @Test
  void valueShowsAValueOrSaysThatThereIsNone() {
    assertThat(run("Few == 1..3", "value {x : Few • x * x}").messages())
        .containsExactly("{1, 4, 9}");
    assertThat(run("value 1 div 0").diagnostics().get(0).message()).contains("undefined");
    assertThat(run("value 1 + {2}").failed()).isTrue();
  }

  @Test
  void theFirstTryGoesOnCalculatingButSoonLeavesAnEndlessSearch() {
    Goal finite = goal("lemma l: # ((1..3) → (1..3)) = 27");
    assertThat(Evaluation.glance().apply(finite, Budget.unlimited()).isClosed()).isTrue();
    Goal endless = goal("lemma l: ℕ ↣ ℕ ⊆ ℕ → ℕ");
    Budget budget = Budget.unlimited();
    assertThat(Evaluation.glance().apply(endless, budget).keeps(endless)).isTrue();
    assertThat(budget.spent()).isLessThan(40_000);
  }

  @Test
  void automationSpendsNothingOnAGoalAboutAGivenSet() {
    Goal goal = goal("[G]", "lemma l: ∀ s, t : ℙ G • s ∪ t = t ∪ s");
    Budget budget = Budget.unlimited();
    assertThat(Evaluation.thorough().apply(goal, budget).keeps(goal)).isTrue();
    assertThat(budget.spent()).isZero();
  }
}
