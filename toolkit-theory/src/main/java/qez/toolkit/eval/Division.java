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

/** Divides numerals and checks the quotient by a law, where the definition would search for it. */
record Division(@Nullable Lemma law) {
  static Division of(Lemmas lemmas) {
    return new Division(lemmas.find("quotient_by_bounds"));
  }

  /** The value of the application, if it is a div b for numerals and b is positive. */
  @Nullable Equation divide(Term application, Evaluator evaluator) {
    Term pair = application.arg(1);
    if (law == null
        || !application.arg(0).equals(law.statement().arg(2).arg(0).arg(0))
        || pair.op() != Op.TUPLE
        || pair.arg(0).op() != Op.NUMBER
        || pair.arg(1).op() != Op.NUMBER
        || pair.arg(1).number().signum() <= 0) {
      return null;
    }
    BigInteger a = pair.arg(0).number();
    BigInteger b = pair.arg(1).number();
    Term quotient = Terms.number(a.subtract(a.mod(b)).divide(b));
    return evaluator.conclude(
        Steps.specialize(law.fact(), List.of(pair.arg(0), pair.arg(1), quotient)));
  }
}
