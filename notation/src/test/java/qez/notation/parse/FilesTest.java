package qez.notation.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import qez.notation.Syntax;
import qez.notation.markup.Markup;
import qez.notation.print.Conversion;
import qez.notation.source.Diagnostic;
import qez.notation.source.SourceFiles;

/** Files as editors save them, and the files that they name. */
class FilesTest {
  private final Path directory;

  FilesTest(@TempDir Path directory) {
    this.directory = directory;
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(directory.resolve(name), text);
  }

  private Reading read(String... names) {
    return Reader.files(Stream.of(names).map(directory::resolve).toList(), Syntax.VOCABULARY);
  }

  private List<String> messages(String name) {
    return read(name).diagnostics().stream().map(Diagnostic::message).toList();
  }

  private static String zed(String text) {
    return "\\begin{zed} " + text + " \\end{zed}\n";
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyEncodingIsReadWithOrWithoutItsMark(String charset) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String text = "Some prose\n┌ S\n  x\u00A0: 𝔽 A\n  y : A\n└\n".replace("\n", end);
        Files.writeString(directory.resolve("a"), mark + text, Charset.forName(charset));
        assertThat(Syntax.shown(read("a"))).isEqualTo("┌ S ⏎ x : 𝔽 A ⏎ y : A");
      }
    }
  }

  @Test
  void latin1IsRead() throws IOException {
    String text = "Café\n" + zed("[Année,\u00A0B]");
    Files.writeString(directory.resolve("a"), text, Charset.forName("ISO-8859-1"));
    assertThat(Syntax.shown(read("a"))).isEqualTo("[Année, B]");
  }

  @Test
  void decomposedCharactersAreComposed() throws IOException {
    write("a", "─ e\u0301 ∈\u0338 A └");
    assertThat(Syntax.shown(read("a"))).isEqualTo("é ∉ A");
  }

  @Test
  void whatIsNoDocumentIsRefused() throws IOException {
    Files.write(directory.resolve("binary"), new byte[] {1, 2, 3, 4, 5, 6, 7, 8, 0, 0, 9});
    Files.write(directory.resolve("huge"), new byte[SourceFiles.MAX_BYTES + 1]);
    assertThat(messages("binary")).containsExactly("this is not a text file");
    assertThat(messages("huge")).containsExactly("the file is larger than the limit of 16 MB");
    assertThat(messages("absent")).containsExactly("no such file");
    assertThat(messages(".")).containsExactly("this is a directory, not a file");
  }

  @Test
  void severalFilesInSeveralMarkupsAreOneSpecification() throws IOException {
    write("a", "%%inop \\op 3\n" + zed("[A]"));
    write("b", "─ x = y op z └");
    assertThat(Syntax.shown(read("a", "b", "a")))
        .isEqualTo("function 30 leftassoc (_ op _) ¶ [A] ¶ x = y op z");
  }

  @Test
  void aParentIsFoundBesideTheFileAndReadOnce() throws IOException {
    write("top.tex", zed("\\SECTION top \\parents mid, base") + zed("[T]"));
    write("mid.utf8", "─ section mid parents base └");
    write("base.tex", zed("\\SECTION base \\parents standard\\_toolkit") + zed("[B]"));
    assertThat(Syntax.shown(read("top.tex")))
        .isEqualTo(
            "section base parents standard_toolkit ¶ [B] ¶ section mid parents base"
                + " ¶ section top parents mid, base ¶ [T]");
  }

  @Test
  void inputsAndStylesAreRead() throws IOException {
    write("main.tex", "\\usepackage{amsmath,mine}\\input{part}\n" + zed("a \\near \\zero"));
    write("mine.sty", "%%inrel \\near\n\\newcommand{\\zero}{0}");
    write("part.tex", zed("[A]"));
    assertThat(Syntax.shown(read("main.tex"))).isEqualTo("relation (_ near _) ¶ [A] ¶ a near 0");
  }

  @Test
  void cyclesAndGapsAreReported() throws IOException {
    write("a.tex", "\\input{b}" + zed("[A]"));
    write("b.tex", "\\input{a}");
    write("p.tex", zed("\\SECTION p \\parents q"));
    write("q.tex", zed("\\SECTION q \\parents p"));
    write("r.tex", zed("\\SECTION r \\parents lost"));
    write("s.tex", "\\input{lost}" + zed("[A]"));
    assertThat(messages("a.tex")).containsExactly("the file a is an input of itself");
    assertThat(messages("p.tex")).containsExactly("the section p is its own ancestor");
    assertThat(messages("r.tex")).containsExactly("cannot find the parent section lost");
    assertThat(messages("s.tex")).containsExactly("cannot find lost, so any Z in it is not read");
  }

  @Test
  void anErrorIsShownInTheFileThatHasIt() throws IOException {
    write("main.tex", "\\input{part}");
    write("part.tex", "Words.\r\n" + zed("𝑥 = )"));
    assertThat(read("main.tex").diagnostics().get(0).render())
        .endsWith(
            """
            part.tex:2:17: error: expected an expression or a predicate, but found `)`
              2 | \\begin{zed} 𝑥 = ) \\end{zed}
                |                 ^""");
  }

  @Test
  void anExternalEntityIsNeverFetched() throws IOException {
    write("other.txt", "Hidden");
    String declaration = "<!DOCTYPE d [ <!ENTITY e SYSTEM \"other.txt\"> ]>";
    write("formal", declaration + "<Z><givendef> &e; </givendef></Z>");
    write("informal", declaration + "See &e; <Z><givendef> A </givendef></Z>");
    assertThat(messages("formal"))
        .containsExactly("the entity &e; is external, and is not fetched");
    assertThat(Conversion.of(read("informal"), Syntax.VOCABULARY, Markup.UNICODE, 0).text())
        .isEqualTo("See &e;\n\n─ [A]\n└\n");
  }
}
