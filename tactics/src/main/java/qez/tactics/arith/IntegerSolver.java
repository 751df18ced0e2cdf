package qez.tactics.arith;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.tactics.arith.Lattice.Tightening;
import qez.tactics.arith.Simplex.Limit;
import qez.tactics.limit.Budget;

/**
 * An incremental solver for conjunctions of a ≤ b, ¬ a ≤ b and a = b over the integers.
 *
 * <p>The caller assumes literals, calls {@link #check} as often as it likes and {@link #finish}
 * when it has no more to assume, and decides the splits that this asks for. After a conflict it
 * pops the level at which the conflict arose.
 */
public final class IntegerSolver {
  /** How many splits may be open at once before the solver gives up. */
  private static final int DEEPEST = 48;

  /** The same for splits on products, which are less likely to end. */
  private static final int DEEPEST_NONLINEAR = 16;

  /** How many times one call of finish may derive bounds and look again. */
  private static final int ROUNDS = 4;

  /** One inequality of a literal: a limit, or else a constant that is not negative if it holds. */
  private record Side(@Nullable Limit limit, boolean holds) {}

  private record Level(int mark, int splits) {}

  private final Budget budget;
  private final Simplex simplex;
  private final Scatter scatter;
  private final Replay replay = new Replay();
  private final Map<Term, List<Side>> literals = new HashMap<>();
  private final Map<Term, Polynomial> polynomials = new HashMap<>();
  private final Map<Term, BigInteger> spares = new HashMap<>();
  private final List<Level> levels = new ArrayList<>();
  private int splits;

  public IntegerSolver(Budget budget) {
    this.budget = budget;
    this.simplex = new Simplex(budget);
    this.scatter = new Scatter(simplex);
  }

  public void push() {
    levels.add(new Level(simplex.mark(), splits));
  }

  /** Forgets what was assumed since so many pushes ago. */
  public void pop(int count) {
    if (count > 0) {
      List<Level> popped = levels.subList(levels.size() - count, levels.size());
      simplex.undo(popped.get(0).mark);
      splits = popped.get(0).splits;
      popped.clear();
    }
  }

  /** Assumes a literal, which conflicts will call by its tag. Only the plainest are found here. */
  public @Nullable Conflict assume(Term literal, int tag) {
    List<Side> sides = literals.computeIfAbsent(literal, this::read);
    for (int i = 0; i < sides.size(); i++) {
      Side side = sides.get(i);
      Reason reason = new Reason.Assumed(literal, tag, i > 0);
      Reason conflict =
          side.limit != null ? simplex.impose(side.limit, reason) : side.holds ? null : reason;
      if (conflict != null) {
        return new Conflict(conflict, replay);
      }
    }
    return null;
  }

  private List<Side> read(Term literal) {
    boolean negated = literal.op() == Op.NOT;
    Term atom = negated ? literal.arg(0) : literal;
    if (!(negated ? Shapes.isAtMost(atom) : Arithmetic.isAtom(atom))) {
      throw new IllegalArgumentException("not a literal of arithmetic: " + literal);
    }
    Polynomial difference = Polynomial.difference(atom);
    budget.spend(4 + difference.coefficients().size());
    if (atom.op() == Op.EQUAL) {
      return List.of(side(difference), side(difference.negate()));
    }
    return List.of(side(negated ? difference.plus(BigInteger.ONE).negate() : difference));
  }

  private Side side(Polynomial polynomial) {
    return polynomial.isConstant()
        ? new Side(null, polynomial.constant().signum() >= 0)
        : new Side(simplex.limit(polynomial), true);
  }

  /** Looks for a solution in the rationals, with each product taken as an unknown of its own. */
  public @Nullable Conflict check() {
    Reason conflict = simplex.check();
    return conflict == null ? null : new Conflict(conflict, replay);
  }

  /** Looks for a solution in the integers. */
  public Outcome finish() {
    Outcome outcome = check();
    for (int round = 1; outcome == null; round++) {
      List<Variable> bounded = new ArrayList<>(simplex.variables());
      bounded.removeIf(variable -> !variable.isBounded());
      budget.spend(1 + simplex.variables().size() / 16 + bounded.size() / 4);
      outcome =
          isIntegral(bounded)
              ? multiply(bounded, round <= ROUNDS)
              : separate(bounded, round <= ROUNDS);
    }
    return outcome;
  }

  private static boolean isIntegral(List<Variable> bounded) {
    for (Variable variable : bounded) {
      for (Variable monomial : variable.monomials()) {
        if (!monomial.value.isInteger()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Works against a fractional solution. Null means that there is a new one to look at. */
  private @Nullable Outcome separate(List<Variable> bounded, boolean mayDerive) {
    List<Variable> fixed = new ArrayList<>();
    List<Variable> loose = new ArrayList<>();
    for (Variable variable : bounded) {
      (variable.isFixed() ? fixed : loose).add(variable);
    }
    Lattice lattice = new Lattice(simplex, fixed, loose, budget);
    Reason conflict = lattice.conflict();
    if (conflict != null) {
      return new Conflict(conflict, replay);
    }
    List<Tightening> tightenings = mayDerive ? lattice.tightenings() : List.of();
    if (!tightenings.isEmpty()) {
      return impose(tightenings);
    }
    return splits >= DEEPEST
        ? new Satisfied(true)
        : split(new Branching(simplex, fixed, loose, budget).choose(lattice, splits));
  }

  /** Works against wrong products. Null means that there is a new solution to look at. */
  private @Nullable Outcome multiply(List<Variable> bounded, boolean mayDerive) {
    Products products = new Products(simplex, bounded, budget);
    if (products.areRight()) {
      return new Satisfied(false);
    }
    List<Tightening> violated = mayDerive ? products.violated() : List.of();
    if (!violated.isEmpty()) {
      return impose(violated);
    }
    Polynomial sign = splits < DEEPEST_NONLINEAR ? products.split() : null;
    return sign == null ? new Satisfied(true) : split(sign);
  }

  private @Nullable Conflict impose(List<Tightening> tightenings) {
    for (Tightening tightening : tightenings) {
      Reason conflict = simplex.impose(tightening.limit(), tightening.reason());
      if (conflict != null) {
        return new Conflict(conflict, replay);
      }
    }
    return check();
  }

  private Split split(Polynomial polynomial) {
    budget.spend(20);
    splits++;
    return new Split(polynomial.tightened().nonNegative());
  }

  /** Whether the term is an atom of some literal that has been assumed. */
  public boolean knows(Term atom) {
    return simplex.find(atom) != null;
  }

  /** The value of any integer term in the solution. An atom not met before gets one of its own. */
  public BigInteger value(Term integer) {
    Polynomial polynomial = polynomials.computeIfAbsent(integer, Polynomial::of);
    BigInteger total = polynomial.constant();
    for (Map.Entry<Term, BigInteger> entry : polynomial.coefficients().entrySet()) {
      total = total.add(entry.getValue().multiply(monomialValue(entry.getKey())));
    }
    return total;
  }

  private BigInteger monomialValue(Term monomial) {
    Variable variable = simplex.find(monomial);
    if (variable != null) {
      return variable.value.floor();
    }
    return Shapes.isProduct(monomial)
        ? monomialValue(Shapes.left(monomial)).multiply(monomialValue(Shapes.right(monomial)))
        : spares.computeIfAbsent(monomial, atom -> scatter.spare());
  }

  /** Changes to another solution, in which few terms are equal that need not be. */
  public void diversify() {
    budget.spend(simplex.variables().size());
    scatter.run();
  }
}
