package qez.tactics.arith;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.tactics.limit.Budget;

/**
 * Chooses where to split a fractional solution. No one choice ends on all unbounded problems, so
 * three take turns. Each is given as a polynomial, to be split on whether it is negative.
 */
final class Branching {
  /** A cut with longer coefficients than this costs more than it gains. */
  private static final int MOST_BITS = 12;

  private final Simplex simplex;
  private final List<Variable> fixed;
  private final List<Variable> loose;
  private final Budget budget;

  Branching(Simplex simplex, List<Variable> fixed, List<Variable> loose, Budget budget) {
    this.simplex = simplex;
    this.fixed = fixed;
    this.loose = loose;
    this.budget = budget;
  }

  Polynomial choose(Lattice lattice, int turn) {
    Polynomial choice =
        switch (turn % 3) {
          case 1 -> cut();
          case 2 -> narrowest();
          default -> null;
        };
    return choice != null ? choice : parameter(lattice);
  }

  /** Branch and bound, on the parameters of the equations' solutions. */
  private Polynomial parameter(Lattice lattice) {
    Polynomial best = null;
    Rational least = null;
    for (Polynomial parameter : lattice.parameters()) {
      Rational value = simplex.value(parameter);
      if (!value.isInteger() && (least == null || value.abs().compareTo(least) < 0)) {
        best = parameter;
        least = value.abs();
      }
    }
    return around(requireNonNull(best));
  }

  /**
   * "Cuts from proofs" (Dillig, Dillig and Aiken): why the solution's face has no integer point.
   */
  private @Nullable Polynomial cut() {
    List<Variable> tight = new ArrayList<>(fixed);
    for (Variable variable : loose) {
      if (variable.isTight()) {
        tight.add(variable);
      }
    }
    // Bounds on single monomials, which branching adds, would only give back another branch.
    tight.sort(Comparator.comparing(variable -> variable.summands.isEmpty()));
    Polynomial obstacle = new Lattice(simplex, tight, List.of(), budget).obstacle();
    if (obstacle == null
        || obstacle.coefficients().values().stream().anyMatch(c -> c.bitLength() > MOST_BITS)) {
      return null;
    }
    return around(obstacle);
  }

  /** Halves the least range, such as a remainder's, that bears on a fractional value. */
  private @Nullable Polynomial narrowest() {
    Polynomial best = null;
    Rational least = null;
    for (Variable variable : loose) {
      if (variable.lower != null && variable.upper != null && bearsOnFraction(variable)) {
        Rational width = variable.upper.value().minus(variable.lower.value());
        if (least == null || width.compareTo(least) < 0) {
          Rational half = Rational.of(width.numerator().shiftRight(1));
          best = variable.distance(true, variable.lower.value().plus(half));
          least = width;
        }
      }
    }
    return best;
  }

  private boolean bearsOnFraction(Variable variable) {
    for (Variable basic : simplex.dependents(variable)) {
      if (!basic.value.isInteger()) {
        return true;
      }
    }
    return !variable.value.isInteger();
  }

  /** The split at a form's fractional value, with the side that is nearer to zero as its atom. */
  private Polynomial around(Polynomial form) {
    Polynomial positive = simplex.value(form).signum() > 0 ? form : form.negate();
    return positive.negate().plus(simplex.value(positive).floor());
  }
}
