package qez.toolkit.obligation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.tactics.auto.Auto;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Step;
import qez.tactics.goal.TacticFailure;
import qez.tactics.limit.Budget;
import qez.toolkit.eval.Evaluation;
import qez.toolkit.refute.Counterexamples;

/** Proves a claim on the way to a result: by evaluation if it is ground, and else by search. */
final class Routine {
  private Routine() {}

  /** Closes the goal or fails. */
  static Step prove(Goal goal, Budget budget) {
    Term claim = goal.conclusion();
    if (!claim.hasFreeVariables() && claim.op() != Op.FALSE) {
      Goal alone = goal.withHypotheses(List.of()).withVariables(List.of());
      Step evaluated = Evaluation.glance().apply(alone, budget.part(budget.remaining() / 4));
      if (evaluated.isClosed()) {
        return evaluated;
      }
    }
    if (budget.remaining() > 2 * Deduction.GUESS) {
      // Most claims are easy, and a false one should not be given all the steps.
      Step quick = quickly(goal, budget);
      if (quick != null) {
        return quick;
      }
      if (isFalse(goal, budget)) {
        throw new TacticFailure("there is a counterexample");
      }
    }
    return Auto.closing().apply(goal, budget);
  }

  private static @Nullable Step quickly(Goal goal, Budget budget) {
    try {
      return Auto.closing().apply(goal, budget.part(Deduction.GUESS));
    } catch (TacticFailure | Budget.Exhausted missed) {
      return null;
    }
  }

  private static boolean isFalse(Goal goal, Budget budget) {
    try {
      return new Counterexamples().refute(goal, budget.part(Deduction.GUESS)) != null;
    } catch (Budget.Exhausted undecided) {
      return false;
    }
  }
}
