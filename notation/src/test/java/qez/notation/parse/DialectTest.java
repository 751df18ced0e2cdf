package qez.notation.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import qez.notation.Syntax;
import qez.notation.markup.Markup;
import qez.notation.print.Conversion;

/** The tables of what is read, and of what is said about mistakes. */
class DialectTest {
  private static Stream<List<String>> table(String name) {
    return Syntax.resource("parse/" + name)
        .lines()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(line -> Stream.of(line.split("⟼", -1)).map(String::strip).toList());
  }

  static Stream<List<String>> dialects() {
    return table("dialects.txt");
  }

  static Stream<List<String>> mistakes() {
    return table("mistakes.txt");
  }

  private static Reading read(String cell) {
    String text = cell.replaceAll(" ?⏎ ?", "\n");
    return Syntax.read(
        switch (text.substring(0, 2)) {
          case "z " -> "\\begin{zed} " + text.substring(2) + "\n\\end{zed}";
          case "u " -> "─ " + text.substring(2) + " └";
          case "e " -> "%%Z\n" + text.substring(2) + "\n%%\n";
          default -> text;
        });
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void isReadAndConverts(List<String> row) {
    Reading reading = read(row.get(0));
    assertThat(Syntax.shown(reading)).as(row.get(0)).isEqualTo(row.get(1));
    for (Markup markup : Markup.values()) {
      assertThat(Conversion.of(reading, Syntax.VOCABULARY, markup, 40).text())
          .as("%s as %s", row.get(0), markup)
          .isNotEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void isExplainedAndTheRestIsRead(List<String> row) {
    Reading reading = read(row.get(0));
    assertThat(String.join(" ¶ ", Syntax.messages(reading))).as(row.get(0)).isEqualTo(row.get(1));
    assertThat(Syntax.survivors(reading)).as(row.get(0)).isEqualTo(row.get(2));
  }
}
