package qez.tactics.auto;

import java.util.List;
import qez.kernel.Theorem;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.TacticFailure;
import qez.tactics.lemma.Lemma;
import qez.tactics.limit.Budget;
import qez.tactics.script.Arguments;
import qez.tactics.script.Citation;
import qez.tactics.script.Location;
import qez.tactics.script.TacticForm;
import qez.tactics.simp.Simplification;

/** {@code simp}, {@code arith} and {@code auto}, as scripts know them. */
public final class AutoTactics {
  private static final long ARITHMETIC_STEPS = 1_000_000;

  private AutoTactics() {}

  public static List<TacticForm> forms() {
    return List.of(
        TacticForm.of(
            "simp [only] [LEMMA, ...] [at PLACE]",
            "Rewrites with the laws marked `simp`, the lemmas named and the hypotheses, and applies"
                + " the one-point rule. Schemas stay folded. With `only`, no marked law is used.",
            "simp at *",
            AutoTactics::simp),
        TacticForm.of(
            "arith",
            "Proves a goal of linear integer arithmetic, with ranges, ℕ, and div and mod by"
                + " constants, or an identity of polynomials.",
            "arith",
            arguments -> AutoTactics::arith),
        TacticForm.of(
            "auto [LEMMA, ...]",
            "Searches for a proof, using the lemmas named as readily as the hypotheses. It leaves"
                + " the parts of the goal that it cannot prove, simplified.",
            "auto",
            arguments -> {
              List<Citation> cited = citations(arguments);
              return (goal, budget) -> new Auto(lemmas(cited, goal)).apply(goal, budget);
            }));
  }

  private static List<Citation> citations(Arguments arguments) {
    return arguments.atReference() ? arguments.citations() : List.of();
  }

  private static List<Lemma> lemmas(List<Citation> cited, Goal goal) {
    return cited.stream().map(citation -> citation.lemma(goal)).toList();
  }

  private static Tactic simp(Arguments arguments) {
    boolean only = arguments.accept("only");
    List<Citation> cited = citations(arguments);
    Location location = arguments.location();
    return (goal, budget) -> {
      Step step =
          new Simplification(lemmas(cited, goal), !only, Auto::proveCondition)
              .apply(goal, location, budget);
      if (step.keeps(goal)) {
        throw new TacticFailure("simp finds nothing to simplify in " + location.describe());
      }
      return step;
    };
  }

  private static Step arith(Goal goal, Budget budget) {
    Theorem theorem = Auto.prove(goal, List.of(), Weights.LIKELY, budget.part(ARITHMETIC_STEPS));
    if (theorem == null) {
      throw new TacticFailure(
          "linear arithmetic does not give " + goal.show(goal.conclusion()) + " here");
    }
    return Step.closed(theorem);
  }
}
