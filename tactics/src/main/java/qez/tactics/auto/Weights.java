package qez.tactics.auto;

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

  /** The definition of a toolkit operator. */
  static final int LAST = 5;

  /** No trigger weighs more. */
  static final int MOST = 6;

  private Weights() {}

  /** The generation of the terms that a step makes: what follows from it soon gets its turn. */
  static int generation(int from, int weight) {
    return from + Math.min(weight, PLAUSIBLE);
  }
}
