package qez.rules.logic;

import java.util.List;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;

/** Derived rules for if P then a else b. */
public final class Conditionals {
  private Conditionals() {}

  /** P ⊢ (if P then a else b) ≡ a, or ¬ P ⊢ (if P then a else b) ≡ b. */
  private static Theorem branch(Term conditional, boolean taken) {
    Term p = conditional.arg(0);
    Theorem truth =
        taken ? Logic.isTrue(Rules.assume(p)) : Logic.isFalse(Rules.assume(Terms.not(p)));
    Theorem decided =
        Rules.congruence(
            conditional,
            List.of(truth, Rules.refl(conditional.arg(1)), Rules.refl(conditional.arg(2))));
    return Rules.trans(decided, Rules.meaning(decided.conclusion().arg(1)));
  }

  /** (P ⇒ e = a) ∧ (¬ P ⇒ e = b), for the conditional e. */
  public static Deferred values(Term conditional) {
    Term p = conditional.arg(0);
    return Deferred.of(
        cases(
            p,
            Terms.same(conditional, conditional.arg(1)),
            Terms.same(conditional, conditional.arg(2))),
        () ->
            Rules.andI(
                Rules.impI(p, branch(conditional, true)),
                Rules.impI(Terms.not(p), branch(conditional, false))));
  }

  private static Term cases(Term p, Term whenTrue, Term whenFalse) {
    return Terms.and(Terms.implies(p, whenTrue), Terms.implies(Terms.not(p), whenFalse));
  }

  /** (if P then Q else R) ⇔ (P ⇒ Q) ∧ (¬ P ⇒ R). */
  public static Equation asCases(Term conditional) {
    Term p = conditional.arg(0);
    Term q = conditional.arg(1);
    Term r = conditional.arg(2);
    Term cases = cases(p, q, r);
    return Equation.of(
        conditional,
        cases,
        () -> {
          Theorem whole = Rules.assume(conditional);
          Theorem both = Rules.assume(cases);
          Term notP = Terms.not(p);
          Theorem yes = branch(conditional, true);
          Theorem no = branch(conditional, false);
          return Rules.iffI(
              Rules.andI(
                  Rules.impI(p, Rules.iffE(yes, whole)), Rules.impI(notP, Rules.iffE(no, whole))),
              Logic.byCases(
                  p,
                  Logic.backwards(yes, Rules.impE(Rules.andEr(both), Rules.assume(p))),
                  Logic.backwards(no, Rules.impE(Rules.andEl(both), Rules.assume(notP)))));
        });
  }

  /** A term with a conditional as an argument, as the conditional of the two cases. */
  public static Equation lift(Term term, int position) {
    Term inner = term.arg(position);
    Equation first = Equation.inArgument(term, position, inBranch(inner, true));
    Equation second = Equation.inArgument(term, position, inBranch(inner, false));
    Term outer = Terms.of(Op.IF, List.of(inner.arg(0), first.right(), second.right()));
    return Equation.of(
        term,
        outer,
        () ->
            Logic.byCases(
                inner.arg(0),
                Rules.trans(first.theorem(), Rules.symm(branch(outer, true))),
                Rules.trans(second.theorem(), Rules.symm(branch(outer, false)))));
  }

  private static Equation inBranch(Term conditional, boolean taken) {
    return Equation.of(
        conditional, conditional.arg(taken ? 1 : 2), () -> branch(conditional, taken));
  }
}
