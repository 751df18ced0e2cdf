package qez.tactics.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;
import qez.tactics.basic.Introduction;
import qez.tactics.basic.Names;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.TacticFailure;
import qez.tactics.lemma.Lemma;
import qez.tactics.limit.Budget;
import qez.tactics.script.Location;
import qez.tactics.simp.Simplification;

/** The tactic {@code auto}, and the search behind it for other tactics to use. */
public final class Auto implements Tactic {
  /** The most steps for one goal, however many the caller has. */
  private static final long STEPS = 5_000_000;

  /** The steps for each part of a goal after one part has failed. */
  private static final long AFTER_FAILURE = 100_000;

  /** The steps for one condition of a rewrite rule. */
  private static final long CONDITION = 50_000;

  private final List<Lemma> hints;

  public Auto(List<Lemma> hints) {
    this.hints = List.copyOf(hints);
  }

  /** A tactic that proves its goal or else fails, and spends nothing on showing what is left. */
  public static Tactic closing() {
    return (goal, budget) ->
        parts(goal)
            .then(
                part -> {
                  Theorem theorem = prove(part, List.of(), budget);
                  if (theorem == null) {
                    throw new TacticFailure("auto found no proof of\n" + part.render());
                  }
                  return Step.closed(theorem);
                });
  }

  @Override
  public Step apply(Goal goal, Budget budget) {
    Step parts = parts(goal);
    List<Step> steps = new ArrayList<>();
    boolean failed = false;
    for (Goal part : parts.subgoals()) {
      long share = budget.remaining() - budget.remaining() / 16;
      Theorem theorem =
          prove(part, hints, budget.part(failed ? Math.min(share, AFTER_FAILURE) : share));
      failed |= theorem == null;
      steps.add(theorem == null ? simplified(part, budget) : Step.closed(theorem));
    }
    Step step = parts.refine(steps);
    if (step.keeps(goal)) {
      throw new TacticFailure("auto found no proof, and nothing to simplify");
    }
    return step;
  }

  private static Step simplified(Goal goal, Budget budget) {
    try {
      Budget little = budget.part(Math.min(AFTER_FAILURE, budget.remaining() / 2));
      return new Simplification(List.of(), true, (unused, rest) -> null)
          .apply(goal, Location.CONCLUSION, little);
    } catch (Budget.Exhausted e) {
      return Step.to(goal);
    }
  }

  /** Introduces what can be introduced, and splits conjunctions and equivalences. */
  private static Step parts(Goal start) {
    return Introduction.strip(start, Names.none())
        .then(
            goal -> {
              Term p = goal.conclusion();
              if (p.op() == Op.IFF) {
                Equation both = Objects.requireNonNull(Equation.meaning(p));
                return Introduction.convert(goal, both).then(Auto::parts);
              }
              return p.op() == Op.AND
                  ? Introduction.conjuncts(goal).then(Auto::parts)
                  : Obvious.close(goal);
            });
  }

  /** The goal's theorem, or null if the search fails or runs out of steps. */
  public static @Nullable Theorem prove(Goal goal, List<Lemma> hints, Budget budget) {
    return prove(goal, hints, Weights.MOST, budget.part(STEPS));
  }

  /** The same in few steps, and light ones. That f x lies in f's target is within their reach. */
  public static @Nullable Theorem proveCondition(Goal goal, Budget budget) {
    return prove(goal, List.of(), Weights.PLAUSIBLE, budget.part(CONDITION));
  }

  static @Nullable Theorem prove(Goal goal, List<Lemma> hints, int heaviest, Budget budget) {
    try {
      Theorem absurdity = new Refutation(goal, hints, budget).run(heaviest);
      return absurdity == null ? null : Rules.notE(goal.conclusion(), absurdity);
    } catch (Budget.Exhausted e) {
      return null;
    }
  }
}
