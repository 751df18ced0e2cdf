package qez.notation.print;

import org.jspecify.annotations.Nullable;
import qez.notation.markup.Symbols;

/** ISO's Unicode mark-up, in which nearly everything is its own spelling. */
final class UnicodeSpeller extends Speller {
  @Override
  @Nullable String known(String symbol) {
    return Symbols.isReserved(symbol) || symbol.equals("⁀/") ? symbol : null;
  }

  @Override
  String letters(String word) {
    return word;
  }

  @Override
  String numbered(String word) {
    return "%{" + numbers(word) + "}";
  }

  @Override
  boolean isLiteral(String symbol) {
    int c = symbol.codePointAt(0);
    boolean single = symbol.length() == Character.charCount(c);
    return isPunctuation(symbol)
        || symbol.equals("#")
        || (single && c > 127 && isHarmless(c) && Symbols.canonical(symbol).equals(symbol));
  }

  @Override
  boolean staysInString(int c) {
    return super.staysInString(c) || (c > 127 && isHarmless(c));
  }

  /** Whether the character shows, and is no part of the mark-up. */
  static boolean isHarmless(int c) {
    return Symbols.isVisible(c) && !Character.isSpaceChar(c) && "┌╷╒└─│═↘↖“".indexOf(c) < 0;
  }
}
