package qez.notation.parse;

import org.jspecify.annotations.Nullable;
import qez.notation.lex.Dialect;
import qez.notation.lex.Token;
import qez.notation.lex.Token.Kind;
import qez.notation.markup.AsciiSpelling;
import qez.notation.markup.LatexSpelling;

/** The words of syntax errors, and the remedies for common slips. */
final class Hints {
  private static final int LOOK_BACK = 200;

  private Hints() {}

  /** A symbol as the user would write it. */
  static String show(String symbol, Dialect dialect) {
    String spelling = null;
    if (dialect.isLatex()) {
      String command = LatexSpelling.commandFor(symbol);
      spelling = command != null ? "\\" + command : "{}_#".contains(symbol) ? "\\" + symbol : null;
    } else if (dialect == Dialect.EMAIL) {
      spelling = AsciiSpelling.signFor(symbol);
    }
    boolean spot = symbol.equals("•") && dialect != Dialect.UNICODE;
    return "`" + (spot ? "@" : spelling != null ? spelling : symbol) + "`";
  }

  static String describe(Token token) {
    String written = token.span().text().strip();
    return switch (token.kind()) {
      case END -> token.text().isEmpty() ? "the end of the paragraph" : token.text();
      case NEWLINE -> "a line break";
      default ->
          "`"
              + (written.isEmpty() || written.length() > 40 ? shorten(token.text()) : written)
              + "`";
    };
  }

  private static String shorten(String text) {
    return text.length() > 40 ? text.substring(0, 40) + "…" : text;
  }

  /** A likely remedy for an error at the next token. */
  static @Nullable String at(Cursor in) {
    Token found = in.peek();
    Token last = in.position() > 0 ? in.peek(-1) : found;
    String pair = last.span().end() == found.span().start() ? last.text() + found.text() : "";
    String meant =
        switch (pair) {
          case "<=" -> "≤";
          case ">=" -> "≥";
          case "/=", "<>" -> "≠";
          case "=>", "==>" -> "⇒";
          case "->" -> "→";
          default -> null;
        };
    if (meant != null) {
      return "for " + pair + " write " + show(meant, in.dialect);
    }
    if (found.is("…") && Roles.endsOperand(last, in.vocabulary)) {
      return "a range of numbers is written with " + show("..", in.dialect);
    }
    if (found.text().equals("<") && found.kind() == Kind.OPERATOR) {
      return "a sequence stands between " + show("⟨", in.dialect) + " and " + show("⟩", in.dialect);
    }
    if (found.is("…")) {
      return "dots stand for something left out; put %%unchecked before a box that is only a sketch";
    }
    if (found.is("true") || found.is("false")) {
      return found.text() + " is a predicate, and can be neither declared nor used as a value";
    }
    if (in.dialect.isLatex() && followsEmptyGroup(last)) {
      return "LaTeX's braces only group; the empty set is \\emptyset or \\{\\}";
    }
    String missingBreak = in.dialect.isLatex() ? missingBreak(in) : null;
    if (missingBreak != null) {
      return missingBreak;
    }
    if (found.is(",") && in.peek(1).isWord() && (in.peek(2).is(":") || in.peek(2).is(","))) {
      return "declarations are separated by `;`";
    }
    if (found.is("_")) {
      return "an operator needs a template or a directive before it can be named with its slots";
    }
    if (found.is(":=")) {
      return "a name is defined by `==`; the value after an operation is given by x' = e";
    }
    if (found.is("==")) {
      return "`==` defines a name; the equality of values is `=`";
    }
    if (found.is(":") && in.position() > 0) {
      return "`:` belongs to declarations; membership is " + show("∈", in.dialect);
    }
    if (found.kind() == Kind.NEWLINE) {
      return "a phrase goes on over a line break only beside an operator or just inside brackets";
    }
    return null;
  }

  private static boolean followsEmptyGroup(Token last) {
    String text = last.span().source().text();
    int end = last.span().end();
    return text.substring(end, Math.min(text.length(), end + 8)).replace(" ", "").startsWith("{}");
  }

  /** The remedy for a predicate that has run into the set of a declaration. */
  static String afterDeclaration(Cursor in) {
    String missingBreak = in.dialect.isLatex() ? missingBreak(in) : null;
    return missingBreak != null
        ? "predicates come after \\where, or after `|`"
        : "is `|` or " + show("•", in.dialect) + " missing after the declaration?";
  }

  /** Two operands that meet across the end of a line were most likely meant to be apart. */
  private static @Nullable String missingBreak(Cursor in) {
    for (int back = 0; back < Math.min(in.position(), LOOK_BACK); back++) {
      Token first = in.peek(-back - 1);
      Token second = in.peek(-back);
      boolean heading = first.is("]") && in.peek(-in.position()).is("[");
      if (first.kind() == Kind.NEWLINE || (heading && back > 0 && second.isWord())) {
        return null;
      }
      if (Roles.endsOperand(first, in.vocabulary)
          && Roles.startsOperand(second, in.vocabulary)
          && Roles.continuations(second, in.vocabulary).isEmpty()
          && first.span().line() < second.span().line()) {
        return "is a \\\\ missing at the end of line " + first.span().line() + "?";
      }
    }
    return null;
  }
}
