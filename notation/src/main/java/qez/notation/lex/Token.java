package qez.notation.lex;

import qez.notation.source.Span;

/** One word or sign of Z, in canonical Unicode, with the place where it was written. */
public record Token(Kind kind, String text, Span span) {
  /** The classes of token. */
  public enum Kind {
    /** A word in bare letters. Its context says whether it is a name, a keyword or an operator. */
    WORD,
    /** A word written as a symbol or a command. */
    SYMBOL,
    /** A word that {@code \inrel} sets between its operands. */
    INFIXED,
    /** A reserved symbol or keyword. */
    SIGN,
    /** A word that was found to be a name. */
    NAME,
    /** A word that was found to be part of an operator. */
    OPERATOR,
    NUMBER,
    STRING,
    /** Strokes that are not part of a word. */
    STROKES,
    /** A Z/EVES label. */
    LABEL,
    NEWLINE,
    /** What could not be read; the text says why. */
    ERROR,
    END
  }

  /** Whether this is the given reserved sign. */
  public boolean is(String sign) {
    return kind == Kind.SIGN && text.equals(sign);
  }

  /** Whether this is a word of any kind. */
  public boolean isWord() {
    return kind == Kind.WORD
        || kind == Kind.SYMBOL
        || kind == Kind.INFIXED
        || kind == Kind.NAME
        || kind == Kind.OPERATOR;
  }

  public Token as(Kind newKind) {
    return new Token(newKind, text, span);
  }
}
