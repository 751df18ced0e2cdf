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
    int from = 0;
    for (Node node : nodes) {
      from = Math.max(from, node.generation());
    }
    int generation = Weights.generation(from, weight);
    if (agenda.wants(from + weight) && !taken.contains(nodes)) {
      agenda.propose(
          from + weight,
          () -> {
            if (taken.add(nodes)) {
              step.accept(generation);
            }
          });
    }
  }
}
