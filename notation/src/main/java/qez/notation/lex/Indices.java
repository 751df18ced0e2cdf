package qez.notation.lex;

import qez.notation.lex.Words.Joint;
import qez.notation.markup.Symbols;

/** Reads what starts with a caret or an underscore: superscripts, subscripts and slots. */
final class Indices {
  private final Lexer lexer;

  Indices(Lexer lexer) {
    this.lexer = lexer;
  }

  void superscript() {
    Tex in = lexer.in;
    in.at++;
    if (lexer.dialect.hasAscii() && (in.peek(0) == ' ' || in.peek(0) == '/')) {
      lexer.symbol(in.take("/") ? "⁀/" : "⁀");
      return;
    }
    int from = in.at;
    Tex.Group group = in.braces();
    in.skipSpace();
    String raised = group != null ? group.text().strip() : oneToken();
    switch (raised) {
      case "+", "\\plus" -> lexer.symbol("⁺");
      case "*", "\\ast", "\\star" -> lexer.symbol("⋆");
      case "\\sim", "-1" -> lexer.symbol("∼");
      case "\\frown", "\\smallfrown" -> lexer.symbol("⁀");
      case "\\prime" -> lexer.words.strokes("'", lexer.here());
      default -> {
        lexer.symbol("↗");
        if (group != null) {
          in.at = group.start();
          lexer.openSuperscript();
        } else if (in.at > from && !raised.equals("^")) {
          lexer.expand(raised);
          lexer.symbol("↙");
        }
      }
    }
  }

  private String oneToken() {
    Tex in = lexer.in;
    int from = in.at;
    if (in.peek(0) == '\\') {
      in.command();
    } else if (lexer.alphanumerics().isEmpty() && in.more()) {
      in.at++;
    }
    return in.text.substring(from, in.at);
  }

  void subscript() {
    Tex in = lexer.in;
    in.at++;
    Tex.Group group = in.braces();
    if (group != null) {
      lexer.words.subscript(Commands.lettersOf(group.text()), lexer.here());
    } else if (in.peek(0) == '\\' && in.peek(1) != '_' && lexer.words.takes(Joint.PARTS)) {
      lexer.words.subscript(Commands.lettersOf(oneToken()), lexer.here());
    } else if (Symbols.isAlphanumeric(in.peek(0))) {
      lexer.words.subscript(lexer.alphanumerics(), lexer.here());
    } else {
      lexer.symbol("_");
    }
  }

  void plainUnderscore() {
    Tex in = lexer.in;
    if (in.peek(1) == '{' && lexer.words.takes(Joint.PARTS)) {
      subscript();
      return;
    }
    int from = in.at++;
    String digits = in.digits();
    boolean ends = !Symbols.isAlphanumeric(in.peek(0)) && in.peek(0) != '_';
    if (lexer.dialect.hasAscii() && !digits.isEmpty() && ends && !isDeclared(from)) {
      lexer.words.subscript(digits, lexer.here());
    } else {
      in.at = from + 1;
      underscore();
    }
  }

  /** Whether the word that ends here was declared with an underscore before its digits. */
  private boolean isDeclared(int underscore) {
    Tex in = lexer.in;
    int from = underscore;
    while (from > 0
        && (Symbols.isAlphanumeric(in.text.charAt(from - 1)) || in.text.charAt(from - 1) == '_')) {
      from--;
    }
    from += "λμθ".indexOf(in.text.charAt(from)) >= 0 ? 1 : 0;
    return lexer.context.vocabulary().declares(in.text.substring(from, in.at));
  }

  /** After an underscore: it is inside a word if it touches one on each side, or else a slot. */
  void underscore() {
    Tex in = lexer.in;
    StringBuilder part = new StringBuilder("_");
    while (in.take("\\_") || in.take("_")) {
      part.append('_');
    }
    char next = in.peek(0);
    boolean goesOn =
        Symbols.isAlphanumeric(next) || next == '{' || in.sees("%{") || in.sees("\\zchar");
    if (goesOn && lexer.words.takes(Joint.PARTS)) {
      lexer.words.part(part.toString(), lexer.here());
    } else {
      lexer.symbol("_");
    }
  }
}
