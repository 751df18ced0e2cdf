package qez.tactics.arith;

import static qez.kernel.Integers.atMost;
import static qez.kernel.Integers.negate;
import static qez.kernel.Integers.plus;
import static qez.kernel.Integers.times;
import static qez.kernel.Terms.number;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;

/** Random integer terms over three variables, and their values. */
final class Samples {
  static final Term X = variable("x");
  static final Term Y = variable("y");
  static final Term Z = variable("a");
  static final List<Term> VARIABLES = List.of(X, Y, Z);

  private Samples() {}

  static Term variable(String name) {
    return Terms.variable(name, Type.INTEGER);
  }

  static Term term(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 6)) {
      case 0 -> number(random.nextInt(9) - 4);
      case 1 -> VARIABLES.get(random.nextInt(3));
      case 2 -> negate(term(random, depth - 1));
      case 3 -> times(term(random, depth - 1), term(random, depth - 1));
      default -> plus(term(random, depth - 1), term(random, depth - 1));
    };
  }

  static Term linear(Random random, List<Term> variables, int largest) {
    Term sum = number(random.nextInt(21) - 10);
    for (Term variable : variables) {
      if (random.nextInt(4) > 0) {
        sum = plus(sum, times(number(random.nextInt(2 * largest + 1) - largest), variable));
      }
    }
    return sum;
  }

  static Term literal(Random random, Term left, Term right) {
    return switch (random.nextInt(4)) {
      case 0 -> Terms.equal(left, right);
      case 1 -> Terms.not(atMost(left, right));
      default -> atMost(left, right);
    };
  }

  static BigInteger value(Term term, Function<Term, BigInteger> atoms) {
    if (Shapes.isLeaf(term)) {
      return Shapes.isNumber(term) ? term.number() : atoms.apply(term);
    }
    if (Shapes.isNegation(term)) {
      return value(term.arg(1), atoms).negate();
    }
    BigInteger left = value(Shapes.left(term), atoms);
    BigInteger right = value(Shapes.right(term), atoms);
    return Shapes.isSum(term) ? left.add(right) : left.multiply(right);
  }

  static boolean holds(Term literal, Function<Term, BigInteger> atoms) {
    if (literal.op() == Op.NOT) {
      return !holds(literal.arg(0), atoms);
    }
    int order = value(Shapes.left(literal), atoms).compareTo(value(Shapes.right(literal), atoms));
    return literal.op() == Op.EQUAL ? order == 0 : order <= 0;
  }
}
