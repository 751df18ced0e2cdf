package qez.notation.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import qez.notation.Syntax;
import qez.notation.markup.LatexSpelling;
import qez.notation.markup.Markup;
import qez.notation.parse.Reading;
import qez.notation.tree.Operator;
import qez.notation.tree.Shapes;

/** What printed text looks like. */
class PrinterTest {
  private static final String CLAIM = "∀ ΔS; x₁? : ℕ | x₁? ∈ dom f • f' = f ⊕ {x₁? ↦ #s}";

  private static String print(String phrase, Markup markup, int width) {
    return new Printer(markup, Syntax.VOCABULARY, width).print(Syntax.phrase(phrase));
  }

  private static Conversion convert(String document, Markup markup) {
    return Conversion.of(Syntax.read(document), Syntax.VOCABULARY, markup, 80);
  }

  @Test
  void eachMarkupHasItsSpellings() {
    assertThat(print(CLAIM, Markup.UNICODE, 0)).isEqualTo(CLAIM);
    assertThat(print(CLAIM, Markup.EMAIL, 0))
        .isEqualTo("%A %DeltaS; x_1? : %N | x_1? %e dom f @ f' = f (+) {x_1? |--> # s}");
    assertThat(print(CLAIM, Markup.LATEX, 0))
        .isEqualTo(
            "\\forall \\Delta S; x_1? : \\nat | x_1? \\in \\dom~f @"
                + " f' = f \\oplus \\{x_1? \\mapsto \\# s\\}");
    assertThat(print("ΔS ⇒ x₁ < ⟦⟧", Markup.SGML, 0))
        .isEqualTo("<mixedname>&Delta;S</mixedname> &rArr; x<sub>1</sub> &lt; &lbag; &rbag;");
  }

  @Test
  void onlyNeededParenthesesStay() {
    assertThat(print("((a + b) + (c * d)) = (a - (b - c))", Markup.UNICODE, 0))
        .isEqualTo("a + b + c * d = a - (b - c)");
    assertThat(print("(p ⇒ q) ⇒ (r ⇒ (s ∧ (t ∨ u)))", Markup.UNICODE, 0))
        .isEqualTo("(p ⇒ q) ⇒ r ⇒ s ∧ (t ∨ u)");
  }

  @Test
  void theOutermostOperatorBreaksFirst() {
    assertThat(print("∀ x : A • first x ∈ B ∧ second x ∈ C ⇒ x ∈ B × C", Markup.UNICODE, 24))
        .isEqualTo(
            """
            ∀ x : A •
              first x ∈ B
              ∧ second x ∈ C
              ⇒ x ∈ B × C""");
  }

  @Test
  void aListFillsItsLines() {
    assertThat(print("{100, 200, 300, 400, 500, 600}", Markup.UNICODE, 16))
        .isEqualTo("{100, 200, 300,\n 400, 500, 600}");
  }

  @ParameterizedTest
  @EnumSource(Markup.class)
  void proseStaysProse(Markup markup) {
    String prose =
        "\\begin{zed} [X] \\end{zed}\n&lt;Z>&lt;givendef>X&lt;/givendef>&lt;/Z> &amp;amp;\n"
            + "┌ S └ ─ [X] └\n%%Z\n[X]\n%%\n+-- S ---\n---\n%%inop x 3\n\\input{x}\n\nx = 1\n";
    Reading original = Syntax.read("<p>" + prose + "<Z><axdef> a : A </axdef></Z>");
    String text = Conversion.of(original, Syntax.VOCABULARY, markup, 80).text();
    assertThat(text).contains("x = 1");
    assertThat(Shapes.same(original.formal(), Syntax.read(text).formal())).isTrue();
  }

  @Test
  void proseKeepsItsWords() {
    String latex =
        "\\documentclass{article}\\begin{document}\\section{Caf\\'e}\nA \\emph{set}~$S \\in T$"
            + " % remark\nhas 5\\% \\& <more>.\\begin{zed}[A]\\end{zed}\\end{document}";
    assertThat(convert(latex, Markup.UNICODE).text())
        .startsWith("Café\nA set S ∈ T\nhas 5% & <more>.\n");
    assertThat(convert(latex, Markup.SGML).text()).contains("has 5% &amp; &lt;more&gt;.");
    assertThat(convert(latex, Markup.LATEX).text())
        .contains("A set S $\\in$ T\nhas 5\\% \\& \\textless{}more\\textgreater{}.");
  }

  @Test
  void theLatexDefinesTheCommandsOfZThatItUses() {
    String text = convert("─ f ∈ A ⇸ B └", Markup.LATEX).text();
    assertThat(text).startsWith("\\documentclass").contains("\\def\\pfun").doesNotContain("\\bij");
    String preamble = Syntax.resource("print/preamble.tex");
    List<String> inLatex =
        List.of(
            "neq notin subseteq subset leq geq mapsto cup setminus cap oplus langle"
                .split(" ", -1));
    for (Operator operator : Syntax.VOCABULARY.operators()) {
      String command = LatexSpelling.commandFor(operator.firstWord());
      if (command != null && !inLatex.contains(command)) {
        assertThat(preamble).contains("\\def\\" + command + "{");
      }
    }
  }

  @Test
  void aDocumentWithAnErrorIsNotConverted() {
    Conversion conversion = convert("─ [A] └ ─ a = └", Markup.LATEX);
    assertThat(conversion.text()).isEmpty();
    assertThat(conversion.diagnostics()).hasSize(1);
  }
}
