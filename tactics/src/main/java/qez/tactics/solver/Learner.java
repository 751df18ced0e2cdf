package qez.tactics.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import qez.kernel.Rules;
import qez.kernel.Theorem;
import qez.rules.logic.Logic;
import qez.tactics.limit.Budget;

/** Learns a clause from a conflict by resolution, and replays that resolution in the kernel. */
final class Learner {
  private record Resolution(int pivot, Clause reason) {}

  private final Nodes nodes;
  private final Trail trail;
  private final Budget budget;
  private final Map<Integer, Theorem> units = new HashMap<>();

  Learner(Nodes nodes, Trail trail, Budget budget) {
    this.nodes = nodes;
    this.trail = trail;
    this.budget = budget;
  }

  /** The highest level among the clause's literals. */
  int level(Clause clause) {
    int level = 0;
    for (int literal : clause.literals) {
      level = Math.max(level, nodes.of(literal).level);
    }
    return level;
  }

  /**
   * A false clause whose first literal alone is of the conflict's level, which must be the present
   * one. The second is of the next highest level.
   */
  Clause learn(Clause conflict) {
    BitSet seen = new BitSet();
    List<Integer> learnt = new ArrayList<>(List.of(0));
    List<Integer> settled = new ArrayList<>();
    List<Resolution> steps = new ArrayList<>();
    int open = 0;
    int position = trail.size();
    for (Clause clause = conflict; ; ) {
      budget.spend(1 + clause.literals.length / 4);
      for (int literal : clause.literals) {
        Node node = nodes.of(literal);
        if (!seen.get(node.id)) {
          seen.set(node.id);
          if (node.level == trail.level()) {
            open++;
          } else {
            (node.level == 0 ? settled : learnt).add(literal);
          }
        }
      }
      int pivot = trail.get(--position);
      while (!seen.get(pivot >> 1)) {
        pivot = trail.get(--position);
      }
      if (--open == 0) {
        learnt.set(0, pivot ^ 1);
        return new Clause(() -> replay(conflict, steps, settled), ordered(learnt));
      }
      clause = trail.reason(pivot);
      steps.add(new Resolution(pivot, clause));
    }
  }

  private int[] ordered(List<Integer> learnt) {
    int[] literals = new int[learnt.size()];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = learnt.get(i);
      if (i > 1 && nodes.of(literals[i]).level > nodes.of(literals[1]).level) {
        Trail.swap(literals, 1, i);
      }
    }
    return literals;
  }

  private Theorem replay(Clause conflict, List<Resolution> steps, List<Integer> settled) {
    Theorem absurdity = conflict.theorem();
    for (Resolution step : steps) {
      Theorem pivot = Logic.byContradiction(nodes.term(step.pivot), step.reason.theorem());
      absurdity = Rules.cut(pivot, absurdity);
    }
    for (int literal : settled) {
      absurdity = Rules.cut(unit(literal ^ 1), absurdity);
    }
    return absurdity;
  }

  /** The theorem of a clause, less the hypotheses that hold with no decision. */
  Theorem settle(Clause clause) {
    return settle(clause, -1);
  }

  private Theorem settle(Clause clause, int kept) {
    Theorem absurdity = clause.theorem();
    for (int literal : clause.literals) {
      if (literal != kept) {
        absurdity = Rules.cut(unit(literal ^ 1), absurdity);
      }
    }
    return absurdity;
  }

  private Theorem unit(int literal) {
    Theorem known = units.get(literal);
    if (known == null) {
      known = Logic.byContradiction(nodes.term(literal), settle(trail.reason(literal), literal));
      units.put(literal, known);
    }
    return known;
  }
}
