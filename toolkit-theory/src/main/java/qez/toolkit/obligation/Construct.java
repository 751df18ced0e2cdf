package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Logic;
import qez.rules.obligation.Finitary;
import qez.rules.obligation.Operators;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.TacticFailure;
import qez.tactics.limit.Budget;
import qez.tactics.script.Quote;
import qez.tactics.script.TacticForm;

/** The tactic that proves statements of consistency. */
record Construct(Operators operators) {

  private static final long AUTOMATIC = 3_000_000;

  TacticForm form() {
    return TacticForm.of(
        "construct [using MEASURE, ...]",
        "Proves an ∃ by finding values, or that a free type is finitary, and leaves what it cannot"
            + " prove on the way. A measure is a function of a recursive function's argument, which"
            + " each call makes smaller.",
        "construct using (λ a, b : ℕ • b)",
        arguments -> {
          List<Quote> written = arguments.accept("using") ? arguments.terms() : List.of();
          return (goal, budget) -> {
            List<Term> measures = written.stream().map(one -> measure(one, goal)).toList();
            return run(goal, measures, budget, true);
          };
        });
  }

  private static Term measure(Quote written, Goal goal) {
    Term measure = written.expression(goal);
    Type type = measure.type();
    if (!type.isSet()
        || type.element().kind() != Type.Kind.PRODUCT
        || type.element().parts().size() != 2) {
      throw new TacticFailure("a measure is a function, such as (λ n : ℕ • n)");
    }
    return measure;
  }

  /** For a statement of consistency that has no script. */
  Tactic automatic() {
    return (goal, budget) -> run(goal, List.of(), budget.part(AUTOMATIC), false);
  }

  /** For any other item. It keeps a goal that does not ask for values. */
  Tactic lastResort() {
    return (goal, budget) ->
        asksForValues(goal.conclusion())
            ? run(goal, List.of(), budget.part(AUTOMATIC / 3), false)
            : Step.to(goal);
  }

  private static boolean asksForValues(Term claim) {
    return switch (claim.op()) {
      case EXISTS -> true;
      case FORALL, IMPLIES -> asksForValues(claim.arg(claim.arity() - 1));
      case MEMBER -> claim.arg(1).op() == Op.PRE;
      default -> false;
    };
  }

  private Step run(Goal goal, List<Term> measures, Budget budget, boolean lenient) {
    Deduction deduction = new Deduction(goal, operators, budget, lenient);
    Term claim = goal.conclusion();
    Theorem theorem =
        Finitary.isStatement(claim)
            ? finitary(claim, deduction)
            : under(goal.assumptions(), claim, new Construction(deduction, measures));
    if (theorem == null) {
      String reason = deduction.note();
      throw new TacticFailure(reason == null ? "no values were found" : reason);
    }
    return deduction.conclude(theorem);
  }

  /** Constructs the values that a claim asks for under its outer ∀ and ⇒. */
  private static @Nullable Theorem under(List<Term> known, Term claim, Construction construction) {
    List<Clause> clauses = new ArrayList<>();
    Theorem result = Clause.split(claim, construction.deduction(), clauses);
    for (Clause clause : clauses) {
      Theorem body = construction.exists(Lists.concat(known, clause.guards()), clause.body());
      if (body == null) {
        return null;
      }
      result = Rules.cut(clause.prove(body), result);
    }
    return result;
  }

  private static Theorem finitary(Term claim, Deduction deduction) {
    Map<Term, Theorem> proved = new HashMap<>();
    for (Term condition : Logic.operands(Op.AND, claim)) {
      Theorem theorem = Finiteness.prove(condition, deduction);
      if (theorem == null) {
        throw new TacticFailure(
            "the constructor " + Finitary.constructor(condition) + " was not shown to be finitary");
      }
      proved.put(condition, theorem);
    }
    return Logic.assemble(claim, proved);
  }
}
