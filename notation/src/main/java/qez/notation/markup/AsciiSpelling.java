package qez.notation.markup;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The e-mail mark-up of version 1.1, Annex C, and the other ways to type Z on a plain keyboard. */
public final class AsciiSpelling {
  /** The length of the longest sign. */
  public static final int LONGEST = 9;

  /** The first spelling of a symbol is the one that is printed. */
  private static final String SIGNS =
      """
      ∧ /\\  ∨ \\/  ¬ %not  ⇒ ==>  ⇔ <=>  ∀ %A  ∃ %E  ∃₁ %E1  • @  ∈ %e  × %x  λ %lambda  μ %mu
      θ %theta  ℙ %P  ℙ₁ %P1  ⦉ %<|  ⦊ %|>  ⟪ <<  ⟫ >>  ⊢ |-  ⨟ %%;  ⨠ %>>  ⧹ %\\  ⨡ %|\\  ├ |--
      ≠ /=  ∉ %/e  ⊆ %c_  ⊂ %c  ≤ <=  ≥ >=  ⋿ %inbag  ⊑ %subbag  𝔽 %F  𝔽₁ %F1  ↔ <-->  ⇸ -|->
      → -->  ⤔ >-|->  ↣ >-->  ⤀ -|->>  ↠ -->>  ⤖ >-->>  ⇻ -||->  ⤕ >-||->  ↦ |-->  ⊖ (-)
      ∪ %u  ∩ %n  ∖ \\  ⁀ ^  ⊎ %uplus  ⩁ %uminus  ⨾ %;  ∘ %o  ↾ |\\  ↿ /|  ⊗ (*)  ⊕ (+)  ♯ %#
      ◁ <:  ⩤ <-:  ▷ :>  ⩥ :->  ∼ ~  ⁺ %+  ⋆ %*  ⦇ (|  ⦈ |)  ↗ %^  ↙ %v  ⟨ %<  ⟩ %>  ⟦ %[
      ⟧ %]  ∅ (/)  ⋃ %uu  ⋂ %nn  ⁀/ ^/  ℕ %N  ℕ₁ %N1  ℤ %Z  ℤ₁ %Z1  𝔸 %arithmos  𝕌 %U  ℚ %Q
      ℝ %R  ⊈ %/c_  ⊄ %/c  ÷ %/
      ¬ -,  ⇒ =>  × ><  ≙ =^=  ≙ ^=  ⊢ ?|-  ≠ !=  ↔ <->  ⇸ +->  ⇸ -+->  → ->  ⤔ >+>  ⤔ >+->
      ↣ >->  ⤀ +->>  ⤀ +>>  ↠ ->>  ⤖ >->>  ⇻ -++>  ⤕ >++>  ↦ |->  ⊖ \\\\  ◁ <|  ⩤ <<|  ▷ |>
      ⩥ |>>  ⁺ ^+  ⋆ ^*  ⁺ |+  ⋆ |*
      """;

  /** Words that stand for symbols wherever they cannot be names. */
  private static final String WORDS =
      """
      ∀ forall  ∃ exists  ∃₁ exists1  ∃₁ exists₁  λ lambda  μ mu  θ theta  ¬ not  ∧ and  ∨ or
      ⇒ implies  ⇔ iff  ∈ in  ∉ notin  ℙ power  ℙ₁ power1  ℙ₁ power₁  𝔽 finset  𝔽₁ finset1
      𝔽₁ finset₁  seq₁ seq1  ℕ nat  ℕ₁ nat1  ℕ₁ nat₁  ℤ num  ℤ int  × cross  ∪ union  ∩ inter
      ∖ setminus  ⊆ subseteq  ⊂ subset  ⋃ bigcup  ⋂ bigcap  ∅ emptyset  ⊕ oplus  ⨾ comp
      ∘ circ  ↾ filter  ↿ extract  ⁀/ dcat  ⋿ inbag  ⊑ subbageq  ⊎ uplus  ⨟ semi  ⨠ pipe
      ⧹ hide  ⨡ project
      """;

  private static final Map<String, String> BY_WORD = Spellings.bySpelling(WORDS);

  private AsciiSpelling() {}

  /** The symbol that a sign such as {@code -->} or {@code %A} stands for. */
  public static @Nullable String sign(String spelling) {
    return Signs.BY_SPELLING.get(spelling);
  }

  /** The symbol that a word such as {@code forall} can stand for. */
  public static @Nullable String word(String spelling) {
    return BY_WORD.get(spelling);
  }

  /** The sign that prints a symbol. */
  public static @Nullable String signFor(String symbol) {
    return Signs.BY_SYMBOL.get(symbol);
  }

  /** Not built for a document in LaTeX. */
  private static final class Signs {
    static final Map<String, String> BY_SPELLING = Spellings.bySpelling(SIGNS);
    static final Map<String, String> BY_SYMBOL = Spellings.bySymbol(SIGNS);

    static {
      for (Map.Entry<String, String> letter : LatexSpelling.greek().entrySet()) {
        BY_SPELLING.put("%" + letter.getKey(), letter.getValue());
        BY_SYMBOL.put(letter.getValue(), "%" + letter.getKey());
      }
    }
  }
}
