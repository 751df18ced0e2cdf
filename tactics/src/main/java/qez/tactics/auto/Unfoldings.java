package qez.tactics.auto;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.rules.logic.Beta;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.tactics.simp.Normalizer;
import qez.tactics.simp.Sums;
import qez.tactics.solver.Node;

/** The definitions that could go on for ever or drown the search, and so must wait their turn. */
final class Unfoldings {
  private final Problem problem;
  private final Normalizer opening;
  private final Map<Node, Boolean> folded = new HashMap<>();
  private final Once once = new Once();
  private final Once descriptions = new Once();

  Unfoldings(Problem problem) {
    this.problem = problem;
    this.opening = problem.normalizer().openingSchemas();
  }

  /** The value of a μ, the application of a λ, and the schemas inside a false ∃. */
  void proposeLikely(View view, Agenda agenda) {
    for (Node mu : view.with(Op.MU)) {
      once.propose(agenda, Weights.LIKELY, List.of(mu), generation -> describe(mu, generation));
    }
    for (Node lambda : view.with(Op.LAMBDA)) {
      for (Node parent : view.parents(lambda)) {
        if (parent.op() == Op.APPLY && parent.arg(0).root() == lambda.root()) {
          List<Node> both = List.of(parent, lambda);
          once.propose(agenda, Weights.LIKELY, both, generation -> reduce(both, generation));
        }
      }
    }
    for (Node some : view.with(Op.EXISTS)) {
      if (some.value() < 0 && opens(some)) {
        once.propose(agenda, Weights.LIKELY, List.of(some), generation -> open(some));
      }
    }
  }

  /**
   * Whether the ∃ has schemas to be opened, so that guesses are better made for what they leave.
   */
  boolean opens(Node some) {
    return folded.computeIfAbsent(some, node -> hasFolded(node.term().arg(2), true));
  }

  private static boolean hasFolded(Term p, boolean value) {
    boolean found = value && Normalizer.isFolded(p) && !p.isClosed();
    boolean connective = p.op() == Op.AND || p.op() == Op.NOT;
    for (int i = 0; !found && connective && i < p.arity(); i++) {
      found = hasFolded(p.arg(i), value != (p.op() == Op.NOT));
    }
    return found;
  }

  private void open(Node some) {
    problem.add(opening.rewrite(some.term()).stated(), List.of(some), some.generation());
  }

  private void describe(Node node, int generation) {
    Deferred description = Deferred.of(Rules.description(node.term()));
    problem.add(opening.rewrite(description), List.of(node), generation);
  }

  private void reduce(List<Node> both, int generation) {
    Deferred value = Beta.of(Terms.apply(both.get(1).term(), both.get(0).arg(1).term()));
    if (value != null) {
      problem.defineIf(value, both, generation);
    }
  }

  /** What the toolkit's operators are defined to be, and all that is known of an application. */
  void proposeLast(View view, Agenda agenda) {
    for (Node node : view.nodes()) {
      List<Node> anchor = List.of(node);
      if (node.op() == Op.MEMBER && isOpaque(node.term().arg(1))) {
        Equation body = Objects.requireNonNull(Normalizer.expansion(node.term()));
        once.propose(
            agenda, Weights.LAST, anchor, generation -> problem.define(body, anchor, generation));
      } else if (node.op() == Op.APPLY && !Sums.isCompound(node.term())) {
        descriptions.propose(agenda, Weights.LAST, anchor, generation -> apply(node, generation));
      }
    }
  }

  private boolean isOpaque(Term term) {
    return term.op() == Op.CONSTANT && problem.lemmas().isOpaque(term.constant());
  }

  private void apply(Node node, int generation) {
    Term function = node.term().arg(0);
    Equation body = isOpaque(function) ? Equation.meaning(function) : null;
    Equation unfolded = body == null ? null : Equation.inArgument(node.term(), 0, body);
    Deferred value = unfolded == null ? null : Beta.of(unfolded.right());
    if (unfolded == null || value == null) {
      describe(node, generation);
      return;
    }
    Equation sides = Equation.inArgument(value.statement().arg(1), 0, unfolded.reversed());
    problem.defineIf(
        value.rewrite(Equation.inArgument(value.statement(), 1, sides)), List.of(node), generation);
  }
}
