package qez.notation.print;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.markup.AsciiSpelling;
import qez.notation.markup.Symbols;
import qez.notation.markup.Vocabulary;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;

/** Symbols, names and lists in one mark-up. */
final class Tokens {
  final Speller speller;
  final Vocabulary vocabulary;
  final Doc gap;

  Tokens(Speller speller, Vocabulary vocabulary) {
    this.speller = speller;
    this.vocabulary = vocabulary;
    this.gap = Doc.text(speller.gap());
  }

  Doc symbol(String symbol) {
    return Doc.token(symbol, speller.symbol(symbol));
  }

  /** A word of an operator, with the strokes that decorate the operator. */
  Doc word(String word, String strokes) {
    String spelling = isCompound(word) ? speller.compound(word) : speller.symbol(word);
    return Doc.token(word, spelling + speller.letters(strokes));
  }

  /** Whether the word is a run of signs, such as {@code ++}, that its template makes one token. */
  private boolean isCompound(String word) {
    return word.length() > 1
        && word.chars().allMatch(c -> "+-*=<>".indexOf(c) >= 0)
        && AsciiSpelling.sign(word) == null
        && vocabulary.operator("_ " + word + " _") != null;
  }

  /** What parts a word of an operator from an operand. LaTeX spaces only its commands. */
  Doc spaceBeside(String word) {
    return Symbols.isLetter(speller.symbol(word).charAt(0)) ? gap : Doc.SPACE;
  }

  /** The operator that the name is, perhaps with strokes after it. */
  @Nullable Operator operator(String name) {
    for (int end = name.length(); end > 0; end--) {
      Operator operator = vocabulary.operator(name.substring(0, end));
      if (operator != null || !Name.isStroke(name.charAt(end - 1))) {
        return operator;
      }
    }
    return null;
  }

  /** A name as it is declared: an operator has its slots, and no parentheses. */
  Doc declared(Name name) {
    if (!name.isOperator()) {
      return Doc.token(name.text(), speller.name(name.text()));
    }
    Operator operator = operator(name.text());
    String bare = operator == null ? name.text() : operator.name();
    return template(Operator.partsOf(bare), name.text().substring(bare.length()));
  }

  Doc template(List<String> parts, String strokes) {
    List<Doc> docs = new ArrayList<>();
    int first = Operator.isSlot(parts.get(0)) ? 1 : 0;
    for (int i = 0; i < parts.size(); i++) {
      docs.add(word(parts.get(i), i == first ? strokes : ""));
    }
    return Doc.group(0, Doc.join(docs, Doc.SPACE));
  }

  /** A name as it is used. */
  Doc name(Name name) {
    return name.isOperator() ? parenthesised(declared(name)) : declared(name);
  }

  Doc names(List<Name> names) {
    List<Doc> docs = new ArrayList<>();
    for (Name name : names) {
      docs.add(declared(name));
    }
    return commas(docs);
  }

  Doc commas(List<Doc> items) {
    return Doc.fill(0, Doc.join(items, symbol(","), Doc.BREAK));
  }

  Doc parenthesised(Doc inside) {
    return bracketed("(", inside, ")");
  }

  Doc bracketed(String open, Doc inside, String close) {
    boolean touches = speller.isCompact() || open.charAt(0) < 128;
    return touches
        ? Doc.of(symbol(open), inside, symbol(close))
        : Doc.of(symbol(open), Doc.SPACE, inside, Doc.SPACE, symbol(close));
  }

  /** {@code left sign right}, broken after the sign if need be. */
  Doc hanging(Doc left, String sign, Doc right) {
    return Doc.group(2, List.of(left, Doc.SPACE, symbol(sign), Doc.BREAK, right));
  }
}
