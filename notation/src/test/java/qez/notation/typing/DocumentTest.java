package qez.notation.typing;

import static org.assertj.core.api.Assertions.assertThat;
import static qez.notation.typing.Z.accepted;
import static qez.notation.typing.Z.errors;
import static qez.notation.typing.Z.section;
import static qez.notation.typing.Z.zed;

import java.util.List;
import org.junit.jupiter.api.Test;
import qez.kernel.Term;
import qez.notation.source.Diagnostic;

/** The order of paragraphs, sections, hiding, and going on after an error. */
class DocumentTest {
  private static List<String> names(List<Checked> paragraphs) {
    return paragraphs.stream().map(Checked::name).toList();
  }

  private static List<String> messages(String document) {
    return errors(document).stream().map(Diagnostic::message).toList();
  }

  @Test
  void aDefinitionIsCheckedBeforeItsFirstUse() {
    List<Checked> added = accepted(zed("A == [B; c : C]", "D == 1", "B == [b : C]", "[C]"));
    assertThat(names(added)).containsExactly("C", "B", "A", "D");
    assertThat(added.get(2).before()).isSameAs(added.get(1).after());
  }

  @Test
  void aCycleIsReportedOnce() {
    assertThat(messages(zed("A == B", "B == C", "C == ℙ A", "D == A")))
        .containsExactly("the definitions form a cycle: A uses B, which uses C, which uses A");
    assertThat(messages(zed("A == [ΔA]"))).containsExactly("A is used in its own definition");
  }

  @Test
  void freeTypesThatUseEachOtherAreOneGroup() {
    List<Checked> added = accepted(zed("A ::= a | b ⟪B⟫", "B ::= c ⟪C⟫", "C ::= d ⟪A × B⟫"));
    assertThat(added).hasSize(1);
    assertThat(((Checked.FreeTypes) added.get(0)).types()).hasSize(3);
    assertThat(messages(zed("A ::= a | b ⟪B⟫", "B == ℙ A")))
        .singleElement()
        .asString()
        .contains("cycle");
  }

  @Test
  void deltaIsDefinedOnceAndOnlyIfTheUserDoesNot() {
    assertThat(names(accepted(zed("A == [ΔPos]", "B == [ΔPos; ΞBox[G]]"))))
        .containsExactly("ΔPos", "A", "ΞBox", "B");
    List<Checked> added = accepted(zed("A == [ΔPos]", "ΔPos == [y : G]"));
    assertThat(((Checked.Abbreviation) added.get(1)).constant().type().element().labels())
        .containsExactly("y");
  }

  @Test
  void aToolkitNameCanBeHiddenAndStillReached() {
    Extension extension = Z.read(zed("count == 3", "e == count + toolkit_count G"));
    assertThat(extension.diagnostics()).isEmpty();
    assertThat(extension.specification().lookup("count").library()).isFalse();
    assertThat(Z.SAMPLE.lookup("count").library()).isTrue();
  }

  @Test
  void anEarlierUseOfAHiddenNameIsTheToolkitsIfItCanBe() {
    assertThat(Z.read(zed("e == count 1", "count == 3")).diagnostics())
        .extracting(Diagnostic::severity)
        .containsExactly(Diagnostic.Severity.WARNING);
    assertThat(names(accepted(zed("e == count + 1", "count == 3")))).containsExactly("count", "e");
  }

  @Test
  void aSectionSeesItsAncestorsAndNoOthers() {
    String two = section("a") + zed("p == 1") + section("b") + zed("q == 2");
    assertThat(accepted(two + section("c \\parents a, b") + zed("r == p + q + n"))).hasSize(3);
    assertThat(messages(two + zed("r == p"))).singleElement().asString().contains("not a parent");
    assertThat(accepted(two + zed("p == G"))).hasSize(3);
    assertThat(messages(two + zed("p == G") + section("c \\parents a, b")))
        .singleElement()
        .asString()
        .startsWith("two parents declare p");
  }

  @Test
  void aParentMayBeSharedButNotRepeatedOrMissing() {
    String diamond =
        section("base")
            + zed("S == [s : G]")
            + section("l \\parents base")
            + zed("L == [ΔS]")
            + section("r \\parents base")
            + zed("R == [ΔS]")
            + section("top \\parents l, r")
            + zed("t == [ΔS]");
    assertThat(names(accepted(diamond))).startsWith("S").endsWith("t");
    assertThat(errors(section("a \\parents lost") + zed("p == q"))).hasSize(1);
    assertThat(errors(section("a \\parents a") + zed("p == 1"))).hasSize(1);
    assertThat(errors(section("a") + section("b \\parents a, a") + zed("p == 1"))).hasSize(1);
    assertThat(errors(section("a") + section("a") + zed("p == 1"))).hasSize(1);
  }

