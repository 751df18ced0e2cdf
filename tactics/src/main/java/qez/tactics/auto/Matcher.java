package qez.tactics.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.rules.logic.Match;
import qez.tactics.limit.Budget;
import qez.tactics.simp.Sums;
import qez.tactics.solver.Node;

/** Finds the live terms that match a rule's trigger, up to equality. */
final class Matcher {
  /** The most matches of one trigger that are looked at in one round. */
  private static final int MOST = 3000;

  /** The nodes for the rule's variables, as far as they have any. */
  final @Nullable Node[] values;

  /** The nodes that the match depends on. */
  final List<Node> used = new ArrayList<>();

  private record Pair(Pattern pattern, Node node) {}

  private final View view;
  private final Rule rule;
  private final Problem problem;
  private final Budget budget;
  private final List<Pair> tops = new ArrayList<>();
  private final List<Pair> sums = new ArrayList<>();
  private int matches;
  private boolean satisfied;

  Matcher(View view, Rule rule, Problem problem) {
    this.view = view;
    this.rule = rule;
    this.problem = problem;
    this.budget = problem.budget();
    Node guard = rule.guard();
    if (guard != null) {
      used.add(guard);
    }
    values = new Node[rule.variables().size()];
  }

  /** Runs the action at each match. */
  void each(Trigger trigger, Runnable action) {
    next(trigger, 0, action);
  }

  /** Whether some match of the rule's first trigger makes its failure true. */
  boolean satisfies() {
    if (rule.triggers().isEmpty()) {
      return false;
    }
    each(rule.triggers().get(0), () -> satisfied = satisfied || truth(rule.failure()) > 0);
    return satisfied;
  }

  private void next(Trigger trigger, int from, Runnable action) {
    List<Trigger.Part> parts = trigger.parts();
    if (from == parts.size()) {
      matches++;
      action.run();
      return;
    }
    Trigger.Part part = parts.get(from);
    Pattern pattern = part.pattern();
    Runnable rest = () -> next(trigger, from + 1, action);
    List<Node> candidates =
        trigger.equal() && from > 0 ? view.members(tops.get(0).node) : candidates(pattern);
    budget.spend(1 + candidates.size() / 8);
    for (Node node : candidates) {
      if (matches < MOST
          && !satisfied
          && hasHead(pattern, node)
          && part.value() * node.value() >= 0) {
        tops.add(new Pair(pattern, node));
        descend(pattern, node, rest);
        tops.remove(tops.size() - 1);
      }
    }
  }

  private static boolean hasHead(Pattern pattern, Node node) {
    return pattern.args.length == node.arity()
        && pattern.term.head().equals(node.term().head())
        && (pattern.term.type().isGeneric() || pattern.term.type().equals(node.term().type()));
  }

  /** Some live nodes, among which are all that match the pattern of an operator. */
  private List<Node> candidates(Pattern pattern) {
    List<Node> best =
        pattern.op() == Op.CONSTANT ? view.with(pattern.term.constant()) : view.with(pattern.op());
    for (Pattern arg : pattern.args) {
      if (best.size() <= 1) {
        break;
      }
      if (isBound(arg) && arg.kind != Pattern.Kind.SUM && !hasSum(arg)) {
        Node node = resolve(arg);
        List<Node> parents = node == null ? List.of() : view.parents(node);
        best = parents.size() < best.size() ? parents : best;
      } else if (arg.kind == Pattern.Kind.OPERATOR && (arg.telling || isPartlyBound(arg))) {
        best = parentsOf(arg, best);
      }
    }
    return best;
  }

  private static boolean hasSum(Pattern pattern) {
    boolean found = pattern.kind == Pattern.Kind.SUM;
    for (int i = 0; !found && i < pattern.args.length; i++) {
      found = hasSum(pattern.args[i]);
    }
    return found;
  }

  /** The parents of what may match the pattern, unless the others are fewer. */
  private List<Node> parentsOf(Pattern pattern, List<Node> others) {
    List<Node> found = new ArrayList<>();
    Set<Node> classes = new HashSet<>();
    for (Node node : candidates(pattern)) {
      if (hasHead(pattern, node) && classes.add(node.root())) {
        found.addAll(view.parents(node));
        if (found.size() >= others.size()) {
          return others;
        }
      }
    }
    return found;
  }

  private boolean isBound(Pattern pattern) {
    boolean bound = pattern.definite;
    for (int i = pattern.variables.nextSetBit(0); bound && i >= 0; ) {
      bound = values[i] != null;
      i = pattern.variables.nextSetBit(i + 1);
    }
    return bound;
  }

  private boolean isPartlyBound(Pattern pattern) {
    for (int i = pattern.variables.nextSetBit(0); i >= 0; i = pattern.variables.nextSetBit(i + 1)) {
      if (values[i] != null) {
        return true;
      }
    }
    return false;
  }

