package qez.notation.print;

import java.util.ArrayList;
import java.util.List;

/** Text with the places where its lines may break. Widths are cached, so layout is linear. */
final class Doc {
  /** A space, or the start of a new line. */
  static final Doc BREAK = new Doc(" ", "", List.of(), 0, false, true);

  static final Doc SPACE = text(" ");

  private final String text;
  private final List<Doc> parts;
  private final int indent;
  private final boolean fills;
  private final boolean breaks;
  private final int width;

  /** The width before the first place to break. */
  private final int head;

  /** The first symbol, in canonical Unicode. */
  private final String first;

  private Doc(
      String text, String symbol, List<Doc> parts, int indent, boolean fills, boolean isBreak) {
    int total = text.codePointCount(0, text.length());
    int before = isBreak ? 0 : total;
    boolean any = isBreak;
    for (Doc part : parts) {
      total += part.width;
      before += any ? 0 : part.head;
      any |= part.breaks;
    }
    this.text = text;
    this.parts = parts;
    this.indent = indent;
    this.fills = fills;
    this.breaks = any;
    this.width = total;
    this.head = before;
    this.first = parts.isEmpty() ? symbol : parts.get(0).first;
  }

  static Doc text(String text) {
    return token(text, text);
  }

  static Doc token(String symbol, String spelling) {
    return new Doc(spelling, symbol, List.of(), 0, false, false);
  }

  static Doc of(Doc... parts) {
    return group(0, List.of(parts));
  }

  /** Takes all of its own breaks or none. New lines start {@code indent} right of its start. */
  static Doc group(int indent, List<Doc> parts) {
    return new Doc("", "", parts, indent, false, false);
  }

  /** Takes only the breaks that it must. */
  static Doc fill(int indent, List<Doc> parts) {
    return new Doc("", "", parts, indent, true, false);
  }

  /** The items with the separators between each two. */
  static List<Doc> join(List<Doc> items, Doc... separators) {
    List<Doc> parts = new ArrayList<>();
    for (Doc item : items) {
      if (!parts.isEmpty()) {
        parts.addAll(List.of(separators));
      }
      parts.add(item);
    }
    return parts;
  }

  String first() {
    return first;
  }

  /** The same on one line, however long. */
  Doc unbroken() {
    StringBuilder out = new StringBuilder();
    flatten(out);
    return token(first, out.toString());
  }

  private void flatten(StringBuilder out) {
    out.append(text);
    for (Doc part : parts) {
      part.flatten(out);
    }
  }

  /** Lays the text out; a width of zero is no limit. */
  String render(Speller speller, int columns, int margin) {
    Page page = new Page(speller, columns > 0 ? columns : Integer.MAX_VALUE, margin);
    page.write(this, 0);
    return page.out.toString();
  }

  private static final class Page {
    final StringBuilder out = new StringBuilder();
    final Speller speller;
    final int columns;
    final int margin;
    int column;

    Page(Speller speller, int columns, int margin) {
      this.speller = speller;
      this.columns = columns;
      this.margin = margin;
      this.column = margin;
    }

    /** {@code trailing} is the width of what must follow on the same line. */
    void write(Doc doc, int trailing) {
      if (!doc.breaks || doc.width + trailing <= columns - column) {
        doc.flatten(out);
        column += doc.width;
        return;
      }
      int indent = Math.max(margin, Math.min(column + doc.indent, columns / 2));
      int count = doc.parts.size();
      int[] heads = new int[count + 1];
      int[] stretches = new int[count + 1];
      heads[count] = trailing;
      stretches[count] = trailing;
      for (int i = count - 1; i >= 0; i--) {
        Doc part = doc.parts.get(i);
        heads[i] = part.head + (part.breaks ? 0 : heads[i + 1]);
        stretches[i] = part.isBreak() ? 0 : part.width + stretches[i + 1];
      }
      for (int i = 0; i < count; i++) {
        Doc part = doc.parts.get(i);
        if (!part.isBreak()) {
          write(part, heads[i + 1]);
        } else if (column < indent || (doc.fills && stretches[i + 1] < columns - column)) {
          out.append(' ');
          column++;
        } else {
          String newLine = speller.newLine(margin, indent - margin);
          out.append(newLine);
          column = newLine.length() - newLine.indexOf('\n') - 1;
        }
      }
    }
  }

  private boolean isBreak() {
    return breaks && parts.isEmpty();
  }
}
