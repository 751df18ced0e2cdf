package qez.tactics.auto;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Deferred;
import qez.rules.logic.Match;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.lemma.Law;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Mark;
import qez.tactics.limit.Budget;

/**
 * Proves that a function or a subset exists by a law marked {@code witness}, or else keeps the
 * goal.
 *
 * <p>Such a law cannot wait for a trigger: the normal form no longer shows which sets the function
 * is to go between, and each function that the law made would call for another. So it is taken at
 * the sets of an arrow that the goal asks for, and handed to a short search of its own.
 */
public final class Existence implements Tactic {
  /** The steps for one instance of a law. */
  private static final long STEPS = 30_000;

  private static final int MOST_INSTANCES = 24;

  @Override
  public Step apply(Goal goal, Budget budget) {
    Set<Term> wanted = new LinkedHashSet<>();
    addWanted(goal.conclusion(), false, wanted);
    if (wanted.isEmpty()) {
      return Step.to(goal);
    }
    Set<Term> ends = new LinkedHashSet<>();
    addEnds(goal.closure(), ends);
    List<Lemma> instances = new ArrayList<>();
    for (Lemma law : goal.lemmas().all()) {
      if (law.has(Mark.WITNESS)) {
        wanted.forEach(space -> addInstances(law, space, ends, instances));
      }
    }
    for (Lemma instance : instances) {
      Theorem theorem = Auto.prove(goal, List.of(instance), budget.part(STEPS));
      if (theorem != null) {
        return Step.closed(theorem);
      }
    }
    return Step.to(goal);
  }

  /** Whether it is a set of relations with two parameters, as A ⇸ B is. */
  private static boolean isArrow(Term term) {
    if (term.op() != Op.CONSTANT || term.arity() != 2 || !term.isClosed()) {
      return false;
    }
    Type pair = Type.product(List.of(term.arg(0).type().element(), term.arg(1).type().element()));
    return term.type().equals(Type.power(Type.power(pair)));
  }

  /** The arrows and power sets that an ∃ ranges over, and arrows as values, as in A ⤖ B ≠ ∅. */
  private static void addWanted(Term term, boolean sought, Set<Term> found) {
    if (isArrow(term) || (sought && term.op() == Op.POWER && term.isClosed())) {
      found.add(term);
    } else if (term.op() == Op.MEMBER && !sought) {
      addWanted(term.arg(0), false, found);
    } else if (term.op() == Op.IMPLIES || term.op() == Op.FORALL) {
      addWanted(term.arg(term.arity() - 1), false, found);
    } else if (term.op() != Op.CONSTANT) {
      boolean some = term.op() == Op.EXISTS || term.op() == Op.EXISTS1;
      for (int i = 0; i < term.arity(); i++) {
        addWanted(term.arg(i), term.op().isBinder() ? some && i == 0 : sought, found);
      }
    }
  }

  /** The sets that any arrow goes from or to. */
  private static void addEnds(Term term, Set<Term> found) {
    if (isArrow(term)) {
      found.addAll(term.args());
    } else {
      term.args().forEach(arg -> addEnds(arg, found));
    }
  }

  /** The arrows need not be the same: an injection may well be the function that is wanted. */
  private static void addInstances(Lemma law, Term space, Set<Term> ends, List<Lemma> found) {
    Set<Term> offered = new LinkedHashSet<>();
    Law.conclusions(law.statement()).forEach(some -> addWanted(some, false, offered));
    List<Type> types = law.formals().stream().map(formal -> formal.type().element()).toList();
    for (Term pattern : offered) {
      Match match = new Match(law.formals(), types);
      boolean fits = pattern.op() == space.op();
      for (int i = 0; fits && i < space.arity(); i++) {
        fits = match.term(pattern.arg(i), space.arg(i));
      }
      if (fits) {
        complete(law, match, ends, List.of(), found);
      }
    }
  }

  /** Tries each of the ends for a formal that the match leaves open. */
  private static void complete(
      Lemma law, Match match, Set<Term> ends, List<Term> actuals, List<Lemma> found) {
    if (actuals.size() == law.formals().size()) {
      Substitution at = Substitution.ofActuals(law.formals(), actuals);
      Deferred fact =
          law.fact().derive(at.apply(law.statement()), general -> Rules.instantiate(general, at));
      found.add(new Lemma(law.name(), fact, List.of(), Set.of()));
      return;
    }
    Term matched = match.value(law.formals().get(actuals.size()));
    for (Term actual : matched == null ? ends : Set.of(matched)) {
      if (found.size() < MOST_INSTANCES) {
        List<Term> more = new ArrayList<>(actuals);
        more.add(actual);
        complete(law, match, ends, more, found);
      }
    }
  }
}
