package qez.notation.typing;

import static org.assertj.core.api.Assertions.assertThat;
import static qez.notation.typing.Z.term;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;

/** What is implicit in a text is pinned down by a second text that spells it out. */
class MeaningTest {
  private static final Type G = Z.SAMPLE.term("G").type().element();

  @ParameterizedTest
  @CsvSource(
      delimiterString = " means ",
      quoteCharacter = '`',
      textBlock =
          """
          ∀ x : {0} • ∀ x : {1}; y : {x} • y = x means ∀ a : {0} • ∀ b : {1}; y : {a} • y = b
          ∀ x : {0} • (let x == x + 1; y == x • x = y) means ∀ a : {0} • (let b == a + 1; y == a • b = y)
          ∀ x : ℤ • (let y == x • {x : ℤ | x = y}) = ℤ means ∀ a : ℤ • (let y == a • {b : ℤ | b = y}) = ℤ
          ∀ n : {2}; UsesN • a = n means ∀ m : {2}; UsesN • a = m
          ∀ x : ℤ • Pos means ∀ y : ℤ • ⦉x == y⦊ ∈ Pos
          ∀ x : ℤ • ¬ Pos ∨ Pos means ∀ x : ℤ • ¬ (⦉x == x⦊ ∈ Pos) ∨ (⦉x == x⦊ ∈ Pos)
          ∀ x : ℤ • pre Inc means ∀ x : ℤ • ⦉x == x⦊ ∈ (pre Inc)
          ∀ x : ℤ • Inc[x' := x + 1] means ∀ x : ℤ • ⦉x == x, x' == x + 1⦊ ∈ Inc
          ∀ x, y : ℤ • Pos[x := x + y] means ∀ a, b : ℤ • ⦉x == a + b⦊ ∈ Pos
          1 ≤ 2 = 3 ∈ ℕ means 1 ≤ 2 ∧ (2 = 3 ∧ 3 ∈ ℕ)
          {x : ℕ; y : G} means {x : ℕ; y : G • (x, y)}
          {y, x : ℕ | true} means {y, x : ℕ • (y, x)}
          {Pos'; y : G} means {Pos'; y : G • (θ Pos', y)}
          (μ Pos | true) means (μ Pos • θ Pos)
          Pos' means Pos '
          ΔPos means [Pos; Pos']
          ΞPos means [Pos; Pos' | θ Pos = θ Pos']
          ΞBox[G] means [Box[G]; Box[G]' | θ (Box[G]) = θ (Box[G]) ']
          ⋂ {G} means ⋂[G] {G}
          ⋂ {ℙ G} means ⋂[ℙ G] {ℙ G}
          G ∪ G means (_ ∪ _)[𝕌[G]] (G, G)
          G ⊆ ∅ means (G, ∅[𝕌[G]]) ∈ (_ ⊆ _)[𝕌[G]]
          (_ ∪ _) ∈ (ℙ G × ℙ G) ↔ ℙ G means (_ ∪ _)[G] ∈ (ℙ G × ℙ G) ↔ ℙ G
          ∀ g : G • ⦉v == g⦊ ∈ Box means ∀ g : G • ⦉v == g⦊ ∈ Box[G]
          ⟨7, 8⟩ means (⟨ ,, ⟩) {(1, 7), (2, 8)}
          𝔸 means ℤ
          """)
  void theTwoTextsAreOneTerm(String implicit, String explicit) {
    Term expected = term(explicit);
    assertThat(Z.SAMPLE.elaborator().expression(Z.source(implicit), expected.type()))
        .isEqualTo(expected);
  }

  @Test
  void aWrittenActualCounts() {
    Term union = term("(_ ∪ _)[{1}] ({2}, {3})");
    assertThat(union.arg(0).args()).containsExactly(term("{1}"));
  }

  @Test
  void anOmittedActualInAGenericParagraphIsItsParameter() {
    Checked whole = Z.accepted(Z.zed("Whole[X] == ⋂ (∅[ℙ X])")).get(0);
    Term body = ((Checked.Abbreviation) whole).constant().body();
    assertThat(body.arg(0).args()).containsExactly(Terms.formal("X"));
  }

  @Test
  void aUsersOwnOperatorGetsTheCarrier() {
    Term claim = Z.conjecture(Z.zed("dom[X] == (λ s : ℙ X • X)", "⊢? dom G = G")).statement();
    assertThat(claim.arg(0).arg(0).args()).containsExactly(Terms.given(G));
  }

  @Test
  void negationAndDisjunctionAreTakenAgainstTheCarrier() {
    for (String text : List.of("¬ Has", "Has ∨ Pos", "Has ⇒ Pos", "Pos ⇔ Has", "∀ x : ℕ • Has")) {
      Term schema = term(text);
      assertThat(schema.op()).as(text).isEqualTo(Op.CARRIED);
      assertThat(schema.arg(0)).isEqualTo(Terms.carrier(schema.type().element()));
    }
    assertThat(term("¬ Pos").op()).isEqualTo(Op.SCHEMA_NOT);
    assertThat(term("Has ∧ Pos").op()).isEqualTo(Op.SCHEMA_AND);
  }

  @Test
  void oneCarrierCoversNestedConnectivesButNotHiddenComponents() {
    assertThat(term("¬ Has ∨ Pos").arg(1).arg(0).op()).isEqualTo(Op.SCHEMA_NOT);
    assertThat(term("((¬ Has) ⧹ (g)) ∨ Pos").arg(1).arg(0).arg(0).op()).isEqualTo(Op.CARRIED);
    assertThat(term("(¬ Has) ∧ Pos").arg(0).op()).isEqualTo(Op.CARRIED);
  }

