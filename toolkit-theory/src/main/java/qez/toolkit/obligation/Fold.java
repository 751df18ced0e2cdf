package qez.toolkit.obligation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;
import qez.rules.logic.Variables;
import qez.rules.obligation.Operators;

/**
 * Recursion over finite sets, by the law {@code finite_set_recursion}: one case for the empty set,
 * and one that adds a member. A set can be built in many orders, so the steps must commute.
 */
record Fold(Deduction deduction, List<Term> known, Term function, List<Case> cases) {

  /** Null unless the source is 𝔽 X and the cases have that form. */
  @Nullable Definition define(Term source, Term target) {
    Term sets = deduction.declarations().resolve(source);
    if (!deduction.operators().is(sets, "𝔽 _")) {
      return null;
    }
    Term start = null;
    Term step = null;
    for (Case one : cases) {
      boolean isEmpty =
          deduction.operators().is(one.pattern(), "∅")
              || (one.pattern().op() == Op.DISPLAY && one.pattern().arity() == 0);
      start = isEmpty ? one.value() : start;
      step = step == null ? step(one) : step;
    }
    if (start == null || step == null || start.mentions(function)) {
      return null;
    }
    List<Term> actuals = List.of(sets.arg(0), target);
    Theorem law =
        Abstractions.instance(deduction.law("finite_set_recursion"), actuals, start, step);
    Equation plain = Abstractions.projected(law.conclusion());
    law = Rules.iffE(plain.theorem(), law);
    while (law.conclusion().op() == Op.IMPLIES) {
      Theorem premise = deduction.require(known, law.conclusion().arg(0));
      if (premise == null) {
        return null;
      }
      law = Rules.impE(law, premise);
    }
    return Definition.of(law, List.of(function));
  }

  /** The value of a case for S ∪ {x} or S ∖ {x}, as a function of x and of the recursive call. */
  private @Nullable Term step(Case one) {
    Term value = one.value();
    List<Clause> calls = one.recursiveCalls();
    if (value == null || calls.size() != 1) {
      return null;
    }
    Term call = calls.get(0).body();
    Operators operators = deduction.operators();
    Term changed = operators.applies(one.pattern(), "_ ∪ _") ? one.pattern() : call.arg(1);
    if (changed.op() != Op.APPLY) {
      return null;
    }
    for (Term operand : changed.arg(1).args()) {
      if (operand.op() == Op.DISPLAY
          && operand.arity() == 1
          && operand.arg(0).op() == Op.VARIABLE) {
        Term both = deduction.fresh("p", Terms.pair(operand.arg(0), call).type());
        Term body = Abstractions.exchange(value, call, Terms.select(both, 2));
        body = Abstractions.substitute(body, operand.arg(0), Terms.select(both, 1));
        boolean isClosed = !Variables.anyFreeIn(one.outer().variables(), body);
        return isClosed && !body.mentions(function) ? Abstractions.function(both, body) : null;
      }
    }
    return null;
  }
}
