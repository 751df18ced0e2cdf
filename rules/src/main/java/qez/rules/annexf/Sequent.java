package qez.rules.annexf;

import java.util.ArrayList;
import java.util.List;
import qez.kernel.Op;
import qez.kernel.Refusal;
import qez.kernel.Term;
import qez.kernel.Theory;
import qez.rules.logic.Logic;

/**
 * Γ ⊢ P. The paragraphs of Γ are the theory's, then the hypotheses: {@code x : s} is a variable
 * with the hypothesis x ∈ s, and {@code x := e} one with x = e.
 */
public record Sequent(Theory theory, List<Term> variables, List<Term> hypotheses, Term conclusion) {
  public Sequent {
    variables = List.copyOf(variables);
    hypotheses = List.copyOf(hypotheses);
  }

  /** The same paragraphs with another conclusion. */
  Sequent asks(Term predicate) {
    return new Sequent(theory, variables, hypotheses, predicate);
  }

  Sequent assume(Term predicate) {
    List<Term> all = new ArrayList<>(hypotheses);
    all.add(predicate);
    return predicate.op() == Op.TRUE ? this : new Sequent(theory, variables, all, conclusion);
  }

  Sequent without(Term hypothesis) {
    List<Term> all = new ArrayList<>(hypotheses);
    all.remove(hypothesis);
    return new Sequent(theory, variables, all, conclusion);
  }

  /** Adds variables, and a paragraph for each part of their declaration. */
  Sequent declare(List<Term> fresh, Term declaration) {
    List<Term> all = new ArrayList<>(variables);
    all.addAll(fresh);
    Sequent wider = new Sequent(theory, all, hypotheses, conclusion);
    for (Term part : Logic.operands(Op.AND, declaration)) {
      wider = wider.assume(part);
    }
    return wider;
  }

  Sequent forget(List<Term> unused) {
    List<Term> all = new ArrayList<>(variables);
    all.removeAll(unused);
    return new Sequent(theory, all, hypotheses, conclusion);
  }

  List<Term> fresh(Term binder) {
    return LocalNames.fresh(variables, binder.head().names(), binder.head().types());
  }

  /** The conclusion, which must have this operator. */
  Term conclusion(Op op, String form) {
    require(conclusion.op() == op, "the conclusion is not of the form " + form, conclusion);
    return conclusion;
  }

  /** Refuses the rule unless the condition holds. {@link Rule} adds the rule's name. */
  static void require(boolean condition, String reason, Term... terms) {
    if (!condition) {
      throw new Refusal("", reason, terms);
    }
  }
}
