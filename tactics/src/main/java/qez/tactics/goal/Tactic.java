package qez.tactics.goal;

import qez.tactics.limit.Budget;

/** A way to reduce a goal to subgoals. */
@FunctionalInterface
public interface Tactic {
  /** Throws {@link TacticFailure} if the tactic does not apply. */
  Step apply(Goal goal, Budget budget);
}
