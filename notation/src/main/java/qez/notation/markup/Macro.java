package qez.notation.markup;

/** What a LaTeX command of the user's stands for inside Z. */
public record Macro(Kind kind, int parameters, String body) {
  /** How the command was defined. */
  public enum Kind {
    /** By {@code \newcommand} or {@code \def}: the body is LaTeX. */
    TEXT,
    /** By a directive, or by being declared: the body is a Z word. */
    WORD,
    /** By {@code %%ignore}. */
    IGNORED
  }

  public static Macro word(String word) {
    return new Macro(Kind.WORD, 0, word);
  }
}
