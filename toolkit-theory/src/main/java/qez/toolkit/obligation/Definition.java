package qez.toolkit.obligation;

import java.util.List;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Logic;

/**
 * A choice of values for some variables.
 *
 * @param existence a theorem ∃ variables • P
 * @param facts what follows from P at the variables
 */
record Definition(Theorem existence, List<Term> variables, List<Theorem> facts) {

  /** The choice of which each conjunct of the quantifier's instance is a fact. */
  static Definition of(Theorem existence, List<Term> variables) {
    Theorem instance = Rules.assume(Terms.instance(existence.conclusion(), variables));
    List<Theorem> facts =
        Logic.operands(Op.AND, instance.conclusion()).stream()
            .map(conjunct -> Logic.select(instance, conjunct))
            .toList();
    return new Definition(existence, variables, facts);
  }

  List<Term> statements() {
    return facts.stream().map(Theorem::conclusion).toList();
  }

  /**
   * Removes the facts from the hypotheses of a theorem whose conclusion is free of the variables.
   */
  Theorem discharge(Theorem use) {
    return Rules.existsE(existence, variables, Clause.cutAll(facts, use));
  }
}
