package qez.toolkit.value;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.rules.logic.Logic;

/** Recognises an equation which says that a function takes ⁀ to an associative operation. */
final class Monoid {
  private Monoid() {}

  /**
   * If the rule is ∀ s, t : seq A • f (s ⁀ t) = f s + f t, with +, *, ∪ or ⁀, the unit of that
   * operation.
   */
  static @Nullable Term unit(
      Background background, List<Term> variables, List<Term> guards, Term equation) {
    if (variables.size() != 2 || guards.size() != 1 || equation.arg(1).op() != Op.APPLY) {
      return null;
    }
    Term s = variables.get(0);
    Term t = variables.get(1);
    Term first = Logic.operands(Op.AND, guards.get(0)).get(0);
    if (first.op() != Op.MEMBER
        || background.builtin(first.arg(1)) != Builtin.SEQ
        || !s.type().equals(t.type())
        || !first.arg(0).equals(s)
        || !guards.get(0).equals(Terms.and(first, Terms.member(t, first.arg(1))))
        || variables.stream().anyMatch(first.arg(1)::mentions)) {
      return null;
    }
    Term function = equation.arg(0).arg(0);
    Term items = Terms.universe(first.arg(1).arg(0).type().element());
    Term joined = Terms.apply(background.term(Builtin.CAT, items), Terms.pair(s, t));
    Term operator = equation.arg(1).arg(0);
    Builtin operation = background.builtin(operator);
    if (operation == null
        || !equation.arg(0).arg(1).equals(joined)
        || !operator.args().stream().allMatch(actual -> actual.op() == Op.UNIVERSE)
        || !equation
            .arg(1)
            .arg(1)
            .equals(Terms.pair(Terms.apply(function, s), Terms.apply(function, t)))) {
      return null;
    }
    return switch (operation) {
      case PLUS -> Integers.ZERO;
      case TIMES -> Integers.ONE;
      case UNION, CAT -> Terms.display(equation.arg(1).type().element(), List.of());
      default -> null;
    };
  }
}
