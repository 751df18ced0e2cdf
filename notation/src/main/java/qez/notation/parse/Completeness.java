package qez.notation.parse;

import java.util.List;
import java.util.Set;
import qez.notation.lex.Context;
import qez.notation.lex.Dialect;
import qez.notation.lex.Lexer;
import qez.notation.lex.Token;
import qez.notation.markup.Vocabulary;
import qez.notation.source.Source;

/** Tells a prompt whether what has been typed must go on in another line. */
final class Completeness {
  private static final Set<String> UNFINISHED =
      Set.of(
          "∧ ∨ ⇒ ⇔ • | , : = == ::= ≙ ∈ × ¬ ⊢ ∀ ∃ ∪ ∩ ⊕ ⊆ ↦ + and or implies iff then else"
              .split(" ", -1));

  private Completeness() {}

  static boolean isComplete(String text) {
    if (text.contains("\\begin{")) {
      return count(text, "\\begin{") <= count(text, "\\end{");
    }
    if (count(text, "┌") + count(text, "╷") > count(text, "└")) {
      return false;
    }
    String last = text.substring(text.stripTrailing().lastIndexOf('\n') + 1).strip();
    if (text.contains("+--") || text.contains("+..") || text.contains("+==")) {
      return List.of("---", "+--", "-..", "-==")
              .contains(last.substring(0, Math.min(3, last.length())))
          && text.strip().contains("\n");
    }
    Context context = new Context(Vocabulary.EMPTY);
    int depth = 0;
    boolean unfinished = false;
    for (Token token : Lexer.tokens(Source.of("", text).all(), Dialect.ofPhrase(text), context)) {
      depth += Cursor.nesting(token);
      if (token.kind() == Token.Kind.SYMBOL) {
        depth += "⟨⦇⟦".contains(token.text()) ? 1 : "⟩⦈⟧".contains(token.text()) ? -1 : 0;
      }
      if (token.kind() != Token.Kind.NEWLINE) {
        unfinished = token.kind() != Token.Kind.STRING && UNFINISHED.contains(token.text());
      }
    }
    return depth <= 0 && !unfinished;
  }

  private static int count(String text, String part) {
    return (text.length() - text.replace(part, "").length()) / part.length();
  }
}
