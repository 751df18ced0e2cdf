package qez.toolkit.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Deferred;
import qez.tactics.arith.Arithmetic;
import qez.tactics.arith.Conflict;
import qez.tactics.arith.IntegerSolver;
import qez.tactics.arith.Outcome;
import qez.tactics.arith.Split;
import qez.tactics.limit.Budget;

/** What the integer solver makes of the arithmetic among a branch's facts. */
final class Bounds {
  /** The steps for one question to the solver. */
  private static final int SEARCH = 20_000;

  private final List<Deferred> facts = new ArrayList<>();
  private final List<Term> unknowns;
  private final Budget budget;
  private final IntegerSolver solver;

  /** The solver's first values, which the search for bounds would otherwise move far away. */
  private final Map<Term, BigInteger> solution = new HashMap<>();

  Bounds(Branch branch, Budget budget) {
    this.unknowns = List.copyOf(branch.unknowns);
    this.budget = budget;
    this.solver = new IntegerSolver(budget);
    for (Deferred fact : branch.facts()) {
      if (Arithmetic.isAtom(Steps.atom(fact.statement()))) {
        facts.add(fact);
      }
    }
  }

  /**
   * The proof that the facts are contradictory. If there is none, the other methods may be used.
   */
  @Nullable Supplier<Theorem> contradiction() {
    if (facts.isEmpty()) {
      return null;
    }
    Theorem absurdity = refute(List.of());
    if (absurdity != null) {
      return () -> discharge(absurdity);
    }
    for (Deferred fact : facts) {
      if (fact.statement().op() != Op.NOT) {
        solver.assume(fact.statement(), 0);
      }
    }
    solver.check();
    unknowns.stream().filter(solver::knows).forEach(x -> solution.put(x, solver.value(x)));
    return null;
  }

  private Theorem discharge(Theorem theorem) {
    Theorem result = theorem;
    for (Deferred fact : facts) {
      if (theorem.hypotheses().contains(fact.statement())) {
        result = Rules.cut(fact.theorem(), result);
      }
    }
    return result;
  }

  /** A value of an integer unknown that fits the linear facts, or nearly does. */
  BigInteger near(Term unknown) {
    return solution.getOrDefault(unknown, BigInteger.ZERO);
  }

  /** A range that the facts imply for one of the unknowns. */
  @Nullable Range range() {
    for (Term unknown : unknowns) {
      if (solver.knows(unknown)) {
        BigInteger centre = near(unknown);
        Deferred upper = bound(unknown, centre, 1);
        Deferred lower = upper == null ? null : bound(unknown, centre, -1);
        Range range = upper == null || lower == null ? null : new Range(unknown, lower, upper);
        if (range != null && range.size() <= Search.WIDEST) {
          return range;
        }
      }
    }
    return null;
  }

  /** The nearest bound in one direction that the solver proves, found by bisection. */
  private @Nullable Deferred bound(Term unknown, BigInteger centre, int direction) {
    Deferred best = null;
    int failed = -1;
    int proved = Search.WIDEST + 1;
    for (int distance = Search.WIDEST; distance > failed; distance = (failed + proved) >> 1) {
      Term limit = Terms.number(centre.add(BigInteger.valueOf((long) direction * distance)));
      Deferred bound =
          prove(direction > 0 ? Integers.atMost(unknown, limit) : Integers.atMost(limit, unknown));
      if (bound == null) {
        failed = distance;
      } else {
        proved = distance;
        best = bound;
      }
    }
    return best;
  }

  private @Nullable Deferred prove(Term bound) {
    solver.push();
    Conflict early = solver.assume(Terms.not(bound), 0);
    Outcome outcome = early != null ? early : solver.finish();
    solver.pop(1);
    if (outcome instanceof Conflict conflict) {
      return Deferred.of(bound, () -> discharge(Rules.notE(bound, conflict.proof())));
    }
    Theorem absurdity = outcome instanceof Split ? refute(List.of(Terms.not(bound))) : null;
    return absurdity == null
        ? null
        : Deferred.of(bound, () -> discharge(Rules.notE(bound, absurdity)));
  }

  /** False, from the facts and some more, by a short search. */
  private @Nullable Theorem refute(List<Term> more) {
    List<Term> literals = new ArrayList<>(more);
    facts.forEach(fact -> literals.add(fact.statement()));
    try {
      return Arithmetic.refute(literals, budget.part(SEARCH));
    } catch (Budget.Exhausted e) {
      return null;
    }
  }
}
