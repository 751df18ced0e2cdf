package qez.notation.typing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qez.notation.source.Diagnostic;

/** Each type rule, with a phrase that meets it and one that breaks it. */
class TypeRulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " has type ",
      quoteCharacter = '`',
      textBlock =
          """
          (1, G) has type ℤ × ℙ G
          ℕ × G × H has type ℙ (ℤ × G × H)
          (1, leaf).2 has type T
          ⦉b == 1, a == G⦊.a has type ℙ G
          node has type ℙ ((T × G) × T)
          "text" has type 𝕊
          if true then ∅ else G has type ℙ G
          (let a == 1; b == G • (b, a)) has type ℙ G × ℤ
          λ Pos; g : G • g has type ℙ (([x : ℤ] × G) × G)
          Inc ⨟ Inc has type ℙ [x : ℤ; x' : ℤ]
          Inc ⨟ [y : G] has type ℙ [x : ℤ; x' : ℤ; y : G]
          [a!, b! : G] ⨠ [a? : G; c? : H] has type ℙ [b! : G; c? : H]
          pre [x, x', y!, z? : G] has type ℙ [x : G; z? : G]
          Has ⨡ [g : G; h : H] has type ℙ [g : G; h : H]
          Has ⧹ (s) has type ℙ [g : G]
          Inc[x/x', x'/x] has type ℙ [x : ℤ; x' : ℤ]
          Inc[x/x'] has type ℙ [x : ℤ]
          ∃ g : G; k : ℕ • Has has type ℙ [s : ℙ G]
          (Box[H]) ?! has type ℙ [v?! : H]
          {p : ∅ | p.1 = 1 ∧ p = (1, G) • p.2} has type ℙ (ℙ G)
          {b : ∅ | b.g ∈ b.s ∧ b ∈ Has • b.g} has type ℙ G
          {s : ∅ | (∃ s • g = g) ∧ s = Has • 1} has type ℙ ℤ
          {s, t : ∅ | t = (¬ s) ∧ t = Pos • s} has type ℙ (ℙ [x : ℤ])
          {s, t : ∅ | t = s ∧ s = pre (Inc ∧ Pos) • t} has type ℙ (ℙ [x : ℤ])
          """)
  void wellTyped(String expression, String carrier) {
    assertThat(Z.term(expression).type()).isEqualTo(Z.term(carrier).type().element());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " gives ",
      quoteCharacter = '`',
      textBlock =
          """
          e == {1, G} gives type mismatch in a display: expected ℤ, found ℙ G
          e == ℙ 1 gives the operand of ℙ must be a set, but has type ℤ
          e == G × 1 gives an operand of × must be a set
          e == [x : 1] gives the right side of a declaration must be a set
          e == [G] gives a declaration without a colon must be a schema, but has type ℙ G
          e == [x : G; x : H] gives x is declared with two types: G and H
          e == (1, 2).3 gives a tuple of type ℤ × ℤ has no part 3
          e == (1, 2).0 gives has no part 0
          e == n.1 gives .1 selects from a tuple
          e == Pos.x gives .x selects from a binding, but this has type ℙ Pos
          e == (μ Has).t gives Has has no component t
          e == ⦉a == 1, a == 1⦊ gives the binding gives a a value twice
          e == n 1 gives n is applied, but is not a function
          e == node 1 gives the argument of node: expected T × G, found ℤ
          e == G ∪ H gives the right operand of ∪: expected ℙ G, found ℙ H
          e == if true then G else H gives the else branch
          e == Box[G, H] gives Box takes 1 generic actual, not 2
          e == Box[1] gives a generic actual must be a set
          e == Pos[G] gives Pos is not generic
          e == Box gives cannot infer the generic actuals of Box
          e == dom {} gives cannot infer the generic actuals of dom
          e == {} gives cannot infer the type of this empty display
          e == {p : ∅ • p.1} gives cannot infer the type of this expression
          e == {p : ∅ | p = {p}} gives the right side of =
          e == θ Pos gives the schema's component x is not declared here
          e == {x : G • θ Pos} gives the component x: expected ℤ, found G
          e == θ G gives the operand of θ must be a schema
          e == Pos ∧ [x : G] gives the component x has two types: ℤ and G
          e == Pos ⨡ [x : G] gives the component x has two types
          e == Inc ⨟ [x : G] gives x' on the left is linked to x on the right
          e == Pos ⧹ (y) gives Pos has no component y
          e == Inc[a/x, b/x] gives x is renamed twice
          e == Has[s/g] gives the component s has two types
          e == Pos[x := G] gives the value of x: expected ℤ, found ℙ G
          e == ∀ x : G • Pos gives the component x has two types
          e == ¬ 1 gives the operand of ¬ must be a schema
          e == (G)' gives a decorated expression must be a schema
          e == {1 = 1} gives expected an expression, found a predicate
          e == ΔG gives ΔG is not declared
          e[X, X] == X gives the generic parameter X is declared twice
          e[X'] == 1 gives the name of a generic parameter cannot end in '
          e[X, Y] == X ∪ Y gives expected ℙ X, found ℙ Y
          [A?] gives the name of a type cannot end in ?
          [A, A] gives A is already declared
          G == 1 gives G is already declared
          U ::= u | u gives u is already declared
          U ::= u ⟪1⟫ gives the domain of u must be a set
          U ::= u | v ⟪{u}⟫ gives u is used in its own definition
          ⊢? 1 ∈ G gives the left side of ∈: expected G, found ℤ
          ⊢? 1 ∈ 1 gives the right side of ∈ must be a set
          ⊢? n gives an expression that stands as a predicate must be a schema
          ⊢? (∃ y : ℕ • true) ∧ y = 1 gives y is not declared
          ⊢? ∀ log : ℙ Pos • log' = log gives log' is not declared
          ⊢? [count : ℕ] gives the schema's component count is not declared here
          """)
  void illTyped(String paragraph, String message) {
    List<Diagnostic> errors = Z.errors(Z.zed(paragraph));
    assertThat(errors).singleElement().extracting(Diagnostic::message).asString().contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " hints ",
      quoteCharacter = '`',
      textBlock =
          """
          e == Haz hints did you mean Has?
          e == {total : ℕ • totla} hints did you mean total?
          e == {f : ℕ ↔ ℕ; arg : ℕ • farg} hints did you mean f arg?
          e == [a : ℕ; b : {a}] hints declared beside it
          e == [Pos | x' = x] hints is a Δ missing?
          e == {g : G | g ⊆ G} hints use ∈
          e == {g : G • G ∪ g} hints write {x}
          e == {s : ℙ G | s ∈ G} hints use ⊆
          e == node ⨟ node hints \\comp
          e == {f : ℕ ↔ (ℕ ↔ ℕ) • dom f 1} hints dom (f 1)
          e == {f : ℕ ↔ ℙ ℕ • ⋂ dom f} hints put dom and its argument in brackets
          e == {f : ℕ ↔ Pos | f(1).x = 1} hints (f x).name
          e == {f : ℕ ↔ ℕ • f[1]} hints f(i)
          ⊢? n = 2 × 3 hints product of numbers is *
          ⊢? Pos = Inc hints x' is extra
          """)
  void hinted(String paragraph, String hint) {
    assertThat(Z.errors(Z.zed(paragraph)))
        .singleElement()
        .extracting(Diagnostic::hint)
        .asString()
        .contains(hint);
  }

  @Test
  void aMissingLineBreakIsSuspected() {
    List<Diagnostic> errors = Z.errors(Z.axdef("a, b : ℕ", "a = n\n b = n"));
    assertThat(errors).singleElement().extracting(Diagnostic::hint).asString().contains("\\\\");
  }

  @Test
  void anErrorPointsAtTheOperandAtFault() {
    assertThat(Z.errors(Z.zed("e == G ∪ ℙ H")).get(0).span().text()).isEqualTo("ℙ H");
  }

  @Test
  void aGenericBoxSeesItsNamesAtItsOwnParameters() {
    String box = "\\begin{gendef}[X] f : ℙ X \\where %s \\end{gendef}";
    assertThat(Z.accepted(box.formatted("f[X] ⊆ f"))).hasSize(1);
    assertThat(Z.errors(box.formatted("f[G] ⊆ G"))).hasSize(1);
    assertThat(Z.errors(box.formatted("f ⊆ G"))).hasSize(1);
  }

  @Test
  void deltaTakesAnyGlobalSchema() {
    Z.accepted(Z.axdef("Loose : ℙ Pos", "true") + Z.zed("e == [ΔLoose | x' = x]"));
    Z.accepted(Z.zed("e == [\\Xi \\Delta Pos | x'' = x]"));
  }

  @Test
  void aGenericOperatorMayEndInAWord() {
    Z.accepted(Z.zed("\\generic (\\_ option)", "X~option == ℙ X", "e == G~option"));
  }

  @Test
  void aTheoremWithoutTurnstileIsGenericInItsOpenTypes() {
    assertThat(Z.conjecture(Z.theorem("empty", "dom ∅ = ∅")).formals()).hasSize(2);
  }

  @Test
  void typesThatLookAlikeAreExplained() {
    assertThat(Z.errors(Z.zed("e[G] == {g : G | node (leaf, g) = leaf}")))
        .singleElement()
        .extracting(Diagnostic::hint)
        .asString()
        .contains("hides");
  }

  @Test
  void renamingNothingIsOnlyAWarning() {
    assertThat(Z.read(Z.zed("e == Pos[a/b]")).diagnostics())
        .extracting(Diagnostic::severity)
        .containsExactly(Diagnostic.Severity.WARNING);
  }
}
