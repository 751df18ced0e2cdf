package qez.tactics.arith;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import qez.kernel.Term;
import qez.tactics.arith.Variable.Bound;

/** Moves a solution about within its bounds, so that few terms are equal by accident. */
final class Scatter {
  private static final int REACH = 1 << 14;

  /** Java fixes the sequence of this generator, so every machine makes the same moves. */
  private final Random random = new Random(1);

  private final Simplex simplex;

  Scatter(Simplex simplex) {
    this.simplex = simplex;
  }

  /** A value for an atom that nothing constrains. */
  BigInteger spare() {
    return BigInteger.valueOf(random.nextInt(Integer.MAX_VALUE)).setBit(Integer.SIZE);
  }

  /** Moves each variable once; one move can make room for another. Products keep their values. */
  void run() {
    Set<Variable> pinned = new HashSet<>();
    for (Variable variable : simplex.variables()) {
      for (Term monomial : variable.form.coefficients().keySet()) {
        if (variable.isBounded() && Shapes.isProduct(monomial)) {
          pinned.add(simplex.monomial(monomial));
          Shapes.factors(monomial).forEach(atom -> pinned.add(simplex.monomial(atom)));
        }
      }
    }
    List<Variable> unmoved = new ArrayList<>(simplex.variables());
    unmoved.removeIf(each -> each.row != null || each.isFixed() || pinned.contains(each));
    for (int before = -1; before != unmoved.size(); ) {
      before = unmoved.size();
      unmoved.removeIf(variable -> move(variable, pinned));
    }
  }

  private boolean move(Variable variable, Set<Variable> pinned) {
    BigInteger stride = BigInteger.ONE;
    for (Variable basic : simplex.dependents(variable)) {
      if (pinned.contains(basic)) {
        return false;
      }
      stride = Simplex.slope(basic, variable).clearing(stride);
    }
    Rational step = Rational.of(stride);
    int up = room(variable, step);
    int down = room(variable, step.negate());
    int steps = random.nextInt(up + down + 1) - down;
    simplex.shift(variable, step.times(Rational.of(BigInteger.valueOf(steps))));
    return up + down > 0;
  }

  /** How many such steps a non-basic variable can take. */
  private int room(Variable variable, Rational step) {
    int room = ownRoom(variable, step);
    for (Variable basic : simplex.dependents(variable)) {
      room = Math.min(room, ownRoom(basic, step.times(Simplex.slope(basic, variable))));
    }
    return room;
  }

  private static int ownRoom(Variable variable, Rational step) {
    Bound bound = variable.bound(step.signum() > 0);
    if (bound == null) {
      return REACH;
    }
    BigInteger steps = bound.value().minus(variable.value).over(step).floor();
    return steps.max(BigInteger.ZERO).min(BigInteger.valueOf(REACH)).intValue();
  }
}
