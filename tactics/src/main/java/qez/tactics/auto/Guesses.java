package qez.tactics.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.rules.logic.GivenSets;
import qez.tactics.arith.Polynomials;
import qez.tactics.simp.Sums;
import qez.tactics.solver.Node;

/** Instances of a quantifier that no trigger calls for: at its bounds, and at any live terms. */
final class Guesses {
  /** If there are more combinations of values than this, one variable is tried at a time. */
  private static final int MOST_COMBINATIONS = 64;

  private static final int MOST_VALUES = 24;

  /** A term to try, with the node that it comes from if it does. */
  private record Guess(Term term, @Nullable Node node) {
    int generation() {
      return node == null ? 0 : node.generation();
    }
  }

  private final Problem problem;
  private final Instances instances;

  Guesses(Problem problem, Instances instances) {
    this.problem = problem;
    this.instances = instances;
  }

  /** Tries each variable at the values that its own equations and bounds suggest. */
  void proposeSuggested(Universal rule, int weight, View view, Agenda agenda) {
    if (!agenda.wants(rule.guard().generation() + weight)) {
      return;
    }
    for (Term variable : rule.variables()) {
      for (Term value : rule.suggestions(variable)) {
        propose(rule, Map.of(variable, new Guess(value, null)), weight, view, agenda);
      }
    }
  }

  /** The values at which an atom of the predicate about this variable alone changes its truth. */
  static List<Term> suggestions(Pattern p, Term variable) {
    List<Term> found = new ArrayList<>();
    addSuggestions(p, variable, found);
    return found.stream().distinct().toList();
  }

  private static void addSuggestions(Pattern p, Term variable, List<Term> found) {
    Term term = p.term;
    if (!term.isPredicate() || !term.mentions(variable)) {
      return;
    }
    if (term.op() != Op.EQUAL && !Sums.isComparison(term)) {
      for (Pattern arg : p.args) {
        addSuggestions(arg, variable, found);
      }
    } else if (term.isClosed() && p.variables.cardinality() == 1) {
      Term sides = term.op() == Op.EQUAL ? term : term.arg(0);
      Term value = Sums.solve(variable, sides.arg(0), sides.arg(1));
      if (value != null) {
        found.add(value);
        for (int step : new int[] {1, -1}) {
          found.add(Polynomials.normalize(Integers.plus(value, Terms.number(step))).right());
        }
      }
      for (int i = 0; i < 2; i++) {
        if (sides.arg(i).equals(variable) && !sides.arg(1 - i).mentions(variable)) {
          found.add(sides.arg(1 - i));
        }
      }
    }
  }

  void proposeAny(Universal rule, int weight, View view, Agenda agenda) {
    if (!agenda.wants(rule.guard().generation() + weight)) {
      return;
    }
    Map<Term, List<Guess>> choices = new LinkedHashMap<>();
    long combinations = 1;
    for (Term variable : rule.variables()) {
      List<Guess> values = values(variable.type(), view);
      choices.put(variable, values);
      combinations = Math.min(combinations * values.size(), Integer.MAX_VALUE);
    }
    List<Term> variables = new ArrayList<>(rule.variables());
    if (combinations > MOST_COMBINATIONS) {
      variables.sort(Comparator.comparingInt(x -> choices.getOrDefault(x, List.of()).size()));
      variables.subList(1, variables.size()).clear();
    }
    List<Map<Term, Guess>> all = List.of(Map.of());
    for (Term variable : variables) {
      List<Map<Term, Guess>> longer = new ArrayList<>();
      for (Map<Term, Guess> some : all) {
        for (Guess value : choices.getOrDefault(variable, List.of())) {
          Map<Term, Guess> more = new LinkedHashMap<>(some);
          more.put(variable, value);
          longer.add(more);
        }
      }
      all = longer;
    }
    all.forEach(values -> propose(rule, values, weight, view, agenda));
  }

  private List<Guess> values(Type type, View view) {
    List<Guess> values = new ArrayList<>();
    if (type.equals(Type.INTEGER)) {
      values.add(new Guess(Integers.ZERO, null));
      values.add(new Guess(Integers.ONE, null));
    } else if (type.isSet()) {
      values.add(new Guess(Terms.display(type.element(), List.of()), null));
    }
    for (Node node : view.ofType(type)) {
      Term term = node.term();
      if (term.op() != Op.CONSTANT
          || !(problem.lemmas().isOpaque(term.constant()) || Sums.isOperator(term))) {
        values.add(new Guess(term, node));
      }
    }
    if (type.isSet()) {
      values.add(new Guess(Terms.universe(type.element()), null));
    } else if (values.isEmpty()) {
      values.add(new Guess(GivenSets.any(type), null));
    }
    values.sort(Comparator.comparingInt(Guess::generation));
    return values.subList(0, Math.min(values.size(), MOST_VALUES));
  }

  private void propose(Rule rule, Map<Term, Guess> guesses, int weight, View view, Agenda agenda) {
    problem.budget().spend(3);
    Matcher matcher = new Matcher(view, rule, problem.lemmas(), problem.budget());
    Map<Term, Term> values = new HashMap<>();
    guesses.forEach(
        (variable, guess) -> {
          values.put(variable, guess.term);
          matcher.values[rule.variables().indexOf(variable)] = view.find(guess.term);
          if (guess.node != null) {
            matcher.used.add(guess.node);
          }
        });
    int failure = matcher.truth(rule.failure());
    int cost = failure > 0 ? 0 : Instances.generation(rule, matcher.used) + weight;
    if (failure >= 0 && agenda.wants(cost)) {
      Substitution substitution = new Substitution(Map.of(), values);
      instances.propose(rule, substitution, matcher.used, weight, cost, view, agenda);
    }
  }
}
