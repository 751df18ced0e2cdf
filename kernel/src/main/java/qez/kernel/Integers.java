package qez.kernel;

import static qez.kernel.Terms.TRUE;
import static qez.kernel.Terms.and;
import static qez.kernel.Terms.equal;
import static qez.kernel.Terms.implies;
import static qez.kernel.Terms.member;
import static qez.kernel.Terms.pair;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The primitive operations on integers, arithmetic on literals, and the axioms. */
public final class Integers {
  private static final Type INT = Type.INTEGER;
  private static final Type PAIR = Type.product(List.of(INT, INT));

  public static final Term PLUS = relation("_ + _", PAIR);
  public static final Term TIMES = relation("_ * _", PAIR);
  public static final Term NEGATE = relation("- _", INT);
  public static final Term AT_MOST = relation("_ ≤ _", INT);

  public static final Term ZERO = Terms.number(0);
  public static final Term ONE = Terms.number(1);

  /** The variables that the axioms are stated with. */
  public static final Term A = Terms.variable("a", INT);

  public static final Term B = Terms.variable("b", INT);
  public static final Term C = Terms.variable("c", INT);

  private Integers() {}

  private static Term relation(String name, Type from) {
    Type type = Type.power(Type.product(List.of(from, INT)));
    return Terms.constant(Constant.declare(name, List.of(), type), List.of());
  }

  public static Term plus(Term left, Term right) {
    return Terms.apply(PLUS, pair(left, right));
  }

  public static Term times(Term left, Term right) {
    return Terms.apply(TIMES, pair(left, right));
  }

  public static Term negate(Term operand) {
    return Terms.apply(NEGATE, operand);
  }

  public static Term atMost(Term left, Term right) {
    return member(pair(left, right), AT_MOST);
  }

  private static boolean isLiteralPair(Term term) {
    return term.op() == Op.TUPLE && term.arg(0).op() == Op.NUMBER && term.arg(1).op() == Op.NUMBER;
  }

  /** The value of a primitive operation on literals. */
  static @Nullable Term compute(Term function, Term argument) {
    if (function.equals(NEGATE) && argument.op() == Op.NUMBER) {
      return Terms.number(argument.number().negate());
    }
    if ((function.equals(PLUS) || function.equals(TIMES)) && isLiteralPair(argument)) {
      BigInteger left = argument.arg(0).number();
      BigInteger right = argument.arg(1).number();
      return Terms.number(function.equals(PLUS) ? left.add(right) : left.multiply(right));
    }
    return null;
  }

  /** The truth of ≤ between literals. */
  static @Nullable Term compare(Term pair, Term relation) {
    if (!relation.equals(AT_MOST) || !isLiteralPair(pair)) {
      return null;
    }
    return pair.arg(0).number().compareTo(pair.arg(1).number()) <= 0 ? TRUE : Terms.FALSE;
  }

  static Term statement(Axiom axiom) {
    return switch (axiom) {
      case PLUS_GRAPH -> graph(plus(A, B));
      case TIMES_GRAPH -> graph(times(A, B));
      case NEGATE_GRAPH -> graph(negate(A));
      case PLUS_ASSOCIATES -> equal(plus(plus(A, B), C), plus(A, plus(B, C)));
      case PLUS_COMMUTES -> equal(plus(A, B), plus(B, A));
      case PLUS_ZERO -> equal(plus(A, ZERO), A);
      case PLUS_NEGATE -> equal(plus(A, negate(A)), ZERO);
      case TIMES_ASSOCIATES -> equal(times(times(A, B), C), times(A, times(B, C)));
      case TIMES_COMMUTES -> equal(times(A, B), times(B, A));
      case TIMES_ONE -> equal(times(ONE, A), A);
      case TIMES_DISTRIBUTES -> equal(times(A, plus(B, C)), plus(times(A, B), times(A, C)));
      case ORDER_TRANSITIVE -> implies(atMost(A, B), implies(atMost(B, C), atMost(A, C)));
      case ORDER_ANTISYMMETRIC -> implies(atMost(A, B), implies(atMost(B, A), equal(A, B)));
      case ORDER_DISCRETE -> Terms.same(Terms.not(atMost(A, B)), atMost(plus(B, ONE), A));
      case ORDER_PLUS -> Terms.same(atMost(A, B), atMost(plus(A, C), plus(B, C)));
      case ORDER_TIMES ->
          implies(atMost(ZERO, A), implies(atMost(ZERO, B), atMost(ZERO, times(A, B))));
      case INDUCTION -> {
        Term set = Terms.variable("S", Type.power(INT));
        Term step = everyNatural(implies(member(A, set), member(plus(A, ONE), set)));
        yield implies(and(member(ZERO, set), step), everyNatural(member(A, set)));
      }
      case CHOICE -> throw new Refusal("Axiom", "choice is not about the integers");
    };
  }

  /** The operation is a total function. */
  private static Term graph(Term application) {
    return Terms.same(
        member(pair(application.arg(1), C), application.arg(0)), equal(C, application));
  }

  private static Term everyNatural(Term body) {
    return Terms.bind(Op.FORALL, List.of(A), TRUE, atMost(ZERO, A), body);
  }
}
