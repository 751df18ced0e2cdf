package qez.notation.lex;

import java.util.Locale;
import qez.notation.lex.Token.Kind;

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
      int c = next(in);
      if (c < 0) {
        lexer.error("expected the hexadecimal number of a character, in braces");
        return;
      }
      value.appendCodePoint(c);
    }
    lexer.words.add(Kind.STRING, value.toString(), lexer.here());
  }

  private static int next(Tex in) {
    if (in.take("\\zchar")) {
      return hexadecimal(in);
    }
    if (in.peek(0) == '\\' && in.peek(1) >= ' ' && !Lexer.isAlphanumeric(in.peek(1))) {
      in.at++;
    }
    return in.text.charAt(in.at++);
  }

  /** Takes a group such as <code>{22A5}</code>, and gives its character or else -1. */
  static int hexadecimal(Tex in) {
    Tex.Group group = in.braces();
    return group == null ? -1 : codePoint(group.text(), 16);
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

  static boolean isVisible(int c) {
    int type = Character.getType(c);
    return type != Character.CONTROL && type != Character.FORMAT && type != Character.SURROGATE;
  }

  static String describe(int c) {
    return c > ' ' && c < 127 ? Character.toString(c) : String.format(Locale.ROOT, "U+%04X", c);
  }
}
