package qez.notation.typing;

import java.util.HashSet;
import java.util.Set;
import qez.notation.parse.Reading;
import qez.notation.source.Diagnostic;
import qez.notation.source.Span;
import qez.notation.tree.Paragraph;

/**
 * The words in text that had a syntax error. Any of them may have been meant as a declaration, so
 * that it is not declared is no news.
 */
final class Unread {
  private Unread() {}

  static Set<String> words(Reading reading) {
    Set<String> words = new HashSet<>();
    for (Paragraph paragraph : reading.paragraphs()) {
      if (paragraph instanceof Paragraph.Broken broken
          && broken.kind() != Paragraph.Kind.CONJECTURE) {
        add(broken.span().text(), words);
      }
    }
    Span line = Span.NONE;
    for (Diagnostic diagnostic : reading.diagnostics()) {
      Span span = diagnostic.span();
      boolean seen =
          span.source().equals(line.source())
              && line.start() <= span.start()
              && span.start() <= line.end();
      if (diagnostic.isError() && !seen) {
        line = lineOf(span);
        add(line.text(), words);
      }
    }
    return words;
  }

  private static Span lineOf(Span span) {
    String text = span.source().text();
    int end = text.indexOf('\n', span.start());
    return span.source()
        .span(text.lastIndexOf('\n', span.start() - 1) + 1, end < 0 ? text.length() : end);
  }

  private static void add(String text, Set<String> words) {
    for (String word : text.replace("\\_", "_").split("[^\\p{L}\\p{N}_]+", -1)) {
      words.add(word);
    }
  }
}
