package qez.toolkit.eval;

import java.util.function.Supplier;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;

/** A decided predicate: the fact is the predicate if it holds, and its negation if not. */
record Verdict(boolean holds, Deferred fact) {
  static Verdict proved(Term p, Supplier<Theorem> proof) {
    return new Verdict(true, Deferred.of(p, proof));
  }

  /** The predicate is false, by a proof of false that may assume it. */
  static Verdict refuted(Term p, Supplier<Theorem> absurdity) {
    return new Verdict(false, Deferred.of(Terms.not(p), () -> Rules.notI(p, absurdity.get())));
  }

  Theorem theorem() {
    return fact.theorem();
  }

  /** False, from a proof of the predicate that this verdict denies. */
  Theorem deny(Theorem proof) {
    return Rules.absurd(proof, theorem());
  }

  /** The same verdict on the left side of an equivalence, whose right side this is about. */
  Verdict before(Equation equivalence) {
    Term p = equivalence.left();
    if (equivalence.isTrivial()) {
      return this;
    }
    return holds
        ? proved(p, () -> Logic.backwards(equivalence.theorem(), theorem()))
        : refuted(p, () -> deny(Rules.iffE(equivalence.theorem(), Rules.assume(p))));
  }

  /** P ⇔ true or P ⇔ false. */
  Equation equation() {
    return holds
        ? Equation.of(fact.statement(), Terms.TRUE, () -> Logic.isTrue(theorem()))
        : Equation.truthOf(fact);
  }
}
