package qez.rules.annexf;

import static qez.rules.annexf.Sequent.require;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Refusal;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.rules.logic.Logic;

/**
 * A rule that is an equivalence between a compact predicate and what it means. Alone it unfolds the
 * conclusion. Given the compact predicate, it goes the other way.
 *
 * @param form the compact predicate, as a message describes it
 * @param unfold ⊢ P ⇔ its meaning, or null if P does not have the form
 */
record TwoWay(String form, Function<Term, @Nullable Theorem> unfold) {
  Rule rule(String name, String meaning, boolean primitive) {
    String figure = "Γ ⊢ " + meaning + " ⟺ Γ ⊢ " + form;
    return new Rule(name, figure, "[" + form + "]", "", primitive, "", this::apply);
  }

  Theorem of(Term compact) {
    Theorem equivalence = unfold.apply(compact);
    if (equivalence == null) {
      throw new Refusal("", "this is not of the form " + form, compact);
    }
    return equivalence;
  }

  Inference apply(Sequent sequent, Operands operands) {
    if (operands.isEmpty()) {
      Theorem equivalence = of(sequent.conclusion());
      return Inference.from(
          sequent.asks(equivalence.conclusion().arg(1)), p -> Logic.backwards(equivalence, p));
    }
    Term compact = operands.predicate();
    Theorem equivalence = of(compact);
    Term meaning = equivalence.conclusion().arg(1);
    require(
        meaning.equals(sequent.conclusion()),
        "from that it gives not the conclusion, but",
        meaning);
    return Inference.from(sequent.asks(compact), p -> Rules.iffE(equivalence, p));
  }
}
