package qez.notation.print;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import qez.notation.markup.AsciiSpelling;
import qez.notation.markup.Markup;
import qez.notation.markup.Symbols;
import qez.notation.markup.Vocabulary;
import qez.notation.tree.Name;

/** How one mark-up spells the tokens of Z. */
abstract class Speller {
  /** It knows the names of Sum modules, after which a dot is part of a word. */
  private Vocabulary qualifiers = Vocabulary.EMPTY;

  /** {@code typed} is set for a phrase that is read back on its own, and not in a document. */
  static Speller of(Markup markup, Vocabulary vocabulary, boolean typed) {
    Speller speller =
        switch (markup) {
          case UNICODE -> new UnicodeSpeller();
          case EMAIL -> new AsciiSpeller(vocabulary, typed);
          case SGML -> new SgmlSpeller();
          case LATEX -> new LatexSpeller(vocabulary);
        };
    speller.qualifiers = vocabulary;
    return speller;
  }

  /** A symbol that the mark-up has a spelling for. */
  abstract @Nullable String known(String symbol);

  /** A word that starts with a letter, or the strokes and parts that follow a symbol. */
  abstract String letters(String word);

  /** One token, given by the numbers of its characters. */
  abstract String numbered(String word);

  /** Whether a symbol that the mark-up has no spelling for is read back as it stands. */
  abstract boolean isLiteral(String symbol);

  /** A reserved symbol, a keyword, or a word of an operator. */
  String symbol(String symbol) {
    String known = known(symbol);
    return known != null ? known : name(symbol);
  }

  /** A word that is a name. */
  String name(String word) {
    int dot = word.lastIndexOf('.');
    if (dot > 0 && qualifiers.declares(word.substring(0, dot + 1))) {
      return name(word.substring(0, dot)) + "." + name(word.substring(dot + 1));
    }
    if (word.isEmpty() || Symbols.isLetter(word.codePointAt(0))) {
      return isPlain(word) ? letters(word) : numbered(word);
    }
    int end = word.offsetByCodePoints(0, 1);
    while (end < word.length() && word.charAt(end) != '_' && !Name.isStroke(word.charAt(end))) {
      end++;
    }
    String head = word.substring(0, end);
    String tail = word.substring(end);
    String known = known(head);
    if (!isPlain(tail) || !canFollowSymbol(tail)) {
      return numbered(word);
    }
    return (known != null ? known : isLiteral(head) ? head : numbered(head)) + letters(tail);
  }

  /** Whether the strokes and parts stay in one token with a symbol before them. */
  boolean canFollowSymbol(String tail) {
    return true;
  }

  /** A run of signs that the reader knows to be one word. */
  String compound(String signs) {
    return signs;
  }

  /** A word that starts a template or gives its associativity. */
  String keyword(String word) {
    return word;
  }

  /** Whether there are only letters and digits, in parts that strokes and underscores divide. */
  private static boolean isPlain(String word) {
    boolean stroked = false;
    for (int c : word.codePoints().toArray()) {
      if (!Name.isStroke(c) && c != '_' && (stroked || !(Symbols.isAlphanumeric(c) || c == '$'))) {
        return false;
      }
      stroked = Name.isStroke(c);
    }
    String last = word.substring(word.lastIndexOf('_') + 1);
    return word.indexOf('_') < 0 || (!last.isEmpty() && !Name.isStroke(last.charAt(0)));
  }

  /** Whether the name could be read as a keyword or an operator if operands stood around it. */
  boolean isContested(String name, Vocabulary vocabulary) {
    return vocabulary.operatorWord(name) != null
        || Symbols.isKeyword(name)
        || AsciiSpelling.word(name) != null
        || List.of("Δ", "Ξ", "Delta", "Xi").contains(name);
  }

  /** What stands between two words that nothing else parts. */
  String gap() {
    return " ";
  }

  /** Whether operators can touch their operands without running into them. */
  boolean isCompact() {
    return true;
  }

  String newLine(int margin, int indent) {
    return "\n" + " ".repeat(margin + indent);
  }

  String string(String value) {
    StringBuilder out = new StringBuilder("\"");
    for (int c : value.codePoints().toArray()) {
      String text = Character.toString(c);
      out.append(c == '"' || c == '\\' ? "\\" + text : staysInString(c) ? text : zchar(text));
    }
    return out.append('"').toString();
  }

  /** The corners of boxes and the signs by which a mark-up is told must not appear by chance. */
  boolean staysInString(int c) {
    return c >= ' ' && c < 127 && "{<".indexOf(c) < 0;
  }

  /** A Z/EVES label. */
  String label(String words) {
    return "\\Label{" + LatexSpeller.escaped(words) + "}";
  }

  /** A name that is set between the operands of a relation. */
  String infixed(String word) {
    return "\\inrel{" + name(word) + "}";
  }

  static String zchar(String word) {
    return "\\zchar{" + numbers(word) + "}";
  }

  static String numbers(String word) {
    StringJoiner numbers = new StringJoiner(" ");
    for (int c : word.codePoints().toArray()) {
      numbers.add(Integer.toHexString(c).toUpperCase(Locale.ROOT));
    }
    return numbers.toString();
  }

  /** The digits of the subscript that starts at the offset. */
  static String subscript(String word, int start) {
    StringBuilder digits = new StringBuilder();
    for (int at = start; at < word.length() && Symbols.isSubscript(word.charAt(at)); at++) {
      digits.append((char) (word.charAt(at) - '₀' + '0'));
    }
    return digits.toString();
  }

  /** Whether the symbol is one that every mark-up reads as a single token. */
  static boolean isPunctuation(String symbol) {
    return (symbol.length() == 1 && "()[],:;.|/=+-*<>".contains(symbol))
        || " == ::= := .. ,, ".contains(" " + symbol + " ");
  }
}
