package qez.tactics.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tacticals;
import qez.tactics.limit.Budget;
import qez.tactics.script.Arguments;
import qez.tactics.script.Language;

/** A tactic, as one would type it, with the goals that it would leave. */
public record Trial(String text, List<Goal> left) {
  /** Null if the tactic fails, changes nothing or runs out of steps. */
  static @Nullable Trial of(String text, Goal goal, Language language, Budget budget) {
    try {
      Arguments arguments = new Arguments(Source.of("", text).all(), language);
      Step step = Tacticals.attempt(arguments.tactic(), goal, budget);
      arguments.finish();
      return step == null || step.keeps(goal) ? null : new Trial(text, step.subgoals());
    } catch (DiagnosticException | Budget.Exhausted | StackOverflowError e) {
      return null;
    }
  }

  public boolean closes() {
    return left.isEmpty();
  }

  /** How much is left to prove. */
  int size() {
    return left.stream().mapToInt(goal -> goal.conclusion().size()).sum();
  }
}
