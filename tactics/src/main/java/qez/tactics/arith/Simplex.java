package qez.tactics.arith;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.tactics.arith.Variable.Bound;
import qez.tactics.limit.Budget;

/**
 * The incremental simplex method of Dutertre and de Moura, over the rationals. Only bounds are ever
 * undone: variables, rows and values stay. A method that returns a reason has found a conflict.
 */
final class Simplex {
  /** After this many pivots in one check, Bland's rule takes over, which cannot cycle. */
  private static final int GREEDY_PIVOTS = 50;

  /** The statement that a variable is within a limit. */
  record Limit(Variable variable, boolean isUpper, Rational value) {}

  private record Change(Variable variable, @Nullable Bound lower, @Nullable Bound upper) {}

  private final Budget budget;
  private final List<Variable> variables = new ArrayList<>();
  private final Map<Term, Variable> monomials = new HashMap<>();
  private final Map<Polynomial, Variable> sums = new HashMap<>();
  private final List<Change> trail = new ArrayList<>();

  /** Has every basic variable that is out of its bounds. */
  private final BitSet suspects = new BitSet();

  Simplex(Budget budget) {
    this.budget = budget;
  }

  List<Variable> variables() {
    return variables;
  }

  /** The variable of a monomial, if it has one yet. */
  @Nullable Variable find(Term monomial) {
    return monomials.get(monomial);
  }

  /** The variable of a monomial. Its atoms get variables too. */
  Variable monomial(Term monomial) {
    Variable variable = monomials.get(monomial);
    if (variable == null) {
      if (Shapes.isProduct(monomial)) {
        Shapes.factors(monomial).forEach(this::monomial);
      }
      variable = add(Polynomial.of(monomial), List.of());
      monomials.put(monomial, variable);
    }
    return variable;
  }

  private Variable add(Polynomial form, List<Variable> summands) {
    Variable variable = new Variable(variables.size(), form, summands);
    variables.add(variable);
    return variable;
  }

  private Variable variable(Polynomial form) {
    if (form.coefficients().size() == 1) {
      return monomial(form.coefficients().firstKey());
    }
    Variable known = sums.get(form);
    if (known != null) {
      return known;
    }
    List<Variable> summands = new ArrayList<>();
    Row row = Row.EMPTY;
    for (Map.Entry<Term, BigInteger> entry : form.coefficients().entrySet()) {
      Variable summand = monomial(entry.getKey());
      summands.add(summand);
      row =
          row.plus(
              Rational.of(entry.getValue()),
              summand.row == null ? Row.unit(summand.index) : summand.row);
    }
    Variable sum = add(form, summands);
    sum.value = value(form);
    setRow(sum, row);
    sums.put(form, sum);
    return sum;
  }

  /** The value of a polynomial whose monomials have variables. */
  Rational value(Polynomial polynomial) {
    Rational total = Rational.of(polynomial.constant());
    for (Map.Entry<Term, BigInteger> entry : polynomial.coefficients().entrySet()) {
      total = total.plus(Rational.of(entry.getValue()).times(monomial(entry.getKey()).value));
    }
    return total;
  }

  /** The limit which says that a polynomial, not a constant, is not negative. */
  Limit limit(Polynomial polynomial) {
    Polynomial tight = polynomial.tightened();
    Rational constant = Rational.of(tight.constant());
    return tight.leadsPositive()
        ? new Limit(variable(tight.withoutConstant()), false, constant.negate())
        : new Limit(variable(tight.withoutConstant().negate()), true, constant);
  }

  /** Whether the bounds of its own variable imply the limit or contradict it. */
  static boolean decides(Limit limit) {
    Bound same = limit.variable.bound(limit.isUpper);
    Bound opposite = limit.variable.bound(!limit.isUpper);
    return (same != null && !Variable.beyond(limit.isUpper, same.value(), limit.value))
        || (opposite != null && Variable.beyond(limit.isUpper, opposite.value(), limit.value));
  }

  @Nullable Reason impose(Limit limit, Reason reason) {
    Variable variable = limit.variable;
    Bound opposite = variable.bound(!limit.isUpper);
    if (opposite != null && Variable.beyond(limit.isUpper, opposite.value(), limit.value)) {
      return Reason.sum(reason, opposite.reason());
    }
    if (decides(limit)) {
      return null;
    }
    trail.add(new Change(variable, variable.lower, variable.upper));
    if (limit.isUpper) {
      variable.upper = new Bound(limit.value, reason);
    } else {
      variable.lower = new Bound(limit.value, reason);
    }
    if (variable.row != null) {
      suspects.set(variable.index);
    } else if (variable.exceeds(limit.isUpper)) {
      shift(variable, limit.value.minus(variable.value));
    }
    return null;
  }

