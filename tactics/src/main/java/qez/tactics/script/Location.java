package qez.tactics.script;

import java.util.List;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;

/** Where a tactic works: in some hypotheses or all, in the conclusion, or in both. */
public record Location(List<Reference> named, boolean everywhere, boolean conclusion) {
  public static final Location CONCLUSION = new Location(List.of(), false, true);
  public static final Location EVERYWHERE = new Location(List.of(), true, true);

  public List<Hypothesis> hypotheses(Goal goal) {
    return everywhere
        ? goal.hypotheses()
        : named.stream().map(reference -> reference.hypothesis(goal)).distinct().toList();
  }

  /** The place, as a message names it. */
  public String describe() {
    if (everywhere || (conclusion && !named.isEmpty())) {
      return "the goal";
    }
    return conclusion
        ? "the conclusion"
        : String.join(", ", named.stream().map(reference -> reference.span().text()).toList());
  }
}
