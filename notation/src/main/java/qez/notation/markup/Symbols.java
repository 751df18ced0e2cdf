package qez.notation.markup;

import java.util.Map;
import java.util.Set;
import qez.notation.tree.Phrase.Binder;
import qez.notation.tree.Phrase.Connective;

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

  public static boolean isAlphanumeric(int c) {
    return isLetter(c) || isDigit(c);
  }

  /** Whether the character is neither a control nor half of a pair. */
  public static boolean isVisible(int c) {
    int type = Character.getType(c);
    return type != Character.CONTROL && type != Character.FORMAT && type != Character.SURROGATE;
  }

  public static String of(Connective connective) {
    return switch (connective) {
      case AND -> "∧";
      case OR -> "∨";
      case IMPLIES -> "⇒";
      case IFF -> "⇔";
      case COMPOSE -> "⨟";
      case PIPE -> "⨠";
      case PROJECT -> "⨡";
    };
  }

  /** The symbol that a binder starts with. */
  public static String of(Binder binder) {
    return switch (binder) {
      case FORALL -> "∀";
      case EXISTS -> "∃";
      case EXISTS_ONE -> "∃₁";
      case LAMBDA -> "λ";
      case MU -> "μ";
      case LET -> "let";
      case SET -> "{";
    };
  }
}
