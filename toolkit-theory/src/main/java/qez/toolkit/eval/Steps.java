package qez.toolkit.eval;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;

/** Small inferences that several parts of the evaluator make. */
final class Steps {
  private Steps() {}

  /** Q, from P ⇒ Q and P. */
  static Deferred detach(Deferred implication, Deferred antecedent) {
    return implication.derive(
        implication.statement().arg(1), proof -> Rules.impE(proof, antecedent.theorem()));
  }

  /** What a ∀, or a denied ∃, says of these values. */
  static Deferred specialize(Deferred fact, List<Term> values) {
    Term p = fact.statement();
    if (p.op() == Op.FORALL) {
      return fact.derive(Terms.instance(p, values), all -> Rules.allE(all, values));
    }
    Term instance = Terms.instance(p.arg(0), values);
    return fact.derive(
        Terms.not(instance),
        none ->
            Rules.notI(
                instance,
                Rules.absurd(Rules.existsI(p.arg(0), values, Rules.assume(instance)), none)));
  }

  /** What a quantifier's witness satisfies: the instance of an ∃, or the denied instance of a ∀. */
  static Term witnessed(Term quantifier, List<Term> values) {
    Term instance = Terms.instance(quantifier, values);
    return quantifier.op() == Op.EXISTS ? instance : Terms.not(instance);
  }

  /** A ∀, from a proof of false that assumes the variables to be {@link #witnessed}. */
  static Theorem generalize(Term all, List<Term> variables, Theorem absurdity) {
    return Rules.allI(all, variables, Rules.notE(Terms.instance(all, variables), absurdity));
  }

  /** Rewrites the atom of a literal. */
  static Deferred inAtom(Deferred literal, Equation atom) {
    Term p = literal.statement();
    return literal.rewrite(p.op() == Op.NOT ? Equation.inArgument(p, 0, atom) : atom);
  }

  static Term atom(Term literal) {
    return literal.op() == Op.NOT ? literal.arg(0) : literal;
  }

  /** R, from a disjunction and a proof of R from each disjunct. */
  static Theorem cases(Theorem either, Function<Term, Theorem> each) {
    Term p = either.conclusion();
    if (p.op() != Op.OR) {
      return Rules.cut(either, each.apply(p));
    }
    return Rules.orE(
        either, cases(Rules.assume(p.arg(0)), each), cases(Rules.assume(p.arg(1)), each));
  }

  /** b ∈ S, from a = b and a ∈ S. */
  static Theorem moveMember(Theorem equation, Theorem membership) {
    Term p = membership.conclusion();
    return Rules.iffE(Rules.congruence(p, List.of(equation, Rules.refl(p.arg(1)))), membership);
  }

  /** a ∈ T, from S = T and a ∈ S. */
  static Theorem moveSet(Theorem equation, Theorem membership) {
    Term p = membership.conclusion();
    return Rules.iffE(Rules.congruence(p, List.of(Rules.refl(p.arg(0)), equation)), membership);
  }

  static Deferred instantiate(Deferred law, Substitution values) {
    return law.derive(values.apply(law.statement()), proof -> Rules.instantiate(proof, values));
  }

  static Theorem instantiate(Theorem theorem, Map<Term, Term> values) {
    return Rules.instantiate(theorem, new Substitution(Map.of(), values));
  }
}
