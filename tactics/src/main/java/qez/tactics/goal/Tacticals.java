package qez.tactics.goal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Refusal;
import qez.notation.source.DiagnosticException;
import qez.tactics.limit.Budget;

/** Tactics made of tactics. */
public final class Tacticals {
  /** A repetition that takes more steps than this is taken to be a loop. */
  private static final int MOST_REPEATS = 1000;

  private Tacticals() {}

  /** The first, and the second on every goal that the first leaves. */
  public static Tactic then(Tactic first, Tactic second) {
    return (goal, budget) -> first.apply(goal, budget).then(second, budget);
  }

  /** The first, or if it fails the second. */
  public static Tactic or(Tactic first, Tactic second) {
    return (goal, budget) -> {
      Step step = attempt(first, goal, budget);
      return step != null ? step : second.apply(goal, budget);
    };
  }

  /** The tactic, or if it fails nothing. */
  public static Tactic optional(Tactic tactic) {
    return or(tactic, (goal, budget) -> Step.to(goal));
  }

  /** The tactic, again on all that it leaves, until it fails or changes nothing. */
  public static Tactic repeat(Tactic tactic) {
    return (goal, budget) -> repeat(tactic, goal, budget, new int[1]);
  }

  private static Step repeat(Tactic tactic, Goal goal, Budget budget, int[] count) {
    budget.spend(1);
    Step step = attempt(tactic, goal, budget);
    if (step == null || step.keeps(goal)) {
      return Step.to(goal);
    }
    if (++count[0] > MOST_REPEATS) {
      throw new TacticFailure("repeat: the tactic still applies after " + MOST_REPEATS + " steps");
    }
    return step.then(subgoal -> repeat(tactic, subgoal, budget, count));
  }

  /** The tactic, which must leave nothing to prove. */
  public static Tactic closing(Tactic tactic) {
    return (goal, budget) -> {
      Step step = tactic.apply(goal, budget);
      if (!step.isClosed()) {
        throw new TacticFailure(
            "the tactic after `by` does not finish; it leaves\n" + Goal.render(step.subgoals()));
      }
      return step;
    };
  }

  /** The first, with the second proving all its goals but the last, which is the main one. */
  public static Tactic by(Tactic main, Tactic side) {
    return (goal, budget) -> {
      Step step = main.apply(goal, budget);
      List<Step> steps = new ArrayList<>();
      for (Goal subgoal : step.subgoals()) {
        boolean last = steps.size() == step.subgoals().size() - 1;
        steps.add(last ? Step.to(subgoal) : prove(side, subgoal, budget));
      }
      return step.refine(steps);
    };
  }

  private static Step prove(Tactic side, Goal goal, Budget budget) {
    try {
      return closing(side).apply(goal, budget);
    } catch (TacticFailure failure) {
      throw new TacticFailure(
          "while proving " + goal.show(goal.conclusion()) + ": " + failure.getMessage());
    }
  }

  /** The tactic's step, or null if it does not apply. */
  public static @Nullable Step attempt(Tactic tactic, Goal goal, Budget budget) {
    try {
      return tactic.apply(goal, budget);
    } catch (TacticFailure | Refusal | DiagnosticException failure) {
      return null;
    }
  }
}
