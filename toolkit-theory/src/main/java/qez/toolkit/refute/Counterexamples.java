package qez.toolkit.refute;

import org.jspecify.annotations.Nullable;
import qez.kernel.Terms;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Step;
import qez.tactics.goal.TacticFailure;
import qez.tactics.limit.Budget;
import qez.tactics.script.Language;
import qez.tactics.script.Limits;
import qez.tactics.script.Refuter;
import qez.tactics.script.TacticForm;
import qez.toolkit.value.Model;
import qez.toolkit.value.ModelSearch;

/** The search for counterexamples, as the checker and scripts use it. */
public final class Counterexamples implements Refuter {
  /**
   * The language with the tactics {@code refute} and {@code guess} and the command {@code
   * calculate}.
   */
  public static Language extend(Language language) {
    return language.with(tactic()).with(Witnesses.tactic()).with(Calculator.command());
  }

  private static TacticForm tactic() {
    return TacticForm.of(
        "refute",
        "Looks for a counterexample. It fails with one, or leaves the goal as it is.",
        "refute",
        arguments -> Counterexamples::apply);
  }

  private static Step apply(Goal goal, Budget budget) {
    Budget part = budget.part(Limits.refutation().remaining());
    String found = new Counterexamples().refute(goal, part);
    if (found != null) {
      throw new TacticFailure("refute: the goal is false when\n" + found.indent(2).stripTrailing());
    }
    return Step.to(goal);
  }

  @Override
  public @Nullable String refute(Goal goal, Budget budget) {
    Claim claim = Claim.of(goal);
    ModelSearch.Question question =
        new ModelSearch.Question(
            goal.formals(), claim.variables(), claim.hypothesesAnd(Terms.not(claim.conclusion())));
    try {
      Model model = new ModelSearch(goal.context().specification(), question, budget).find();
      return model == null ? null : new Explanation(goal, claim, model).text();
    } catch (Budget.Exhausted exhausted) {
      return null;
    }
  }
}
