package qez.toolkit.induction;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Variables;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Unfolding;

/** Reasoning about membership of the comprehensions that stand for properties. */
final class Members {
  private Members() {}

  /** What it is to be a member, for a set that the core language builds. */
  static Equation meaning(Term membership) {
    return Objects.requireNonNull(Unfolding.membership(membership));
  }

  static Theorem open(Theorem membership) {
    return Rules.iffE(meaning(membership.conclusion()).theorem(), membership);
  }

  /** A membership, from facts that make its meaning obvious. */
  static Theorem close(Term membership, List<Theorem> facts) {
    Equation meaning = meaning(membership);
    return Logic.backwards(meaning.theorem(), derive(meaning.right(), facts));
  }

  /** A predicate that the facts make obvious. */
  static Theorem derive(Term predicate, List<Theorem> facts) {
    Obvious obvious = Obvious.PURE.assuming(facts.stream().map(Theorem::conclusion).toList());
    Theorem result = Objects.requireNonNull(obvious.prove(predicate));
    for (Theorem fact : facts) {
      result = Rules.cut(fact, result);
    }
    return result;
  }

  /** V ∈ ℙ S, for a comprehension V whose members are obviously in S; null if they are not. */
  static @Nullable Theorem subset(Term claim) {
    Equation unfolded = Unfolding.until(claim, Set.of(Op.FORALL), Obvious.PURE);
    if (unfolded == null || unfolded.right().arg(0).op() != Op.MEMBER) {
      return null;
    }
    Term all = unfolded.right();
    List<Term> x = Variables.of(all);
    Term instance = Terms.instance(all, x);
    Theorem known = open(Rules.assume(instance.arg(0)));
    Theorem inside = Obvious.PURE.assuming(List.of(known.conclusion())).prove(instance.arg(1));
    return inside == null
        ? null
        : Logic.backwards(
            unfolded.theorem(),
            Rules.allI(all, x, Rules.impI(instance.arg(0), Rules.cut(known, inside))));
  }

  /** The term with each membership of one of the sets replaced by its meaning. */
  static Equation openAll(Term term, Collection<Term> sets) {
    if (term.op() == Op.MEMBER && sets.contains(term.arg(1))) {
      return meaning(term);
    }
    if (sets.contains(term) || !uses(term, sets)) {
      return Equation.refl(term);
    }
    boolean binder = term.op().isBinder();
    List<Term> bound = binder ? Variables.of(term) : List.of();
    List<Equation> parts =
        (binder ? term.open(bound) : term.args())
            .stream().map(part -> openAll(part, sets)).toList();
    return binder ? Equation.underBinder(term, bound, parts) : Equation.congruence(term, parts);
  }

  /** The term with other parts in the place of some. */
  static Term replace(Term term, Map<Term, Term> parts) {
    return term.arity() == 0 || parts.containsKey(term)
        ? parts.getOrDefault(term, term)
        : term.with(term.args().stream().map(arg -> replace(arg, parts)).toList());
  }

  static boolean uses(Term term, Collection<Term> sets) {
    return sets.stream().anyMatch(set -> Logic.occurs(set, term));
  }
}
