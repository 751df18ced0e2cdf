package qez.notation.typing;

import static org.assertj.core.api.Assertions.assertThat;
import static qez.notation.typing.Z.source;
import static qez.notation.typing.Z.term;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.markup.Markup;

/** Terms print as they were written, and read back as themselves. */
class TermPrinterTest {
  private static final Term Y = Terms.variable("y", Type.INTEGER);

  private final TermPrinter printer = Z.SAMPLE.printer();

  private static String bare(String text) {
    return text.replaceAll("[ ()]", "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "∀ a, b : ℕ; g : G | a ≤ b • ∃₁ c == a + b • c ∈ ℕ",
        "∀ Has; Pos' • Has ∧ θ Pos' ∈ Pos",
        "∀ x : ℕ • x = 1 ∧ pre Inc ⇒ Inc[x' := x + 1]",
        "∀ Has • θ Has[s := G] ∈ Has",
        "{a : ℕ; Pos | a = x}",
        "{Pos • θ Pos}",
        "λ Pos'; g : G • (g, x')",
        "(μ a : ℕ | a = 1) = (let b == 1 • if b = 1 then b else - b)",
        "¬ Has ∨ (Pos ⇔ Inc)",
        "∀ x : ℕ • Has ∧ Pos",
        "(Inc ⨟ Inc)[y/x] ⧹ (y)",
        "[a! : G] ⨠ [a? : G] ⨡ Pos",
        "(Has ∧ Pos)'",
        "dom node ∪ ∅ ⊆ T × G",
        "(_ ∪ _)[G] (G, ∅[G]) = ⋂ {G}",
        "⟨1, 2⟩ = ⟨⟩",
        "⦉a == (1, 2).1, b == \"s\"⦊.b ∈ 𝕊",
        "Box[ℕ] ∈ ℙ Box",
        "𝕌[G] ↔ ℙ H",
        "∀ n : G • ∀ x : {n} • ∀ x : {x} • x = n"
      })
  void printsAsWritten(String text) {
    Term term = term(text);
    assertThat(bare(printer.print(term))).isEqualTo(bare(text));
    for (Markup markup : List.of(Markup.UNICODE, Markup.LATEX, Markup.EMAIL)) {
      assertThat(term(printer.withMarkup(markup).withWidth(20).print(term))).isEqualTo(term);
    }
  }

  @Test
  void anActualIsWrittenJustWhereNothingElseFixesIt() {
    Term term = term("∅[ℤ] = ∅ ∧ ℕ = ∅");
    assertThat(printer.print(term)).isEqualTo("∅[ℤ] = ∅ ∧ ℕ = ∅");
    Term empty = term("⟨1⟩ = ⟨⟩").arg(1);
    assertThat(term(printer.print(empty)).type()).isEqualTo(empty.type());
  }

  private Term substituted(String text, Term value) {
    Term open = Z.SAMPLE.elaborator().withLocals(List.of(Y)).term(source(text));
    return new Substitution(Map.of(), Map.of(Y, value)).apply(open);
  }

  @Test
  void aBoundVariableIsRenamedRatherThanCapture() {
    Term term = substituted("∀ n : ℕ • n = y", term("n"));
    assertThat(printer.print(term)).isEqualTo("∀ n₁ : ℕ • n₁ = n");
    Term x = Terms.variable("x", Type.INTEGER);
    assertThat(printer.print(substituted("∃ Pos • x = y", x))).isEqualTo("∃ Pos[x₁/x] • x₁ = x");
  }

  @Test
  void aComponentCannotBeRenamedSoWhatItWouldCaptureIsBoundOutside() {
    Term term = substituted("[n : ℕ | n = y]", term("n"));
    Term read = term(printer.print(term));
    assertThat(read.op()).isEqualTo(Op.LET);
    assertThat(Meaning.of(read)).isEqualTo(term);
  }

  @Test
  void namesakesAreToldApart() {
    Term other = Terms.variable("y", 2, Type.INTEGER);
    assertThat(printer.print(Terms.equal(Y, other))).isEqualTo("y = y₂");
    assertThat(printer.withLocals(Map.of("z", other)).print(Terms.equal(Y, other)))
        .isEqualTo("y = z");
  }

  @Test
  void aVariableWithoutADeclarationRangesOverItsWholeType() {
    Term g = Terms.variable("g", term("G").type().element());
    Term all = Terms.bind(Op.FORALL, List.of(g, Y), Terms.TRUE, Terms.TRUE, Terms.equal(g, g));
    assertThat(printer.print(all)).isEqualTo("∀ g : 𝕌[G]; y : ℤ • g = g");
  }

  @Test
  void aHiddenNameOfTheToolkitIsPrintedByItsAlias() {
    Specification hiding = Z.checked(Z.SAMPLE, Z.zed("count == 1"));
    assertThat(hiding.printer().print(term("count G"))).isEqualTo("toolkit_count G");
  }

  @Test
  void aTypeIsPrintedAsItsCarrier() {
    assertThat(bare(printer.print(term("(1, Has)").type())))
        .isEqualTo(bare("ℤ × ℙ [g : G; s : ℙ G]"));
  }
}
