package qez.tactics.calculate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Tautology;
import qez.tactics.auto.Auto;
import qez.tactics.goal.Goal;
import qez.tactics.limit.Budget;

/** Drops the conjuncts that search proves from the others, and the cases that it rules out. */
record Pruning(Budget budget) {
  private static final long STEPS_FOR_ONE = 300_000;

  /** The predicate as equivalent, under the goal's hypotheses, to a part of itself. */
  Equation of(Goal goal, Term p) {
    Theorem holds = p.op() == Op.AND ? null : prove(goal, p);
    if (holds != null) {
      return Equation.of(Logic.isTrue(holds));
    }
    Theorem fails = prove(goal, Terms.not(p));
    if (fails != null) {
      return Equation.of(Logic.isFalse(fails));
    }
    if (p.op() != Op.OR) {
      return p.op() == Op.AND ? conjuncts(goal, p) : Equation.refl(p);
    }
    Equation cases = Equation.congruence(p, List.of(of(goal, p.arg(0)), of(goal, p.arg(1))));
    Equation shorter = Tautology.reduce(cases.right());
    return shorter == null ? cases : cases.then(shorter);
  }

  /** The longest go first, so that of two that say the same the shorter stays. */
  private Equation conjuncts(Goal goal, Term p) {
    List<Term> kept = new ArrayList<>(new LinkedHashSet<>(Logic.operands(Op.AND, p)));
    List<Theorem> dropped = new ArrayList<>();
    for (Term conjunct : kept.stream().sorted(Comparator.comparingInt(c -> -c.size())).toList()) {
      Goal others = goal;
      for (Term other : kept) {
        others = other.equals(conjunct) ? others : others.assume(other);
      }
      Theorem proof = prove(others, conjunct);
      if (proof != null) {
        kept.remove(conjunct);
        dropped.add(0, proof);
      }
    }
    Term rest = Terms.and(kept);
    Theorem known = Rules.assume(rest);
    for (Theorem proof : dropped) {
      Theorem fromRest = proof;
      for (Term used : Logic.operands(Op.AND, known.conclusion())) {
        fromRest = Rules.cut(Logic.select(known, used), fromRest);
      }
      known = Rules.andI(known, fromRest);
    }
    return Equation.of(Rules.iffI(Logic.select(Rules.assume(p), rest), Logic.select(known, p)));
  }

  /** When the steps are used up, what is left simply stays. */
  private @Nullable Theorem prove(Goal goal, Term claim) {
    return budget.remaining() < STEPS_FOR_ONE
        ? null
        : Auto.prove(goal.withConclusion(claim), List.of(), budget.part(STEPS_FOR_ONE));
  }
}
