package qez.notation.parse;

import java.util.List;
import qez.notation.lex.Context;
import qez.notation.lex.Dialect;
import qez.notation.lex.Token;
import qez.notation.lex.Token.Kind;
import qez.notation.markup.Vocabulary;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;

/** A position in the tokens of one box. */
final class Cursor {
  /** How deeply brackets, binders and prefix operators may nest. */
  static final int MAX_NESTING = 400;

  /** How many operators or lines may follow each other in one phrase. */
  static final int MAX_RUN = 10_000;

  final Dialect dialect;
  final Vocabulary vocabulary;
  private final List<Token> tokens;
  private int at;
  private int depth;

  Cursor(List<Token> raw, Span whole, Dialect dialect, Context context) {
    this.dialect = dialect;
    this.vocabulary = context.vocabulary();
    this.tokens = Roles.assign(raw, dialect, context);
    Span last = tokens.isEmpty() ? whole : tokens.get(tokens.size() - 1).span();
    int end = tokens.isEmpty() ? last.start() : last.end();
    boolean typed = dialect == Dialect.TYPED || dialect == Dialect.TYPED_LATEX;
    tokens.add(
        new Token(Kind.END, typed ? "the end of the text" : "", last.source().span(end, end)));
  }

  /** One for an opening bracket of the core language, and minus one for a closing one. */
  static int nesting(Token token) {
    if (token.kind() != Kind.SIGN) {
      return 0;
    }
    char c = token.text().charAt(0);
    return "([{⦉⟪".indexOf(c) >= 0 ? 1 : ")]}⦊⟫".indexOf(c) >= 0 ? -1 : 0;
  }

  static boolean isBinder(Token token) {
    return token.kind() == Kind.SIGN
        && ("∀∃λμ".indexOf(token.text().charAt(0)) >= 0 || token.is("let"));
  }

  int position() {
    return at;
  }

  void moveTo(int position) {
    at = Math.min(position, tokens.size() - 1);
    depth = 0;
  }

  List<Token> between(int from, int to) {
    return tokens.subList(from, to);
  }

  Token peek() {
    return tokens.get(at);
  }

  Token peek(int ahead) {
    return tokens.get(Math.max(0, Math.min(at + ahead, tokens.size() - 1)));
  }

  Token next() {
    Token token = peek();
    at += token.kind() == Kind.END ? 0 : 1;
    return token;
  }

  boolean sees(String sign) {
    return peek().is(sign);
  }

  boolean sees(Kind kind) {
    return peek().kind() == kind;
  }

  boolean take(String sign) {
    boolean seen = sees(sign);
    at += seen ? 1 : 0;
    return seen;
  }

  boolean take(Kind kind) {
    boolean seen = sees(kind);
    at += seen ? 1 : 0;
    return seen;
  }

  boolean seesOperand() {
    return Roles.startsOperand(peek(), vocabulary);
  }

  /** From the start of the token to the end of the last one taken. */
  Span from(Token first) {
    return first.span().to(peek(-1).span());
  }

  void expect(String sign) {
    if (!take(sign)) {
      throw unexpected(Hints.show(sign, dialect));
    }
  }

  /** Takes the bracket that closes {@code opener}. */
  void close(String sign, Token opener) {
    if (!take(sign)) {
      throw unclosed(Hints.show(sign, dialect), opener);
    }
  }

  DiagnosticException unclosed(String expected, Token opener) {
    Span place = opener.span();
    return unexpected(
        expected
            + " for the "
            + Hints.describe(opener)
            + " at "
            + place.line()
            + ":"
            + place.column());
  }

  void expectEnd() {
    if (!sees(Kind.END)) {
      throw unexpected("");
    }
  }

  /** The error of finding the next token; {@code expected} may be empty. */
  DiagnosticException unexpected(String expected) {
    Token found = peek();
    if (found.kind() == Kind.ERROR) {
      return new DiagnosticException(found.span(), found.text());
    }
    String message =
        expected.isEmpty()
            ? "unexpected " + Hints.describe(found)
            : "expected " + expected + ", but found " + Hints.describe(found);
    return new DiagnosticException(
        Diagnostic.error(found.span(), message).withHint(Hints.at(this)));
  }

  void descend() {
    if (++depth > MAX_NESTING) {
      throw new DiagnosticException(
          peek().span(), "this phrase is nested more deeply than the limit of " + MAX_NESTING);
    }
  }

  void ascend() {
    depth--;
  }

  /** Refuses a run of operators that would make the tree too deep to walk. */
  void limitRun(int length) {
    if (length > MAX_RUN / Math.max(1, depth / 8)) {
      throw new DiagnosticException(
          peek().span(), "this phrase has more operators in a row than the limit of " + MAX_RUN);
    }
  }
}
