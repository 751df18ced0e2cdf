package qez.tactics.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.tactics.arith.Conflict;
import qez.tactics.arith.IntegerSolver;
import qez.tactics.limit.Budget;
import qez.tactics.simp.Sums;

/** What literals mean: hands them to congruence closure and to arithmetic, and explains both. */
final class Theories {
  final Graph graph;
  final IntegerSolver integers;
  final Node truth;
  final Node falsity;
  private final Nodes nodes;
  private final Budget budget;

  /** The equations given to arithmetic. The tag of the i-th is -1 - i; a literal is its own tag. */
  private final List<Graph.Edge> equations = new ArrayList<>();

  private final List<Integer> levels = new ArrayList<>();
  private boolean unchecked;

  Theories(Nodes nodes, Budget budget) {
    this.nodes = nodes;
    this.budget = budget;
    graph = new Graph(budget);
    integers = new IntegerSolver(budget);
    truth = nodes.create(Terms.TRUE, 0);
    falsity = nodes.create(Terms.FALSE, 0);
    graph.add(truth);
    graph.add(falsity);
  }

  /** Takes a literal as true, and gives a clause that is now false, if it finds one. */
  @Nullable Clause assume(int literal) {
    Node atom = nodes.of(literal);
    boolean positive = Nodes.isPositive(literal);
    if (atom.op() == Op.EQUAL && positive) {
      graph.equate(atom.args[0], atom.args[1], literal);
    } else if (atom.op() == Op.MEMBER) {
      graph.equate(atom, positive ? truth : falsity, literal);
      if (Sums.isComparison(atom.term)) {
        return bound(nodes.term(literal), literal);
      }
    }
    return null;
  }

  private @Nullable Clause bound(Term literal, int tag) {
    unchecked = true;
    Conflict conflict = integers.assume(literal, tag);
    return conflict == null ? null : explain(conflict);
  }

  /** Closes the equalities, and passes those between integers on. */
  @Nullable Clause close() {
    Graph.Clash clash = graph.close();
    Clause conflict = clash == null ? null : explain(clash);
    while (conflict == null && !graph.equalIntegers.isEmpty()) {
      Graph.Edge edge = graph.equalIntegers.remove();
      equations.add(edge);
      conflict = bound(Terms.equal(edge.left().term, edge.right().term), -equations.size());
    }
    return conflict;
  }

  /** Looks for a conflict in the rationals. */
  @Nullable Clause check() {
    Conflict conflict = unchecked ? integers.check() : null;
    unchecked = conflict != null;
    return conflict == null ? null : explain(conflict);
  }

  /** The reason for a literal that the graph implied. */
  Clause explain(int literal) {
    Node atom = nodes.of(literal);
    Explanation why = new Explanation(nodes, budget);
    why.use(literal ^ 1);
    if (atom.op() == Op.EQUAL) {
      Equation sides = why.equal(atom.args[0], atom.args[1]);
      return why.clause(() -> nodes.against(literal, sides.theorem()));
    }
    if (Nodes.isPositive(literal)) {
      Equation holds = why.equal(atom, truth);
      return why.clause(() -> nodes.against(literal, Logic.fromTrue(holds.theorem())));
    }
    Equation fails = why.equal(atom, falsity);
    return why.clause(() -> Rules.iffE(fails.theorem(), Rules.assume(atom.term)));
  }

  private Clause explain(Graph.Clash clash) {
    Explanation why = new Explanation(nodes, budget);
    if (clash.first().term.isPredicate()) {
      Equation same = why.equal(truth, falsity);
      return why.clause(() -> Rules.iffE(same.theorem(), Rules.trueI()));
    }
    Equation same = why.equal(clash.first(), clash.second());
    return why.clause(() -> Rules.iffE(Rules.meaning(same.theorem().conclusion()), same.theorem()));
  }

  Clause explain(Conflict conflict) {
    Explanation why = new Explanation(nodes, budget);
    List<Equation> used = new ArrayList<>();
    for (int tag : conflict.tags()) {
      if (tag >= 0) {
        why.use(tag);
      } else {
        Graph.Edge edge = Objects.requireNonNull(equations.get(-1 - tag));
        used.add(why.equal(edge.left(), edge.right()));
      }
    }
    return why.clause(
        () -> {
          Theorem absurdity = conflict.proof();
          for (Equation equation : used) {
            absurdity = Rules.cut(equation.theorem(), absurdity);
          }
          return absurdity;
        });
  }

  void push() {
    graph.push();
    integers.push();
    levels.add(equations.size());
  }

  void pop(int count) {
    graph.pop(count);
    integers.pop(count);
    List<Integer> popped = levels.subList(levels.size() - count, levels.size());
    equations.subList(popped.get(0), equations.size()).clear();
    popped.clear();
  }
}
