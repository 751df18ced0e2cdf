package qez.toolkit.eval;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.notation.source.DiagnosticException;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.rules.logic.Variables;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.TacticFailure;
import qez.tactics.limit.Budget;
import qez.tactics.script.Arguments;
import qez.tactics.script.CommandForm;
import qez.tactics.script.Language;
import qez.tactics.script.Limits;
import qez.tactics.script.Location;
import qez.tactics.script.Quote;
import qez.tactics.script.Session;
import qez.tactics.script.TacticForm;

/** Evaluation as users meet it: the tactic {@code eval}, the command {@code value}, automation. */
public final class Evaluation {
  /** The steps for a first try at any goal, before the general search. */
  private static final long GLANCE = 600_000;

  /** How many of them may go on anything but plain calculation. */
  private static final long PATIENCE = 15_000;

  /** The steps for one part of a goal that is rewritten. */
  private static final long PART = 500_000;

  private Evaluation() {}

  /** The language with {@code eval} and {@code value}. */
  public static Language extend(Language language) {
    return language
        .with(
            TacticForm.of(
                "eval [at PLACE...]",
                "Proves the goal by calculation. Failing that, or with `at`, it replaces each term"
                    + " that has no variables by its value.",
                "eval",
                arguments -> {
                  Location location = arguments.atWord("at") ? arguments.location() : null;
                  return (goal, budget) -> eval(goal, location, budget);
                }))
        .with(
            CommandForm.of(
                "value TERM",
                "Shows the value of an expression or a predicate. The kernel checks it.",
                "value {x : ℕ | x * x < 20}",
                Evaluation::value));
  }

  /** A short try, for automation. It leaves a goal that it cannot prove as it is. */
  public static Tactic glance() {
    return (goal, budget) -> attempt(goal, budget.part(GLANCE), PATIENCE);
  }

  /** The same with all the steps that it is given. */
  public static Tactic thorough() {
    return (goal, budget) -> attempt(goal, budget, Long.MAX_VALUE);
  }

  private static Step attempt(Goal goal, Budget budget, long patience) {
    Theorem proof = isConcrete(goal) ? prove(goal, budget, patience) : null;
    return proof == null ? Step.to(goal) : Step.closed(proof);
  }

  /** Whether the goal is without generic parameters and given sets, which have no values. */
  private static boolean isConcrete(Goal goal) {
    if (!goal.formals().isEmpty()) {
      return false;
    }
    Set<Type> given = new HashSet<>();
    for (Theory at = goal.theory(); at != null; at = at.parent()) {
      if (at.kind() == Theory.Kind.GIVEN) {
        given.addAll(at.givens());
      }
    }
    return given.isEmpty() || !mentions(goal.closure(), given, new HashSet<>());
  }

  private static boolean mentions(Term term, Set<Type> given, Set<Term> seen) {
    return seen.add(term)
        && (mentions(term.type(), given)
            || term.args().stream().anyMatch(arg -> mentions(arg, given, seen)));
  }

  private static boolean mentions(Type type, Set<Type> given) {
    return given.contains(type) || type.parts().stream().anyMatch(part -> mentions(part, given));
  }

  /** Decides the conclusion or, if that fails, the goal with its hypotheses and variables. */
  private static @Nullable Theorem prove(Goal goal, Budget budget, long patience) {
    boolean alone = goal.hypotheses().isEmpty() && goal.variables().isEmpty();
    if (!goal.conclusion().hasFreeVariables()) {
      Theorem proof = prove(goal, goal.conclusion(), alone ? budget : half(budget), patience);
      if (proof != null || alone) {
        return proof;
      }
    }
    Theorem proof = prove(goal, goal.closure(), budget, patience);
    if (proof != null && !goal.variables().isEmpty()) {
      proof = Rules.allE(proof, goal.variables());
    }
    if (proof != null && !goal.hypotheses().isEmpty()) {
      proof = Rules.impE(proof, conjoin(goal.assumptions()));
    }
    return proof;
  }

