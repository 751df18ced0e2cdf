package qez.tactics.check;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qez.tactics.goal.Context;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.TacticFailure;
import qez.tactics.limit.Budget;
import qez.tactics.script.Engine;
import qez.tactics.script.Item;
import qez.tactics.script.Limits;
import qez.tactics.script.Result;

/** What is tried on an item that has no script. */
record Search(Item item, Engine engine) {
  /** A short look for a counterexample, which spares a false claim the search for a proof. */
  @Nullable Result glance(Context context) {
    return refute(context, Limits.glance());
  }

  @Nullable Result refute(Context context) {
    return refute(context, Limits.refutation());
  }

  private @Nullable Result refute(Context context, Budget budget) {
    try {
      String counterexample = engine.refuter().refute(item, goal(context), budget);
      return counterexample == null ? null : Result.refuted(item, counterexample);
    } catch (Budget.Exhausted | StackOverflowError e) {
      return null;
    }
  }

  /** The result of a short search, if that proves the item. */
  @Nullable Result proveQuickly(Context context) {
    Result result = prove(context, Limits::quick);
    return result.isProved() ? result : null;
  }

  Result prove(Context context) {
    return prove(context, Limits::automatic);
  }

  /** Tries each automatic tactic in turn. If none succeeds, the first says what was left. */
  private Result prove(Context context, Supplier<Budget> limit) {
    Goal goal = goal(context);
    String detail = null;
    for (Tactic tactic : engine.automation(item)) {
      String reason;
      try {
        Step step = tactic.apply(goal, limit.get());
        if (step.isClosed()) {
          return Result.of(item, step.justification().from(List.of()), "auto");
        }
        reason =
            step.keeps(goal) ? null : "what is left to prove:\n" + Goal.render(step.subgoals());
      } catch (TacticFailure | Budget.Exhausted e) {
        reason = e.getMessage();
      }
      detail = detail == null ? reason : detail;
    }
    return Result.open(item, detail);
  }

  private Goal goal(Context context) {
    return Goal.of(context, item.formals(), item.statement());
  }
}
