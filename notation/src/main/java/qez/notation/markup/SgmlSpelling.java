package qez.notation.markup;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The entities of the interchange format: version 1.1, Annexes C and E. */
public final class SgmlSpelling {
  /** The first entity of a symbol is the one that is printed. */
  private static final String ENTITIES =
      """
      ∧ and  ∨ or  ¬ not  ⇒ rArr  ⇔ iff  ∀ forall  ∃ exist  ∃₁ exist1  • bull  ∈ isin  × times
      ℙ pset  ⟪ lchev  ⟫ rchev  ⊢ vdash  ⨟ scomp  ⧹ hide  ⨡ proj  pre pre  pred pred  { lcub
      } rcub  [ lsqb  ] rsqb  | verbar  & amp  " quot  ≠ ne  ∉ notin  ∅ empty  ⊆ sube  ⊈ nsube
      ⊂ sub  ⊄ nsub  ∪ cup  ∩ cap  ∖ sdiff  ⊖ ssdiff  ⋃ Bigcup  ⋂ Bigcap  𝔽 fset  ↔ rel  ↦ map
      ⨾ rcomp  ∘ compfn  ◁ dres  ▷ rres  ⩤ dsub  ⩥ rsub  ∼ tilde  ⦇ limg  ⦈ rimg  ⁺ tcl  ⋆ rtcl
      ⊕ oplus  ⇸ pfun  → rarr  ⤔ pinj  ↣ rarrtl  ⤀ psur  ↠ Rarr  ⤖ bij  ⇻ fpfun  ⤕ fpinj  ℕ nat
      ℤ int  ℚ rat  ℝ real  < lt  ≤ le  > gt  ≥ ge  .. nldr  ⁻ uminus  # num  ÷ divide  ⟨ lang
      ⟩ rang  ↾ filter  ↿ extract  ⁀ frown  ⟦ lbag  ⟧ rbag  dom dom  ran ran  id id  seq seq
      iseq iseq  bag bag  prefix prefix  suffix suffix  infix infix  disjoint disjoint
      partition partition
      α alpha  β beta  γ gamma  δ delta  ε epsi  ζ zeta  η eta  θ thetas  ι iota  κ kappa
      λ lambda  μ mu  ν nu  ξ xi  π pi  ρ rho  σ sigma  τ tau  υ upsi  φ phis  χ chi  ψ psi
      ω omega  Γ Gamma  Δ Delta  Θ Theta  Λ Lambda  Ξ Xi  Π Pi  Σ Sigma  Υ Upsi  Φ Phi  Ψ Psi
      Ω Omega
      ℕ Nat  ℤ Int  ↾ coextract  ↿ cofilter
      """;

  private static final Map<String, String> BY_ENTITY = Spellings.bySpelling(ENTITIES);
  private static final Map<String, String> BY_SYMBOL = Spellings.bySymbol(ENTITIES);

  private SgmlSpelling() {}

  /** The symbol of an entity. Where the standard has no name for a symbol, LaTeX's will do. */
  public static @Nullable String symbol(String entity) {
    String symbol = entity.equals("bminus") ? "-" : BY_ENTITY.get(entity);
    return symbol != null ? symbol : LatexSpelling.symbol(entity);
  }

  /** The entity that prints a symbol. */
  public static @Nullable String entityFor(String symbol) {
    return BY_SYMBOL.get(symbol);
  }
}
