package qez.toolkit.refute;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import qez.kernel.Terms;
import qez.tactics.auto.Auto;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.Tacticals;
import qez.tactics.lemma.Lemma;
import qez.tactics.limit.Budget;
import qez.tactics.script.Session;
import qez.toolkit.Toolkit;
import qez.toolkit.eval.Evaluation;

/** The prover and the search for counterexamples share no code, so each is a check on the other. */
class RandomConjectureTest {
  private static final long SEED = Long.getLong("qez.seed", 1);
  private static final int COUNT = Integer.getInteger("qez.conjectures", 250);
  private static final long STEPS = 10_000;

  @Test
  void noConjectureIsBothProvedAndFalseInASmallModel() {
    Session session = Goals.session(Conjectures.PARAGRAPHS);
    Conjectures conjectures = new Conjectures(SEED);
    int proved = 0;
    int refuted = 0;
    for (int i = 0; i < COUNT; i++) {
      String text = conjectures.next();
      Goal goal = Goals.of(session, text);
      Goal denial = goal.withConclusion(Terms.not(goal.conclusion()));
      List<String> counterexamples = new ArrayList<>();
      for (Goal claim : List.of(goal, denial)) {
        String counterexample = Goals.refute(claim, STEPS);
        boolean theorem = isProved(claim);
        assertFalse(
            theorem && counterexample != null, () -> claim.render() + "\n" + counterexample);
        proved += theorem ? 1 : 0;
        if (counterexample != null) {
          counterexamples.add(counterexample);
        }
      }
      refuted += counterexamples.size();
      // With no generic parameter there is one model, so a claim and its denial are not both false.
      assertTrue(
          counterexamples.size() < 2 || !goal.formals().isEmpty(),
          () -> text + "\n" + counterexamples);
    }
    assertTrue(proved > COUNT / 5, "proved: " + proved);
    assertTrue(refuted > COUNT / 2, "refuted: " + refuted);
  }

  private static boolean isProved(Goal goal) {
    Tactic prover = Tacticals.then(Evaluation.glance(), Auto.closing());
    try {
      Step step = Tacticals.attempt(prover, goal, Budget.of(STEPS));
      return step != null && goal.isProvedBy(step.justification().from(List.of()));
    } catch (Budget.Exhausted exhausted) {
      return false;
    }
  }

  @Test
  void noLawOfTheToolkitIsRefuted() {
    Session session = Goals.ENGINE.start();
    int laws = 0;
    for (Lemma law : Toolkit.standard().lemmas().all()) {
      Goal goal = Goal.of(session.context(), law.formals(), law.statement());
      assertNull(Goals.refute(goal, Long.getLong("qez.steps", 2_000)), law.name());
      laws++;
    }
    assertTrue(laws > 500);
  }
}
