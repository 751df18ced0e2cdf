package qez.toolkit.refute;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.tactics.goal.Goal;
import qez.tactics.limit.Budget;
import qez.toolkit.value.Model;
import qez.toolkit.value.ModelSearch;
import qez.toolkit.value.Truth;

/**
 * The search for the witnesses of one ∃. A term is tried for a variable in some models of the
 * hypotheses, and then against a search for a counterexample; each that is found is one more model.
 */
final class Guess {
  private static final long FIRST_MODEL = 400_000;
  private static final long COUNTEREXAMPLE = 30_000;
  private static final long QUESTION = 10_000;

  private final Goal goal;
  private final Budget budget;
  private final List<Term> unknowns;
  private final List<Model> samples = new ArrayList<>();
  private final Map<Term, Term> chosen = new HashMap<>();
  private Term body;

  Guess(Goal goal, Budget budget) {
    this.goal = goal;
    this.budget = budget;
    this.unknowns = goal.fresh(goal.conclusion());
    this.body = Terms.instance(goal.conclusion(), unknowns);
  }

  /** A term for each variable; null if none was found for one of them. */
  @Nullable List<Term> witnesses() {
    Model solved = model(unknowns, body, FIRST_MODEL);
    Model first =
        solved != null
            ? solved
            : model(List.of(), Terms.or(Terms.TRUE, goal.conclusion()), COUNTEREXAMPLE);
    if (first == null) {
      return null;
    }
    samples.add(first);
    List<Term> predicates = new ArrayList<>(List.of(goal.conclusion()));
    predicates.addAll(goal.assumptions());
    Repertoire repertoire = new Repertoire(goal, predicates);
    List<Term> open = new ArrayList<>(unknowns);
    while (!open.isEmpty()) {
      Term unknown = next(open);
      open.remove(unknown);
      Term term = definition(unknown, open);
      term = term != null ? term : search(unknown, open, repertoire, solved);
      if (term == null) {
        return null;
      }
      Substitution substitution = new Substitution(Map.of(), Map.of(unknown, term));
      chosen.put(unknown, term);
      body = substitution.apply(body);
    }
    return unknowns.stream().map(unknown -> Objects.requireNonNull(chosen.get(unknown))).toList();
  }

  /** One that an equation gives now, or else the first that no equation will give. */
  private Term next(List<Term> open) {
    for (Term unknown : open) {
      if (definition(unknown, open) != null) {
        return unknown;
      }
    }
    return open.stream()
        .filter(x -> definition(x, List.of()) == null)
        .findFirst()
        .orElse(open.get(0));
  }

  /** The e of a conjunct x = e, if it has none of these variables. */
  private @Nullable Term definition(Term unknown, List<Term> open) {
    Deque<Conjunct> rest = new ArrayDeque<>(List.of(new Conjunct(body, null)));
    while (!rest.isEmpty()) {
      budget.spend(2);
      Conjunct conjunct = rest.pop();
      Term predicate = conjunct.predicate();
      int side = predicate.op() == Op.EQUAL ? predicate.args().indexOf(unknown) : -1;
      if (side >= 0) {
        Term other = predicate.arg(1 - side);
        if (!other.mentions(unknown) && open.stream().noneMatch(other::mentions)) {
          return other;
        }
      }
      if (predicate.mentions(unknown)) {
        rest.addAll(conjunct.parts(false));
      }
    }
    return null;
  }

  private @Nullable Term search(
      Term unknown, List<Term> open, Repertoire repertoire, @Nullable Model solved) {
    Term claim = open.isEmpty() ? body : Terms.bind(Op.EXISTS, open, Terms.TRUE, Terms.TRUE, body);
    List<Term> all = new ArrayList<>(open);
    all.add(unknown);
    Model fresh = chosen.isEmpty() ? null : samples.get(0).extend(all, body);
    Model source = fresh != null ? fresh : solved;
    Term value = source == null ? null : source.value(unknown);
    if (value != null && isInScope(value) && serves(unknown, value, claim)) {
      return value;
    }
    for (Term term : repertoire.terms(unknown.type(), budget)) {
      if (serves(unknown, term, claim)) {
        return term;
      }
    }
    return null;
  }

  /** The members of a model's given sets have no names in the goal. */
  private boolean isInScope(Term value) {
    return goal.formals().containsAll(value.freeVariables());
  }

  private boolean serves(Term unknown, Term term, Term claim) {
    budget.spend(term.size());
    for (Model sample : samples) {
      Model given = sample.with(unknown, term);
      if (given == null || given.truth(claim) == Truth.FALSE) {
        return false;
      }
    }
    Term instance = new Substitution(Map.of(), Map.of(unknown, term)).apply(claim);
    Model against = model(List.of(), Terms.not(instance), COUNTEREXAMPLE);
    if (against != null) {
      samples.add(against);
    }
    return against == null;
  }

  private @Nullable Model model(List<Term> more, Term predicate, long steps) {
    List<Term> variables = new ArrayList<>(goal.variables());
    variables.addAll(more);
    List<Term> constraints = new ArrayList<>(goal.assumptions());
    constraints.add(predicate);
    ModelSearch.Question question =
        new ModelSearch.Question(goal.formals(), variables, constraints);
    Model model =
        Witnesses.model(goal, question, budget.part(Math.min(steps, budget.remaining() / 2)));
    return model == null ? null : model.spending(budget, QUESTION);
  }
}
