package qez.toolkit.value;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;

/** A predicate, asserted or denied. */
record Literal(Node node, boolean positive) {
  static Literal of(Node node) {
    return new Literal(node, true);
  }

  Literal negated() {
    return new Literal(node, !positive);
  }

  /** An argument of the predicate, with the same sign. */
  Literal part(int i) {
    return new Literal(node.arg(i), positive);
  }

  /** The conjunctions of which this is the disjunction; none if it is no disjunction. */
  List<List<Literal>> cases() {
    return switch (node.op) {
      case OR -> positive ? List.of(List.of(part(0)), List.of(part(1))) : List.of();
      case AND -> positive ? List.of() : List.of(List.of(part(0)), List.of(part(1)));
      case IMPLIES -> positive ? List.of(List.of(part(0).negated()), List.of(part(1))) : List.of();
      case IFF -> onCondition(part(1), part(1).negated());
      case IF -> onCondition(part(1), part(2));
      default -> List.of();
    };
  }

  private List<List<Literal>> onCondition(Literal then, Literal otherwise) {
    Literal condition = of(node.arg(0));
    return List.of(List.of(condition, then), List.of(condition.negated(), otherwise));
  }

  /** If this compares two integers, the values that it allows the first minus the second. */
  @Nullable Intervals difference() {
    Builtin relation = node.operator();
    Intervals allowed = null;
    if (node.op == Op.EQUAL && node.arg(0).isInteger()) {
      allowed = Intervals.range(BigInteger.ZERO, BigInteger.ZERO);
    } else if (node.op == Op.MEMBER && relation != null && node.isInfix(relation)) {
      allowed = relation.difference();
    }
    return allowed == null || positive ? allowed : allowed.complement();
  }

  /** The two sides of an equation or of an infix relation. */
  List<Node> sides() {
    return node.op == Op.EQUAL ? node.args() : node.operands();
  }
}
