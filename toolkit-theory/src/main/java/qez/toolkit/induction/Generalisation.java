package qez.toolkit.induction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.rules.logic.Logic;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;

/** Stronger claims than a goal, which may go through an induction where the goal does not. */
final class Generalisation {
  private static final int MOST_EQUATIONS = 3;

  private Generalisation() {}

  /**
   * The hypotheses that would weaken the induction hypothesis: those about the subject, but for its
   * memberships.
   */
  private static List<Hypothesis> burdens(Goal goal, Term subject) {
    return goal.hypotheses().stream()
        .filter(h -> Logic.occurs(subject, h.term()))
        .filter(h -> h.term().op() != Op.MEMBER || !h.term().arg(0).equals(subject))
        .toList();
  }

  /** The goal without its burdens, with all, and with each alone. */
  static List<Goal> of(Goal goal, Term subject) {
    List<Hypothesis> burdens = burdens(goal, subject);
    List<List<Hypothesis>> kept = new ArrayList<>(List.of(List.of(), burdens));
    burdens.forEach(burden -> kept.add(List.of(burden)));
    return kept.stream().distinct().map(some -> keeping(goal, burdens, some)).toList();
  }

  private static Goal keeping(Goal goal, List<Hypothesis> burdens, List<Hypothesis> kept) {
    return goal.withHypotheses(
        goal.hypotheses().stream().filter(h -> kept.contains(h) || !burdens.contains(h)).toList());
  }

  /**
   * Goals f (g t) = f t, where the conclusion has the left side and the goal has the right. The
   * smallest come first.
   */
  static List<Goal> equations(Goal goal, Term subject) {
    List<Term> applications =
        Recursion.applications(goal.conclusion()).stream()
            .filter(Term::isClosed)
            .distinct()
            .toList();
    Term whole = Terms.implies(Terms.and(goal.assumptions()), goal.conclusion());
    Goal bare = keeping(goal, burdens(goal, subject), List.of());
    List<Goal> found = new ArrayList<>();
    for (Term inner : applications) {
      if (inner.type().equals(subject.type()) && Recursion.arguments(inner).contains(subject)) {
        for (Term outer : applications) {
          Term plain = Members.replace(outer, Map.of(inner, subject));
          Term claim = Terms.equal(outer, plain);
          if (!plain.equals(outer)
              && !claim.equals(goal.conclusion())
              && !outer.equals(inner)
              && Logic.occurs(plain, whole)) {
            found.add(bare.withConclusion(claim));
          }
        }
      }
    }
    return found.subList(0, Math.min(found.size(), MOST_EQUATIONS));
  }
}
