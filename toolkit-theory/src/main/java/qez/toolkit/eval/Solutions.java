package qez.toolkit.eval;

import static java.util.Objects.requireNonNull;
import static qez.kernel.Rules.assume;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;

/** The uses of {@link Search}: quantifiers, descriptions and the listing of sets. */
final class Solutions {
  /** Values of which a property holds, or else a proof of false that assumes the property. */
  sealed interface Answer {}

  record Witness(List<Term> values, Deferred fact) implements Answer {}

  record None(Supplier<Theorem> absurdity) implements Answer {}

  /** A display that has every member of a set, and the proof of y ∈ S ⊢ y ∈ D. */
  record Cover(Term display, Supplier<Theorem> inside) {}

  private final Evaluator evaluator;

  /** Likely witnesses, by the declarations of their quantifiers. */
  private Map<Term, List<Term>> hints = Map.of();

  Solutions(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /**
   * Looks for values of the variables that have the property. Each candidate is checked in full.
   */
  @Nullable Answer solve(List<Term> variables, Term property) {
    List<Witness> found = new ArrayList<>();
    Search.Leaf leaf =
        (search, solution) -> {
          Map<Term, Term> values = new HashMap<>();
          solution.forEach(equation -> values.put(equation.left(), equation.right()));
          evaluator.budget.spend(4);
          Verdict verdict = evaluator.decide(new Substitution(Map.of(), values).apply(property));
          if (verdict != null && verdict.holds()) {
            found.add(new Witness(solution.stream().map(Equation::right).toList(), verdict.fact()));
            search.stop();
          }
          return verdict == null || verdict.holds()
              ? null
              : () ->
                  verdict.deny(
                      Rules.iffE(Logic.replace(property, solution).theorem(), assume(property)));
        };
    Supplier<Theorem> absurdity =
        new Search(evaluator, Search.Aim.WITNESS, leaf)
            .run(variables, List.of(Deferred.assume(property)));
    if (!found.isEmpty()) {
      return found.get(0);
    }
    return absurdity == null ? null : new None(absurdity);
  }

  /** Checks a member that a search has found, with the witnesses that led to it at hand. */
  <T> @Nullable T hinted(Map<Term, List<Term>> witnesses, Supplier<@Nullable T> check) {
    Map<Term, List<Term>> outer = hints;
    hints = witnesses;
    T result = check.get();
    hints = outer;
    return result;
  }

  private @Nullable Witness hint(Term quantifier) {
    List<Term> values = hints.get(quantifier.arg(0));
    if (values == null
        || values.stream().anyMatch(Term::hasFreeVariables)
        || !values.stream().map(Term::type).toList().equals(quantifier.head().types())) {
      return null;
    }
    Verdict verdict = evaluator.decide(Steps.witnessed(quantifier, values));
    return verdict == null || !verdict.holds() ? null : new Witness(values, verdict.fact());
  }

  /** Decides a ∀ or an ∃. */
  @Nullable Verdict decide(Term p) {
    List<Term> variables = evaluator.fresh(p);
    Witness likely = hint(p);
    Answer answer = likely != null ? likely : solve(variables, Steps.witnessed(p, variables));
    boolean some = p.op() == Op.EXISTS;
    if (answer instanceof Witness witness) {
      return some
          ? Verdict.proved(p, () -> Rules.existsI(p, witness.values, witness.fact.theorem()))
          : Verdict.refuted(
              p, () -> Rules.absurd(Rules.allE(assume(p), witness.values), witness.fact.theorem()));
    }
    if (answer instanceof None none) {
      return some
          ? Verdict.refuted(p, () -> Rules.existsE(assume(p), variables, none.absurdity.get()))
          : Verdict.proved(p, () -> Steps.generalize(p, variables, none.absurdity.get()));
    }
    return null;
  }

  /** The body of ∀ D | P • Q, at some values that satisfy D and P. */
  @Nullable Deferred someInstance(Deferred all) {
    List<Term> variables = evaluator.fresh(all.statement());
    List<Term> parts = all.statement().open(variables);
    if (!(solve(variables, Terms.and(parts.get(0), parts.get(1))) instanceof Witness witness)) {
      return null;
    }
    Deferred instance = Steps.specialize(all, witness.values);
    for (int i = 0; i < 2; i++) {
      Term condition = witness.fact.statement().arg(i);
      if (condition.op() != Op.TRUE) {
        instance =
            Steps.detach(
                instance, witness.fact.derive(condition, i == 0 ? Rules::andEr : Rules::andEl));
      }
    }
    return instance;
  }

  /** The value of a μ or of an application: one solution is found, and shown to be the only one. */
  @Nullable Equation describe(Term term) {
    Deferred ifUnique =
        term.hasFreeVariables() ? null : someInstance(Deferred.of(Rules.description(term)));
    return ifUnique == null ? null : evaluator.conclude(ifUnique);
  }

  /** The value of a set. */
  @Nullable Equation list(Term set) {
    Term y = evaluator.fresh("y", set.type().element());
    Cover cover = cover(Terms.member(y, set), List.of(), true);
    if (cover == null) {
      return null;
    }
    Map<Term, Verdict> members = new HashMap<>();
    for (Term value : cover.display.args()) {
      members.put(value, requireNonNull(evaluator.decide(Terms.member(value, set))));
    }
    return Equation.of(
        set,
        cover.display,
        () ->
            Displays.extensional(
                set, cover.inside.get(), v -> requireNonNull(members.get(v)).theorem()));
  }

  /**
   * Finds the values that y ∈ S and the other facts allow y. An exact cover, for which S must be
   * ground, has only members.
   */
  @Nullable Cover cover(Term membership, List<Deferred> others, boolean exact) {
    Term y = membership.arg(0);
    List<Term> candidates = new ArrayList<>();
    List<Term> goal = new ArrayList<>();
    Search.Leaf leaf =
        (search, solution) -> {
          Equation value = evaluator.value(solution.get(0).right());
          if (value == null) {
            return null;
          }
          Equation same = solution.get(0).then(value);
          Verdict verdict =
              exact ? evaluator.decide(Terms.member(value.right(), membership.arg(1))) : null;
          if (verdict != null && !verdict.holds()) {
            return () -> verdict.deny(Steps.moveMember(same.theorem(), assume(membership)));
          }
          candidates.add(value.right());
          return exact && verdict == null
              ? null
              : () ->
                  Rules.absurd(
                      evaluator.displays.include(same.theorem(), goal.get(0).arg(1)),
                      assume(Terms.not(goal.get(0))));
        };
    List<Deferred> facts = new ArrayList<>(others);
    facts.add(0, Deferred.assume(membership));
    Search.Aim aim = exact ? Search.Aim.MEMBERS : Search.Aim.SUPERSET;
    Supplier<Theorem> absurdity = new Search(evaluator, aim, leaf).run(List.of(y), facts);
    if (absurdity == null) {
      return null;
    }
    // The leaves' proofs are deferred, so they can speak of the display that they all make up.
    Term display = Displays.of(y.type(), candidates);
    goal.add(Terms.member(y, display));
    return new Cover(display, () -> Rules.notE(goal.get(0), absurdity.get()));
  }
}
