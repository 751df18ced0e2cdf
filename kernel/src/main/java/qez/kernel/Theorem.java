package qez.kernel;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A proved sequent: in its theory, for all values of its local variables, the hypotheses imply the
 * conclusion. A local declaration {@code x : s} is the variable x with the hypothesis x ∈ s.
 */
public final class Theorem {
  final Basis basis;
  final Term[] hypotheses;
  private final Term conclusion;
  private final Derivation derivation;

  Theorem(Basis basis, Term[] hypotheses, Term conclusion, Derivation derivation) {
    Refusal.unless(
        conclusion.isPredicate() && conclusion.isClosed(),
        "Sequent",
        "a predicate is needed",
        conclusion);
    this.basis = basis;
    this.hypotheses = hypotheses;
    this.conclusion = conclusion;
    this.derivation = derivation;
  }

  /** A theorem with no hypotheses and no premises. */
  static Theorem leaf(Basis basis, Term conclusion, Derivation.Rule rule, Term... terms) {
    Derivation step = new Derivation(rule, List.of(), List.of(terms), null);
    return new Theorem(basis, Hypotheses.NONE, conclusion, step);
  }

  public Term conclusion() {
    return conclusion;
  }

  public List<Term> hypotheses() {
    return List.of(hypotheses);
  }

  /** The free variables of the sequent. */
  public Set<Term> locals() {
    Set<Term> locals = new LinkedHashSet<>();
    for (Term hypothesis : hypotheses) {
      locals.addAll(hypothesis.freeVariables());
    }
    locals.addAll(conclusion.freeVariables());
    return locals;
  }

  /** The least theory in which it holds. */
  public Theory theory() {
    return basis.theory;
  }

  public boolean holdsIn(Theory theory) {
    return theory.includes(basis.theory);
  }

  /** The axioms, paragraphs and unproved claims that its proof used. */
  public List<Assumption> restsOn() {
    return basis.assumptions;
  }

  public Derivation derivation() {
    return derivation;
  }

  /** The same theorem, no longer keeping its proof in memory. */
  public Theorem withoutProof() {
    Derivation none = new Derivation(Derivation.Rule.FORGOTTEN, List.of(), List.of(), null);
    return new Theorem(basis, hypotheses, conclusion, none);
  }

  @Override
  public String toString() {
    return hypotheses() + " ⊢ " + conclusion;
  }
}
