package qez.tactics.script;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Span;
import qez.notation.typing.Pattern;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.TacticFailure;

/** How a script points at a hypothesis: by its name or, if that is null, by a pattern. */
public record Reference(Span span, @Nullable String name) {
  /** The hypothesis meant; null only for a name that none has. */
  public @Nullable Hypothesis find(Goal goal) {
    return name != null ? goal.hypothesis(name) : matching(goal);
  }

  public Hypothesis hypothesis(Goal goal) {
    Hypothesis found = find(goal);
    if (found == null) {
      List<String> names = goal.hypotheses().stream().map(Hypothesis::name).toList();
      String known =
          names.isEmpty() ? "the goal has none" : "there are " + String.join(", ", names);
      throw new TacticFailure("no hypothesis is called " + name + "; " + known);
    }
    return found;
  }

  private Hypothesis matching(Goal goal) {
    Pattern pattern = goal.elaborator().predicatePattern(new Quote(span).pattern(goal));
    List<Hypothesis> found = new ArrayList<>();
    for (Hypothesis hypothesis : goal.hypotheses()) {
      if (pattern.matches(hypothesis.term())
          && found.stream().noneMatch(other -> other.term().equals(hypothesis.term()))) {
        found.add(hypothesis);
      }
    }
    if (found.isEmpty()) {
      throw new TacticFailure("no hypothesis has the form " + span.text());
    }
    if (found.size() > 1) {
      List<String> names = found.stream().map(Hypothesis::name).toList();
      throw new TacticFailure(
          "several hypotheses have the form " + span.text() + ": " + String.join(", ", names));
    }
    return found.get(0);
  }
}
