package qez.tactics.basic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Step;

/** Side conditions: what a step has assumed, and must prove before its main goals. */
public final class Conditions {
  private Conditions() {}

  /** The step, whose theorem may assume the conditions, after a goal for each that needs one. */
  public static Step before(Goal goal, List<Term> conditions, Step main) {
    List<Step> sides = new ArrayList<>();
    for (Term condition : conditions.stream().distinct().toList()) {
      sides.add(Obvious.close(goal.withConclusion(condition)));
    }
    return after(sides, goal, main);
  }

  /** The main step for the goal, after steps that prove what it assumes. */
  public static Step after(List<Step> sides, Goal goal, Step main) {
    List<Step> steps = new ArrayList<>(sides);
    steps.add(main);
    Step cuts =
        new Step(
            Collections.nCopies(steps.size(), goal),
            proved -> {
              Theorem result = proved.get(sides.size());
              for (Theorem side : proved.subList(0, sides.size())) {
                result = Rules.cut(side, result);
              }
              return result;
            });
    return cuts.refine(steps);
  }
}