  @Test
  void aFaultyParagraphStillGivesItsNamesTheirTypes() {
    String document =
        zed(
            "S == [a : Missing; b : G | b = 1]",
            "U == [ΔS | a' = a + 1]",
            "V == [S | b = H]",
            "W == ℙ Missing");
    assertThat(errors(document)).extracting(error -> error.span().line()).containsExactly(1, 1, 3);
  }

  @Test
  void aSyntaxErrorHasNoSequel() {
    String document =
        zed("S == [a : ; b : G]", "U == [S'; c : G | a' = b' ∧ θ S = θ S']", "⊢? ∀ U • z");
    Extension extension = Z.read(document);
    assertThat(extension.diagnostics()).hasSize(1);
    assertThat(extension.added()).hasSize(3).allMatch(Checked.Failed.class::isInstance);
    assertThat(((Checked.Failed) extension.added().get(2)).conjecture()).isTrue();
    assertThat(extension.specification().theory()).isSameAs(Z.SAMPLE.theory());
  }

  @Test
  void theFirstOfTwoDeclarationsStands() {
    Extension extension = Z.read(zed("p == 1", "p == G", "⊢? p = 1"));
    assertThat(extension.diagnostics()).hasSize(1);
    assertThat(extension.added().get(2)).isInstanceOf(Checked.Conjecture.class);
  }

  @Test
  void errorsComeInTheOrderOfTheText() {
    assertThat(errors(zed("A == (B, 1 ∪ 1)", "C == (", "B == ℙ 1")))
        .extracting(error -> error.span().line())
        .containsExactly(1, 2, 3);
  }

  @Test
  void aGeneratedNameSurvivesEditsElsewhere() {
    String name = Z.conjecture(zed("⊢? n = 1")).name();
    assertThat(Z.conjecture(zed("⊢? n = 2", "⊢?  n =  1")).name()).isEqualTo(name);
    assertThat(names(accepted(zed("⊢? n = 1", "⊢? n = 1")))).doesNotHaveDuplicates();
  }

  @Test
  void addingLeavesTheOldSpecificationAsItWas() {
    int before = Z.SAMPLE.paragraphs().size();
    assertThat(Z.read(zed("p == 1")).specification().paragraphs()).hasSize(before + 1);
    assertThat(Z.SAMPLE.paragraphs()).hasSize(before);
    assertThat(Z.SAMPLE.lookup("p")).isNull();
  }

  @Test
  void aSyntaxErrorIsNotBlamedAgainOnTheNamesThatItLost() {
    assertThat(messages(zed("Light ::= red green", "e == green"))).hasSize(1);
    assertThat(messages(zed("Light ::= red green", "e == blue"))).hasSize(2);
    assertThat(messages(zed("Tally == [count : ]", "e == [Tally | count = 1]"))).hasSize(1);
  }

  @Test
  void aMissingDeltaIsOneError() {
    assertThat(messages(zed("e == [Has | g' = g ∧ s' = s]"))).containsExactly("g' is not declared");
  }

  @Test
  void nestedInclusionDoesNotGrow() {
    StringBuilder document = new StringBuilder(zed("S0 == Has"));
    for (int i = 1; i <= 200; i++) {
      document.append(zed("S%d == [S%d; S%<d | S%<d ∧ θ S%<d ∈ S%<d]".formatted(i, i - 1)));
    }
    List<Checked> added = accepted(document.toString());
    Term first = ((Checked.Abbreviation) added.get(1)).constant().body();
    assertThat(((Checked.Abbreviation) added.get(200)).constant().body().size())
        .isEqualTo(first.size());
  }

  @Test
  void aTypeThatKeepsDoublingIsRefusedOnce() {
    StringBuilder schemas = new StringBuilder(Z.zed("D0x[X] == [v : X]"));
    String pairs = "v";
    for (int i = 1; i <= 20; i++) {
      schemas.append(Z.zed("D" + i + "x[X] == [l, r : D" + (i - 1) + "x[X]]"));
      pairs = "let v == (v, v) • " + pairs;
    }
    for (String document : List.of(schemas.toString(), Z.zed("e == let v == 1 • " + pairs))) {
      assertThat(Z.errors(document))
          .singleElement()
          .extracting(Diagnostic::message)
          .asString()
          .contains("limit");
    }
  }
}
