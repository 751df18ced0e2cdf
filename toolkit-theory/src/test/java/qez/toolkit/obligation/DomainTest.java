package qez.toolkit.obligation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static qez.tactics.script.Item.Kind.DOMAIN;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import qez.tactics.script.Result;
import qez.tactics.script.Result.Status;

/** Proofs and refutations of domain checks. */
class DomainTest {
  @TestFactory
  Stream<DynamicTest> definedTermsAreProved() {
    return Documents.each("defined.txt", paragraphs -> Documents.assertProved(paragraphs, DOMAIN));
  }

  @TestFactory
  Stream<DynamicTest> undefinedTermsAreRefuted() {
    return Documents.each(
        "undefined.txt",
        paragraphs ->
            assertEquals(Status.REFUTED, Documents.last(paragraphs, "", DOMAIN).status()));
  }

  @Test
  void aCounterexampleGivesTheValues() {
    Result result = Documents.last("S == [a, b : ℤ | a div (b - 3) = 1]", "", DOMAIN);
    assertTrue(result.counterexample().contains("b = 3"), result.counterexample());
  }

  @Test
  void aBoxDoesNotVouchForItself() {
    Result result = Documents.last("╷ n : ℕ | 6 div n = 2 ∧ n = 3 └", "", DOMAIN);
    assertEquals(Status.REFUTED, result.status());
  }

  @Test
  void aCheckIsScriptedByItsName() {
    Result result =
        Documents.last(
            "S == [n : ℕ₁ | 6 div n = 2]", "prove S.domain.div by intro then arith", DOMAIN);
    assertTrue(result.isProved());
    assertEquals("script", result.how());
  }
}
