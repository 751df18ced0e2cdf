package qez.repl.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Output in the making. Styles are kept apart from the words, so no text can forge one. */
public final class Text {
  private record Piece(@Nullable Style style, String words) {}

  private final List<Piece> pieces = new ArrayList<>();

  public Text add(String words) {
    return add(null, words);
  }

  public Text add(@Nullable Style style, String words) {
    pieces.add(new Piece(style, words));
    return this;
  }

  String render(boolean colour, UnaryOperator<String> spelling) {
    StringBuilder out = new StringBuilder();
    for (Piece piece : pieces) {
      String words = harmless(spelling.apply(piece.words()));
      Style style = piece.style();
      out.append(colour && style != null && !words.isEmpty() ? style.paint(words) : words);
    }
    return out.toString();
  }

  /** The text without the characters that would drive a terminal or reorder a line. */
  public static String harmless(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean control = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
      out.append(c == '\t' ? ' ' : control && c != '\n' ? '\uFFFD' : c);
    }
    return out.toString();
  }

  /** The columns that one line takes. */
  public static int width(String line) {
    return line.codePointCount(0, line.length());
  }

  /** The text, with spaces after it up to the width. */
  public static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  /** A line cut down to the width, but never to nothing. */
  public static String clip(String line, int width) {
    int room = Math.max(width, 12);
    return width(line) <= room
        ? line
        : line.substring(0, line.offsetByCodePoints(0, room - 3)) + "...";
  }

  /** Indents every line but the first. */
  public static String hang(String text, int indent) {
    return text.replace("\n", "\n" + " ".repeat(indent));
  }

  /** Breaks long lines at spaces. What is carried over keeps the indent of its line. */
  public static String wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      String indent = line.substring(0, line.length() - line.stripLeading().length());
      String rest = line;
      while (width(rest) > width) {
        int cut = rest.lastIndexOf(' ', rest.offsetByCodePoints(0, width));
        cut = cut > indent.length() ? cut : rest.indexOf(' ', indent.length());
        if (cut < 0) {
          break;
        }
        lines.add(rest.substring(0, cut).stripTrailing());
        rest = indent + rest.substring(cut).stripLeading();
      }
      lines.add(rest);
    }
    return String.join("\n", lines);
  }

  /** "1 goal", "2 goals". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
