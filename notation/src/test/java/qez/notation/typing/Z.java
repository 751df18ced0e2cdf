package qez.notation.typing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import qez.kernel.Term;
import qez.notation.source.Diagnostic;
import qez.notation.source.Source;

/** A small library to test against, and short ways to read text. */
final class Z {
  static final Specification LIBRARY =
      checked(
              Specification.primitive(),
              zed(
                  "\\relation (\\_ \\leq \\_)",
                  "\\relation (\\_ \\subseteq \\_)",
                  "\\generic 5 \\rightassoc (\\_ \\rel \\_)",
                  "\\function 30 \\leftassoc (\\_ + \\_)",
                  "\\function 30 \\leftassoc (\\_ \\cup \\_)",
                  "\\function (\\negate \\_)",
                  "\\function (\\langle \\listarg \\rangle)",
                  "\\nat == \\{ n : \\num | 0 \\leq n \\}",
                  "X \\rel Y == \\power (X \\cross Y)",
                  "\\emptyset[X] == \\{ x : X | false \\}",
                  "(\\_ \\subseteq \\_)[X] == \\{ S, T : \\power X | S \\in \\power T \\}",
                  "(\\_ \\cup \\_)[X] == (\\lambda S, T : \\power X @ \\{ x : X | x \\in S \\lor x \\in T \\})",
                  "\\bigcap[X] == (\\lambda A : \\power \\power X @ \\{ x : X | \\forall S : A @ x \\in S \\})",
                  "\\dom[X, Y] == (\\lambda R : X \\rel Y @ \\{ p : R @ p.1 \\})",
                  "(\\langle \\listarg \\rangle)[X] == (\\lambda s : \\num \\rel X @ s)",
                  "count[X] == (\\lambda x : X @ 0)"))
          .asLibrary();

  /** Given sets, a loose constant and some schemas. */
  static final Specification SAMPLE =
      checked(
          LIBRARY,
          zed(
                  "[G, H]",
                  "T ::= leaf | node ⟪T × G⟫",
                  "Pos == [x : ℕ | 1 ≤ x]",
                  "Inc == [x, x' : ℕ | x' = x + 1]",
                  "Has == [g : G; s : ℙ G | g ∈ s]",
                  "Box[X] == [v : X]")
              + axdef("n : ℤ", "n = 1")
              + zed("UsesN == [a : ℤ | a = n]"));

  private Z() {}

  /** One paragraph for each text, each on a line of its own. Braces are those of sets. */
  static String zed(String... paragraphs) {
    StringBuilder text = new StringBuilder();
    for (String paragraph : paragraphs) {
      text.append("\\begin{zed} ").append(braced(paragraph)).append(" \\end{zed}\n");
    }
    return text.toString();
  }

  private static String braced(String text) {
    return text.replaceAll("(?<!\\\\)[{}]", "\\\\$0");
  }

  static String axdef(String declarations, String predicate) {
    return "\\begin{axdef} " + declarations + " \\where " + predicate + " \\end{axdef}\n";
  }

  static String theorem(String heading, String predicate) {
    return "\\begin{theorem}{" + heading + "} " + predicate + " \\end{theorem}\n";
  }

  static String section(String header) {
    return "\\begin{zsection} \\SECTION " + header + " \\end{zsection}\n";
  }

  static Extension read(String document) {
    return SAMPLE.readDocument(Source.of("test", document));
  }

  static Specification checked(Specification base, String document) {
    Extension extension = base.readDocument(Source.of("test", document));
    assertThat(extension.diagnostics()).noneMatch(Diagnostic::isError);
    return extension.specification();
  }

  static List<Checked> accepted(String document) {
    Extension extension = read(document);
    assertThat(extension.diagnostics()).noneMatch(Diagnostic::isError);
    assertThat(extension.added()).noneMatch(Checked.Failed.class::isInstance);
    return extension.added();
  }

  static List<Diagnostic> errors(String document) {
    return read(document).diagnostics().stream().filter(Diagnostic::isError).toList();
  }

  static Source source(String text) {
    return Source.of("term", text);
  }

  static Term term(String text) {
    return SAMPLE.elaborator().term(source(text));
  }

  /** The statement of the document's last paragraph, which is a conjecture. */
  static Checked.Conjecture conjecture(String document) {
    List<Checked> added = accepted(document);
    return (Checked.Conjecture) added.get(added.size() - 1);
  }
}
