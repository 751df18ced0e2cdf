package qez.toolkit.obligation;

import org.jspecify.annotations.Nullable;
import qez.tactics.goal.Goal;
import qez.tactics.limit.Budget;
import qez.tactics.script.Item;
import qez.tactics.script.Refuter;

/** Refutes an item by a counterexample, unless its statement asks for more than is needed. */
record Refutation(Refuter general) implements Refuter {
  @Override
  public @Nullable String refute(Goal goal, Budget budget) {
    return general.refute(goal, budget);
  }

  @Override
  public @Nullable String refute(Item item, Goal goal, Budget budget) {
    boolean isSufficient =
        item.kind() == Item.Kind.CONSISTENCY && item.marks().contains(Obligations.SUFFICIENT);
    return isSufficient ? null : general.refute(item, goal, budget);
  }
}
