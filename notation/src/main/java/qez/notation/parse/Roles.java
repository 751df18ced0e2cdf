package qez.notation.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import qez.notation.lex.Context;
import qez.notation.lex.Dialect;
import qez.notation.lex.Token;
import qez.notation.lex.Token.Kind;
import qez.notation.markup.AsciiSpelling;
import qez.notation.markup.Symbols;
import qez.notation.markup.Vocabulary;
import qez.notation.source.Diagnostic;
import qez.notation.tree.Operator;

/**
 * Decides which words are names, keywords and operators, and which line breaks separate anything. A
 * word in bare letters is a keyword or an operator only where its operands stand around it.
 */
final class Roles {
  private static final Set<String> OPENERS =
      Set.of("( [ { ⦉ ⟪ ∀ ∃ ∃₁ λ μ θ ℙ ¬ if let pre pred true false _ ⊢ …".split(" ", -1));
  private static final Set<String> CLOSERS = Set.of(")", "]", "}", "⦊", "⟫", "true", "false", "_");

  private final List<Token> raw;
  private final Dialect dialect;
  private final Context context;
  private final Vocabulary vocabulary;
  private final List<Token> out = new ArrayList<>();

  /** How many {@code let}s are still in their definitions. */
  private int openLets;

  private Roles(List<Token> raw, Dialect dialect, Context context) {
    this.raw = raw;
    this.dialect = dialect;
    this.context = context;
    this.vocabulary = context.vocabulary();
  }

  /** The tokens as the parser wants them. */
  static List<Token> assign(List<Token> raw, Dialect dialect, Context context) {
    Roles roles = new Roles(raw, dialect, context);
    for (int i = 0; i < raw.size(); i++) {
      roles.add(i);
    }
    return roles.withoutSoftBreaks();
  }

  static boolean startsOperand(Token token, Vocabulary vocabulary) {
    return switch (token.kind()) {
      case NAME, NUMBER, STRING, LABEL, ERROR -> true;
      case SIGN -> OPENERS.contains(token.text());
      case OPERATOR -> !vocabulary.startingWith(word(token, vocabulary)).isEmpty();
      default -> false;
    };
  }

  static boolean endsOperand(Token token, Vocabulary vocabulary) {
    return switch (token.kind()) {
      case NAME, NUMBER, STRING, STROKES, ERROR -> true;
      case SIGN -> CLOSERS.contains(token.text());
      case OPERATOR -> vocabulary.canEndWith(word(token, vocabulary));
      default -> false;
    };
  }

  /** The operators that the token can continue, after an operand. */
  static List<Operator> continuations(Token token, Vocabulary vocabulary) {
    return token.kind() == Kind.OPERATOR && !token.text().equals(Symbols.NEGATE)
        ? vocabulary.continuingWith(word(token, vocabulary))
        : List.of();
  }

  /** An operator's token without its strokes. */
  static String word(Token token, Vocabulary vocabulary) {
    String word = vocabulary.operatorWord(token.text());
    return token.text().equals(Symbols.NEGATE) ? "-" : word != null ? word : token.text();
  }

  private void add(int at) {
    Token token = raw.get(at);
    Token resolved =
        switch (token.kind()) {
          case WORD -> bareWord(token, at);
          case SYMBOL -> symbol(token);
          case INFIXED -> infixed(token, at);
          case SIGN -> token.is("/") && isOperator(token) ? token.as(Kind.OPERATOR) : token;
          default -> token;
        };
    if (resolved.is("let")) {
      openLets++;
    } else if (resolved.is("•") && openLets > 0) {
      openLets--;
    }
    if (!isPunctuation(token, at)) {
      out.add(resolved);
    }
  }

  /** A full stop or a comma that ends the paragraph as a sentence, or an aligning ampersand. */
  private boolean isPunctuation(Token token, int at) {
    if (token.is("&")) {
      return !(follows(true) && precedes(at, true, true));
    }
    if (!token.is(".") && !token.is(",")) {
      return false;
    }
    int next = skipBreaks(at + 1);
    return next == raw.size()
        || raw.get(next).is(Symbols.WHERE)
        || (token.is(".") && next > at + 1);
  }

  private boolean isOperator(Token token) {
    return vocabulary.operatorWord(token.text()) != null;
  }

  private Token symbol(Token token) {
    if (isOperator(token) || token.text().equals(Symbols.NEGATE)) {
      return token.as(Kind.OPERATOR);
    }
    return token.as(Symbols.isKeyword(token.text()) ? Kind.SIGN : Kind.NAME);
  }

  private Token infixed(Token token, int at) {
    if (isOperator(token) && !vocabulary.declares(token.text())) {
      return token.as(Kind.OPERATOR);
    }
    boolean between = follows(true) && precedes(at, true, true);
    return between ? token : token.as(Symbols.isKeyword(token.text()) ? Kind.SIGN : Kind.NAME);
  }

  private Token bareWord(Token token, int at) {
    String text = token.text();
    String word = vocabulary.operatorWord(text);
    boolean declared = vocabulary.declares(text) || (word != null && vocabulary.declares(word));
    if (word != null && !(declared && dialect.isLatex()) && fits(word, text, at, declared)) {
      return token.as(Kind.OPERATOR);
    }
    if (Symbols.isKeyword(text) && isKeyword(text, at, declared)) {
      return token.as(Kind.SIGN);
    }
    if (text.equals("in") && openLets > 0 && follows(true) && endsLet(at)) {
      return new Token(Kind.SIGN, "•", token.span());
    }
    String symbol = dialect.hasAscii() ? AsciiSpelling.word(text) : null;
    if (symbol != null && standsFor(symbol, at, declared)) {
      Token spelt = new Token(Kind.SIGN, symbol, token.span());
      return Symbols.isReserved(symbol) ? spelt : symbol(spelt);
    }
    if ((text.equals("dom") || text.equals("ran")) && !declared) {
      warnOfBareWord(token);
    }
    return token.as(Kind.NAME);
  }

