package qez.tactics.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import qez.kernel.Rules;
import qez.kernel.Theorem;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Structures;
import qez.tactics.limit.Budget;

/** Says why nodes are equal, and gathers the literals that this depends on. */
final class Explanation {
  private final Nodes nodes;
  private final Budget budget;
  private final Set<Integer> premises = new LinkedHashSet<>();
  private final IdentityHashMap<Graph.Edge, Equation> done = new IdentityHashMap<>(4);

  Explanation(Nodes nodes, Budget budget) {
    this.nodes = nodes;
    this.budget = budget;
  }

  void use(int literal) {
    premises.add(literal);
  }

  /** The clause that the literals used cannot all hold. */
  Clause clause(Supplier<Theorem> absurdity) {
    return Clause.denying(premises, absurdity);
  }

  Equation equal(Node left, Node right) {
    Set<Node> above = new HashSet<>();
    for (Node at = left; at != null; at = at.edge == null ? null : at.edge.other(at)) {
      above.add(at);
    }
    Node meeting = right;
    while (!above.contains(meeting)) {
      meeting = Objects.requireNonNull(meeting.edge).other(meeting);
    }
    budget.spend(1 + above.size() / 4);
    return climb(left, meeting).then(climb(right, meeting).reversed());
  }

  private Equation climb(Node from, Node to) {
    Equation path = Equation.refl(from.term);
    for (Node at = from; at != to; ) {
      Graph.Edge edge = Objects.requireNonNull(at.edge);
      Equation step = done.get(edge);
      if (step == null) {
        step = step(edge);
        done.put(edge, step);
      }
      path = path.then(at == edge.left() ? step : step.reversed());
      at = edge.other(at);
    }
    return path;
  }

  private Equation step(Graph.Edge edge) {
    Node left = edge.left();
    Node right = edge.right();
    if (edge instanceof Graph.Asserted asserted) {
      use(asserted.literal());
      Deferred fact = Deferred.assume(nodes.term(asserted.literal()));
      return left.term.isPredicate() ? Equation.truthOf(fact) : Equation.of(fact);
    }
    if (edge instanceof Graph.Parts parts) {
      return Structures.parts(equal(parts.first(), parts.second()), parts.position());
    }
    List<Equation> args = new ArrayList<>();
    for (int i = 0; i < left.args.length; i++) {
      args.add(equal(left.args[i], right.args[i]));
    }
    return Equation.of(
        left.term,
        right.term,
        () -> Rules.congruence(left.term, args.stream().map(Equation::theorem).toList()));
  }
}
