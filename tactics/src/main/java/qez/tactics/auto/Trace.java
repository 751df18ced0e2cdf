package qez.tactics.auto;

import java.util.List;
import qez.kernel.Term;
import qez.tactics.goal.Goal;

/** With {@code -Dqez.trace=true}, tells whoever marks lemmas what each round of a search adds. */
record Trace(Goal goal) {
  private static final boolean ON = Boolean.getBoolean("qez.trace");

  private static final long COSTLY = 3000;

  void start() {
    if (ON) {
      System.err.println("auto on\n" + goal.render());
    }
  }

  void fact(Term fact, int generation) {
    if (ON) {
      System.err.println("  " + generation + ": " + show(fact));
    }
  }

  void matched(Trigger trigger, long steps) {
    if (ON && steps > COSTLY) {
      List<String> parts =
          trigger.parts().stream()
              .map(part -> part.pattern().term.isClosed() ? show(part.pattern().term) : "…")
              .toList();
      System.err.println("costly: " + steps + " steps to match " + parts);
    }
  }

  private String show(Term term) {
    return goal.show(term)
        .replaceAll("\\s+", " ")
        .replace(Skolems.PREFIX, "")
        .replaceAll("[₀-₉]{10}", "");
  }

  void round(int live, int weight, long steps) {
    if (ON) {
      System.err.println("round: " + live + " terms, weight " + weight + ", " + steps + " steps");
    }
  }
}
