package qez.tactics.auto;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import qez.kernel.Constant;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Type;
import qez.rules.logic.Match;
import qez.tactics.solver.Node;

/** Proposes the instances of rules that a solution does not yet have, and keeps those made. */
final class Instances {
  /** The values and types of an instance. */
  private record Key(List<Term> values, Map<Type, Type> types) {}

  private final Problem problem;
  private final IdentityHashMap<Rule, Map<Key, Node>> made = new IdentityHashMap<>();

  /** For this round: the instances that are live or proposed, up to equality. */
  private final IdentityHashMap<Rule, Set<Key>> present = new IdentityHashMap<>();

  Instances(Problem problem) {
    this.problem = problem;
  }

  void startRound() {
    present.clear();
  }

  /** Proposes the instances that the rule's triggers of this weight call for. */
  void match(Rule rule, int weight, View view, Agenda agenda) {
    Node guard = rule.guard();
    if (guard != null && !agenda.wants(guard.generation() + weight)) {
      return;
    }
    for (Trigger trigger : rule.triggers()) {
      if (trigger.weight() == weight && occur(trigger.constants(), view)) {
        Matcher matcher = new Matcher(view, rule, problem);
        long before = problem.budget().spent();
        matcher.each(trigger, () -> consider(rule, matcher, weight, view, agenda));
        problem.trace().matched(trigger, problem.budget().spent() - before);
      }
    }
  }

  private static boolean occur(List<Constant> constants, View view) {
    for (Constant constant : constants) {
      if (view.with(constant).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private void consider(Rule rule, Matcher matcher, int weight, View view, Agenda agenda) {
    int failure = matcher.truth(rule.failure());
    if (failure < 0) {
      return;
    }
    int penalty = matcher.multiplies(rule.failure()) ? Weights.NONLINEAR : 0;
    int cost = failure > 0 ? 0 : Weights.cost(matcher.used, weight) + penalty;
    Match match = agenda.wants(cost) ? matcher.terms() : null;
    if (match != null) {
      propose(rule, match.substitution(), matcher.used, weight, cost, view, agenda);
    }
  }

  /** Proposes one instance, to be live while the nodes that suggested it are. */
  void propose(
      Rule rule,
      Substitution values,
      List<Node> used,
      int weight,
      int cost,
      View view,
      Agenda agenda) {
    if (!rule.accepts(values)) {
      return;
    }
    List<Term> terms = new ArrayList<>();
    for (Term variable : rule.variables()) {
      terms.add(values.values().getOrDefault(variable, variable));
    }
    Key key = new Key(terms, values.types());
    if (!present(rule, view).add(classes(key, view))) {
      return;
    }
    List<Node> anchors = new ArrayList<>(used);
    anchors.removeIf(node -> !node.isLive());

    int generation = Weights.generation(used, weight);
    agenda.propose(
        cost,
        () -> {
          Map<Key, Node> own = made.computeIfAbsent(rule, unused -> new LinkedHashMap<>());
          Node known = own.get(key);
          if (known == null) {
            own.put(key, problem.add(rule.at(values, problem.normalizer()), anchors, generation));
          } else {
            problem.solver().need(known, anchors);
          }
        });
  }

  private Set<Key> present(Rule rule, View view) {
    Set<Key> keys = present.get(rule);
    if (keys == null) {
      keys = new HashSet<>();
      Map<Key, Node> own = made.getOrDefault(rule, Map.of());
      problem.budget().spend(own.size() / 2);
      for (Map.Entry<Key, Node> instance : own.entrySet()) {
        if (instance.getValue().isLive()) {
          keys.add(classes(instance.getKey(), view));
        }
      }
      present.put(rule, keys);
    }
    return keys;
  }

  private static Key classes(Key key, View view) {
    List<Term> classes = new ArrayList<>(key.values.size());
    for (Term value : key.values) {
      Node node = view.find(value);
      classes.add(node == null ? value : node.root().term());
    }
    return new Key(classes, key.types);
  }
}
