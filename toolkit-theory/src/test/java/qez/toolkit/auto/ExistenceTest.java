package qez.toolkit.auto;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import qez.notation.source.Source;
import qez.tactics.auto.Existence;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Step;
import qez.tactics.limit.Budget;
import qez.tactics.script.Item;
import qez.tactics.script.Session;
import qez.toolkit.Prover;

class ExistenceTest {
  private static boolean proves(String claim) {
    String text = "\\begin{theorem}{claim}[A, B, C] " + claim + " \\end{theorem}";
    Session start = Prover.engine().withoutSources().start();
    Session session =
        start.extend(start.specification().readDocument(Source.of("claim.tex", text)));
    Item item = session.items().get(0);
    Goal goal = Goal.of(session.context(item), item.formals(), item.statement());
    Step step = new Existence().apply(goal, Budget.unlimited());
    return step.isClosed() && goal.isProvedBy(step.justification().from(List.of()));
  }

  @Test
  void aLawMayGiveAnotherArrowThanTheGoalAsksFor() {
    assertTrue(proves("∀ s : A ↠ B • ∃ g : B → A • s ∘ g = id B"));
    assertTrue(proves("∀ R : A ↔ B | dom R = A • ∃ g : A → B • g ⊆ R"));
  }

  @Test
  void anArrowMayBeSaidNotToBeEmpty() {
    assertTrue(proves("A ↣ B ≠ ∅ ∧ B ↣ A ≠ ∅ ⇒ B ⤖ A ≠ ∅"));
  }

  @Test
  void aFormalThatTheArrowLeavesOpenIsFoundInThePremises() {
    assertTrue(proves("A ⤖ C ≠ ∅ ∧ C ⤖ B ≠ ∅ ⇒ A ⤖ B ≠ ∅"));
  }

  @Test
  void subsetsAreFoundToo() {
    assertTrue(proves("∀ F : ℙ A → ℙ A | ∀ S, T : ℙ A | S ⊆ T • F S ⊆ F T • ∃ S : ℙ A • F S = S"));
  }

  @Test
  void theConditionsOfALawMustHold() {
    assertTrue(proves("∀ i : A ↣ B | A ≠ ∅ • ∃ g : B → A • g ∘ i = id A"));
    assertFalse(proves("∀ i : A ↣ B • ∃ g : B → A • g ∘ i = id A"));
  }
}
