package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.rules.logic.Variables;
import qez.tactics.limit.Budget;
import qez.tactics.simp.Sums;
import qez.toolkit.refute.Witnesses;

/**
 * Proves that values exist by finding them, one unknown at a time. An equation or an equivalence
 * fixes its unknown, and a function is defined by its cases. For the rest it tries likely values,
 * and goes back when a goal cannot be proved of one.
 */
final class Construction {
  /** How many conditions deep a value may be chosen case by case. */
  private static final int CASE_DEPTH = 3;

  private final Deduction deduction;
  private final List<Term> measures;
  private int cases;

  /** The measures are functions of the user's, each for recursion on arguments of its type. */
  Construction(Deduction deduction, List<Term> measures) {
    this.deduction = deduction;
    this.measures = measures;
  }

  Deduction deduction() {
    return deduction;
  }

  @Nullable Term measure(Type argument) {
    return measures.stream()
        .filter(measure -> measure.type().element().parts().get(0).equals(argument))
        .findFirst()
        .orElse(null);
  }

  /** The claim, from some of what is known. */
  @Nullable Theorem exists(List<Term> known, Term claim) {
    return solve(Problem.of(known, claim));
  }

  private @Nullable Theorem solve(Problem given) {
    Problem problem = given.opened(deduction).settled(deduction);
    if (problem == null) {
      return null;
    }
    Theorem result = problem.theorem();
    for (Problem component : problem.components()) {
      result = result == null ? null : solveConnected(component.within(result));
    }
    return result;
  }

  private @Nullable Theorem solveConnected(Problem problem) {
    Problem forced = forced(problem);
    if (forced != null) {
      return solve(forced);
    }
    Term unknown = next(problem);
    Functions functions = new Functions(this, problem, unknown);
    Problem encoded = new Encodings(deduction, problem).of(unknown);
    Theorem found = null;
    if (encoded != null) {
      found = solve(encoded);
    } else if (functions.areCasesGiven()) {
      found = deduction.inEarnest(() -> defined(problem, functions.define()));
    }
    if (found == null) {
      found = deduction.guessing(() -> guessed(problem, unknown));
    }
    if (found == null && !functions.areCasesGiven()) {
      found = deduction.guessing(() -> defined(problem, functions.define()));
    }
    if (found == null) {
      found = deduction.guessing(() -> byCases(problem));
    }
    if (found == null && !deduction.isGuessing()) {
      found = modelled(problem);
    }
    if (found != null) {
      return found;
    }
    // The general prover will hardly find a function that its own cases did not give.
    Theorem existence =
        functions.areCasesGiven()
            ? deduction.leave(problem.known(), problem.claim())
            : deduction.require(problem.known(), problem.claim());
    return existence == null ? null : problem.solvedBy(existence);
  }

  private @Nullable Theorem defined(Problem problem, @Nullable Definition definition) {
    Theorem rest = definition == null ? null : solve(problem.given(definition));
    return definition == null || rest == null ? null : definition.discharge(rest);
  }

  /** The problem after a step that loses no solution; null if there is none. */
  private @Nullable Problem forced(Problem problem) {
    for (Term goal : problem.goals()) {
      for (Term unknown : goal.op() == Op.EQUAL ? problem.unknowns() : List.<Term>of()) {
        Term value = solution(goal, unknown);
        if (value != null) {
          return problem.with(unknown, value, List.of());
        }
      }
    }
    for (Term unknown : problem.unknowns()) {
      if (Structures.isStructured(unknown.type())) {
        List<Term> parts = new ArrayList<>();
        for (Term part : Structures.expand(unknown).right().args()) {
          parts.add(deduction.fresh(part.op() == Op.FIELD ? part.name() : "x", part.type()));
        }
        return problem.with(unknown, Structures.display(unknown.type(), parts), parts);
      }
      Members members = new Members(deduction, problem, unknown);
      if (members.areFixed()) {
        return problem.with(unknown, members.least(), List.of());
      }
    }
    return null;
  }

  private static @Nullable Term solution(Term equation, Term unknown) {
    int side = equation.args().indexOf(unknown);
    if (side >= 0) {
      return equation.arg(1 - side).mentions(unknown) ? null : equation.arg(1 - side);
    }
    boolean isSum =
        unknown.type().equals(Type.INTEGER) && equation.arg(0).type().equals(Type.INTEGER);
    return isSum ? Sums.solve(unknown, equation.arg(0), equation.arg(1)) : null;
  }

  /** The first unknown that waits for no other, or else the first. */
  private Term next(Problem problem) {
    List<Term> ready = new ArrayList<>();
    for (Term unknown : problem.unknowns()) {
      if (problem.setsOf(unknown).stream()
          .noneMatch(set -> problem.dependsOnOthers(set, unknown))) {
        ready.add(unknown);
      }
    }
    for (Term unknown : ready) {
      if (!new Functions(this, problem, unknown).waits()) {
        return unknown;
      }
    }
    return (ready.isEmpty() ? problem.unknowns() : ready).get(0);
  }

  private @Nullable Theorem guessed(Problem problem, Term unknown) {
    for (Term candidate : new Candidates(deduction, problem, unknown).all()) {
      List<Term> fresh = new ArrayList<>(candidate.freeVariables());
      fresh.removeIf(
          variable ->
              Variables.isFreeIn(variable, problem.all())
                  || Variables.isFreeIn(variable, problem.known())
                  || deduction.isOfRoot(variable));
      Theorem found = solve(problem.with(unknown, candidate, fresh));
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Tries the values that serve in small models. */
  private @Nullable Theorem modelled(Problem problem) {
    Term claim = problem.claim();
    List<Term> relevant = new ArrayList<>(problem.known());
    relevant.removeIf(fact -> !Variables.anyFreeIn(claim.freeVariables(), fact));
    Budget steps = deduction.budget().part(Deduction.ROUTINE / 2);
    List<Term> values = Witnesses.find(deduction.goal(relevant, claim), steps);
    if (values == null) {
      return null;
    }
    Term instance = Terms.instance(claim, values);
    Theorem proof = deduction.attempt(problem.known(), instance, Deduction.ROUTINE);
    return proof == null ? null : problem.solvedBy(Rules.existsI(claim, values, proof));
  }

  /** Solves the problem both where a condition in its goals holds and where it does not. */
  private @Nullable Theorem byCases(Problem problem) {
    List<Term> conditions = new ArrayList<>();
    problem.goals().forEach(goal -> addConditions(goal, problem, conditions));
    conditions.removeIf(
        one -> problem.known().contains(one) || problem.known().contains(Terms.not(one)));
    if (conditions.isEmpty() || cases == CASE_DEPTH) {
      return null;
    }
    Term condition = conditions.get(0);
    cases++;
    try {
      Theorem holds = solveConnected(problem.assuming(condition));
      Theorem fails = holds == null ? null : solveConnected(problem.assuming(Terms.not(condition)));
      return holds == null || fails == null ? null : Logic.byCases(condition, holds, fails);
    } finally {
      cases--;
    }
  }

  private static void addConditions(Term predicate, Problem problem, List<Term> found) {
    if (!problem.isOpen(predicate)) {
      found.add(predicate);
    } else if (!predicate.op().isBinder()) {
      predicate.args().stream()
          .filter(Term::isPredicate)
          .forEach(operand -> addConditions(operand, problem, found));
    }
  }
}
