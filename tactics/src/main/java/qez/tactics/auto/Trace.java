package qez.tactics.auto;

import qez.kernel.Term;
import qez.tactics.goal.Goal;

/** With {@code -Dqez.trace=true}, tells whoever marks lemmas what each round of a search adds. */
record Trace(Goal goal) {
  private static final boolean ON = Boolean.getBoolean("qez.trace");

  void start() {
    if (ON) {
      System.err.println("auto on\n" + goal.render());
    }
  }

  void fact(Term fact, int generation) {
    if (ON) {
      System.err.println(
          "  "
              + generation
              + ": "
              + goal.show(fact).replaceAll("\\s+", " ").replace(Skolems.PREFIX, ""));
    }
  }

  void round(int live, int weight, long steps) {
    if (ON) {
      System.err.println("round: " + live + " terms, weight " + weight + ", " + steps + " steps");
    }
  }
}
