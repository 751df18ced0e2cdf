package qez.notation.lex;

import java.util.ArrayList;
import java.util.List;
import qez.notation.lex.Token.Kind;
import qez.notation.markup.Symbols;
import qez.notation.source.Span;

/** Gathers tokens, and joins the pieces in which mark-up spells a word. */
final class Words {
  private static final int MAX_WORD = 1_000;
  private static final String TOO_LONG = "this name is longer than the limit of " + MAX_WORD;

  /** What may still be added to the last token. */
  enum Joint {
    NOTHING,
    STROKES,
    /** Strokes, subscripts and parts after an underscore. */
    PARTS,
    LETTERS
  }

  private final List<Token> tokens = new ArrayList<>();
  private Joint joint = Joint.NOTHING;

  List<Token> tokens() {
    return tokens;
  }

  boolean lastIs(String text) {
    return !tokens.isEmpty() && last().kind() != Kind.STRING && last().text().equals(text);
  }

  /** Whether an operator on sets is the last token, with only space from it to the offset. */
  boolean awaitsSet(int offset) {
    Span span = tokens.isEmpty() ? null : last().span();
    return span != null
        && " = == ∈ ∉ ≠ ⊆ ⊂ ∪ ∩ ∖ ⊕ ".contains(" " + last().text() + " ")
        && span.end() <= offset
        && offset - span.end() < 10
        && span.source().text().substring(span.end(), offset).isBlank();
  }

  private Token last() {
    return tokens.get(tokens.size() - 1);
  }

  boolean takes(Joint wanted) {
    return joint.compareTo(wanted) >= 0;
  }

  /** Lets strokes and parts be added to the last token. */
  void reopen() {
    joint = Joint.PARTS;
  }

  /** Whether the last word is the name of a Sum module, and nothing has come after it. */
  boolean isQualifier(Context context) {
    return takes(Joint.LETTERS) && context.vocabulary().declares(last().text().concat("."));
  }

  /** Lets no more than this be added to the last token. */
  void limit(Joint most) {
    joint = takes(most) ? most : joint;
  }

  void add(Kind kind, String text, Span span) {
    tokens.add(new Token(kind, text, span));
    joint = kind == Kind.INFIXED ? Joint.PARTS : Joint.NOTHING;
  }

  void symbol(String text, Span span) {
    boolean reserved = Symbols.isReserved(text);
    add(reserved ? Kind.SIGN : Kind.SYMBOL, text, span);
    joint = !reserved || text.equals("∃") || text.equals("ℙ") ? Joint.PARTS : Joint.NOTHING;
  }

  /** Letters or digits, which go on with the last word if it takes them. */
  void letters(String text, Span span) {
    if (joint == Joint.LETTERS || awaitsSchemaName(text)) {
      append(text, span);
    } else {
      add(
          text.length() > MAX_WORD ? Kind.ERROR : Kind.WORD,
          text.length() > MAX_WORD ? TOO_LONG : text,
          span);
    }
    joint = Joint.LETTERS;
  }

  /** Δ and Ξ join any word, and the other Greek capitals a word that starts with a capital. */
  private boolean awaitsSchemaName(String next) {
    if (tokens.isEmpty() || last().kind() != Kind.WORD) {
      return false;
    }
    String word = last().text();
    int prefixes = 0;
    while (prefixes < word.length() && "ΔΞ".indexOf(word.charAt(prefixes)) >= 0) {
      prefixes++;
    }
    boolean greek = word.length() == 1 && word.charAt(0) >= 'Γ' && word.charAt(0) <= 'Ω';
    return prefixes == word.length() || (greek && joint != Joint.NOTHING && isCapital(next));
  }

  private static boolean isCapital(String word) {
    return Character.isUpperCase(word.charAt(0));
  }

  /** An underscore or a dollar, which letters may follow. */
  void part(String text, Span span) {
    append(text, span);
    joint = Joint.LETTERS;
  }

  void strokes(String text, Span span) {
    if (takes(Joint.STROKES)) {
      append(text, span);
    } else {
      add(Kind.STROKES, text, span);
    }
    joint = last().kind() == Kind.STROKES ? Joint.STROKES : Joint.PARTS;
  }

  /** A subscript of digits is a stroke, and any other is a part of the word. */
  void subscript(String text, Span span) {
    StringBuilder strokes = new StringBuilder();
    for (int i = 0; i < text.length() && Symbols.isDigit(text.charAt(i)); i++) {
      strokes.append((char) (text.charAt(i) - '0' + '₀'));
    }
    if (!text.isEmpty() && strokes.length() == text.length()) {
      strokes(strokes.toString(), span);
    } else if (takes(Joint.STROKES) && !text.isEmpty()) {
      append("_" + text, span);
      joint = Joint.PARTS;
    } else {
      add(Kind.ERROR, "a subscript must follow a name, and must not be empty", span);
    }
  }

  private void append(String text, Span span) {
    Token word = tokens.remove(tokens.size() - 1);
    Span whole = word.span().to(span);
    if (word.kind() == Kind.ERROR || word.text().length() + text.length() > MAX_WORD) {
      tokens.add(new Token(Kind.ERROR, TOO_LONG, whole));
      return;
    }
    String joined = word.text().concat(text);
    boolean freed = word.kind() == Kind.SIGN && !Symbols.isReserved(joined);
    tokens.add(new Token(freed ? Kind.SYMBOL : word.kind(), joined, whole));
  }
}
