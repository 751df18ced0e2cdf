package qez.tactics.solver;

import java.util.ArrayList;
import java.util.List;
import qez.kernel.Op;
import qez.tactics.limit.Budget;

/**
 * Chooses decisions by asking why each fact holds, and marks as live what the answers mention. So
 * the other side of a true disjunction is never looked into.
 */
final class Relevance {
  /** A node that is live when all its anchors are. */
  record Need(Node node, List<Node> anchors) {}

  private record Level(int size, int visited) {}

  /** The result when no decision is wanted. */
  static final int DONE = -1;

  final List<Node> live = new ArrayList<>();
  private final Nodes nodes;
  private final Budget budget;
  private final List<Level> levels = new ArrayList<>();
  private int visited;

  Relevance(Nodes nodes, Budget budget) {
    this.nodes = nodes;
    this.budget = budget;
  }

  /** No level may be open. */
  void add(Need need) {
    if (!meet(need)) {
      for (Node anchor : need.anchors) {
        if (!anchor.live) {
          anchor.needs.add(need);
        }
      }
    }
  }

  private boolean meet(Need need) {
    for (Node anchor : need.anchors) {
      if (!anchor.live) {
        return false;
      }
    }
    mark(need.node);
    return true;
  }

  private void mark(Node node) {
    if (!node.live) {
      node.live = true;
      live.add(node);
    }
  }

  /** The literal to take as true next. */
  int decision() {
    int from = visited;
    int decision = DONE;
    while (decision == DONE && visited < live.size()) {
      decision = visit(live.get(visited));
      visited += decision == DONE ? 1 : 0;
    }
    budget.spend(1 + (visited - from) / 6);
    return decision;
  }

  private int visit(Node node) {
    if (node.value == 0 && node.term.isPredicate()) {
      return node.literal(node.phase >= 0);
    }
    if (node.op() == Op.AND && node.value < 0) {
      int decision = blame(node);
      if (decision != DONE) {
        return decision;
      }
    } else {
      for (int operand : node.operands) {
        mark(nodes.of(operand));
      }
    }
    for (Node arg : node.args) {
      mark(arg);
    }
    if (node.value < 0) {
      for (Node inside : node.inner) {
        mark(inside);
      }
    }
    for (Need need : node.needs) {
      meet(need);
    }
    return DONE;
  }

  /**
   * Marks a false conjunct, or chooses one to be false: as before, or else the last. In a lemma
   * that is the conclusion, so its conditions are looked into only once it has proved useful.
   */
  private int blame(Node conjunction) {
    Node culprit = null;
    int choice = DONE;
    boolean asBefore = false;
    for (int operand : conjunction.operands) {
      Node node = nodes.of(operand);
      int value = nodes.value(operand);
      if (value < 0 && node.live) {
        return DONE;
      }
      if (value < 0 && (culprit == null || node.position < culprit.position)) {
        culprit = node;
      }
      boolean wasFalse = node.phase == (Nodes.isPositive(operand) ? -1 : 1);
      if (value == 0 && (wasFalse || !asBefore)) {
        choice = operand ^ 1;
        asBefore = wasFalse;
      }
    }
    if (culprit == null) {
      return choice;
    }
    mark(culprit);
    return DONE;
  }

  void push() {
    levels.add(new Level(live.size(), visited));
  }

  void popTo(int level) {
    if (level < levels.size()) {
      visited = levels.get(level).visited;
      while (live.size() > levels.get(level).size) {
        live.remove(live.size() - 1).live = false;
      }
      levels.subList(level, levels.size()).clear();
    }
  }
}
