package qez.notation.lex;

import org.jspecify.annotations.Nullable;
import qez.notation.markup.Symbols;

/** A position in a stretch of text, with TeX's ways of moving through it. */
final class Tex {
  final String text;
  final int end;
  int at;
  private int unclosed;

  /** The inside of a pair of braces or brackets. */
  record Group(String text, int start, int end) {}

  Tex(String text, int start, int end) {
    this.text = text;
    this.at = start;
    this.end = end;
  }

  /** Where the ASCII letters that start at {@code from} end. */
  static int wordEnd(String text, int from, int end) {
    int at = from;
    while (at < end && text.charAt(at) < 128 && Symbols.isLetter(text.charAt(at))) {
      at++;
    }
    return at;
  }

  static boolean isSpace(int c) {
    if (c < 128) {
      return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1A;
    }
    return Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B || c == 0x85;
  }

  boolean more() {
    return at < end;
  }

  /** The character so far ahead, or zero past the end. */
  char peek(int ahead) {
    return at + ahead < end ? text.charAt(at + ahead) : 0;
  }

  boolean sees(String prefix) {
    return at + prefix.length() <= end && text.startsWith(prefix, at);
  }

  boolean take(String prefix) {
    boolean seen = sees(prefix);
    at += seen ? prefix.length() : 0;
    return seen;
  }

  /** Takes a whole command, and the space before it, if it is next. */
  boolean takeCommand(String name) {
    int start = at;
    skipSpace();
    if (peek(0) == '\\' && command().equals(name)) {
      return true;
    }
    at = start;
    return false;
  }

  /** At a backslash, takes the command and gives its name. */
  String command() {
    int start = ++at;
    at = Math.min(end, Math.max(wordEnd(text, at, end), at + 1));
    return text.substring(start, at);
  }

  String digits() {
    int start = at;
    while (Symbols.isDigit(peek(0))) {
      at++;
    }
    return text.substring(start, at);
  }

  void skipSpace() {
    while (more() && isSpace(peek(0))) {
      at++;
    }
  }

  /** Takes the rest of the line, without its end. */
  String restOfLine() {
    int start = at;
    while (more() && peek(0) != '\n') {
      at++;
    }
    return text.substring(start, at);
  }

  /** Moves past the next occurrence of the text, or to the end. */
  boolean skipPast(String stop) {
    int found = text.indexOf(stop, at);
    boolean inside = found >= 0 && found + stop.length() <= end;
    at = inside ? found + stop.length() : end;
    return inside;
  }

  /** Whether only spaces stand between the start of the line and the offset. */
  boolean startsLine(int offset) {
    int before = offset - 1;
    while (before >= 0 && text.charAt(before) != '\n' && isSpace(text.charAt(before))) {
      before--;
    }
    return before < 0 || text.charAt(before) == '\n';
  }

  /** Takes the argument in braces that is next, if there is one and it is closed. */
  @Nullable Group braces() {
    return group('{', '}');
  }

  /** Takes the optional argument that is next, if there is one. */
  @Nullable Group brackets() {
    return group('[', ']');
  }

  private @Nullable Group group(char open, char close) {
    int start = at;
    for (skipSpace(); peek(0) == '%' && peek(1) != '%' && peek(1) != '{'; skipSpace()) {
      restOfLine();
    }
    int first = at + 1;
    // No argument that matters is longer, and unclosed ones must not each cost a scan of the file.
    int limit = Math.min(end, first + (unclosed < 100 ? 20_000 : 100));
    for (int depth = 0; at < limit && (depth > 0 || peek(0) == open); at++) {
      char c = peek(0);
      if (c == '\\') {
        at++;
      } else if (c == '%') {
        restOfLine();
      } else if (c == open) {
        depth++;
      } else if (c == close && --depth == 0) {
        return new Group(text.substring(first, at), first, at++);
      }
    }
    unclosed += at >= limit ? 1 : 0;
    at = start;
    return null;
  }
}
