package qez.tactics.script;

import org.jspecify.annotations.Nullable;
import qez.tactics.goal.Goal;
import qez.tactics.limit.Budget;

/** Looks for counterexamples. */
@FunctionalInterface
public interface Refuter {
  /** A counterexample that has been checked, as the user reads it; null if none was found. */
  @Nullable String refute(Goal goal, Budget budget);

  /** The same for the whole of an item, which is what the checker asks. */
  default @Nullable String refute(Item item, Goal goal, Budget budget) {
    return refute(goal, budget);
  }
}
