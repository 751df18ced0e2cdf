package qez.notation.print;

import org.jspecify.annotations.Nullable;
import qez.notation.markup.AsciiSpelling;
import qez.notation.markup.Symbols;
import qez.notation.markup.Vocabulary;

/** The e-mail mark-up. */
final class AsciiSpeller extends Speller {
  private final Vocabulary vocabulary;
  private final boolean typed;

  AsciiSpeller(Vocabulary vocabulary, boolean typed) {
    this.vocabulary = vocabulary;
    this.typed = typed;
  }

  @Override
  @Nullable String known(String symbol) {
    return AsciiSpelling.signFor(symbol);
  }

  @Override
  String name(String word) {
    String sign = known(word);
    return sign != null ? sign : super.name(word);
  }

  @Override
  String letters(String word) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < word.length(); ) {
      String digits = subscript(word, at);
      String next = Character.toString(word.codePointAt(at));
      if (!digits.isEmpty()) {
        boolean bare =
            !word.startsWith("_", at + digits.length())
                && !vocabulary.declares(word.substring(0, at) + "_" + digits);
        out.append(bare ? "_" + digits : "_{" + digits + "}");
      } else if (next.charAt(0) < 128) {
        out.append(looksLikeSubscript(word, at) ? numbered(next) : next);
      } else {
        String sign = Symbols.isReserved(next) || word.indexOf('_') >= 0 ? null : known(next);
        out.append(sign != null ? sign : numbered(next));
      }
      at += Math.max(digits.length(), next.length());
    }
    return out.toString();
  }

  /** {@code x_1} is read as {@code x₁}, unless a name with that underscore has been declared. */
  private boolean looksLikeSubscript(String word, int underscore) {
    int end = underscore + 1;
    while (end < word.length() && Symbols.isDigit(word.charAt(end))) {
      end++;
    }
    boolean goesOn =
        end < word.length()
            && word.charAt(end) < 128
            && (Symbols.isLetter(word.charAt(end)) || word.charAt(end) == '_');
    return word.charAt(underscore) == '_'
        && end > underscore + 1
        && !goesOn
        && !(typed && vocabulary.declares(word.substring(0, end)));
  }

  @Override
  String numbered(String word) {
    return "%{" + numbers(word) + "}";
  }

  @Override
  boolean isLiteral(String symbol) {
    return isPunctuation(symbol) || (symbol.length() == 1 && "{}_&#".contains(symbol));
  }

  @Override
  boolean isCompact() {
    return false;
  }
}
