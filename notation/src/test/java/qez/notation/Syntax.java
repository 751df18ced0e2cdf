package qez.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import qez.notation.markup.Markup;
import qez.notation.markup.Vocabulary;
import qez.notation.parse.Reader;
import qez.notation.parse.Reading;
import qez.notation.print.Printer;
import qez.notation.source.Diagnostic;
import qez.notation.source.Source;
import qez.notation.tree.Paragraph;
import qez.notation.tree.Phrase;

/** Reading and showing, with operators of every shape that the toolkit has. */
public final class Syntax {
  public static final Vocabulary VOCABULARY =
      Reader.document(Source.of("operators", resource("operators.txt")), Vocabulary.EMPTY)
          .vocabulary();

  private Syntax() {}

  /** A file beside this class, or below it. */
  public static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Syntax.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Reading read(String document) {
    return Reader.document(Source.of("t", document), VOCABULARY);
  }

  public static Phrase phrase(String text) {
    return Reader.phrase(Source.of("t", text).all(), VOCABULARY);
  }

  /** The formal paragraphs of a reading that has no error, in Unicode and on one line. */
  public static String shown(Reading reading) {
    assertThat(reading.diagnostics()).noneMatch(Diagnostic::isError);
    return survivors(reading);
  }

  /** The same for the paragraphs that are not broken. A line break shows as {@code ⏎}. */
  public static String survivors(Reading reading) {
    Printer printer = new Printer(Markup.UNICODE, reading.vocabulary(), Printer.ONE_LINE);
    return reading.formal().stream()
        .filter(paragraph -> !(paragraph instanceof Paragraph.Broken))
        .map(printer::print)
        .map(text -> text.replaceAll("^─ |\n└$", "").replaceAll("\n *", " ⏎ "))
        .collect(Collectors.joining(" ¶ "));
  }

  /** Each diagnostic as its place, its message and its hint. */
  public static List<String> messages(Reading reading) {
    return reading.diagnostics().stream()
        .map(
            one ->
                one.span().line()
                    + ":"
                    + one.span().column()
                    + " "
                    + one.message()
                    + (one.hint() == null ? "" : " (" + one.hint() + ")"))
        .toList();
  }
}
