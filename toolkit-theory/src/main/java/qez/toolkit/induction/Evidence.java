package qez.toolkit.induction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Unfolding;
import qez.tactics.limit.Budget;

/** A fact that a hypothesis gives after a number of unfoldings, as s ∈ seq₁ X gives s ∈ seq X. */
record Evidence(Deferred fact, int distance) {
  private static final int FARTHEST = 10;

  /** The memberships that the hypotheses give of a subject, nearest first. */
  static List<Evidence> about(Term subject, List<Term> hypotheses, Budget budget) {
    List<Evidence> found = new ArrayList<>();
    Set<Term> seen = new HashSet<>();
    List<Deferred> level = hypotheses.stream().map(Deferred::assume).toList();
    for (int distance = 0; distance <= FARTHEST; distance++) {
      List<Deferred> next = new ArrayList<>();
      for (Deferred fact : level.stream().flatMap(whole -> whole.conjuncts().stream()).toList()) {
        Term p = fact.statement();
        if (p.op() == Op.MEMBER && Logic.occurs(subject, p.arg(0)) && seen.add(p)) {
          budget.spend(p.size());
          found.add(new Evidence(fact, distance));
          Equation unfolded = Unfolding.step(p, Obvious.PURE);
          if (unfolded != null) {
            next.add(fact.rewrite(unfolded));
          }
        }
      }
      level = next;
    }
    return found;
  }
}
