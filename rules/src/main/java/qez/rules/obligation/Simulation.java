package qez.rules.obligation;

import static qez.kernel.Terms.TRUE;
import static qez.rules.obligation.Signature.holds;
import static qez.rules.obligation.Signature.primed;
import static qez.rules.obligation.Signature.quantify;
import static qez.rules.obligation.Signature.union;
import static qez.rules.obligation.Signature.without;

import java.util.Arrays;
import java.util.List;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;

/**
 * The conditions for a concrete machine to refine an abstract one, by forward or backward
 * simulation. The retrieve schema R includes both states, and a component that they share is one
 * variable. Operations that correspond have the same inputs and outputs.
 */
public record Simulation(Machine spec, Machine impl, Term retrieve, boolean backward) {

  /** Forward: ∀ CInit • ∃ A' • AInit ∧ R'. Backward: ∀ CInit; R' • AInit. */
  public Term initialisation() {
    Term concrete = impl.primedInit();
    Term after = primed(retrieve);
    return backward
        ? all(TRUE, some(union(concrete, after), spec.primedInit()), concrete, after)
        : all(TRUE, some(union(concrete), spec.primedInit(), after), concrete);
  }

  /** Forward: ∀ R; pre AOp • pre COp. Backward: ∀ C; inputs | (∀ A | R • pre AOp) • pre COp. */
  public Term applicability(Term abstractOp, Term concreteOp) {
    Term enabled = holds(pre(concreteOp));
    if (!backward) {
      return all(TRUE, enabled, retrieve, pre(abstractOp));
    }
    List<Term> variables = Machine.before(concreteOp);
    return quantify(Op.FORALL, variables, holds(impl.state()), required(abstractOp), enabled);
  }

  /**
   * Forward: ∀ R; pre AOp; COp • ∃ A' • AOp ∧ R'. Backward: ∀ COp; R' | (∀ A | R • pre AOp) • ∃ A •
   * AOp ∧ R.
   */
  public Term correctness(Term abstractOp, Term concreteOp) {
    Term after = primed(retrieve);
    if (backward) {
      Term matched = some(union(concreteOp, after), abstractOp, retrieve);
      return all(required(abstractOp), matched, concreteOp, after);
    }
    Term matched = some(union(retrieve, concreteOp), abstractOp, after);
    return all(TRUE, matched, retrieve, pre(abstractOp), concreteOp);
  }

  /** ∀ C • ∃ A • R, without which a backward simulation could relate a concrete state to none. */
  public Term finalisation() {
    return all(TRUE, some(union(impl.state()), retrieve), impl.state());
  }

  /** The abstract operation is applicable in every state that the concrete one may stand for. */
  private Term required(Term abstractOp) {
    List<Term> hidden = without(union(retrieve), union(impl.state()));
    return quantify(Op.FORALL, hidden, TRUE, holds(retrieve), holds(pre(abstractOp)));
  }

  private static Term pre(Term operation) {
    return Terms.of(Op.PRE, operation);
  }

  private static Term conjunction(Term... schemas) {
    return Terms.and(Arrays.stream(schemas).map(Signature::holds).toList());
  }

  private static Term all(Term constraint, Term claim, Term... declared) {
    return quantify(Op.FORALL, union(declared), conjunction(declared), constraint, claim);
  }

  /** The schemas hold for some values of their components, but for those that are bound already. */
  private static Term some(List<Term> bound, Term... schemas) {
    List<Term> variables = without(union(schemas), bound);
    Term body = conjunction(schemas);
    return variables.isEmpty() ? body : Terms.bind(Op.EXISTS, variables, TRUE, TRUE, body);
  }
}
