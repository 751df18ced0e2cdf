package qez.notation.print;

import org.jspecify.annotations.Nullable;
import qez.notation.markup.SgmlSpelling;
import qez.notation.markup.Symbols;
import qez.notation.tree.Name;

/** The interchange format. A symbol that has no entity is given by its number. */
final class SgmlSpeller extends Speller {
  @Override
  @Nullable String known(String symbol) {
    String entity = SgmlSpelling.entityFor(symbol);
    return entity == null ? null : "&" + entity + ";";
  }

  @Override
  String symbol(String symbol) {
    return symbol.equals("seq₁") ? "&seq;" + letters("₁") : super.symbol(symbol);
  }

  @Override
  String name(String word) {
    String entity = word.equals("dom") || word.equals("ran") ? known(word) : null;
    return entity != null ? entity : super.name(word);
  }

  @Override
  String letters(String word) {
    int end = word.length();
    while (end > 0 && Name.isStroke(word.charAt(end - 1))) {
      end--;
    }
    String stem = word.substring(0, end);
    StringBuilder out = new StringBuilder();
    if (word.startsWith("_") || stem.chars().allMatch(c -> c < 128)) {
      end = 0;
    } else {
      out.append(numbered(stem));
    }
    for (int at = end; at < word.length(); ) {
      String digits = subscript(word, at);
      out.append(digits.isEmpty() ? word.substring(at, at + 1) : "<sub>" + digits + "</sub>");
      at += Math.max(1, digits.length());
    }
    return out.toString();
  }

  @Override
  boolean canFollowSymbol(String tail) {
    return tail.chars().allMatch(c -> c < 128 || Symbols.isSubscript(c));
  }

  @Override
  String numbered(String word) {
    boolean alone = word.codePointCount(0, word.length()) == 1 && word.charAt(0) > 127;
    return alone ? escaped(word) : "<mixedname>" + escaped(word) + "</mixedname>";
  }

  @Override
  String compound(String signs) {
    return numbered(signs);
  }

  @Override
  boolean isLiteral(String symbol) {
    return isPunctuation(symbol) || symbol.equals("_");
  }

  @Override
  boolean isCompact() {
    return false;
  }

  @Override
  String string(String value) {
    return "\"" + escaped(value) + "\"";
  }

  @Override
  String label(String words) {
    return "<label>" + escaped(words) + "</label>";
  }

  @Override
  String infixed(String word) {
    return "<inrel>" + escaped(word) + "</inrel>";
  }

  /** Text in ASCII that holds no mark-up, and can stand in quotes. */
  static String escaped(String text) {
    StringBuilder out = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      String one = Character.toString(c);
      String entity = SgmlSpelling.entityFor(one);
      boolean plain = c >= ' ' && c < 127 && "<>&\"".indexOf(c) < 0;
      out.append(plain ? one : entity != null ? "&" + entity + ";" : "&#" + c + ";");
    }
    return out.toString();
  }
}