  private void warnOfBareWord(Token token) {
    boolean bare = token.span().text().equals(token.text());
    boolean braced = bare && token.span().source().text().startsWith("}", token.span().end());
    if (bare && !braced && (dialect == Dialect.LATEX || dialect == Dialect.FUZZ)) {
      context.reportOnce(
          Diagnostic.warning(token.span(), token.text() + " has no backslash")
              .withHint("write \\" + token.text() + ", which is how it is read here"));
    }
  }

  /** In {@code let x == e in p} no spot comes for the definitions. */
  private boolean endsLet(int at) {
    int depth = 0;
    for (int i = at + 1; i < Math.min(raw.size(), at + 200) && depth >= 0; i++) {
      Token token = raw.get(i);
      depth += Cursor.nesting(token);
      if (depth == 0 && (Cursor.isBinder(token) || isBinderWord(token))) {
        return true;
      }
      if (depth == 0 && token.is("•")) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBinderWord(Token token) {
    return token.isWord() && List.of("let", "forall", "exists").contains(token.text());
  }

  private boolean fits(String word, String text, int at, boolean declared) {
    boolean before = follows(!declared);
    boolean after = precedes(at, !declared, !declared);
    if (!vocabulary.continuingWith(word).isEmpty() && before) {
      if (after || (!declared && isLaterWord(vocabulary.continuingWith(word), ""))) {
        return true;
      }
    }
    if (!word.equals(text)) {
      return false;
    }
    if (!vocabulary.startingWith(word).isEmpty()) {
      if (after || (!declared && isLaterWord(vocabulary.startingWith(word), ""))) {
        return true;
      }
    }
    return (before || !declared) && isLaterWord(vocabulary.operators(), word);
  }

  /**
   * Whether one of the operators has the word after its first. For the empty word: whether no
   * operand need follow the first.
   */
  private static boolean isLaterWord(List<Operator> operators, String word) {
    for (Operator operator : operators) {
      List<String> parts = operator.parts();
      List<String> rest = parts.subList(operator.opensLeft() ? 2 : 1, parts.size());
      if (word.isEmpty()
          ? rest.isEmpty() || rest.get(0).equals(Operator.LIST)
          : rest.contains(word)) {
        return true;
      }
    }
    return false;
  }

  private boolean isKeyword(String word, int at, boolean declared) {
    return switch (word) {
      case "true", "false" -> true;
      case "then", "else" -> follows(true) && precedes(at, true, true);
      case "pred" -> !declared && dialect == Dialect.EMAIL && precedes(at, true, true);
      default -> !(declared && dialect.isLatex()) && precedes(at, !declared, !declared);
    };
  }

  private boolean standsFor(String symbol, int at, boolean declared) {
    if (isInfix(symbol)) {
      return follows(!declared) && precedes(at, true, true);
    }
    boolean prefix = Symbols.isReserved(symbol) || !vocabulary.startingWith(symbol).isEmpty();
    return !declared && (!prefix || precedes(at, true, true));
  }

  private boolean isInfix(String symbol) {
    return "∧∨⇒⇔∈×⨟⨠⧹⨡".contains(symbol) || !vocabulary.continuingWith(symbol).isEmpty();
  }

  /** Whether an operand has just ended. */
  private boolean follows(boolean acrossLines) {
    int at = out.size() - 1;
    while (acrossLines && at >= 0 && out.get(at).kind() == Kind.NEWLINE) {
      at--;
    }
    return at >= 0 && endsOperand(out.get(at), vocabulary);
  }

  private int skipBreaks(int from) {
    int at = from;
    while (at < raw.size() && raw.get(at).kind() == Kind.NEWLINE) {
      at++;
    }
    return at;
  }

  /** Whether an operand is next; {@code eagerly} counts a minus or a square bracket as one. */
  private boolean precedes(int at, boolean acrossLines, boolean eagerly) {
    int next = acrossLines ? skipBreaks(at + 1) : at + 1;
    if (next >= raw.size()) {
      return false;
    }
    Token token = raw.get(next);
    if (token.kind() == Kind.WORD) {
      return vocabulary.declares(token.text()) || !isOnlyInfix(token.text());
    }
    if (token.kind() == Kind.SYMBOL) {
      token = symbol(token);
    }
    boolean doubtful = token.is("[") || !continuations(token, vocabulary).isEmpty();
    return startsOperand(token, vocabulary) && (eagerly || !doubtful);
  }

  private boolean isOnlyInfix(String word) {
    String symbol = dialect.hasAscii() ? AsciiSpelling.word(word) : null;
    return word.equals("then")
        || word.equals("else")
        || (symbol != null && isInfix(symbol))
        || (word.equals(vocabulary.operatorWord(word)) && vocabulary.startingWith(word).isEmpty());
  }

  /** A line break counts only between the end of one operand and the start of another. */
  private List<Token> withoutSoftBreaks() {
    List<Token> kept = new ArrayList<>(out.size() + 1);
    for (int i = 0; i < out.size(); i++) {
      Token token = out.get(i);
      if (token.kind() != Kind.NEWLINE
          || (!kept.isEmpty()
              && i + 1 < out.size()
              && endsOperand(kept.get(kept.size() - 1), vocabulary)
              && startsOperand(out.get(i + 1), vocabulary)
              && (continuations(out.get(i + 1), vocabulary).isEmpty()
                  || (i + 2 < out.size() && out.get(i + 2).is("_"))))) {
        kept.add(token);
      }
    }
    return kept;
  }
}
