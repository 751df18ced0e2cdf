package qez.tactics.arith;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import qez.tactics.arith.Simplex.Limit;
import qez.tactics.arith.Variable.Bound;
import qez.tactics.limit.Budget;

/**
 * The integer solutions of the equations which say that some variables keep their present values.
 *
 * <p>Euclid's algorithm changes coordinates until an equation has a coefficient of ±1, and that
 * coordinate is eliminated. The changes are unimodular, so they keep common factors, and each
 * result is a rational combination of the equations that a proof can tighten as it stands.
 */
final class Lattice {
  /** A linear form in the new coordinates, and the multiples of equations that went into it. */
  private static final class Line {
    final Variable source;
    Row coefficients = Row.EMPTY;
    Rational constant = Rational.ZERO;
    Row equations = Row.EMPTY;

    Line(Variable source) {
      this.source = source;
      int i = 0;
      for (BigInteger coefficient : source.form.coefficients().values()) {
        Row unit = Row.unit(source.monomials().get(i++).index);
        coefficients = coefficients.plus(Rational.of(coefficient), unit);
      }
    }

    void add(Rational scale, Line that) {
      coefficients = coefficients.plus(scale, that.coefficients);
      constant = constant.plus(scale.times(that.constant));
      equations = equations.plus(scale, that.equations);
    }

    void divide(Rational divisor) {
      add(divisor.inverse().minus(Rational.ONE), this);
    }

    Rational content() {
      BigInteger content = BigInteger.ZERO;
      for (int i = 0; i < coefficients.size(); i++) {
        content = content.gcd(coefficients.coefficient(i).numerator());
      }
      return Rational.of(content);
    }
  }

  /** A bound that follows from a weaker one and the equations. */
  record Tightening(Limit limit, Reason reason) {}

  private final List<Variable> variables;
  private final Budget budget;
  private final List<Line> lines = new ArrayList<>();
  private final Map<Integer, Polynomial> coordinates = new TreeMap<>();
  private final int equationCount;
  private @Nullable Line unsolvable;

  /** Solves the equations of the pinned variables, and restates the others' forms as it goes. */
  Lattice(Simplex simplex, List<Variable> pinned, List<Variable> others, Budget budget) {
    this.variables = simplex.variables();
    this.budget = budget;
    this.equationCount = pinned.size();
    for (Variable variable : pinned) {
      Line line = include(variable);
      line.constant = variable.value.negate();
      line.equations = Row.unit(variable.index);
    }
    others.forEach(this::include);
    for (int i = 0; i < equationCount && unsolvable == null; i++) {
      solve(lines.get(i), lines.subList(i + 1, lines.size()));
    }
  }

  private Line include(Variable variable) {
    for (Variable monomial : variable.monomials()) {
      coordinates.put(monomial.index, monomial.form);
    }
    Line line = new Line(variable);
    lines.add(line);
    return line;
  }

  private void solve(Line equation, List<Line> rest) {
    if (equation.coefficients.size() == 0) {
      return;
    }
    equation.divide(equation.content());
    if (!equation.constant.isInteger()) {
      unsolvable = equation;
      return;
    }
    int least = leastIndex(equation.coefficients);
    while (!equation.coefficients.get(least).abs().equals(Rational.ONE)) {
      reduce(equation, least, rest);
      least = leastIndex(equation.coefficients);
    }
    budget.spend(4 + rest.size() / 4);
    coordinates.remove(least);
    for (Line line : rest) {
      Rational multiple = line.coefficients.get(least);
      if (multiple.signum() != 0) {
        line.add(multiple.over(equation.coefficients.get(least)).negate(), equation);
      }
    }
  }

  private static int leastIndex(Row row) {
    int least = 0;
    for (int i = 1; i < row.size(); i++) {
      if (row.coefficient(i).abs().compareTo(row.coefficient(least).abs()) < 0) {
        least = i;
      }
    }
    return row.index(least);
  }

