package qez.notation.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A named text. Lines end in a line feed alone, whatever the file had. */
public final class Source {
  private final String name;
  private final String text;
  private final int firstLine;
  private final int firstColumn;
  private final int[] lineStarts;

  private Source(String name, String text, int firstLine, int firstColumn) {
    this.name = name;
    this.text = text;
    this.firstLine = firstLine;
    this.firstColumn = firstColumn;
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      starts.add(at + 1);
    }
    this.lineStarts = starts.build().toArray();
  }

  /** A whole text; {@code name} is the file as messages show it. */
  public static Source of(String name, String text) {
    return fragment(name, text, 1, 1);
  }

  /** A text that was cut out of the file {@code name}, where it starts at the given place. */
  public static Source fragment(String name, String text, int line, int column) {
    return new Source(name, text.replace("\r\n", "\n").replace('\r', '\n'), line, column);
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** The characters from {@code start} up to but not including {@code end}. */
  public Span span(int start, int end) {
    return new Span(this, start, end);
  }

  /** The whole text. */
  public Span all() {
    return span(0, text.length());
  }

  int line(int offset) {
    return firstLine + lineIndex(offset);
  }

  int column(int offset) {
    int index = lineIndex(offset);
    return (index == 0 ? firstColumn : 1) + text.codePointCount(lineStarts[index], offset);
  }

  int lineStart(int offset) {
    return lineStarts[lineIndex(offset)];
  }

  int lineEnd(int offset) {
    int next = lineIndex(offset) + 1;
    return next < lineStarts.length ? lineStarts[next] - 1 : text.length();
  }

  private int lineIndex(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found : -found - 2;
  }

  @Override
  public String toString() {
    return name;
  }
}
