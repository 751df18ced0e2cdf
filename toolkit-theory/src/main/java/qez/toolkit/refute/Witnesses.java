package qez.toolkit.refute;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.rules.logic.Equation;
import qez.tactics.basic.Introduction;
import qez.tactics.basic.Names;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.TacticFailure;
import qez.tactics.goal.Tacticals;
import qez.tactics.goal.Unfolding;
import qez.tactics.limit.Budget;
import qez.tactics.script.TacticForm;
import qez.toolkit.value.Model;
import qez.toolkit.value.ModelSearch;

/** Finds values for existential goals in small models. They are guesses until the kernel agrees. */
public final class Witnesses {
  private static final long STEPS = 1_000_000;

  private Witnesses() {}

  static TacticForm tactic() {
    return TacticForm.of(
        "guess",
        "Gives the variables of an ∃ or a precondition values that serve in small models, and"
            + " leaves it to prove that they always do.",
        "guess",
        arguments -> Witnesses::guess);
  }

  private static Step guess(Goal goal, Budget budget) {
    Equation unfolded = existential(goal);
    if (unfolded == null) {
      throw new TacticFailure("the conclusion is not an ∃: " + goal.show(goal.conclusion()));
    }
    return Introduction.convert(goal, unfolded)
        .then(
            open -> {
              List<Term> values = find(open, budget);
              if (values == null) {
                throw new TacticFailure(
                    "no values were found for "
                        + String.join(", ", open.conclusion().head().names()));
              }
              Term some = open.conclusion();
              return Step.to(
                  open.withConclusion(Terms.instance(some, values)),
                  proof -> Rules.existsI(some, values, proof));
            });
  }

  /** The conclusion as an ∃, if it is one or is a schema that hides components. */
  private static @Nullable Equation existential(Goal goal) {
    Term claim = goal.conclusion();
    boolean hides = claim.op() == Op.MEMBER && claim.arg(0).op() == Op.BINDING;
    return hides || claim.op() == Op.EXISTS || claim.op() == Op.EXISTS1
        ? Unfolding.until(claim, Set.of(Op.EXISTS), Obvious.in(goal))
        : null;
  }

  /**
   * Terms for the variables of the ∃ that is the goal's conclusion, against which a short search
   * finds no counterexample; null if there are none.
   */
  public static @Nullable List<Term> find(Goal goal, Budget budget) {
    try {
      return new Guess(goal, budget.part(STEPS)).witnesses();
    } catch (Budget.Exhausted exhausted) {
      budget.spend(0);
      return null;
    }
  }

  /** For automation: guesses, and then the prover. It keeps a goal that asks for no values. */
  public static Tactic proving(Tactic prover) {
    return (goal, budget) -> {
      boolean[] guessed = {false};
      Step step = Tacticals.attempt((start, steps) -> open(start, steps, guessed), goal, budget);
      Step closed =
          step == null || !guessed[0]
              ? null
              : Tacticals.attempt((unused, steps) -> step.then(prover, steps), goal, budget);
      return closed != null && closed.isClosed() ? closed : Step.to(goal);
    };
  }

  /** Takes the conclusion apart, and gives values to each ∃ that comes to the top. */
  private static Step open(Goal start, Budget budget, boolean[] guessed) {
    Function<Goal, Step> again = goal -> open(goal, budget, guessed);
    return Introduction.strip(start, Names.none())
        .then(
            goal -> {
              Term claim = goal.conclusion();
              if (claim.op() == Op.IFF) {
                return Introduction.convert(goal, Equation.of(Rules.meaning(claim))).then(again);
              }
              if (claim.op() == Op.AND) {
                return Introduction.conjuncts(goal).then(again);
              }
              Step step =
                  existential(goal) == null
                      ? null
                      : Tacticals.attempt(Witnesses::guess, goal, budget);
              guessed[0] |= step != null;
              return step == null ? Step.to(goal) : step.then(again);
            });
  }

  /** Any model in the goal's specification; null if none is found within the budget. */
  static @Nullable Model model(Goal goal, ModelSearch.Question question, Budget budget) {
    try {
      return new ModelSearch(goal.context().specification(), question, budget).findAny();
    } catch (Budget.Exhausted exhausted) {
      return null;
    }
  }
}
