package qez.toolkit.obligation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static qez.tactics.script.Item.Kind.CONSISTENCY;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import qez.tactics.script.Result;
import qez.tactics.script.Result.Status;

/** Proofs and refutations of consistency. */
class ConsistencyTest {
  private static final String COUNT =
      "╷ count : ℤ → ℕ | ∀ n : ℤ • count n = if n ≥ 100 then 0 else 1 + count (n + 7) └";

  private static Result last(String paragraphs, String script) {
    return Documents.last(paragraphs, script, CONSISTENCY);
  }

  @TestFactory
  Stream<DynamicTest> consistentParagraphsAreProved() {
    return Documents.each(
        "consistent.txt", paragraphs -> Documents.assertProved(paragraphs, CONSISTENCY));
  }

  @TestFactory
  Stream<DynamicTest> inconsistentParagraphsAreRefuted() {
    return Documents.each(
        "inconsistent.txt",
        paragraphs -> assertEquals(Status.REFUTED, last(paragraphs, "").status()));
  }

  @Test
  void onlyTheConjunctsThatClashAreShown() {
    assertEquals(
        "these cannot all hold:\n  a < b\n  b ≤ a",
        last("╷ a, b, c : ℕ | a < b ∧ c = 4 ∧ b ≤ a ∧ c > a └", "").counterexample());
  }

  @Test
  void aRefutationSaysWhatItTookTheSetsToBe() {
    assertEquals(
        "this cannot hold when X = ∅:\n  any ∈ X", last("╷═ [X] any : X └", "").counterexample());
    String shown = last("[G]\n╷ f : G → ℕ | ∀ x : G • f x < 0 └", "").counterexample();
    assertTrue(shown.startsWith("these cannot all hold, unless G is empty:"), shown);
  }

  @Test
  void aParagraphIsNotBlamedForAnEarlierOne() {
    Result later = last("╷ n : ℕ | n < 0 └\n╷ f : ℕ → ℕ | ∀ k : ℕ • f k = f (k + 1) + n └", "");
    assertTrue(later.status() != Status.REFUTED);
  }

  @Test
  void aBoxMustSuitEveryEarlierModel() {
    assertEquals(Status.REFUTED, last("╷ low : ℕ └\n╷ n : ℕ | n < low └", "").status());
    assertTrue(last("╷ low : ℕ └\nlow > 0\n╷ n : ℕ | n < low └", "").isProved());
  }

  @Test
  void aStatementThatAsksForTooMuchIsNotRefutedByACounterexample() {
    assertEquals(Status.OPEN, last("╷═ [X] some : ℙ X └\nsome[{1}] = ∅", "").status());
  }

  @Test
  void theConstructorAtFaultIsNamed() {
    Result sets = last("T ::= pair ⟪T × T⟫ | all ⟪ℙ T⟫", "");
    assertTrue(sets.counterexample().startsWith("the constructor all is not finitary"));
    Result harmless = last("T ::= zero | limit ⟪ℕ → T⟫", "");
    assertEquals(Status.OPEN, harmless.status());
    assertTrue(harmless.detail().contains("the constructor limit"), harmless.detail());
  }

  @Test
  void recursionOnAMeasureNeedsTheMeasure() {
    Result unaided = last(COUNT, "");
    assertEquals(Status.OPEN, unaided.status());
    assertTrue(unaided.detail().contains("construct using"), unaided.detail());
    String proof = "prove count.consistency by construct using (λ n : ℤ • 100 - n)";
    assertTrue(last(COUNT, proof).isProved());
  }

  @Test
  void aWrongMeasureLeavesItsDescentToBeProved() {
    Result wrong = last(COUNT, "prove count.consistency\nconstruct using (λ n : ℤ • n)\nqed");
    assertEquals(Status.FAILED, wrong.status());
    assertTrue(wrong.detail().contains("n + 7 + 1 ≤ n"), wrong.detail());
    Result noFunction = last(COUNT, "prove count.consistency by construct using 3");
    assertTrue(noFunction.detail().contains("a measure is a function"), noFunction.detail());
  }
}
