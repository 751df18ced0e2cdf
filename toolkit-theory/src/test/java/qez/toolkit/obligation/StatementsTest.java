package qez.toolkit.obligation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static qez.tactics.script.Item.Kind.CONSISTENCY;
import static qez.tactics.script.Item.Kind.DOMAIN;

import java.util.List;
import org.junit.jupiter.api.Test;
import qez.tactics.script.Item;

/** What is asked of paragraphs. */
class StatementsTest {
  private static String last(String paragraphs) {
    List<String> all = Documents.statements(paragraphs, "", CONSISTENCY);
    return all.get(all.size() - 1).replaceFirst("^[^:]*: ", "");
  }

  private static List<String> domain(String paragraphs) {
    return Documents.statements(paragraphs, "", DOMAIN);
  }

  @Test
  void aBoxAsksForItsVariablesInTheTheoryBeforeIt() {
    String box = "╷ low, high : ℕ | low < high └";
    assertEquals("∃ low, high : ℕ | low < high • true", last(box));
    Item item = Documents.items(box, "", CONSISTENCY).get(0);
    assertEquals("low.consistency", item.name());
    assertTrue(item.scope().paragraphs().isEmpty());
  }

  @Test
  void aConstraintIsTakenWithItsBoxesAndTheirOtherConstraints() {
    assertEquals(
        "∃ n : ℕ | n > 1 ∧ n < 9 • true",
        last("╷ n : ℕ └\n╷ apart : ℕ └\nn > 1\napart = 4\nn < 9"));
  }

  @Test
  void aConstraintSeesThroughAbbreviations() {
    assertEquals("∃ n : ℕ | 3 ∈ 1 .. n • true", last("╷ n : ℕ └\nRange == 1 .. n\n3 ∈ Range"));
  }

  @Test
  void aGivenSetIsInfiniteUnlessItIsConstrained() {
    assertEquals("∀ nthG : ℕ ↣ G • ∃ a : G • true", last("[G]\n╷ a : G └"));
    assertTrue(last("[G]\n╷ a : G | G = {a} └").contains("G : ℙ ℤ"));
    assertTrue(last("[G]\n# G = 1\n╷ a, b : G | a ≠ b └").contains("#G = 1"));
  }

  @Test
  void aConstraintOnAGenericConstantIsOnlySufficient() {
    List<Item> items = Documents.items("╷═ [X] some : ℙ X └\nsome[ℕ] = ∅", "", CONSISTENCY);
    assertFalse(items.get(0).marks().contains(Obligations.SUFFICIENT));
    assertTrue(items.get(1).marks().contains(Obligations.SUFFICIENT));
  }

  @Test
  void aFreeTypeAsksThatItsRecursiveConstructorsAreFinitary() {
    assertEquals("true", last("T ::= a | b ⟪ℙ ℕ⟫"));
    assertTrue(last("T ::= a | b ⟪seq T⟫").endsWith("bArg ∈ seq T ⇔ (∃ F : 𝔽 T • bArg ∈ seq F)"));
  }

  @Test
  void whatStandsToTheLeftGuards() {
    String start = "S.domain.div: ∀ n : ℤ | ";
    assertEquals(List.of(start + "n > 0 • n ≠ 0"), domain("S == [n : ℤ | n > 0 ∧ 1 div n = 0]"));
    assertEquals(List.of(start + "n > 0 • n ≠ 0"), domain("S == [n : ℤ | n > 0 ⇒ 1 div n = 0]"));
    assertEquals(List.of(start + "¬ n = 0 • n ≠ 0"), domain("S == [n : ℤ | n = 0 ∨ 1 div n = 0]"));
    assertEquals(
        List.of(start + "¬ n = 0 • n ≠ 0"),
        domain("S == [n : ℤ | (if n = 0 then 0 else 1 div n) = 0]"));
  }

  @Test
  void whatStandsToTheRightOrAcrossAnEquivalenceDoesNot() {
    List<String> bare = List.of("S.domain.div: ∀ n : ℤ • n ≠ 0");
    assertEquals(bare, domain("S == [n : ℤ | 1 div n = 0 ∧ n > 0]"));
    assertEquals(bare, domain("S == [n : ℤ | n > 0 ⇔ 1 div n = 0]"));
  }

  @Test
  void theConditionFollowsTheDeclaration() {
    assertEquals(
        List.of("n ∈ dom f", "n ∈ ℕ", "∃₁ y : ℤ • (n, y) ∈ R", "∃₁ k : ℕ | k < n • true"),
        domain(
                "S == [f : ℕ ⇸ ℕ; g : ℕ → ℕ; R : ℕ ↔ ℕ; n : ℤ | f n + g n = R n + (μ k : ℕ | k < n)]")
            .stream()
            .map(statement -> statement.substring(statement.indexOf('•') + 2))
            .toList());
  }

  @Test
  void applicationsThatAreTotalByTheirTypesMakeNoNoise() {
    assertEquals(
        List.of(),
        domain(
            """
            [G]
            T ::= c ⟪G × ℤ⟫
            ╷ f : G → ℤ └
            S == [g : G → ℙ G; x : G; t : T | g x ∪ {x} = dom f ∧ t = c (x, f x + 1 - 2)]
            """));
  }

  @Test
  void aCheckPointsAtItsTerm() {
    String schema = "S == [f : ℕ ⇸ ℕ; n : ℕ | ∀ k : ℕ • f (k + 1) > f n]";
    List<Item> items = Documents.items(schema, "", DOMAIN);
    assertEquals(List.of("S.domain.f", "S.domain.f.2"), items.stream().map(Item::name).toList());
    assertEquals(
        List.of("f (k + 1)", "f n"), items.stream().map(item -> item.span().text()).toList());
  }

  @Test
  void namesSurviveEditsElsewhere() {
    String rest = "╷ n : ℕ └\nn > 1\nS == [s : seq ℕ | s n = 0]";
    List<String> before =
        Documents.items(rest, "", CONSISTENCY, DOMAIN).stream().map(Item::name).toList();
    List<String> after =
        Documents.items("╷ m : ℕ └\nm div 2 = 1\n" + rest, "", CONSISTENCY, DOMAIN).stream()
            .map(Item::name)
            .toList();
    assertEquals(3, before.size());
    assertEquals(before, after.subList(after.size() - 3, after.size()));
  }
}
