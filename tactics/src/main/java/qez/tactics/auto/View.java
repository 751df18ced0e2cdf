package qez.tactics.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Type;
import qez.tactics.limit.Budget;
import qez.tactics.solver.Node;
import qez.tactics.solver.Signature;
import qez.tactics.solver.Solver;

/** The live terms of one solution, indexed. Of congruent terms it has only the first. */
final class View {
  private final Solver solver;
  private final List<Node> nodes = new ArrayList<>();
  private final List<@Nullable List<Node>> members;
  private final List<@Nullable List<Node>> parents;
  private final Map<Op, List<Node>> byOp = new EnumMap<>(Op.class);
  private final Map<Constant, List<Node>> byConstant = new HashMap<>();
  private final Set<String> constantNames = new HashSet<>();
  private @Nullable Map<Type, List<Node>> byType;

  View(Solver solver, Budget budget) {
    this.solver = solver;
    members = new ArrayList<>(Collections.nCopies(solver.nodeCount(), null));
    parents = new ArrayList<>(members);
    budget.spend(1 + solver.live().size() / 2);
    Set<Signature> seen = new HashSet<>();
    for (Node node : solver.live()) {
      Op op = node.op();
      boolean connective = op == Op.AND || op == Op.IFF;
      if (!connective && (node.arity() == 0 || seen.add(new Signature(node)))) {
        index(node);
      }
    }
  }

  private void index(Node node) {
    nodes.add(node);
    if (!node.term().isPredicate()) {
      file(members, node, node);
    }
    for (int i = 0; i < node.arity(); i++) {
      file(parents, node.arg(i), node);
    }
    if (node.op() == Op.CONSTANT) {
      constantNames.add(node.term().name());
      byConstant.computeIfAbsent(node.term().constant(), key -> new ArrayList<>()).add(node);
    } else {
      byOp.computeIfAbsent(node.op(), key -> new ArrayList<>()).add(node);
    }
  }

  private static void file(List<@Nullable List<Node>> index, Node key, Node node) {
    List<Node> filed = index.get(key.root().id());
    if (filed == null) {
      filed = new ArrayList<>(2);
      index.set(key.root().id(), filed);
    }
    if (filed.isEmpty() || filed.get(filed.size() - 1) != node) {
      filed.add(node);
    }
  }

  List<Node> nodes() {
    return nodes;
  }

  /** The terms equal to this one. */
  List<Node> members(Node node) {
    List<Node> found = members.get(node.root().id());
    return found == null ? List.of() : found;
  }

  /** The terms that have an argument equal to this one. */
  List<Node> parents(Node node) {
    List<Node> found = parents.get(node.root().id());
    return found == null ? List.of() : found;
  }

  Set<String> constantNames() {
    return constantNames;
  }

  List<Node> with(Op op) {
    return byOp.getOrDefault(op, List.of());
  }

  List<Node> with(Constant constant) {
    return byConstant.getOrDefault(constant, List.of());
  }

  /** The simplest term of each class of that type. */
  List<Node> ofType(Type type) {
    if (byType == null) {
      byType = new HashMap<>();
      for (Node node : nodes) {
        List<Node> equal = members(node);
        if (!equal.isEmpty() && equal.get(0) == node) {
          byType.computeIfAbsent(node.term().type(), key -> new ArrayList<>()).add(simplest(node));
        }
      }
    }
    return byType.getOrDefault(type, List.of());
  }

  private Node simplest(Node node) {
    Node best = node;
    for (Node other : members(node)) {
      int order = Integer.compare(other.generation(), best.generation());
      if (order < 0 || (order == 0 && other.term().size() < best.term().size())) {
        best = other;
      }
    }
    return best;
  }

  /** The node of an expression, if something equal to it is live. */
  @Nullable Node find(Term term) {
    Node node = solver.find(term);
    return node == null || members(node).isEmpty() ? null : node;
  }

  /** The node of a predicate, if it is live. */
  @Nullable Node atom(Term predicate) {
    Node node = solver.find(predicate);
    return node != null && node.isLive() ? node : null;
  }
}
