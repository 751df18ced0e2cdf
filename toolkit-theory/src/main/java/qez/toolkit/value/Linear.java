package qez.toolkit.value;

import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An integer expression as factor * x + offset, for one variable x. */
record Linear(BigInteger factor, Intervals offset) {
  /** Whether x occurs only under +, − and products with terms that are free of it. */
  static boolean isLinear(Node node, Node x) {
    if (node == x || !node.mentions(x)) {
      return true;
    }
    if (node.isInfix(Builtin.TIMES) && node.operands().stream().allMatch(n -> n.mentions(x))) {
      return false;
    }
    return isRingOperation(node) && node.operands().stream().allMatch(part -> isLinear(part, x));
  }

  static boolean isRingOperation(Node node) {
    return node.isInfix(Builtin.PLUS)
        || node.isInfix(Builtin.MINUS)
        || node.isInfix(Builtin.TIMES)
        || node.operator() == Builtin.NEGATE;
  }

  /**
   * The form of a linear expression, given sets that hold the values of its parts that are free of
   * x; null if the factor is not one number.
   */
  static @Nullable Linear of(Node node, Node x, Function<Node, Intervals> parts) {
    if (!node.mentions(x)) {
      return new Linear(BigInteger.ZERO, parts.apply(node));
    }
    if (node == x) {
      return new Linear(BigInteger.ONE, Intervals.only(BigInteger.ZERO));
    }
    Linear left = of(node.operands().get(0), x, parts);
    if (left == null || node.operator() == Builtin.NEGATE) {
      return left == null ? null : left.times(BigInteger.ONE.negate());
    }
    Linear right = of(node.operands().get(1), x, parts);
    if (right == null) {
      return null;
    }
    if (node.operator() != Builtin.TIMES) {
      return node.operator() == Builtin.PLUS ? left.plus(right) : left.minus(right);
    }
    boolean onLeft = node.operands().get(0).mentions(x);
    BigInteger scale = (onLeft ? right : left).offset.single();
    return scale == null ? null : (onLeft ? left : right).times(scale);
  }

  private Linear plus(Linear other) {
    return new Linear(factor.add(other.factor), Spans.sum(offset, other.offset));
  }

  Linear minus(Linear other) {
    return plus(other.times(BigInteger.ONE.negate()));
  }

  private Linear times(BigInteger scale) {
    return new Linear(factor.multiply(scale), Spans.product(offset, Intervals.only(scale)));
  }

  /** The x at which the expression may lie in a set; exactly those, if the offset is one number. */
  Intervals solve(Intervals allowed) {
    BigInteger exact = offset.single();
    return exact != null
        ? allowed.before(factor, exact)
        : Spans.sum(allowed, Spans.negation(offset)).before(factor, BigInteger.ZERO);
  }
}
