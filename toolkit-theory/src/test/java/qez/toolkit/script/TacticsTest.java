package qez.toolkit.script;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import qez.tactics.basic.BasicTactics;
import qez.tactics.script.TacticForm;

class TacticsTest {
  private static final String SCRIPT = Scripts.resource(TacticsTest.class, "tactics.qez");

  private static void fails(String tactic, String message) {
    Scripts.assertFails(
        Scripts.BARE,
        """
        [A]
        lemma chain[X]: ∀ R, S, T : ℙ X | R ⊆ S ∧ S ⊆ T • R ⊆ T by intro as r s then intro then
          apply s then apply r
        lemma wrong: ∀ x, y : A; S : ℙ A | x ∈ S ∧ (∀ z : S • z = x) • y ∈ S
          intro as inside only
        """
            + tactic
            + "\nqed",
        message);
  }

  @Test
  void everyTacticProvesSomething() {
    Scripts.assertProved(Scripts.replay(Scripts.BARE, SCRIPT));
    for (TacticForm form : BasicTactics.language().tactics()) {
      String name = form.help().name();
      assertTrue(name.equals("sorry") || SCRIPT.contains(" " + name), name);
    }
  }

  @Test
  void tacticThatDoesNotApplySaysWhy() {
    fails("intro", "intro: the conclusion is not a ∀, an implication or a negation: y ∈ S");
    fails("split", "split: the conclusion is not a conjunction or an equivalence");
    fails("left", "left: the conclusion is not a disjunction");
    fails("witness x", "witness: the conclusion is not an ∃");
    fails("ext", "not an equation between sets");
    fails("congr", "not an equation whose sides have one operator");
    fails("trivial", "this is not obvious: y ∈ S");
    fails("cases only", "`use only(…)` gives an instance of it");
    fails("obtain z from inside", "this is not an ∃: x ∈ S");
    fails("contradiction", "no hypothesis is false");
    fails("subst", "no hypothesis equates a variable");
    fails("onepoint", "no equation fixes a quantified variable");
    fails("expand ∪", "there is no ∪ to expand in the conclusion");
    fails("reduce", "nothing reduces");
    fails("describe x", "x is neither an application nor a μ");
    fails("clear y", "y is in the conclusion");
    fails("let x == y", "there is already a variable called x");
    fails("have x = y by trivial", "while proving x = y");
  }

  @Test
  void failureWithinALineShowsTheGoalThatWasReached() {
    fails(
        "clear hS inside only hx then split",
        "in the subgoal\n    x : A\n    S : ℙ A\n    hy: y ∈ A\n");
  }

  @Test
  void citationsAreChecked() {
    fails("apply chian", "no hypothesis or lemma is called chian; did you mean chain?");
    fails("apply only", "only concludes\n    z = x\n  which does not match\n    y ∈ S");
    fails("use only(x, y)", "only has no variable left for y");
    fails("use only(w := x)", "only has no variable called w");
    fails("use chain({1})", "nothing here tells what S, T in chain should be");
    fails("use chain[A, A]", "chain has 1 generic formals, not 2");
    fails("use chain[x]", "a generic actual must be a set");
    fails("use only from only", "the premises of only do not match only");
    fails("rewrite chain", "nothing in the conclusion has the form R ⊆ T");
    fails("clear \"_ ∈ _\"", "several hypotheses have the form");
    fails("clear \"_ = y\"", "no hypothesis has the form _ = y");
  }

  @Test
  void commandThatCannotBeReadSaysWhere() {
    fails("intor", "test.qez:6:1: error: there is no tactic called `intor`");
    fails("rename x", "usage: rename HYPOTHESIS|VARIABLE as NAME");
    fails("split then", "test.qez:6:11");
    fails("(split", "`)` is needed");
    fails("have x = 1", "test.qez:6:");
    fails("next 3", "there is no goal 3");
  }
}