  @Test
  void thetaOfAPrimedSchemaHasThePlainNamesAndThePrimedValues() {
    Term theta = term("∀ Pos; Pos' • θ Pos' ∈ Pos").arg(2).arg(0);
    assertThat(theta.alphabet()).containsExactly("x");
    assertThat(theta.arg(0).arg(0)).isEqualTo(Terms.bound(1, Type.INTEGER));
  }

  @Test
  void aLambdaPairsItsCharacteristicTupleWithItsBody() {
    assertThat(term("λ x : ℕ; y : G • x").arg(2))
        .isEqualTo(term("{x : ℕ; y : G • ((x, y), x)}").arg(2));
  }

  @Test
  void aSchemaQuantifierBindsItsOwnVariableInItsBody() {
    Term schema = term("∀ x : {0} • ⦉y == x⦊ ∈ (∃ x : {1} • [y : {x}])").arg(2).arg(1);
    assertThat(schema.isClosed()).isTrue();
    assertThat(schema.alphabet()).containsExactly("y");
  }

  @Test
  void aReplacementIsReadOutsideTheSchema() {
    Term schema = term("∀ x : ℤ • Inc[x' := x] = Pos").arg(2).arg(0);
    assertThat(schema.alphabet()).containsExactly("x");
    assertThat(schema.arg(0).arg(0).args())
        .containsExactly(Terms.bound(0, Type.INTEGER), Terms.bound(1, Type.INTEGER));
  }

  @Test
  void aBoxAssumesItsDeclarationAndItsPredicate() {
    Extension extension = Z.read(Z.axdef("a, b : ℕ", "a ≤ b"));
    Term expected =
        extension.specification().elaborator().term(Z.source("(a ∈ ℕ ∧ b ∈ ℕ) ∧ a ≤ b"));
    assertThat(((Checked.Box) extension.added().get(0)).fact().conclusion()).isEqualTo(expected);
  }

  @Test
  void labelsNameTheConjunctsOfABox() {
    String lines = "\\Label{rule low} 0 ≤ k \\\\ k ≤ 9 \\\\ \\Label{high} k ≤ 7";
    Extension extension = Z.read(Z.axdef("k : ℤ", lines));
    Elaborator elaborator = extension.specification().elaborator();
    List<Checked.Label> labels = ((Checked.Box) extension.added().get(0)).labels();
    assertThat(labels).extracting(Checked.Label::name).containsExactly("low", "high");
    assertThat(labels.get(0).marks()).containsExactly("rule");
    assertThat(labels.get(1).predicate()).isEqualTo(elaborator.term(Z.source("k ≤ 7")));
  }

  @Test
  void applicationsKeepTheirPlaces() {
    Checked.Conjecture claim = Z.conjecture(Z.zed("⊢? ∀ f : ℕ ↔ ℕ • f 3 = (μ y : ℕ)"));
    Term equation = claim.statement().arg(2);
    assertThat(claim.site().spans().of(equation.arg(0)).text()).isEqualTo("f 3");
    assertThat(claim.site().spans().of(equation.arg(1)).text()).contains("μ y : ℕ");
  }

  @Test
  void aZEvesTheoremQuantifiesItsFreeVariablesOverTheirCarriers() {
    Checked.Conjecture claim = Z.conjecture(Z.theorem("t", "Has ∧ k = n ⇒ g ∈ s"));
    assertThat(claim.closed()).containsExactly("g", "s", "k");
    assertThat(claim.statement()).isEqualTo(term("∀ g : G; s : ℙ G; k : ℤ • Has ∧ k = n ⇒ g ∈ s"));
  }

  @Test
  void aFreeComponentHidesTheToolkitsNameInTheWholeTheorem() {
    Checked.Conjecture claim =
        Z.conjecture(Z.zed("C == [count : ℕ]") + Z.theorem("t", "0 ≤ count ⇒ C"));
    assertThat(claim.closed()).containsExactly("count");
  }

  @Test
  void aPrimedFreeVariableIsNoDecorationOfAVariable() {
    String theorem = Z.theorem("t", "∀ log : ℙ Pos • log' = log");
    assertThat(Z.conjecture(theorem).closed()).containsExactly("log'");
  }

  @Test
  void openTypesOfFreeVariablesBecomeParameters() {
    Checked.Conjecture claim = Z.conjecture(Z.theorem("t", "a ⊆ b ⇒ a ∪ b = b"));
    assertThat(claim.formals()).containsExactly(Terms.formal("T1"));
    assertThat(claim.statement().freeVariables()).containsExactly(Terms.formal("T1"));
  }

  @Test
  void aLaterVariableDoesNotCaptureAFreeOne() {
    List<Checked> added = Z.accepted(Z.theorem("t", "0 ≤ k") + Z.axdef("k : ℕ", "true"));
    assertThat(((Checked.Conjecture) added.get(0)).closed()).containsExactly("k");
  }

  @Test
  void bracesRoundASchemaAreIsosUnlessOnlySpiveysReadingHasAType() {
    assertThat(Z.conjecture(Z.zed("⊢? Pos ∈ {Pos}")).statement().arg(1).op()).isEqualTo(Op.DISPLAY);
    assertThat(Z.conjecture(Z.zed("⊢? Pos = {Pos}")).statement())
        .isEqualTo(term("Pos = {Pos • θ Pos}"));
  }
}
