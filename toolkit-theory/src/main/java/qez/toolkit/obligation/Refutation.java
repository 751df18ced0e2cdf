package qez.toolkit.obligation;

import org.jspecify.annotations.Nullable;
import qez.rules.obligation.Finitary;
import qez.rules.obligation.Operators;
import qez.tactics.goal.Goal;
import qez.tactics.goal.TacticFailure;
import qez.tactics.limit.Budget;
import qez.tactics.script.Item;
import qez.tactics.script.Limits;
import qez.tactics.script.Refuter;

/**
 * Refutes a statement of consistency by a contradiction, which tells its author the most. A
 * counterexample comes second, and does not count if the statement asks for more than is needed.
 */
record Refutation(Refuter general, Operators operators) implements Refuter {
  @Override
  public @Nullable String refute(Goal goal, Budget budget) {
    return general.refute(goal, budget);
  }

  @Override
  public @Nullable String refute(Item item, Goal goal, Budget budget) {
    if (item.kind() != Item.Kind.CONSISTENCY) {
      return general.refute(item, goal, budget);
    }
    if (budget.remaining() <= Limits.glance().remaining()) {
      return null;
    }
    boolean isOfFreeType = Finitary.isStatement(item.statement());
    String clash = contradiction(goal, isOfFreeType, budget.part(budget.remaining() / 4 * 3));
    return clash != null || isOfFreeType || item.marks().contains(Obligations.SUFFICIENT)
        ? clash
        : general.refute(item, goal, budget);
  }

  private @Nullable String contradiction(Goal goal, boolean isOfFreeType, Budget budget) {
    try {
      Deduction deduction = new Deduction(goal, operators, budget, false);
      return new Contradiction(deduction).refute(goal.conclusion(), isOfFreeType);
    } catch (Budget.Exhausted | TacticFailure gaveUp) {
      return null;
    }
  }
}
