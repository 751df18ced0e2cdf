package qez.tactics.script;

import java.util.List;

/** Finds the extent of terms in a command without parsing them, in any mark-up. */
final class Brackets {
  private static final String OPENERS = "([{⟨⦉⦇⟦⟪";
  private static final String CLOSERS = ")]}⟩⦊⦈⟧⟫";
  private static final List<String> OPEN_WORDS =
      List.of("\\langle", "\\lblot", "\\limg", "\\lbag", "\\ldata");
  private static final List<String> CLOSE_WORDS =
      List.of("\\rangle", "\\rblot", "\\rimg", "\\rbag", "\\rdata");

  private Brackets() {}

  static boolean isWordPart(int c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  /** Where the word, LaTeX command, string or symbol that starts at {@code at} ends. */
  static int tokenEnd(String text, int at, int limit) {
    int first = text.codePointAt(at);
    int end = at + Character.charCount(first);
    if (first == '"') {
      int close = text.indexOf('"', end);
      int line = text.indexOf('\n', end);
      return close < 0 || close >= limit || (line >= 0 && line < close) ? end : close + 1;
    }
    if (isWordPart(first) || first == '\\') {
      while (end < limit && isWordPart(text.codePointAt(end))) {
        end += Character.charCount(text.codePointAt(end));
      }
      return end;
    }
    boolean angle = first == '<' || first == '>';
    return angle && end < limit && text.charAt(end) == first ? end + 1 : end;
  }

  /** 1 if the token opens a bracket, -1 if it closes one, and otherwise 0. */
  static int change(String text, int start, int end) {
    String token = text.substring(start, end);
    if (token.equals("<<")) {
      return text.startsWith("|", end) ? 0 : 1;
    }
    if (token.equals(">>")) {
      return start > 0 && "|-".indexOf(text.charAt(start - 1)) >= 0 ? 0 : -1;
    }
    if (OPENERS.contains(token) || OPEN_WORDS.contains(token)) {
      return 1;
    }
    return CLOSERS.contains(token) || CLOSE_WORDS.contains(token) ? -1 : 0;
  }

  /** How many more brackets the text opens than it closes. */
  static int depth(String text) {
    int depth = 0;
    int at = 0;
    while (at < text.length()) {
      int end = tokenEnd(text, at, text.length());
      depth += change(text, at, end);
      at = end;
    }
    return depth;
  }
}
