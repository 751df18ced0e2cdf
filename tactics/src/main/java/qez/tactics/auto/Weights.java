package qez.tactics.auto;

import java.util.List;
import qez.tactics.solver.Node;

/** How reluctantly a kind of step is taken. Its cost is this and the generation of its terms. */
final class Weights {
  /** A quantifier of the goal, a hint, or a marked law, at a trigger that says much. */
  static final int LIKELY = 1;

  /** A user's earlier theorem, or the cases of a free type. */
  static final int PLAUSIBLE = 2;

  /** An unmarked law, or a guess that two sets are equal. */
  static final int POSSIBLE = 3;

  /** A quantifier at any terms of the right types. */
  static final int BLIND = 4;

  /** The same for a quantifier that has triggers, and nothing to do with the conclusion. */
  static final int IDLE = 6;

  /** The definition of a toolkit operator. */
  static final int LAST = 6;

  /** No trigger weighs more. */
  static final int MOST = 6;

  /** What a step costs more if it multiplies unknowns, which arithmetic is slow at. */
  static final int NONLINEAR = 2;

  private Weights() {}

  /** A step that has nothing to do with the conclusion waits for one more generation. */
  static int cost(List<Node> used, int weight) {
    boolean focused = false;
    for (Node node : used) {
      focused |= node.isFromGoal();
    }
    return latest(used) + weight + (focused ? 0 : 1);
  }

  private static int latest(List<Node> used) {
    int generation = 0;
    for (Node node : used) {
      generation = Math.max(generation, node.generation());
    }
    return generation;
  }

  /** The generation of the terms that a step makes: what follows from it soon gets its turn. */
  static int generation(List<Node> used, int weight) {
    return latest(used) + Math.min(weight, PLAUSIBLE);
  }
}
