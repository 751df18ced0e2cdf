package qez.notation.lex;

import qez.notation.markup.Symbols;

/** The lexical rules of a stretch of formal text. */
public enum Dialect {
  LATEX,
  /** LaTeX in which a line that starts with {@code %%} is hidden from the typesetter only. */
  FUZZ,
  UNICODE,
  EMAIL,
  SGML,
  /** A phrase typed in Unicode or ASCII, perhaps with LaTeX commands for symbols. */
  TYPED,
  /** A phrase typed in LaTeX, perhaps with ASCII signs and words. */
  TYPED_LATEX;

  /** Whether braces group, {@code ~} is a space, and only {@code \\} ends a line. */
  public boolean isLatex() {
    return this == LATEX || this == FUZZ || this == TYPED_LATEX;
  }

  /** Whether {@code -->} and {@code forall} are symbols. */
  public boolean hasAscii() {
    return this == EMAIL || this == TYPED || this == TYPED_LATEX;
  }

  /** A phrase is LaTeX if it has a command, and no brace that can only open a set. */
  public static Dialect ofPhrase(String text) {
    boolean command = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
      if (c == '\\' && (at == 0 || "/|%".indexOf(text.charAt(at - 1)) < 0)) {
        if (next == '{') {
          return TYPED_LATEX;
        }
        int end = Tex.wordEnd(text, at + 1, text.length());
        String name = text.substring(at + 1, end);
        boolean mixesIn = name.equals("Label") || name.equals("inrel") || name.equals("zchar");
        command |= (name.length() > 1 && !mixesIn) || next == '#' || next == '\\';
        at = text.startsWith("{", end) ? end : Math.max(at + 1, end - 1);
      } else if (c == '{' && (at == 0 || "_^%".indexOf(text.charAt(at - 1)) < 0)) {
        return text.contains("\\{") ? TYPED_LATEX : TYPED;
      } else if (c == '%' && Symbols.isLetter(next)) {
        return TYPED;
      }
    }
    return command ? TYPED_LATEX : TYPED;
  }
}
