package qez.tactics.auto;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Conditionals;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Structures;
import qez.tactics.arith.Arithmetic;
import qez.tactics.simp.Normalizer;
import qez.tactics.solver.Node;

/**
 * The steps that say what a live term means. They come to an end, so they are all taken at once.
 */
final class Definitions {
  private final Problem problem;
  private final Memberships memberships;
  private final BitSet defined = new BitSet();
  private final Set<List<Node>> selections = new HashSet<>();

  Definitions(Problem problem, Memberships memberships) {
    this.problem = problem;
    this.memberships = memberships;
  }

  /** Takes the steps that are due, and says whether there were any. */
  boolean run() {
    List<Node> live = problem.solver().live();
    problem.budget().spend(live.size() / 16);
    List<Node> due = new ArrayList<>();
    List<List<Node>> selected = new ArrayList<>();
    Set<Node> expanded = new HashSet<>();
    for (Node node : live) {
      if (!defined.get(node.id()) && isDue(node, expanded)) {
        defined.set(node.id());
        due.add(node);
      }
      if (node.op() == Op.FIELD || node.op() == Op.SELECT) {
        Node display = node.arg(0).constructor();
        if (display != null
            && display.arg(position(node.term())).root() != node.root()
            && selections.add(List.of(node, display))) {
          selected.add(List.of(node, display));
        }
      }
    }
    due.forEach(this::define);
    for (List<Node> pair : selected) {
      Term selection = pair.get(0).term().with(List.of(pair.get(1).term()));
      problem.add(meaning(selection).stated(), List.of(pair.get(0)), pair.get(0).generation());
    }
    return !due.isEmpty() || !selected.isEmpty();
  }

  private static int position(Term selection) {
    return selection.op() == Op.SELECT
        ? selection.index() - 1
        : selection.arg(0).type().position(selection.name());
  }

  private boolean isDue(Node node, Set<Node> expanded) {
    Term term = node.term();
    return switch (node.op()) {
      case MEMBER -> Normalizer.isFolded(term);
      case EQUAL -> node.value() > 0 ? hasMembers(node) : needsDifference(node);
      case IF -> true;
      default ->
          Structures.isStructured(term.type()) && !hasParts(node) && expanded.add(node.root());
    };
  }

  private static boolean hasParts(Node node) {
    Node display = node.constructor();
    return Structures.isDisplay(node.term()) || (display != null && display.isLive());
  }

  private boolean hasMembers(Node equation) {
    return equation.arg(0).term().type().isSet()
        && (memberships.isCompound(equation.arg(0)) || memberships.isCompound(equation.arg(1)));
  }

  private boolean needsDifference(Node equation) {
    Term left = equation.term().arg(0);
    if (left.type().equals(Type.INTEGER)) {
      return problem.solver().value(left).equals(problem.solver().value(equation.term().arg(1)));
    }
    return left.type().isSet() || Structures.isStructured(left.type());
  }

  private void define(Node node) {
    Term term = node.term();
    List<Node> anchor = List.of(node);
    int generation = node.generation();
    switch (node.op()) {
      case MEMBER ->
          problem.define(Objects.requireNonNull(Normalizer.expansion(term)), anchor, generation);
      case EQUAL -> {
        if (term.arg(0).type().equals(Type.INTEGER)) {
          problem.add(trichotomy(term), anchor, generation);
        } else {
          problem.define(meaning(term), anchor, generation);
        }
      }
      case IF -> {
        for (Deferred branch : Conditionals.values(term).conjuncts()) {
          problem.defineIf(branch, anchor, generation);
        }
      }
      default -> problem.add(Structures.expand(term).stated(), anchor, generation);
    }
  }

  private static Equation meaning(Term term) {
    return Objects.requireNonNull(Equation.meaning(term));
  }

  /** a ≤ b ∧ b ≤ a ⇒ a = b. */
  private static Deferred trichotomy(Term equation) {
    Term a = equation.arg(0);
    Term b = equation.arg(1);
    Term both = Terms.and(Integers.atMost(a, b), Integers.atMost(b, a));
    return Deferred.of(
        Terms.implies(both, equation),
        () -> {
          Theorem given = Rules.assume(both);
          Theorem equal = Rules.cut(Rules.andEr(given), Arithmetic.trichotomy(a, b));
          return Rules.impI(both, Rules.cut(Rules.andEl(given), equal));
        });
  }
}
