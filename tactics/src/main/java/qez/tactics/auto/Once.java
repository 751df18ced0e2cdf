package qez.tactics.auto;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import qez.tactics.solver.Node;

/** Proposes steps about particular nodes, each until it has been taken. */
final class Once {
  private final Set<List<Node>> taken = new HashSet<>();

  /** The step is given the generation of the terms that it makes. */
  void propose(Agenda agenda, int weight, List<Node> nodes, IntConsumer step) {
    int cost = Weights.cost(nodes, weight);
    if (agenda.wants(cost) && !taken.contains(nodes)) {
      int generation = Weights.generation(nodes, weight);
      agenda.propose(
          cost,
          () -> {
            if (taken.add(nodes)) {
              step.accept(generation);
            }
          });
    }
  }
}
