package qez.toolkit.refute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import qez.kernel.Term;
import qez.tactics.auto.Auto;
import qez.tactics.basic.Introduction;
import qez.tactics.basic.Names;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.Tacticals;
import qez.tactics.script.Limits;
import qez.tactics.script.Session;
import qez.toolkit.eval.Evaluation;
import qez.toolkit.script.Scripts;

class WitnessTest {
  private static final Session EMPTY = Goals.ENGINE.start();

  private static @Nullable List<String> witnesses(Session session, String claim) {
    Goal goal = Introduction.strip(Goals.of(session, claim), Names.none()).subgoals().get(0);
    List<Term> values = Witnesses.find(goal, Limits.automatic());
    return values == null ? null : values.stream().map(goal::show).toList();
  }

  @Test
  void findsValues() {
    assertEquals(
        List.of("3", "4", "5"), witnesses(EMPTY, "∃ a, b, c : ℕ₁ • a * a + b * b = c * c"));
  }

  @Test
  void findsTermsInTheVariablesOfTheGoal() {
    assertEquals(
        List.of("U ∖ S"),
        witnesses(EMPTY, "∀ S, U : ℙ X | S ⊆ U • ∃ T : ℙ X • S ∩ T = ∅ ∧ S ∪ T = U"));
    assertEquals(
        List.of("(1 .. n) ↿ s"),
        witnesses(EMPTY, "∀ s : seq X; n : ℕ | n ≤ #s • ∃ t : seq X • t prefix s ∧ #t = n"));
  }

  @Test
  void findsNoneForAFalseClaim() {
    assertNull(witnesses(EMPTY, "∀ n : ℕ • ∃ m : ℕ • m < n"));
    Scripts.assertFails(
        Goals.ENGINE, "lemma a: ∃ n : ℕ • n < 0\nguess\nqed", "no values were found for n");
    Scripts.assertFails(Goals.ENGINE, "lemma a: 1 < 2\nguess\nqed", "not an ∃");
  }

  @Test
  void provesWhatItGuesses() {
    Session club = Goals.session(Scripts.resource(Goals.class, "club.tex"));
    Tactic tactic = Witnesses.proving(Tacticals.then(Evaluation.glance(), Auto.closing()));
    for (String claim :
        List.of(
            "∃ Club' • guests' ⊆ members'",
            "∀ Club; p? : PERSON | p? ∉ members ∪ guests ∧ #members < limit • pre Join",
            "∃ f : 1 .. 3 → 1 .. 3 • ∀ i : 1 .. 3 • f i ≠ i ∧ f (f i) ≠ i")) {
      Goal goal = Goals.of(club, claim);
      Step step = tactic.apply(goal, Limits.automatic());
      assertTrue(step.isClosed() && goal.isProvedBy(step.justification().from(List.of())), claim);
    }
  }
}
