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
    boolean plain = false;
    for (Tex in = new Tex(text, 0, text.length()); in.more(); ) {
      char before = in.at == 0 ? ' ' : text.charAt(in.at - 1);
      char c = in.peek(0);
      if (c == '\\' && "/|%".indexOf(before) < 0 && in.peek(1) != 0) {
        String name = in.command();
        if (name.equals("{")) {
          return TYPED_LATEX;
        }
        boolean mixesIn = name.equals("Label") || name.equals("inrel") || name.equals("zchar");
        command |= name.length() > 1 ? !mixesIn : "#_$".contains(name) || isLineBreak(name, in);
        if (mixesIn && in.peek(0) == '{') {
          in.braces();
        }
        in.at += name.length() > 1 && in.peek(0) == '{' ? 1 : 0;
      } else if (c == '"') {
        skipString(in);
      } else {
        plain |=
            c == '{'
                ? "_^%".indexOf(before) < 0 && !isLetterGroup(in, before)
                : c == '%' && Symbols.isLetter(in.peek(1));
        in.at++;
      }
    }
    return command && !plain ? TYPED_LATEX : TYPED;
  }

  /** Inside a line, two backslashes can also be the symmetric difference. */
  private static boolean isLineBreak(String name, Tex in) {
    return name.equals("\\") && !(in.peek(0) == ' ' && in.text.indexOf('%') >= 0);
  }

  /** Whether the brace holds a Greek letter of a longer word, or parts two of its strokes. */
  private static boolean isLetterGroup(Tex in, char before) {
    int end = Tex.wordEnd(in.text, in.at + 2, in.end);
    if (in.peek(1) != '\\' || !in.text.startsWith("}", end)) {
      return in.sees("{}_") || in.sees("{}'");
    }
    char after = in.peek(end + 1 - in.at);
    return Symbols.isAlphanumeric(before)
        || before == '}'
        || Symbols.isAlphanumeric(after)
        || after == '{';
  }

  private static void skipString(Tex in) {
    for (in.at++; in.more() && in.peek(0) != '\n' && !in.take("\""); ) {
      in.at += in.peek(0) == '\\' ? 2 : 1;
    }
  }
}