  /** Changes one coordinate so that the equation's other coefficients become remainders. */
  private void reduce(Line equation, int least, List<Line> rest) {
    budget.spend(4 + rest.size() / 4);
    Row row = equation.coefficients;
    Row quotients = Row.EMPTY;
    Polynomial coordinate = requireNonNull(coordinates.get(least));
    for (int i = 0; i < row.size(); i++) {
      if (row.index(i) != least) {
        BigInteger quotient = row.coefficient(i).numerator().divide(row.get(least).numerator());
        quotients = quotients.plus(Rational.of(quotient), Row.unit(row.index(i)));
        coordinate = coordinate.plus(quotient, requireNonNull(coordinates.get(row.index(i))));
      }
    }
    coordinates.put(least, coordinate);
    equation.coefficients = row.plus(row.get(least).negate(), quotients);
    for (Line line : rest) {
      Rational multiple = line.coefficients.get(least);
      if (multiple.signum() != 0) {
        line.coefficients = line.coefficients.plus(multiple.negate(), quotients);
      }
    }
  }

  /** Forms that may take any integer values, and that determine every monomial. */
  List<Polynomial> parameters() {
    return new ArrayList<>(coordinates.values());
  }

  /** A form with integer coefficients that the equations give a fractional value, if any. */
  @Nullable Polynomial obstacle() {
    if (unsolvable == null) {
      return null;
    }
    Polynomial form = Polynomial.ZERO;
    Row row = unsolvable.coefficients;
    for (int i = 0; i < row.size(); i++) {
      form =
          form.plus(row.coefficient(i).numerator(), requireNonNull(coordinates.get(row.index(i))));
    }
    return form;
  }

  /** The conflict, if there is no solution. The pinned variables must be fixed by their bounds. */
  @Nullable Reason conflict() {
    if (unsolvable == null) {
      return null;
    }
    Row equations = unsolvable.equations;
    return Reason.sum(
        combine(List.of(), equations), combine(List.of(), equations.times(Rational.ONE.negate())));
  }

  /** Moves the bounds of the other variables in to values that a solution can give them. */
  List<Tightening> tightenings() {
    List<Tightening> found = new ArrayList<>();
    for (Line line : lines.subList(equationCount, lines.size())) {
      Rational stride = line.content();
      if (stride.compareTo(Rational.ONE) > 0) {
        tighten(line, stride, false, found);
        tighten(line, stride, true, found);
      }
    }
    return found;
  }

  private void tighten(Line line, Rational stride, boolean isUpper, List<Tightening> found) {
    Bound bound = line.source.bound(isUpper);
    if (bound == null) {
      return;
    }
    Rational sign = isUpper ? Rational.ONE.negate() : Rational.ONE;
    BigInteger gap =
        line.constant.minus(bound.value()).times(sign).numerator().mod(stride.numerator());
    if (gap.signum() != 0) {
      Reason rounded = combine(List.of(bound.reason()), line.equations.times(sign));
      Reason restored = combine(List.of(rounded), line.equations.times(sign.negate().over(stride)));
      Rational value = bound.value().plus(Rational.of(gap).times(sign));
      found.add(new Tightening(new Limit(line.source, isUpper, value), restored));
    }
  }

  /** The sum of some inequalities and of multiples, of either sign, of the equations. */
  private Reason combine(List<Reason> inequalities, Row equations) {
    List<Reason> parts = new ArrayList<>(inequalities);
    List<Rational> weights = new ArrayList<>();
    inequalities.forEach(inequality -> weights.add(Rational.ONE));
    for (int i = 0; i < equations.size(); i++) {
      Rational weight = equations.coefficient(i);
      parts.add(
          requireNonNull(variables.get(equations.index(i)).bound(weight.signum() < 0)).reason());
      weights.add(weight.abs());
    }
    return new Reason.Sum(parts, weights);
  }
}
