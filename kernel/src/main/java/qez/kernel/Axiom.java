package qez.kernel;

import java.util.List;

/**
 * The built-in axioms: the integers are a discretely ordered ring with induction, and choice. They
 * are stated with free variables, for {@link Rules#instantiate}.
 */
public enum Axiom {
  PLUS_GRAPH,
  TIMES_GRAPH,
  NEGATE_GRAPH,
  PLUS_ASSOCIATES,
  PLUS_COMMUTES,
  PLUS_ZERO,
  PLUS_NEGATE,
  TIMES_ASSOCIATES,
  TIMES_COMMUTES,
  TIMES_ONE,
  TIMES_DISTRIBUTES,
  ORDER_TRANSITIVE,
  ORDER_ANTISYMMETRIC,
  ORDER_DISCRETE,
  ORDER_PLUS,
  ORDER_TIMES,
  INDUCTION,
  /** ∃ f • ∀ x, y | (x, y) ∈ R • (x, f x) ∈ R, for R between the type variables X and Y. */
  CHOICE;

  public Term statement() {
    if (this != CHOICE) {
      return Integers.statement(this);
    }
    Term x = Terms.variable("x", Type.variable("X"));
    Term y = Terms.variable("y", Type.variable("Y"));
    Term relation = Terms.variable("R", Type.power(Terms.pair(x, y).type()));
    Term f = Terms.variable("f", relation.type());
    Term related = Terms.member(Terms.pair(x, y), relation);
    Term chosen = Terms.member(Terms.pair(x, Terms.apply(f, x)), relation);
    Term chooses = Terms.bind(Op.FORALL, List.of(x, y), Terms.TRUE, related, chosen);
    return Terms.bind(Op.EXISTS, List.of(f), Terms.TRUE, Terms.TRUE, chooses);
  }
}
