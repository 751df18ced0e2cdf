package qez.notation.markup;

import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Edits;

/** The LaTeX commands for symbols, named without their backslashes. */
public final class LatexSpelling {
  /** The commands of the Reference Manual and of ISO Z. */
  private static final String STANDARD =
      """
      ∧ land  ∨ lor  ¬ lnot  ⇒ implies  ⇔ iff  ∀ forall  ∃ exists  • spot  ∈ in  × cross
      λ lambda  μ mu  θ theta  ℙ power  ⦉ lblot  ⦊ rblot  ⟪ ldata  ⟫ rdata  ≙ defs  ⊢ vdash
      ⨟ semi  ⨠ pipe  ⧹ hide  ⨡ project  pre pre  if IF  then THEN  else ELSE  let LET
      ├ where  ,, listarg  section SECTION  parents parents
      ≠ neq  ∉ notin  ⊆ subseteq  ⊂ subset  ≤ leq  ≥ geq  prefix prefix  suffix suffix
      infix infix  disjoint disjoint  partition partition  ⋿ inbag  ⊑ subbageq
      𝔽 finset  id id  seq seq  iseq iseq  bag bag  ↔ rel  ⇸ pfun  → fun  ⤔ pinj  ↣ inj
      ⤀ psurj  ↠ surj  ⤖ bij  ⇻ ffun  ⤕ finj  ↦ mapsto  .. upto  ⊖ symdiff  ⁻ negate
      div div  mod mod  ∪ cup  ∩ cap  ∖ setminus  ⁀ cat  ⊎ uplus  ⩁ uminus  ⨾ comp  ∘ circ
      ↾ filter  ↿ extract  ⊗ otimes  ⊕ oplus  ♯ bcount  ◁ dres  ⩤ ndres  ▷ rres  ⩥ nrres
      ∼ inv  ⁺ plus  ⋆ star  ⦇ limg  ⦈ rimg  ↗ bsup  ↙ esup  ⟨ langle  ⟩ rangle
      ⟦ lbag  ⟧ rbag  ∅ emptyset  ⋃ bigcup  ⋂ bigcap  ⁀/ dcat  dom dom  ran ran  ℕ nat  ℤ num
      𝔸 arithmos  𝕌 universe
      """;

  private static final String GREEK =
      """
      α alpha  β beta  γ gamma  δ delta  ε epsilon  ζ zeta  η eta  ι iota  κ kappa  ν nu  ξ xi
      π pi  ρ rho  σ sigma  τ tau  υ upsilon  φ phi  χ chi  ψ psi  ω omega  Γ Gamma  Δ Delta
      Θ Theta  Λ Lambda  Ξ Xi  Π Pi  Σ Sigma  Υ Upsilon  Φ Phi  Ψ Psi  Ω Omega
      """;

  /** Symbols of LaTeX that mean nothing in Z until a document declares them. */
  private static final String SPARE =
      """
      ⊥ bot  ⊤ top  ⊇ supseteq  ⊃ supset  ⊒ sqsupseteq  ⊓ sqcap  ⊔ sqcup  ≺ prec  ≼ preceq
      ≽ succeq  ≈ approx  ≃ simeq  ≅ cong  ≡ equiv  ⊙ odot  ⊘ oslash  ⋄ diamond  ∞ infty
      ↑ uparrow  ↓ downarrow  ← leftarrow  ∥ parallel  ⊨ models  ⌊ lfloor  ⌋ rfloor  ⌈ lceil
      ⌉ rceil  † dagger  ± pm  ∑ sum  ⋈ bowtie  ⋅ cdot  ∋ ni  ∇ nabla  ∂ partial  √ surd
      """;

