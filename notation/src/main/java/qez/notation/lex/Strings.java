package qez.notation.lex;

import java.util.Locale;
import qez.notation.lex.Token.Kind;
import qez.notation.markup.Symbols;

/** String literals, and characters given by number. */
final class Strings {
  private Strings() {}

  /** Reads the literal that is next. It ends on the line on which it starts. */
  static void read(Lexer lexer) {
    Tex in = lexer.in;
    String close = in.take("``") ? "''" : in.text.charAt(in.at++) == '“' ? "”" : "\"";
    StringBuilder value = new StringBuilder();
    while (!in.take(close) && !(close.equals("''") && in.take("\""))) {
      if (!in.more() || in.peek(0) == '\n') {
        lexer.error("this string is not closed on its line");
        return;
      }
      String next = next(in);
      if (next.isEmpty()) {
        lexer.error("expected the hexadecimal number of a character, in braces");
        return;
      }
      value.append(next);
    }
    lexer.words.add(Kind.STRING, value.toString(), lexer.here());
  }

  private static String next(Tex in) {
    if (in.take("\\zchar")) {
      return hexadecimal(in);
    }
    if (in.peek(0) == '\\' && in.peek(1) >= ' ' && !Symbols.isAlphanumeric(in.peek(1))) {
      in.at++;
    }
    return String.valueOf(in.text.charAt(in.at++));
  }

  /** Takes a group such as <code>{22A5 31}</code>, and gives its characters or else none. */
  static String hexadecimal(Tex in) {
    Tex.Group group = in.braces();
    StringBuilder text = new StringBuilder();
    for (String number : (group == null ? "" : group.text()).split(" ", -1)) {
      int c = codePoint(number, 16);
      if (c < 0) {
        return "";
      }
      text.appendCodePoint(c);
    }
    return text.toString();
  }

  /** The character of this number, or -1. */
  static int codePoint(String digits, int radix) {
    try {
      int c = Integer.parseInt(digits, radix);
      boolean valid = Character.isValidCodePoint(c) && Character.getType(c) != Character.SURROGATE;
      return valid ? c : -1;
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  static String describe(int c) {
    return c > ' ' && c < 127 ? Character.toString(c) : String.format(Locale.ROOT, "U+%04X", c);
  }

  /** Whether the characters can be one token. */
  static boolean isWord(String text) {
    return !text.isEmpty()
        && text.codePoints().allMatch(c -> Symbols.isVisible(c) && !Tex.isSpace(c));
  }
}