  private void descend(Pattern pattern, Node node, Runnable action) {
    budget.spend(1);
    if (pattern.op() == Op.APPLY
        && pattern.args[0].kind == Pattern.Kind.VARIABLE
        && problem.isOperator(node.term().arg(0))) {
      return;
    }
    used.add(node);
    arguments(pattern, node, 0, false, action);
    if (pattern.op() == Op.EQUAL) {
      arguments(pattern, node, 0, true, action);
    }
    used.remove(used.size() - 1);
  }

  /** The last argument is the set or the argument proper; the function is tried before it. */
  private void arguments(Pattern pattern, Node node, int done, boolean turned, Runnable action) {
    int count = pattern.args.length;
    if (done == count) {
      action.run();
      return;
    }
    int i = pattern.op() == Op.MEMBER ? 1 - done : done;
    Runnable rest =
        done + 1 == count ? action : () -> arguments(pattern, node, done + 1, turned, action);
    match(pattern.args[i], node.arg(turned ? 1 - i : i), rest);
  }

  private void match(Pattern pattern, Node node, Runnable action) {
    switch (pattern.kind) {
      case VARIABLE -> bind(pattern, node, action);
      case ANY -> action.run();
      case SUM -> {
        sums.add(new Pair(pattern, node));
        action.run();
        sums.remove(sums.size() - 1);
      }
      case OPERATOR -> {
        for (Node member : view.members(node)) {
          if (hasHead(pattern, member)) {
            descend(pattern, member, action);
          }
        }
      }
      default -> {
        if (is(pattern, node)) {
          action.run();
        }
      }
    }
  }

  private void bind(Pattern variable, Node node, Runnable action) {
    Node known = values[variable.index];
    if (known == null) {
      if (!rule.types().isEmpty() || variable.term.type().equals(node.term().type())) {
        values[variable.index] = node;
        action.run();
        values[variable.index] = null;
      }
    } else if (known.root() == node.root()) {
      action.run();
    }
  }

  /** A live node that the pattern stands for at the present values. */
  @Nullable Node resolve(Pattern pattern) {
    if (pattern.kind == Pattern.Kind.VARIABLE) {
      return values[pattern.index];
    }
    if (pattern.args.length == 0 || pattern.kind == Pattern.Kind.FIXED) {
      return pattern.term.isPredicate() ? view.atom(pattern.term) : view.find(pattern.term);
    }
    if (!pattern.matchable || !pattern.definite) {
      return null;
    }
    @Nullable Node[] args = new Node[pattern.args.length];
    List<Node> candidates = null;
    for (int i = 0; i < args.length; i++) {
      if (pattern.args[i].definite) {
        Node arg = resolve(pattern.args[i]);
        if (arg == null) {
          return null;
        }
        args[i] = arg;
        List<Node> parents = view.parents(arg);
        candidates =
            candidates == null || parents.size() < candidates.size() ? parents : candidates;
      }
    }
    return candidates == null ? null : among(candidates, pattern, args);
  }

  private @Nullable Node among(List<Node> candidates, Pattern pattern, @Nullable Node[] args) {
    budget.spend(1 + candidates.size() / 32);
    for (Node node : candidates) {
      boolean same = node.op() == pattern.op() && node.arity() == args.length;
      for (int i = 0; same && i < args.length; i++) {
        Node arg = args[i];
        same = arg == null ? is(pattern.args[i], node.arg(i)) : arg.root() == node.arg(i).root();
      }
      if (same && hasHead(pattern, node)) {
        return node;
      }
    }
    return null;
  }

  /** Whether the pattern, at the present values and at some types, is equal to the node. */
  boolean is(Pattern pattern, Node node) {
    if (pattern.kind == Pattern.Kind.ANY) {
      return true;
    }
    if (pattern.definite) {
      Node known = resolve(pattern);
      return known != null && known.root() == node.root();
    }
    for (Node member : view.members(node)) {
      boolean same = member.op() == pattern.op() && member.term().arity() == pattern.args.length;
      if (same && pattern.kind != Pattern.Kind.TYPED) {
        same = hasHead(pattern, member);
        for (int i = 0; same && i < pattern.args.length; i++) {
          same = is(pattern.args[i], member.arg(i));
        }
      }
      if (same) {
        return true;
      }
    }
    return false;
  }

  /** The present match as terms and types, with its sums solved; null if that fails. */
  @Nullable Match terms() {
    budget.spend(2);
    List<Term> variables = rule.variables();
    Match match = new Match(variables, rule.types());
    for (int i = 0; i < values.length; i++) {
      Node value = values[i];
      if (value != null && !match.term(variables.get(i), value.term())) {
        return null;
      }
    }
    for (Pair top : tops) {
      if (!sameTypes(match, top.pattern.term, top.node.term())) {
        return null;
      }
    }
    for (Pair sum : sums) {
      if (!solve(match, sum.pattern, sum.node)) {
        return null;
      }
    }
    return match;
  }

