package qez.notation.lex;

import qez.notation.markup.AsciiSpelling;
import qez.notation.markup.Symbols;

/** Tells informal text from Z, where the mark-up does not. */
final class Prose {
  private static final int SENTENCE = 4;

  private Prose() {}

  /** Whether the text has a sign that sentences lack. */
  static boolean hasSign(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean colon = c == ':' && !text.substring(i + 1).isBlank();
      if (colon || "\\=<>@|[]{}()".indexOf(c) >= 0 || (c >= '←' && c <= '⫿')) {
        return true;
      }
    }
    return false;
  }

  /** Whether several words follow each other on a line with nothing but spaces between them. */
  static boolean hasSentence(String text) {
    int run = 0;
    for (int at = 0; at < text.length(); ) {
      int end = Tex.wordEnd(text, at, text.length());
      if (end == at) {
        run = text.charAt(at++) == ' ' ? run : 0;
        continue;
      }
      String word = text.substring(at, end);
      boolean marked = at > 0 && "\\%".indexOf(text.charAt(at - 1)) >= 0;
      if (marked) {
        run = 0;
      } else if (word.length() > 1 && !isFormal(word) && ++run >= SENTENCE) {
        return true;
      }
      at = end;
    }
    return false;
  }

  private static boolean isFormal(String word) {
    return AsciiSpelling.word(word) != null
        || Symbols.isKeyword(word)
        || word.equals("dom")
        || word.equals("ran");
  }
}
