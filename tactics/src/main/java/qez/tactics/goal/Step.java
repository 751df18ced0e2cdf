package qez.tactics.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import qez.kernel.Theorem;
import qez.tactics.limit.Budget;

/** What a tactic made of a goal: the goals that are left, and how their proofs prove it. */
public record Step(List<Goal> subgoals, Justification justification) {
  public Step {
    subgoals = List.copyOf(subgoals);
  }

  /** Leaves nothing to prove. */
  public static Step closed(Theorem theorem) {
    return new Step(List.of(), proved -> theorem);
  }

  /** Leaves one goal. */
  public static Step to(Goal subgoal, UnaryOperator<Theorem> justification) {
    return new Step(List.of(subgoal), proved -> justification.apply(proved.get(0)));
  }

  /** Leaves one goal, whose theorem serves as it is. */
  public static Step to(Goal subgoal) {
    return to(subgoal, UnaryOperator.identity());
  }

  public boolean isClosed() {
    return subgoals.isEmpty();
  }

  /** Whether this step leaves the goal just as it was. */
  public boolean keeps(Goal goal) {
    return subgoals.size() == 1
        && subgoals.get(0).conclusion().equals(goal.conclusion())
        && subgoals.get(0).hypotheses().equals(goal.hypotheses());
  }

  /** Goes on with a tactic on every subgoal. */
  public Step then(Tactic tactic, Budget budget) {
    return then(subgoal -> tactic.apply(subgoal, budget));
  }

  /** Goes on with a step for every subgoal. */
  public Step then(Function<Goal, Step> next) {
    List<Step> steps = new ArrayList<>();
    for (Goal subgoal : subgoals) {
      steps.add(next.apply(subgoal));
    }
    return refine(steps);
  }

  /** Goes on with the last subgoal, which is the main one where the others are side conditions. */
  public Step thenLast(Function<Goal, Step> next) {
    List<Step> steps = new ArrayList<>();
    for (Goal subgoal : subgoals) {
      steps.add(steps.size() == subgoals.size() - 1 ? next.apply(subgoal) : to(subgoal));
    }
    return refine(steps);
  }

  /** Goes on with these steps, one for each subgoal. */
  public Step refine(List<Step> steps) {
    List<Goal> left = new ArrayList<>();
    for (Step step : steps) {
      left.addAll(step.subgoals);
    }
    return new Step(
        left,
        proved -> {
          List<Theorem> theorems = new ArrayList<>();
          int from = 0;
          for (Step step : steps) {
            int to = from + step.subgoals.size();
            theorems.add(step.justification.from(proved.subList(from, to)));
            from = to;
          }
          return justification.from(theorems);
        });
  }
}