  private static boolean sameTypes(Match match, Term pattern, Term term) {
    boolean same = pattern.isPredicate() || match.type(pattern.type(), term.type());
    for (int i = 0; same && i < pattern.arity(); i++) {
      same = pattern.arg(i).isPredicate() || match.type(pattern.arg(i).type(), term.arg(i).type());
    }
    return same;
  }

  private boolean solve(Match match, Pattern sum, Node node) {
    if (!sum.term.isClosed()) {
      return true;
    }
    List<Term> unknown = new ArrayList<>();
    Map<Term, Term> known = new HashMap<>();
    for (int i = sum.variables.nextSetBit(0); i >= 0; i = sum.variables.nextSetBit(i + 1)) {
      Term variable = rule.variables().get(i);
      Term value = match.value(variable);
      if (value == null) {
        unknown.add(variable);
      } else {
        known.put(variable, value);
      }
    }
    budget.spend(sum.term.size());
    if (unknown.size() > 1 || !unknown.stream().allMatch(x -> Sums.isSummand(x, sum.term))) {
      return view.members(node).stream()
          .filter(member -> match.copy().term(sum.term, member.term()))
          .findFirst()
          .map(member -> match.term(sum.term, member.term()))
          .orElse(false);
    }
    Term left = new Substitution(match.substitution().types(), known).apply(sum.term);
    if (unknown.isEmpty()) {
      Node same = view.find(left);
      return (same != null && same.root() == node.root())
          || (left.op() != Op.NUMBER && problem.solver().forcesEqual(left, node.term()));
    }
    Term value = Sums.solve(unknown.get(0), left, node.term());
    return value != null && match.term(unknown.get(0), value);
  }

  /** Whether the pattern, at the present values, has a product of which no factor is a numeral. */
  boolean multiplies(Pattern pattern) {
    if (!pattern.nonlinear) {
      return false;
    }
    if (pattern.isProduct()) {
      Pattern[] factors = pattern.args[1].args;
      return !isNumeral(factors[0]) && !isNumeral(factors[1]);
    }
    return Arrays.stream(pattern.args).anyMatch(this::multiplies);
  }

  private boolean isNumeral(Pattern pattern) {
    Node value = pattern.index < 0 ? null : values[pattern.index];
    return value != null && value.op() == Op.NUMBER;
  }

  /** The truth of a predicate at the present values: 1, -1, or 0 if the live atoms do not say. */
  int truth(Pattern p) {
    return switch (p.op()) {
      case TRUE -> 1;
      case FALSE -> -1;
      case NOT -> -truth(p.args[0]);
      case AND -> {
        int first = truth(p.args[0]);
        yield first < 0 ? -1 : Math.min(first, truth(p.args[1]));
      }
      case IFF -> {
        int first = truth(p.args[0]);
        yield first == 0 ? 0 : first * truth(p.args[1]);
      }
      case EQUAL -> equality(p.args[0], p.args[1]);
      case EXISTS -> {
        Node atom = resolve(p);
        yield atom != null ? atom.value() : isWitnessed(p) ? 1 : 0;
      }
      default -> {
        Node atom = resolve(p);
        yield atom == null ? 0 : atom.value();
      }
    };
  }

  /** Whether the ∃ is of one atom with each variable once, and a true atom has that form. */
  private boolean isWitnessed(Pattern some) {
    Pattern atom = some.args[2];
    if (atom.op() != Op.MEMBER || !atom.matchable || wildcards(atom) != some.term.binds()) {
      return false;
    }
    for (Node node : candidates(atom)) {
      if (node.value() > 0
          && hasHead(atom, node)
          && is(atom.args[1], node.arg(1))
          && is(atom.args[0], node.arg(0))) {
        return true;
      }
    }
    return false;
  }

  private static int wildcards(Pattern pattern) {
    int count = pattern.kind == Pattern.Kind.ANY ? 1 : 0;
    for (Pattern arg : pattern.args) {
      count += wildcards(arg);
    }
    return count;
  }

  private int equality(Pattern first, Pattern second) {
    if (!first.definite && second.definite) {
      return equality(second, first);
    }
    Node left = resolve(first);
    if (left == null) {
      return 0;
    }
    if (is(second, left)) {
      return 1;
    }
    for (Node parent : view.parents(left)) {
      if (parent.op() == Op.EQUAL
          && parent.value() < 0
          && is(second, parent.arg(parent.arg(0).root() == left.root() ? 1 : 0))) {
        return -1;
      }
    }
    return 0;
  }
}
