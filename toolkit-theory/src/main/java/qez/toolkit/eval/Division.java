package qez.toolkit.eval;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.rules.logic.Equation;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;

/**
 * Division by a positive numeral, by two laws: that a number within the bounds is the quotient, and
 * that the quotient is within them. The definition would search for it.
 */
record Division(@Nullable Lemma checked, @Nullable Lemma bounded) {
  static Division of(Lemmas lemmas) {
    return new Division(lemmas.find("quotient_by_bounds"), lemmas.find("div_bounds"));
  }

  /** Whether the term is a div b for a positive numeral b. */
  boolean isQuotient(Term term) {
    if (checked == null
        || term.op() != Op.APPLY
        || !term.arg(0).equals(checked.statement().arg(2).arg(0).arg(0))) {
      return false;
    }
    Term pair = term.arg(1);
    return pair.op() == Op.TUPLE
        && pair.arg(1).op() == Op.NUMBER
        && pair.arg(1).number().signum() > 0;
  }

  /** The value of a quotient, if its dividend is a numeral. */
  @Nullable Equation divide(Term quotient, Evaluator evaluator) {
    Term pair = quotient.arg(1);
    if (checked == null || pair.arg(0).op() != Op.NUMBER) {
      return null;
    }
    BigInteger a = pair.arg(0).number();
    BigInteger b = pair.arg(1).number();
    Term value = Terms.number(a.subtract(a.mod(b)).divide(b));
    return evaluator.conclude(
        Steps.specialize(checked.fact(), List.of(pair.arg(0), pair.arg(1), value)));
  }

  /** Gives a branch the bounds of the quotients in a term, and says whether any was new. */
  boolean addBounds(Term term, Branch branch) {
    if (bounded == null || term.op().isBinder() || !term.hasFreeVariables()) {
      return false;
    }
    boolean added = isQuotient(term) && branch.quotients.add(term);
    if (added) {
      branch.add(Steps.specialize(bounded.fact(), term.arg(1).args()));
    }
    for (Term part : term.args()) {
      added |= addBounds(part, branch);
    }
    return added;
  }
}
