package qez.tactics.basic;

import java.util.List;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.Tacticals;
import qez.tactics.limit.Budget;
import qez.tactics.script.Location;

/** Brings a goal about schemas down to their components. */
public final class Unpacking {
  private Unpacking() {}

  /** Leaves the goal as it is if there is nothing to do. */
  public static Step apply(Goal goal, Budget budget) {
    Tactic schemas = (next, rest) -> Expansion.expand(next, List.of(), Location.EVERYWHERE, rest);
    Tactic onePoint = (next, rest) -> Rewriting.onePoint(next, Location.CONCLUSION, rest);
    return Introduction.strip(goal, Names.none())
        .then(Tacticals.optional(schemas), budget)
        .then(Unpacking::hypotheses, budget)
        .then(Locals::substAll)
        .then(Tacticals.optional(onePoint), budget)
        .then(Introduction::prune);
  }

  /** Takes apart every hypothesis that is a conjunction or an ∃. */
  private static Step hypotheses(Goal goal, Budget budget) {
    for (Hypothesis hypothesis : goal.hypotheses()) {
      Term p = hypothesis.term();
      if (p.op() == Op.AND || p.op() == Op.EXISTS) {
        budget.spend(p.size());
        return Elimination.cases(goal, hypothesis, List.of()).then(Unpacking::hypotheses, budget);
      }
    }
    return Step.to(goal);
  }
}
