package qez.toolkit.sum;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.notation.sum.Modules;
import qez.tactics.auto.Auto;
import qez.tactics.basic.Introduction;
import qez.tactics.basic.Names;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Step;
import qez.tactics.lemma.Lemma;
import qez.tactics.limit.Budget;
import qez.tactics.simp.Normalizer;
import qez.tactics.simp.RuleBook;

/**
 * Proves that operations with loops can run. The lemma that a loop ends has no term that would call
 * for it, so it is given to {@code auto} for each state in which the conclusion starts a loop.
 */
final class Termination {
  private Termination() {}

  static Step prove(Goal start, Modules modules, Budget budget) {
    Step step = Introduction.strip(start, Names.none());
    Goal goal = step.subgoals().get(0);
    Term conclusion =
        new Normalizer(RuleBook.of(goal.lemmas()), budget)
            .openingSchemas()
            .rewrite(goal.conclusion())
            .right();
    Set<Term> runs = new LinkedHashSet<>();
    collect(conclusion, runs);
    int known = goal.hypotheses().size();
    for (Term run : runs) {
      for (Modules.Loop loop : modules.loops()) {
        Lemma ends =
            loop.name().equals(run.arg(1).name())
                ? goal.context().lemma(loop.name() + Loop.ENDS)
                : null;
        List<Term> parts = run.arg(0).args();
        List<Term> state =
            ends == null ? List.of() : parts.subList(0, parts.size() - loop.changed());
        if (ends != null && state.stream().allMatch(Term::isClosed)) {
          Theorem all =
              Rules.instantiate(
                  ends.theorem(), Substitution.ofActuals(ends.formals(), run.arg(1).args()));
          Theorem fact = Rules.allE(all, state);
          step =
              step.then(
                  each -> Step.to(each.assume(fact.conclusion()), proof -> Rules.cut(fact, proof)));
        }
      }
    }
    return step.subgoals().get(0).hypotheses().size() == known
        ? Step.to(start)
        : step.then(Auto.closing(), budget);
  }

  private static void collect(Term term, Set<Term> runs) {
    if (term.op() == Op.MEMBER && term.arg(0).op() == Op.TUPLE && term.arg(1).op() == Op.CONSTANT) {
      runs.add(term);
    }
    term.args().stream().filter(Term::isPredicate).forEach(part -> collect(part, runs));
  }
}
