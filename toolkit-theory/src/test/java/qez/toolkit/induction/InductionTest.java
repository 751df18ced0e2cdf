package qez.toolkit.induction;

import org.junit.jupiter.api.Test;
import qez.notation.source.Source;
import qez.tactics.check.Checker;
import qez.tactics.check.Options;
import qez.tactics.script.Engine;
import qez.tactics.script.Item;
import qez.toolkit.Prover;
import qez.toolkit.script.Scripts;

class InductionTest {
  private static final String TYPES =
      """
      [A]
      Nat ::= zero | next ⟪Nat⟫
      Rose ::= rose ⟪Roses⟫ & Roses ::= none | more ⟪Rose × Roses⟫
      """;

  private static void replays(Engine engine, String name) {
    Scripts.assertProved(Scripts.replay(engine, Scripts.resource(InductionTest.class, name)));
  }

  private static void fails(String lemma, String message) {
    Scripts.assertFails(Scripts.BARE, TYPES + "lemma wrong: " + lemma, message);
  }

  @Test
  void freeTypes() {
    replays(Scripts.BARE, "free-types.qez");
  }

  @Test
  void principlesThatAScriptStates() {
    replays(Scripts.BARE, "principles.qez");
  }

  @Test
  void toolkitPrinciplesAndNestedTypes() {
    replays(Prover.engine(), "toolkit.qez");
  }

  private static void isFound(String name) {
    Source document = Source.of(name, Scripts.resource(InductionTest.class, name));
    Options options = Options.standard().withOnly(Item.Kind.CONJECTURE);
    Scripts.assertProved(new Checker(Prover.engine(), options).check(document, null));
  }

  @Test
  void simpleInductionsAreFoundUnaided() {
    isFound("unaided.tex");
  }

  @Test
  void inductionsAreFoundUnderSchemas() {
    isFound("under-schemas.tex");
  }

  @Test
  void caseShowsItsHypothesis() {
    fails("∀ m : Nat • m = zero by induction m", "hm: m ∈ Nat\n  ih: m = zero\n  ⊢ next m = zero");
  }

  @Test
  void misuseIsExplained() {
    fails("∀ a : A • a ≠ a by induction a", "no induction principle fits a, of type A");
    fails("∀ m : Nat • m ≠ m by induction m varying k", "no variable is called k");
    fails("∀ m : Nat • m ≠ m by induction m as j k", "nothing is left to be called k");
    fails("∀ m : Nat • m ≠ m by induction m using zero.member", "is not an induction principle");
    fails("∀ m : Nat | m = m • false by intro as h then induction h", "h is not a membership");
    fails("(∀ m : Nat • m ≠ m) ∧ (∀ r : Rose • r ≠ r) by induction m, r", "of one paragraph");
    fails("∀ r : Rose; f : Roses • false by induction r, f", "a conjunct for each of r, f");
    fails(
        "∀ m : Nat | next m = m • false by intro as h then injection h",
        "h does not equate two branches");
  }
}