  private static Theorem conjoin(List<Term> hypotheses) {
    Theorem first = Rules.assume(hypotheses.get(0));
    return hypotheses.size() == 1
        ? first
        : Rules.andI(first, conjoin(hypotheses.subList(1, hypotheses.size())));
  }

  private static @Nullable Theorem prove(Goal goal, Term claim, Budget budget, long patience) {
    Equation truth = Evaluator.value(claim, goal.theory(), goal.lemmas(), budget, patience);
    return truth == null || truth.right().op() != Op.TRUE ? null : Logic.fromTrue(truth.theorem());
  }

  private static Budget half(Budget budget) {
    return budget.part(budget.remaining() / 2);
  }

  private static Step eval(Goal goal, @Nullable Location given, Budget budget) {
    Theorem proof = given == null ? prove(goal, half(budget), Long.MAX_VALUE) : null;
    if (proof != null) {
      return Step.closed(proof);
    }
    Location location = given == null ? Location.CONCLUSION : given;
    Step step = Step.to(goal);
    for (Hypothesis hypothesis : location.hypotheses(goal)) {
      Equation change = rewrite(hypothesis.term(), goal, budget);
      step =
          step.then(
              next ->
                  Step.to(
                      next.replace(hypothesis, change.right()),
                      use ->
                          Rules.cut(
                              Rules.iffE(change.theorem(), Rules.assume(change.left())), use)));
    }
    if (location.conclusion()) {
      Equation change = rewrite(goal.conclusion(), goal, budget);
      if (given == null && change.right().op() == Op.FALSE && !change.isTrivial()) {
        throw new TacticFailure("the conclusion is false: " + goal.show(goal.conclusion()));
      }
      step =
          step.then(
              next ->
                  Step.to(
                      next.withConclusion(change.right()),
                      use -> Logic.backwards(change.theorem(), use)));
    }
    if (step.keeps(goal)) {
      throw new TacticFailure("nothing in " + location.describe() + " can be evaluated");
    }
    return step.then(Obvious::close);
  }

  /** Replaces the largest ground terms that have values. Names of sets, and displays, stay. */
  private static Equation rewrite(Term term, Goal goal, Budget budget) {
    boolean names = !term.isPredicate() && term.type().isSet() && isName(term);
    if (names || term.op() == Op.THETA) {
      return Equation.refl(term);
    }
    Equation value =
        term.hasFreeVariables()
                || term.op() == Op.DISPLAY
                || Structures.isDisplay(term)
                || Presentation.isWrittenOut(term)
            ? null
            : Evaluator.value(term, goal.theory(), goal.lemmas(), budget.part(PART));
    if (value != null) {
      return value;
    }
    List<Term> variables = term.op().isBinder() ? Variables.of(term) : List.of();
    List<Equation> parts = new ArrayList<>();
    for (Term part : term.op().isBinder() ? term.open(variables) : term.args()) {
      parts.add(rewrite(part, goal, budget));
    }
    return term.op().isBinder()
        ? Equation.underBinder(term, variables, parts)
        : Equation.congruence(term, parts);
  }

  private static boolean isName(Term set) {
    return switch (set.op()) {
      case CONSTANT, GIVEN, UNIVERSE -> true;
      case DECORATE -> isName(set.arg(0));
      default -> false;
    };
  }

  private static Session value(Session session, Arguments arguments) {
    Goal goal = session.scope();
    Quote quote = new Quote(arguments.rest());
    Term term = quote.term(goal);
    Budget budget = Limits.command();
    Equation value = Evaluator.value(term, goal.theory(), goal.lemmas(), budget);
    if (value == null) {
      throw new DiagnosticException(
          quote.span(),
          budget.remaining() == 0
              ? "no value was found within the limit of steps"
              : "no value was found: it may be undefined, infinite, or not fixed by the"
                  + " specification");
    }
    return session.say(goal.show(value.theorem().conclusion().arg(1)));
  }
}