  /** The names that oz.sty, zed-csp.sty and plain LaTeX have for the standard symbols. */
  private static final String ALIASES =
      """
      ∧ wedge  ∧ zand  ∨ vee  ∨ zor  ¬ neg  ¬ znot  ⇒ imp  ⇒ zimp  ⇒ Rightarrow  ⇒ Implies
      ⇒ Longrightarrow  ⇔ Leftrightarrow  ⇔ Longleftrightarrow  ⇔ Iff  ⇔ zeq  ∀ all  ∀ zall
      ∃ exi  ∃ zexi  ∃₁ exione  ∃₁ existsone  • bullet  • dot  | mid  | cbar  | zbar  | bbar
      | vert  ∈ mem  × times  × prod  ℙ pset  ℙ₁ psetone  ℙ₁ powerone  𝔽 fset  𝔽₁ fsetone
      𝔽₁ finsetone  seq₁ seqone  ℕ₁ natone  ℤ integer  ℝ real  ⟪ lang  ⟫ rang  ≙ sdef
      ≙ varsdef  ≙ triangleq  ::= ddef  ⊢ shows  ⊢ thrm  ⨟ zcmp  ⨟ fatsemi  ⨠ zpipe  ⧹ zhide
      ⨡ zproject  / zfor  ├ ST  ├ Where  _ varg  : colon  { lbrace  } rbrace  [ lbrack
      ] rbrack  ≠ ne  ∉ nin  ∉ nem  ∉ nmem  ⊆ subs  ⊂ psubs  ⊂ subsetneq  ≤ le  ≤ leqslant
      ≥ ge  ≥ geqslant  < lt  > gt  infix inseq  partition partitions  ↔ leftrightarrow
      → tfun  → to  → rightarrow  → longrightarrow  ↣ tinj  ↣ rightarrowtail  ⤀ psur  ↠ tsur
      ↠ twoheadrightarrow  ↦ map  ↦ longmapsto  ⊖ ominus  * ast  mod bmod  ∪ union  ∪ uni
      ∩ inter  ∩ int  ∖ backslash  ∖ diff  ⁀ frown  ⊎ buni  ⨾ fcmp  ∘ cmp  ↾ sres
      ↾ upharpoonright  ↿ ires  ↿ upharpoonleft  ⊕ fovr  ♯ sharp  ◁ lhd  ◁ triangleleft
      ▷ rhd  ▷ triangleright  ⩤ dsub  ⩥ rsub  ⁺ tcl  ⋆ rtcl  ⟨ lseq  ⟩ rseq  ⟦ llbracket
      ⟧ rrbracket  ⦇ llparenthesis  ⦈ rrparenthesis  ∅ empty  ∅ varnothing  ⋃ dunion  ⋃ duni
      ⋂ dinter  ⋂ dint  true true  false false  if zif  then zthen  else zelse  let zlet
      … ldots  … dots  … cdots  … vdots  ε varepsilon  φ varphi  Δ varDelta  Ξ varXi
      """;

  private static final Map<String, String> FIXED = Spellings.bySpelling(STANDARD + GREEK);
  private static final Map<String, String> OTHERS = Spellings.bySpelling(SPARE + ALIASES);

  private LatexSpelling() {}

  /** The symbol of a standard command. A user's definition of it only says how it looks. */
  public static @Nullable String standard(String command) {
    return FIXED.get(command);
  }

  /** The symbol of a command that a document is free to define in another way. */
  public static @Nullable String customary(String command) {
    return OTHERS.get(command);
  }

  /** The symbol of a command, whether standard or customary. */
  public static @Nullable String symbol(String command) {
    String standard = standard(command);
    return standard != null ? standard : customary(command);
  }

  /** The command that prints a symbol. */
  public static @Nullable String commandFor(String symbol) {
    return Printing.COMMANDS.get(symbol);
  }

  /** Every command that stands for a symbol, with that symbol. */
  public static Map<String, String> all() {
    return Spellings.bySpelling(SPARE + ALIASES + STANDARD + GREEK);
  }

  /** A standard command that a single slip would turn into this one. */
  public static @Nullable String near(String command) {
    for (String other : new TreeSet<>(Spellings.bySpelling(STANDARD).keySet())) {
      boolean comparable = command.length() > 2 && Math.abs(other.length() - command.length()) < 2;
      if (comparable && (other.equalsIgnoreCase(command) || Edits.distance(command, other) == 1)) {
        return other;
      }
    }
    return null;
  }

  /** The Greek letters by name. */
  static Map<String, String> greek() {
    return Spellings.bySpelling(GREEK);
  }

  /** Built only when something is printed. */
  private static final class Printing {
    static final Map<String, String> COMMANDS = Spellings.bySymbol(STANDARD + GREEK + SPARE);
  }
}
