package qez.notation.lex;

import java.util.List;
import qez.notation.source.Span;

/** One stretch of formal text. The tokens of its heading, if it has one, come first. */
public record Box(Kind kind, Span span, List<Token> tokens, Dialect dialect) {
  /** What the mark-up says that the text is. */
  public enum Kind {
    /** Any number of paragraphs that need no box. */
    UNBOXED,
    /** Perhaps formals, then a schema text. */
    AXIOMS,
    /** A name, perhaps formals, then a schema text. */
    SCHEMA,
    /** Marks and a name as strings, perhaps formals, perhaps a turnstile, then a predicate. */
    THEOREM
  }
}
