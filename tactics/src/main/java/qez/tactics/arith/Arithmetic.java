package qez.tactics.arith;

import static qez.kernel.Integers.atMost;
import static qez.kernel.Rules.assume;
import static qez.kernel.Terms.not;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.tactics.limit.Budget;

/** Refutes a conjunction of integer literals, by a depth-first search over the solver's splits. */
public final class Arithmetic {
  private final IntegerSolver solver;
  private final Budget budget;

  /** The equations that are denied. Each is split only when a solution satisfies it. */
  private final List<Term> denied = new ArrayList<>();

  private Arithmetic(Budget budget) {
    this.solver = new IntegerSolver(budget);
    this.budget = budget;
  }

  /** Whether the predicate is a ≤ b, or a = b between integers. */
  public static boolean isAtom(Term predicate) {
    return Shapes.isAtMost(predicate)
        || (predicate.op() == Op.EQUAL && predicate.arg(0).type().equals(Type.INTEGER));
  }

  /** a ≤ b, b ≤ a ⊢ a = b. */
  public static Theorem trichotomy(Term a, Term b) {
    return Inequalities.squeeze(assume(atMost(a, b)), assume(atMost(b, a)));
  }

  /**
   * Proves false from some of the literals as hypotheses, or returns null. Those that are neither
   * {@link #isAtom atoms} nor their negations are ignored.
   */
  public static @Nullable Theorem refute(List<Term> literals, Budget budget) {
    Arithmetic search = new Arithmetic(budget);
    for (Term literal : literals) {
      Term atom = literal.op() == Op.NOT ? literal.arg(0) : literal;
      if (isAtom(atom) && atom.op() == Op.EQUAL && literal.op() == Op.NOT) {
        search.denied.add(atom);
      } else if (isAtom(atom)) {
        Conflict conflict = search.solver.assume(literal, 0);
        if (conflict != null) {
          return conflict.proof();
        }
      }
    }
    return search.search(search.denied);
  }

  private @Nullable Theorem search(List<Term> unsplit) {
    budget.spend(20);
    Outcome outcome = solver.finish();
    if (outcome instanceof Conflict conflict) {
      return conflict.proof();
    }
    if (outcome instanceof Split split) {
      return cases(split.atMostAtom(), unsplit);
    }
    for (Term equation : unsplit) {
      if (solver.value(equation.arg(0)).equals(solver.value(equation.arg(1)))) {
        List<Term> rest = new ArrayList<>(unsplit);
        rest.remove(equation);
        return apart(equation, rest);
      }
    }
    return null;
  }

  private @Nullable Theorem cases(Term atom, List<Term> unsplit) {
    Theorem holds = under(atom, unsplit);
    if (holds == null || !holds.hypotheses().contains(atom)) {
      return holds;
    }
    Theorem fails = under(not(atom), unsplit);
    return fails == null ? null : Rules.cut(Rules.notI(atom, holds), fails);
  }

  /** Refutes the denial of a = b, by refuting both a &gt; b and a &lt; b. */
  private @Nullable Theorem apart(Term equation, List<Term> unsplit) {
    List<Theorem> bounds = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      Term bound = atMost(equation.arg(i), equation.arg(1 - i));
      Theorem absurdity = under(not(bound), unsplit);
      if (absurdity == null || !absurdity.hypotheses().contains(not(bound))) {
        return absurdity;
      }
      bounds.add(Rules.notE(bound, absurdity));
    }
    return Rules.absurd(Inequalities.squeeze(bounds.get(0), bounds.get(1)), assume(not(equation)));
  }

  private @Nullable Theorem under(Term literal, List<Term> unsplit) {
    solver.push();
    Conflict conflict = solver.assume(literal, 0);
    Theorem absurdity = conflict != null ? conflict.proof() : search(unsplit);
    solver.pop(1);
    return absurdity;
  }
}
