package qez.toolkit.script;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import qez.rules.annexf.AnnexF;
import qez.rules.annexf.Rule;

class AnnexFTest {
  private static final String SCRIPT = Scripts.resource(AnnexFTest.class, "annex-f.qez");

  private static void fails(String statement, String steps, String message) {
    String box = "\\begin{gendef}[X] any : \\power X \\end{gendef}\n";
    Scripts.assertFails(Scripts.BARE, box + "lemma wrong: " + statement + " by " + steps, message);
  }

  @Test
  void everyRuleProvesSomething() {
    Scripts.assertProved(Scripts.replay(Scripts.BARE, SCRIPT));
    List<String> words = List.of(SCRIPT.split("\\W+"));
    AnnexF.rules().forEach(rule -> assertTrue(words.contains(rule.name()), rule.name()));
  }

  /** Each rule unfolds a predicate, folds it again, and so reaches the hypothesis. */
  @Test
  void twoWayRulesGoBothWays() {
    Map<String, String> compact = new LinkedHashMap<>();
    compact.put("notDef", "¬ x = y");
    compact.put("iffDef", "x = 0 ⇔ y = 0");
    compact.put("Subst", "let z == x • z = y");
    compact.put("Seteq", "s = {x}");
    compact.put("Extmem", "x ∈ {1, y}");
    compact.put("Setcomp", "x ∈ {x : s • x + y}");
    compact.put("Powerset", "{x} ∈ ℙ s");
    compact.put("Prodmem", "p ∈ s × s");
    compact.put("Tuplesel", "p = (x, y)");
    compact.put("BindSel", "b = ⦉x == y⦊");
    compact.put("BindProd", "b ∈ [x : s]");
    compact.put("SchemaMem", "b ∈ [x : s]");
    compact.put("D8", "⦉x == x⦊ ∈ Low");
    compact.put("D14", "b ∈ Low");
    compact.put("D15", "b ∈ Low");
    compact.put("SNot", "b ∈ (¬ Low)");
    compact.put("SAnd", "b ∈ (Low ∧ High)");
    compact.put("Sor", "b ∈ (Low ∨ High)");
    compact.put("SImp", "b ∈ (Low ⇒ High)");
    compact.put("SIff", "b ∈ (Low ⇔ High)");
    compact.put("SExists", "b ∈ (∃ y : s • [x, y : ℤ | x = y])");
    compact.put("SAll", "b ∈ (∀ y : s • [x, y : ℤ | x = y])");
    StringBuilder script = new StringBuilder("Low == [x : ℤ | x = 0]\nHigh == [x : ℤ | x = 1]\n");
    compact.forEach(
        (rule, p) ->
            script.append(
                """
                lemma by%1$s: ∀ x, y : ℤ; s : ℙ ℤ; p : ℤ × ℤ; b : [x : ℤ] • (%2$s) ⇒ (%2$s)
                  AllI then impI as h then %1$s then %1$s h then AssumPred
                qed
                """
                    .formatted(rule, p)));
    Scripts.assertProved(Scripts.replay(Scripts.BARE, script.toString()));
  }

  @Test
  void violatedProvisosAreNamed() {
    fails(
        "∀ x : {0} • x = 1",
        "AllI then ExistsE ∃ x : ℤ • x = 1",
        "ExistsE: x is declared by the quantifier and is free in the conclusion");
    fails(
        "∀ x : {0} • x = 0",
        "AllI then Thinr", "Thinr: x is declared by the paragraph and is free in the conclusion");
    fails(
        "∀ x : {0} | x = 1 • false",
        "AllI then Shift hx", "Shift: x is declared by the paragraph and is free in a later one");
    fails("0 ∈ any[ℤ]", "D1 any[ℤ]", "D1: any is declared by the paragraph");
    fails(
        "let x == 1 • x = x + 0",
        "UseBind then EquBind x",
        "EquBind: x is defined by the binding and is free on the left");
  }

  /** As the draft prints them, the rules would prove these. */
  @Test
  void repairedRulesDoNotCapture() {
    fails(
        "∀ x : {0} • x ∈ {x : ℤ • 1}",
        "AllI then Setcomp then ExistsI with 1 then Refl", "Refl: the two sides differ\n    x = 1");
    fails(
        "∀ y : {1, 2} • y = (μ x : {1, 2} | 0 = 0)",
        "AllI then D19 then AssumDecl or Refl or (impI then Refl)",
        "Refl: the two sides differ\n    y1 = y");
  }

  @Test
  void everyRuleRefusesAGoalOfAnotherForm() {
    List<String> anyGoal = List.of("falseE", "notE");
    for (Rule rule : AnnexF.rules()) {
      if (!anyGoal.contains(rule.name())) {
        fails("∃₁ x : ℤ • false", rule.name(), "error: " + rule.name() + ": ");
      }
    }
  }
}
