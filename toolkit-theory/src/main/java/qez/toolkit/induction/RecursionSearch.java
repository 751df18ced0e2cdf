package qez.toolkit.induction;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.tactics.basic.Conditions;
import qez.tactics.basic.Introduction;
import qez.tactics.basic.Unpacking;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.TacticFailure;
import qez.tactics.goal.Tacticals;
import qez.tactics.limit.Budget;
import qez.tactics.script.Refuter;

/**
 * Induction for goals about recursive functions. It unpacks the schemas, and takes the conjuncts
 * one at a time, each by induction on a variable on which a function recurs. It tries the {@link
 * Generalisation generalisations} to which it finds no counterexample.
 */
record RecursionSearch(InductionSearch search, Recursion recursion, Refuter refuter)
    implements Tactic {
  private static final int MOST_SUBJECTS = 2;
  private static final long STEPS_TO_REFUTE = 60_000;
  private static final long STEPS_WITHOUT_INDUCTION = 100_000;

  /** Closes the goal, or leaves it as it is. */
  @Override
  public Step apply(Goal goal, Budget budget) {
    Step step = Induction.attempt(this::whole, goal, budget.part(search.steps()));
    return step == null ? Step.to(goal) : step;
  }

  private Step whole(Goal goal, Budget budget) {
    return Unpacking.apply(goal, budget)
        .then(
            next -> {
              if (subjects(next).isEmpty()) {
                throw new TacticFailure("no function recurs on a variable");
              }
              return next.conclusion().op() == Op.AND
                  ? Tacticals.or(this::conjuncts, this::induct).apply(next, budget)
                  : induct(next, budget);
            });
  }

  private Step conjuncts(Goal goal, Budget budget) {
    return Introduction.conjuncts(goal)
        .then(
            part -> {
              Step direct =
                  Induction.attempt(
                      search.induction().auto(), part, budget.part(STEPS_WITHOUT_INDUCTION));
              return direct != null && direct.isClosed() ? direct : whole(part, budget);
            });
  }

  private List<Term> subjects(Goal goal) {
    Term assumed = Terms.and(goal.assumptions());
    return goal.variables().stream()
        .filter(x -> recursion.count(x, goal.conclusion()) + recursion.count(x, assumed) > 0)
        .sorted(Comparator.comparingInt(x -> -recursion.count(x, goal.conclusion())))
        .limit(MOST_SUBJECTS)
        .toList();
  }

  private Step induct(Goal goal, Budget budget) {
    if (isRefuted(goal, budget)) {
      throw new TacticFailure("the goal is false");
    }
    for (Term subject : subjects(goal)) {
      for (Goal equation : Generalisation.equations(goal, subject)) {
        Step lemma = prove(equation, subject, budget);
        Step rest =
            lemma == null
                ? null
                : Tacticals.attempt(search::close, goal.assume(equation.conclusion()), budget);
        if (lemma != null && rest != null) {
          return Conditions.after(List.of(lemma), goal, rest);
        }
      }
      for (Goal stronger : Generalisation.of(goal, subject)) {
        Step step = prove(stronger, subject, budget);
        if (step != null) {
          return step;
        }
      }
    }
    throw new TacticFailure("no induction was found");
  }

  private @Nullable Step prove(Goal goal, Term subject, Budget budget) {
    Tactic tactic =
        (same, rest) -> search.first(search.attempts(same, List.of(subject), rest), same, rest);
    return isRefuted(goal, budget) ? null : Tacticals.attempt(tactic, goal, budget);
  }

  private boolean isRefuted(Goal goal, Budget budget) {
    return refuter.refute(goal, budget.part(STEPS_TO_REFUTE)) != null;
  }
}
