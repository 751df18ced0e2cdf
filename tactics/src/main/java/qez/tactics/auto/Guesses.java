package qez.tactics.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.rules.logic.Deferred;
import qez.rules.logic.GivenSets;
import qez.rules.logic.Logic;
import qez.tactics.solver.Node;

/** Instances of a quantifier that no trigger calls for: at its bounds, and at any live terms. */
final class Guesses {
  /** If there are more combinations of values than this, one variable is tried at a time. */
  private static final int MOST_COMBINATIONS = 64;

  private static final int MOST_VALUES = 24;

  /** How many values are tried for a variable that a law leaves open. */
  private static final int FEW_VALUES = 2;

  /** A term to try, with the node that it comes from if it does. */
  private record Guess(Term term, @Nullable Node node) {
    int generation() {
      return node == null ? 0 : node.generation();
    }
  }

  private final Problem problem;
  private final Instances instances;
  private final Set<Term> stated = new HashSet<>();

  Guesses(Problem problem, Instances instances) {
    this.problem = problem;
    this.instances = instances;
  }

  /** Guesses come soonest for the goal's own ∃, and for a quantifier that has no trigger. */
  void propose(Universal rule, int weight, View view, Agenda agenda) {
    boolean wanted = rule.guard().isFromGoal();
    int blind =
        rule.triggers().isEmpty() ? Weights.PLAUSIBLE : wanted ? Weights.BLIND : Weights.IDLE;
    int suggested =
        rule.triggers().isEmpty() ? Weights.LIKELY : wanted ? Weights.PLAUSIBLE : Weights.BLIND;
    if (weight == suggested && (wanted || rule.variables().size() == 1)) {
      proposeSuggested(rule, weight, view, agenda);
    }
    if (weight == blind) {
      proposeAny(rule, weight, view, agenda);
    }
  }

  /** Tries each variable at the values that its own equations and bounds suggest. */
  private void proposeSuggested(Universal rule, int weight, View view, Agenda agenda) {
    if (!agenda.wants(rule.guard().generation() + weight)) {
      return;
    }
    if (rule.variables().size() > 1) {
      Map<Term, Guess> simplest = new LinkedHashMap<>();
      for (Term variable : rule.variables()) {
        List<Term> suggested = rule.suggestions(variable, problem.normalizer());
        boolean least = variable.type().isSet() && !suggested.isEmpty();
        simplest.put(
            variable,
            least
                ? new Guess(suggested.get(suggested.size() - 1), null)
                : values(variable.type(), view).get(0));
      }
      propose(rule, simplest, weight, view, agenda);
    }
    for (Term variable : rule.variables()) {
      for (Term value : rule.suggestions(variable, problem.normalizer())) {
        propose(
            rule,
            Map.of(variable, new Guess(value, null)),
            weight + reluctance(rule),
            view,
            agenda);
      }
    }
    for (Solutions.Solution solution : rule.solutions(problem.lemmas())) {
      Map<Term, List<Guess>> choices = new LinkedHashMap<>();
      for (Term open : solution.law().variables()) {
        List<Guess> values = values(open.type(), view);
        Term body = rule.failure().term;
        values.sort(Comparator.comparing(value -> !Logic.occurs(value.term, body)));
        choices.put(open, values.subList(0, Math.min(values.size(), FEW_VALUES)));
      }
      combinations(choices)
          .forEach(chosen -> propose(rule, solution, chosen, weight, view, agenda));
    }
  }

  /** A value for one of many variables mostly makes another quantifier to guess for. */
  private static int reluctance(Universal rule) {
    return rule.variables().size() > 2 ? 2 : 0;
  }

