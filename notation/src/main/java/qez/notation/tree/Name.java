package qez.notation.tree;

import qez.notation.source.Span;

/**
 * A name in canonical Unicode, with its strokes: {@code x'}, {@code ΔS}, {@code x₁}. An operator's
 * name is its template with single spaces: {@code _ ∪ _}, {@code ⟨ ,, ⟩}.
 */
public record Name(Span span, String text) {
  /** A name that was not read from any text. */
  public static Name of(String text) {
    return new Name(Span.NONE, text);
  }

  /** Whether the character is one of {@code ' ? !} or a subscript digit. */
  public static boolean isStroke(int c) {
    return c == '\'' || c == '?' || c == '!' || (c >= '₀' && c <= '₉');
  }

  /** Whether this names an operator, and so needs parentheses when it stands alone. */
  public boolean isOperator() {
    return text.indexOf(' ') >= 0;
  }

  @Override
  public String toString() {
    return text;
  }
}
