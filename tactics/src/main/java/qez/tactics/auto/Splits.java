package qez.tactics.auto;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.rules.logic.Deferred;
import qez.tactics.simp.Normalizer;
import qez.tactics.simp.Sums;
import qez.tactics.solver.Node;

/** Case splits: whether two arguments are equal, and which branch of a free type a value is of. */
final class Splits {
  /** The most sets in one place that are compared with each other. */
  private static final int MOST_SETS = 8;

  private static final int MOST_DIFFERENCES = 2;

  /** Where a term stands: under which function or set, and how deep in its argument. */
  private record Place(Node owner, int path) {}

  private final Problem problem;

  private final Once equalities = new Once();
  private final Once cases = new Once();
  private final Map<Place, Map<Node, Node>> sets = new LinkedHashMap<>();
  private final Map<Node, Node> integers = new LinkedHashMap<>();

  Splits(Problem problem) {
    this.problem = problem;
  }

  /**
   * Integer arguments that have one value in the solution may be equal, and at once if they must.
   */
  void proposeIntegers(View view, Agenda agenda) {
    sets.clear();
    integers.clear();
    for (Node node : view.with(Op.APPLY)) {
      if (!Sums.isCompound(node.term()) || isProduct(node.term())) {
        gather(node.arg(1), node.arg(0).root(), 1);
      }
    }
    for (Node node : view.with(Op.MEMBER)) {
      if (!Sums.isComparison(node.term())) {
        gather(node.arg(0), node.arg(1).root(), -1);
      }
    }
    for (Node node : view.with(Op.DISPLAY)) {
      for (int i = 0; i < node.arity(); i++) {
        gather(node.arg(i), node.root(), 1 + i);
      }
    }
    problem.budget().spend(view.nodes().size() / 8 + integers.size());
    Map<BigInteger, List<Node>> byValue = new LinkedHashMap<>();
    for (Node node : integers.values()) {
      byValue
          .computeIfAbsent(problem.solver().value(node.term()), key -> new ArrayList<>())
          .add(node);
    }
    for (List<Node> alike : byValue.values()) {
      List<Node> distinct = new ArrayList<>();
      for (Node node : alike) {
        Node same =
            distinct.stream()
                .filter(known -> problem.solver().forcesEqual(known.term(), node.term()))
                .findFirst()
                .orElse(null);
        if (same != null) {
          propose(agenda, 0, same, node);
        } else {
          distinct.forEach(known -> propose(agenda, Weights.PLAUSIBLE, known, node));
          distinct.add(node);
        }
      }
    }
  }

  private static boolean isProduct(Term term) {
    return term.arg(0).equals(Integers.TIMES) && term.arg(1).arg(0).op() != Op.NUMBER;
  }

  private void gather(Node node, Node owner, int path) {
    Type type = node.term().type();
    Node display = node.constructor();
    if (type.equals(Type.INTEGER)) {
      if (node.isLive()) {
        integers.putIfAbsent(node.root(), node);
      }
    } else if (type.isSet()) {
      if (node.isLive()) {
        sets.computeIfAbsent(new Place(owner, path), place -> new LinkedHashMap<>())
            .putIfAbsent(node.root(), node);
      }
    } else if (display != null) {
      for (int i = 0; i < display.arity(); i++) {
        gather(display.arg(i), owner, 31 * path + i);
      }
    }
  }

  /** Sets in the same place, as in # S and # T, may have the same members. */
  void proposeSets(Agenda agenda) {
    for (Map<Node, Node> place : sets.values()) {
      List<Node> all = new ArrayList<>(place.values());
      all.sort((a, b) -> Integer.compare(a.generation(), b.generation()));
      for (int i = 0; i < Math.min(all.size(), MOST_SETS); i++) {
        for (int j = 0; j < i; j++) {
          propose(agenda, Weights.POSSIBLE, all.get(j), all.get(i));
        }
      }
    }
  }

  /** A member that is to be shown may be a known one, but for how one or two sets are written. */
  void proposeNearMisses(View view, Agenda agenda) {
    for (Node wanted : view.with(Op.MEMBER)) {
      if (wanted.value() < 0 && wanted.isFromGoal() && Normalizer.isFolded(wanted.term())) {
        for (Node known : view.parents(wanted.arg(1))) {
          List<Node> differing = new ArrayList<>();
          if (known.value() > 0
              && known.op() == Op.MEMBER
              && known.arg(1).root() == wanted.arg(1).root()
              && differInSets(wanted.arg(0), known.arg(0), differing)
              && differing.size() <= 2 * MOST_DIFFERENCES) {
            for (int i = 0; i < differing.size(); i += 2) {
              propose(agenda, Weights.LIKELY, differing.get(i), differing.get(i + 1));
            }
          }
        }
      }
    }
  }

  private static boolean differInSets(Node a, Node b, List<Node> differing) {
    Node first = a.constructor();
    Node second = b.constructor();
    if (a.root() == b.root() || a.term().type().isSet()) {
      return a.root() == b.root() || differing.addAll(List.of(a, b));
    }
    boolean near = first != null && second != null && first.arity() > 0;
    for (int i = 0; first != null && second != null && near && i < first.arity(); i++) {
      near = differInSets(first.arg(i), second.arg(i), differing);
    }
    return near;
  }

  private void propose(Agenda agenda, int weight, Node a, Node b) {
    List<Node> pair = a.id() < b.id() ? List.of(a, b) : List.of(b, a);
    equalities.propose(
        agenda,
        weight,
        pair,
        generation -> {
          Term equation = Terms.equal(pair.get(0).term(), pair.get(1).term());
          problem.solver().consider(equation, pair, generation);
        });
  }

  /** A whole type that is listed may be its list, and so is finite. */
  void proposeLists(View view, Agenda agenda) {
    problem
        .background()
        .listed()
        .forEach(
            (type, members) -> {
              Node whole = view.find(Terms.universe(type));
              if (whole != null) {
                List<Node> anchor = List.of(whole);
                Term list = problem.normalizer().rewrite(Terms.display(type, members)).right();
                Term equation = Terms.equal(whole.term(), list);
                cases.propose(
                    agenda,
                    Weights.POSSIBLE,
                    anchor,
                    generation -> problem.solver().consider(equation, anchor, generation));
              }
            });
  }

  void proposeCases(View view, Agenda agenda) {
    problem
        .background()
        .cases()
        .forEach(
            (type, all) -> {
              for (Node node : view.ofType(type)) {
                if (view.members(node).stream().noneMatch(problem.background()::isConstructed)) {
                  cases.propose(
                      agenda,
                      Weights.PLAUSIBLE,
                      List.of(node),
                      generation -> split(all, node, generation));
                }
              }
            });
  }

  private void split(Deferred all, Node node, int generation) {
    List<Term> value = List.of(node.term());
    Deferred own =
        all.derive(Terms.instance(all.statement(), value), every -> Rules.allE(every, value));
    problem.add(problem.normalizer().rewrite(own), List.of(node), generation);
  }
}
