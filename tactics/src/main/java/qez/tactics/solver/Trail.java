package qez.tactics.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.tactics.limit.Budget;

/** The literals taken as true, in order and by level, and the propagation of clauses over them. */
final class Trail {
  private final Nodes nodes;
  private final Theories theories;
  private final Budget budget;
  private final List<Integer> levels = new ArrayList<>();
  private int[] literals = new int[64];
  private int size;
  private int propagated;

  Trail(Nodes nodes, Theories theories, Budget budget) {
    this.nodes = nodes;
    this.theories = theories;
    this.budget = budget;
  }

  int level() {
    return levels.size();
  }

  int size() {
    return size;
  }

  int get(int position) {
    return literals[position];
  }

  void push() {
    levels.add(size);
    theories.push();
  }

  void popTo(int level) {
    int count = level() - level;
    if (count > 0) {
      while (size > levels.get(level)) {
        Node node = nodes.of(literals[--size]);
        node.phase = node.value;
        node.value = 0;
      }
      propagated = Math.min(propagated, size);
      levels.subList(level, levels.size()).clear();
      theories.pop(count);
    }
  }

  /** The reason is null for a decision, and for what the theories will explain if asked. */
  void assign(int literal, @Nullable Clause reason) {
    Node node = nodes.of(literal);
    node.value = Nodes.isPositive(literal) ? 1 : -1;
    node.level = level();
    node.position = size;
    node.reason = reason;
    if (size == literals.length) {
      literals = Arrays.copyOf(literals, 2 * size);
    }
    literals[size++] = literal;
  }

  /** The clause that forced a true literal, which is no decision. */
  Clause reason(int literal) {
    Node node = nodes.of(literal);
    if (node.reason == null) {
      node.reason = theories.explain(literal);
    }
    return node.reason;
  }

  /** Adds a clause while no level is open. Returns whether it can still hold. */
  boolean add(Clause clause) {
    int[] all = clause.literals;
    int open = 0;
    for (int i = 0; i < all.length; i++) {
      int value = nodes.value(all[i]);
      if (value > 0) {
        return true;
      }
      if (value == 0 && (open != 1 || all[0] != all[i])) {
        swap(all, i, open++);
      }
    }
    if (open == 1) {
      assign(all[0], clause);
    } else if (open > 1) {
      watch(clause);
    }
    return open > 0;
  }

  /** Looks at the clause when either of its first two literals becomes false. */
  void watch(Clause clause) {
    watchers(clause.literals[0]).add(clause);
    watchers(clause.literals[1]).add(clause);
  }

  private List<Clause> watchers(int literal) {
    return Nodes.isPositive(literal) ? nodes.of(literal).whenFalse : nodes.of(literal).whenTrue;
  }

  static void swap(int[] array, int i, int j) {
    int kept = array[i];
    array[i] = array[j];
    array[j] = kept;
  }

  /** Assigns all that follows, and gives a clause that is false if it meets one. */
  @Nullable Clause propagate() {
    while (true) {
      Clause conflict = theories.close();
      while (conflict == null && !theories.graph.implied.isEmpty()) {
        int literal = theories.graph.implied.remove();
        if (nodes.value(literal) == 0) {
          assign(literal, null);
        } else if (nodes.value(literal) < 0) {
          conflict = theories.explain(literal);
        }
      }
      if (conflict != null || propagated == size) {
        return conflict != null ? conflict : theories.check();
      }
      int literal = literals[propagated++];
      conflict = visit(literal ^ 1);
      conflict = conflict != null ? conflict : theories.assume(literal);
      if (conflict != null) {
        return conflict;
      }
    }
  }

  private @Nullable Clause visit(int falsified) {
    List<Clause> watchers = watchers(falsified);
    budget.spend(1 + watchers.size() / 16);
    Clause conflict = null;
    int kept = 0;
    for (int i = 0; i < watchers.size(); i++) {
      Clause clause = watchers.get(i);
      int[] all = clause.literals;
      if (all[0] == falsified) {
        swap(all, 0, 1);
      }
      if (conflict == null && nodes.value(all[0]) <= 0) {
        if (moveWatch(clause)) {
          continue;
        }
        if (nodes.value(all[0]) == 0) {
          assign(all[0], clause);
        } else {
          conflict = clause;
        }
      }
      watchers.set(kept++, clause);
    }
    watchers.subList(kept, watchers.size()).clear();
    return conflict;
  }

  private boolean moveWatch(Clause clause) {
    int[] all = clause.literals;
    for (int i = 2; i < all.length; i++) {
      if (nodes.value(all[i]) >= 0 && all[i] != all[0]) {
        swap(all, 1, i);
        watchers(all[1]).add(clause);
        return true;
      }
    }
    return false;
  }
}
