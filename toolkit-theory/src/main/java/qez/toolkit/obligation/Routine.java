package qez.toolkit.obligation;

import java.util.List;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.tactics.auto.Auto;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Step;
import qez.tactics.limit.Budget;
import qez.toolkit.eval.Evaluation;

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
    return Auto.closing().apply(goal, budget);
  }
}