  /** A point that {@link #undo} can return to. */
  int mark() {
    return trail.size();
  }

  void undo(int mark) {
    while (trail.size() > mark) {
      Change change = trail.remove(trail.size() - 1);
      change.variable.lower = change.lower;
      change.variable.upper = change.upper;
    }
  }

  /** The basic variables that depend on a non-basic one. */
  List<Variable> dependents(Variable variable) {
    List<Variable> dependents = new ArrayList<>();
    BitSet column = variable.column;
    for (int i = column.nextSetBit(0); i >= 0; i = column.nextSetBit(i + 1)) {
      dependents.add(variables.get(i));
    }
    return dependents;
  }

  /** How fast a basic variable moves with a non-basic one. */
  static Rational slope(Variable basic, Variable variable) {
    return requireNonNull(basic.row).get(variable.index);
  }

  /** Moves a non-basic variable. */
  void shift(Variable variable, Rational distance) {
    variable.value = variable.value.plus(distance);
    for (Variable basic : dependents(variable)) {
      basic.value = basic.value.plus(slope(basic, variable).times(distance));
    }
    suspects.or(variable.column);
  }

  @Nullable Reason check() {
    int pivots = 0;
    for (int i = suspects.nextSetBit(0); i >= 0; i = suspects.nextSetBit(0)) {
      Variable basic = variables.get(i);
      boolean tooHigh = basic.exceeds(true);
      if (basic.row != null && (tooHigh || basic.exceeds(false))) {
        Variable entering = entering(basic.row, tooHigh, pivots++ < GREEDY_PIVOTS);
        if (entering == null) {
          return explain(basic, basic.row, tooHigh);
        }
        budget.spend(2 + entering.column.cardinality() * (4 + basic.row.size()) / 8);
        Rational gap = requireNonNull(basic.bound(tooHigh)).value().minus(basic.value);
        shift(entering, gap.over(slope(basic, entering)));
        pivot(basic, entering);
      }
      suspects.clear(i);
    }
    return null;
  }

  private @Nullable Variable entering(Row row, boolean tooHigh, boolean greedy) {
    Variable best = null;
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < row.size(); i++) {
      Variable candidate = variables.get(row.index(i));
      if (candidate.canMove(row.coefficient(i).signum() > 0 != tooHigh)) {
        int rows = greedy ? candidate.column.cardinality() : 0;
        if (rows < fewest) {
          best = candidate;
          fewest = rows;
        }
      }
    }
    return best;
  }

  private Reason explain(Variable basic, Row row, boolean tooHigh) {
    List<Reason> parts = new ArrayList<>();
    List<Rational> weights = new ArrayList<>();
    parts.add(requireNonNull(basic.bound(tooHigh)).reason());
    weights.add(Rational.ONE);
    for (int i = 0; i < row.size(); i++) {
      boolean isUpper = row.coefficient(i).signum() > 0 != tooHigh;
      parts.add(requireNonNull(variables.get(row.index(i)).bound(isUpper)).reason());
      weights.add(row.coefficient(i).abs());
    }
    return new Reason.Sum(parts, weights);
  }

  private void pivot(Variable leaving, Variable entering) {
    // A combination that is always zero, in which the entering variable has the coefficient −1.
    Row zero =
        requireNonNull(leaving.row)
            .plus(Rational.ONE.negate(), Row.unit(leaving.index))
            .times(slope(leaving, entering).inverse().negate());
    setRow(leaving, null);
    for (Variable basic : dependents(entering)) {
      setRow(basic, requireNonNull(basic.row).plus(slope(basic, entering), zero));
    }
    setRow(entering, zero.plus(Rational.ONE, Row.unit(entering.index)));
    suspects.set(entering.index);
  }

  private void setRow(Variable variable, @Nullable Row row) {
    for (int i = 0; variable.row != null && i < variable.row.size(); i++) {
      variables.get(variable.row.index(i)).column.clear(variable.index);
    }
    variable.row = row;
    for (int i = 0; row != null && i < row.size(); i++) {
      variables.get(row.index(i)).column.set(variable.index);
    }
  }
}
