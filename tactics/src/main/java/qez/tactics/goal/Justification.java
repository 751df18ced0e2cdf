package qez.tactics.goal;

import java.util.List;
import qez.kernel.Theorem;

/** Makes the theorem of a goal from those of its subgoals. */
@FunctionalInterface
public interface Justification {
  /**
   * The theorem for a goal has its conclusion, and some of its hypotheses. That holds of each of
   * {@code proved}, which are in the order of the subgoals, and must hold of the result.
   */
  Theorem from(List<Theorem> proved);
}