  private void propose(
      Universal rule,
      Solutions.Solution solution,
      Map<Term, Guess> chosen,
      int weight,
      View view,
      Agenda agenda) {
    Map<Term, Term> terms = new HashMap<>();
    chosen.forEach((open, guess) -> terms.put(open, guess.term));
    Substitution at = new Substitution(Map.of(), terms);
    Map<Term, Guess> values = new LinkedHashMap<>();
    for (Term variable : rule.variables()) {
      Term value = solution.values().get(variable);
      if (value != null) {
        values.put(variable, new Guess(at.apply(value), null));
      }
    }
    if (chosen.values().stream().allMatch(guess -> guess.generation() == 0)) {
      propose(rule, values, weight, view, agenda);
      Deferred law = solution.law().at(at);
      List<Node> anchor = List.of(rule.guard());
      if (!stated.contains(law.statement())) {
        agenda.propose(
            Weights.cost(anchor, weight),
            () -> {
              stated.add(law.statement());
              problem.add(
                  problem.normalizer().rewrite(law), anchor, Weights.generation(anchor, weight));
            });
      }
    }
  }

  private static List<Map<Term, Guess>> combinations(Map<Term, List<Guess>> choices) {
    List<Map<Term, Guess>> all = List.of(Map.of());
    for (Map.Entry<Term, List<Guess>> choice : choices.entrySet()) {
      List<Map<Term, Guess>> longer = new ArrayList<>();
      for (Map<Term, Guess> some : all) {
        for (Guess value : choice.getValue()) {
          Map<Term, Guess> more = new LinkedHashMap<>(some);
          more.put(choice.getKey(), value);
          longer.add(more);
        }
      }
      all = longer;
    }
    return all;
  }

  private void proposeAny(Universal rule, int weight, View view, Agenda agenda) {
    if (!agenda.wants(rule.guard().generation() + weight)) {
      return;
    }
    Term first = rule.variables().get(0);
    if (rule.variables().size() == 1 && first.type().isSet()) {
      Guess whole = new Guess(Terms.universe(first.type().element()), null);
      propose(rule, Map.of(first, whole), weight + 1, view, agenda);
    }
    Map<Term, List<Guess>> choices = new LinkedHashMap<>();
    long combinations = 1;
    for (Term variable : rule.variables()) {
      List<Guess> values = values(variable.type(), view);
      choices.put(variable, values);
      combinations = Math.min(combinations * values.size(), Integer.MAX_VALUE);
    }
    if (combinations > MOST_COMBINATIONS) {
      Term narrowest =
          Collections.min(
              rule.variables(),
              Comparator.comparingInt(x -> choices.getOrDefault(x, List.of()).size()));
      choices.keySet().retainAll(List.of(narrowest));
    }
    int whole = choices.size() < rule.variables().size() ? weight + reluctance(rule) : weight;
    combinations(choices).forEach(values -> propose(rule, values, whole, view, agenda));
  }

  private List<Guess> values(Type type, View view) {
    List<Guess> values = new ArrayList<>();
    if (type.equals(Type.INTEGER)) {
      values.add(new Guess(Integers.ZERO, null));
      values.add(new Guess(Integers.ONE, null));
    } else if (type.isSet()) {
      values.add(new Guess(Terms.display(type.element(), List.of()), null));
      // What holds of all sets is often needed of a singleton.
      for (Node member : view.ofType(type.element())) {
        if (member.op() == Op.VARIABLE && !member.term().type().isSet()) {
          values.add(new Guess(Terms.of(Op.DISPLAY, member.term()), member));
        }
      }
    }
    for (Node node : view.ofType(type)) {
      if (!problem.isOperator(node.term())) {
        values.add(new Guess(node.term(), node));
      }
    }
    if (values.isEmpty()) {
      values.add(new Guess(GivenSets.any(type), null));
    }
    values.sort(Comparator.comparingInt(Guess::generation));
    return values.subList(0, Math.min(values.size(), MOST_VALUES));
  }

  private void propose(Rule rule, Map<Term, Guess> guesses, int weight, View view, Agenda agenda) {
    problem.budget().spend(3);
    Matcher matcher = new Matcher(view, rule, problem);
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
    int cost = failure > 0 ? 0 : Weights.cost(matcher.used, weight);
    if (failure >= 0 && agenda.wants(cost)) {
      Substitution substitution = new Substitution(Map.of(), values);
      instances.propose(rule, substitution, matcher.used, weight, cost, view, agenda);
    }
  }
}
