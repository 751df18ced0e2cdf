package qez.tactics.basic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;
import qez.tactics.limit.Budget;

/** Applies a conversion throughout a term, also under binders. */
record Traversal(Order order, Conversion conversion, Budget budget) {
  /** Where the conversion is tried. */
  enum Order {
    /** At the outermost places where it applies, once each. */
    ONCE,
    /** From the top, and again in each result. */
    DOWNWARDS,
    /** From the leaves, and again in each result. */
    UPWARDS
  }

  /** Rewrites a term at its top, or gives null. */
  @FunctionalInterface
  interface Conversion {
    @Nullable Equation apply(Term term, Place place);
  }

  Equation apply(Term term, Place place) {
    budget.spend(1);
    Equation before = order == Order.UPWARDS ? inside(term, place) : Equation.refl(term);
    Equation step = conversion.apply(before.right(), place);
    if (step == null || step.isTrivial()) {
      return order == Order.UPWARDS ? before : inside(term, place);
    }
    return order == Order.ONCE ? step : before.then(step).then(apply(step.right(), place));
  }

  private Equation inside(Term term, Place place) {
    if (term.op().isBinder()) {
      Place under = place.under(term);
      List<Term> variables = under.variables();
      List<Equation> parts = new ArrayList<>();
      for (Term part : term.open(variables)) {
        parts.add(apply(part, under));
        under = parts.size() < 3 ? under.after(parts.get(parts.size() - 1).right()) : under;
      }
      return Equation.underBinder(term, variables, parts);
    }
    if (term.op() == Op.AND || term.op() == Op.IMPLIES) {
      Equation first = Equation.inArgument(term, 0, apply(term.arg(0), place));
      return first.then(
          second(first.right(), apply(term.arg(1), place.assuming(first.right().arg(0)))));
    }
    List<Equation> args = new ArrayList<>();
    for (Term arg : term.args()) {
      // The schema in θ S is a label, and stays as it is.
      boolean label = term.op() == Op.THETA && args.size() == 1;
      args.add(label ? Equation.refl(arg) : apply(arg, place));
    }
    return Equation.congruence(term, args);
  }

  /** P ⊢ Q ⇔ R ⟹ ⊢ P ∧ Q ⇔ P ∧ R, and the same for ⇒. */
  private static Equation second(Term whole, Equation inner) {
    Term result = whole.with(List.of(whole.arg(0), inner.right()));
    return Equation.of(
        whole,
        result,
        () ->
            Rules.iffI(carry(whole, inner.theorem()), carry(result, Rules.symm(inner.theorem()))));
  }

  private static Theorem carry(Term from, Theorem equivalence) {
    Theorem given = Rules.assume(from);
    Term p = from.arg(0);
    if (from.op() == Op.IMPLIES) {
      return Rules.impI(p, Rules.iffE(equivalence, Rules.impE(given, Rules.assume(p))));
    }
    Theorem first = Rules.andEr(given);
    return Rules.andI(first, Rules.iffE(Rules.cut(first, equivalence), Rules.andEl(given)));
  }
}
