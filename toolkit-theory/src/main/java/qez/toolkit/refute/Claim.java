package qez.toolkit.refute;

import java.util.ArrayList;
import java.util.List;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.tactics.goal.Goal;

/** A sequent with its outer quantifiers and implications opened, under the user's names. */
record Claim(List<Term> variables, List<Term> hypotheses, Term conclusion) {
  static Claim of(Goal goal) {
    List<Term> variables = new ArrayList<>(goal.variables());
    List<Term> hypotheses = new ArrayList<>(goal.assumptions());
    Term conclusion = goal.conclusion();
    while (conclusion.op() == Op.FORALL || conclusion.op() == Op.IMPLIES) {
      if (conclusion.op() == Op.FORALL) {
        List<Term> fresh = goal.withVariables(variables).fresh(conclusion);
        variables.addAll(fresh);
        conclusion = Terms.instance(conclusion, fresh);
      } else {
        hypotheses.add(conclusion.arg(0));
        conclusion = conclusion.arg(1);
      }
    }
    return new Claim(variables, hypotheses, conclusion);
  }

  /** The hypotheses, and one more predicate. */
  List<Term> hypothesesAnd(Term predicate) {
    List<Term> all = new ArrayList<>(hypotheses);
    all.add(predicate);
    return all;
  }
}
