package qez.notation.markup;

import java.util.Map;
import java.util.Set;

/** The classes of Z's characters and reserved symbols, in canonical Unicode. */
public final class Symbols {
  /** The minus that is never infix, as {@code \negate} is. */
  public static final String NEGATE = "⁻";

  /** The line between the declarations and the predicates of a box. */
  public static final String WHERE = "├";

  /** Characters that look like a symbol, and are taken for it. */
  private static final String LOOK_ALIKES =
      """
      - −  - –  * ∗  • ⦁  • ∙  • ·  • ●  ' ′  ' ’  ⟨ 〈  ⟩ 〉  ⟨ 〈  ⟩ 〉  ⟪ 《  ⟫ 》  ⦉ ⟬  ⦊ ⟭  ⇒ ⟹  ⇔ ⟺
      → ⟶  ↦ ⟼  ↔ ⟷  μ µ  Δ ∆  ∅ ⌀  ∈ ∊  ≤ ⩽  ≥ ⩾  ◁ ⊲  ▷ ⊳  ∖ ⧵  ⁀ ⌢  ⁀ ⁔  | ∣  : ⦂  .. ‥
      ≙ ≜  ≙ ≝  ::= ⩴  == ⩵  ∘ ○  ⨠ ≫
      """;

  private static final Map<String, String> CANONICAL = Spellings.bySpelling(LOOK_ALIKES);

  private static final Set<String> RESERVED =
      Set.of(
          ("∧ ∨ ¬ ⇒ ⇔ ∀ ∃ ∃₁ • ∈ = × λ μ θ ℙ ⦉ ⦊ ⟪ ⟫ ≙ ⊢ ⨟ ⨠ ⧹ ⨡ ├ ( ) [ ] { } , ,, : ; . | / & _ … $"
                  + " == ::= :=")
              .split(" ", -1));

  private static final Set<String> KEYWORDS =
      Set.of("if", "then", "else", "let", "pre", "pred", "true", "false");

  private Symbols() {}

  /** The symbol that a character is taken for. */
  public static String canonical(String character) {
    return CANONICAL.getOrDefault(character, character);
  }

  /** Whether the symbol belongs to the core language. */
  public static boolean isReserved(String symbol) {
    return RESERVED.contains(symbol);
  }

  /** Whether the word belongs to the core language, wherever it cannot be a name. */
  public static boolean isKeyword(String word) {
    return KEYWORDS.contains(word);
  }

  /** Whether the character runs on into a word. {@code ℕ} and its kin do not. */
  public static boolean isLetter(int c) {
    if (c < 128) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }
    boolean letterlike = (c >= 0x2100 && c <= 0x214F) || (c >= 0x1D538 && c <= 0x1D56B);
    return !letterlike
        && (Character.isLetter(c) || Character.getType(c) == Character.NON_SPACING_MARK);
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isSubscript(int c) {
    return c >= '₀' && c <= '₉';
  }
}
