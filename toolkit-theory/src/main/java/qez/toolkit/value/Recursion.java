package qez.toolkit.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;

/**
 * Shows that the equations of one box define functions: no argument matches two equations or one in
 * two ways, each call is on something smaller, and each result is in the declared range.
 */
final class Recursion {
  private static final int MOST_MEASURES = 64;

  private final Evaluator evaluator;
  private final World world;
  private final Env env;
  private final List<Definition.Cases> functions;
  private final List<Call> calls = new ArrayList<>();

  /** In an equation for one function, an application of another, with what is known there. */
  private record Call(
      int caller, List<Node> pattern, int callee, List<Node> arguments, Hull hull) {}

  Recursion(Evaluator evaluator, Env env, List<Definition.Cases> functions) {
    this.evaluator = evaluator;
    this.world = evaluator.world;
    this.env = env;
    this.functions = functions;
  }

  /** Whether each function has a finite domain, and at each point of it a value in its range. */
  boolean isListed() {
    try {
      for (Definition.Cases function : functions) {
        Defined value = function.function(evaluator, env);
        FiniteSet pairs = value.listed(world);
        if (pairs == null
            || !FiniteSet.of(pairs.sides(1), world).isWithin(value.bound(world), world)) {
          return false;
        }
      }
      return true;
    } catch (Unknown unknown) {
      return false;
    }
  }

  boolean isSound() {
    try {
      for (int i = 0; i < functions.size(); i++) {
        if (!isSound(i)) {
          return false;
        }
      }
      return terminates();
    } catch (Unknown unknown) {
      return false;
    }
  }

  private boolean isSound(int number) {
    Definition.Cases function = functions.get(number);
    SetValue range = set(function.range());
    List<Node> clauses = evaluator.nodes.of(function.clauses());
    for (int i = 0; i < clauses.size(); i++) {
      Node clause = clauses.get(i);
      Hull hull = evaluator.query(clause).hull(env);
      Node pattern = clause.arg(2).arg(0);
      Node result = clause.arg(2).arg(1);
      BitSet open = new BitSet();
      clause.variables().forEach(x -> open.set(x.number, result.mentions(x)));
      clearDetermined(pattern, hull, open);
      SetSum sum = SetSum.of(evaluator, function, clause);
      boolean wellFormed =
          sum == null
              ? open.isEmpty() && addCalls(number, components(pattern), result, hull)
              : functions.size() == 1 && !callsAny(sum.summand());
      if (!wellFormed
          || callsAny(clause.arg(0), clause.arg(1), pattern)
          || !hull.of(pattern).isWithin(domain(function), world)
          || !hull.of(result).isWithin(range, world)
          || !clauses.subList(0, i).stream().allMatch(other -> isApart(clause, hull, other))) {
        return false;
      }
    }
    return range.isEmpty(world) == Truth.FALSE || isCovered(function, clauses);
  }

  private SetValue set(Term term) {
    return evaluator.set(evaluator.nodes.of(term), env);
  }

  private SetValue domain(Definition.Cases function) {
    List<SetValue> domains = function.domains().stream().map(this::set).toList();
    return domains.size() == 1 ? domains.get(0) : new Product(domains);
  }

  /** Whether no point needs a value from outside the equations. */
  private boolean isCovered(Definition.Cases function, List<Node> clauses) {
    SetValue domain = domain(function);
    for (Node clause : clauses) {
      SetValue covered = evaluator.query(clause).domain(env);
      if (covered != null && domain.isWithin(covered, world)) {
        return true;
      }
    }
    return domain.isEmpty(world) == Truth.TRUE;
  }

  /** Takes out the variables whose values follow from the pattern's. */
  private void clearDetermined(Node pattern, Hull hull, BitSet variables) {
    if (pattern.number >= 0) {
      variables.clear(pattern.number);
    }
    if (pattern.isInfix(Builtin.PLUS) && hull.isGround(pattern.operands().get(1))) {
      clearDetermined(pattern.operands().get(0), hull, variables);
    }
    parts(pattern, hull).forEach(part -> clearDetermined(part, hull, variables));
  }

  /** What a value is built from, if the pattern builds each value in only one way. */
  private List<Node> parts(Node pattern, Hull hull) {
    if (pattern.isTuple()) {
      return pattern.args();
    }
    if (pattern.op == Op.APPLY && hull.branch(pattern) != null) {
      return List.of(pattern.arg(1));
    }
    if (pattern.isInfix(Builtin.CAT) && hull.isDefined(pattern)) {
      boolean anchored = pattern.operands().stream().anyMatch(side -> Hull.items(side) != null);
      return anchored ? pattern.operands() : List.of();
    }
    List<Node> items = Hull.items(pattern);
    return items == null ? List.of() : items;
  }

  private boolean isApart(Node clause, Hull hull, Node other) {
    Map<Term, Term> renaming = new HashMap<>();
    Hull others = evaluator.query(other).hull(env);
    match(other.arg(2).arg(0), others, clause.arg(2).arg(0), hull, renaming);
    renaming.keySet().retainAll(other.variables().stream().map(x -> x.term).toList());
    Term both =
        Terms.and(
            List.of(
                other.arg(0).term,
                other.arg(1).term,
                Terms.equal(other.arg(2).arg(0).term, clause.arg(2).arg(0).term)));
    Literal overlap = Literal.of(evaluator.nodes.of(Nodes.replace(both, renaming)));
    Hull together = hull.assuming(other.variables(), List.of(overlap));
    return clause == other || together.isImpossible() || together.excludes(overlap);
  }

  /** Finds what the variables of one pattern must be if it is equal to another. */
  private void match(Node pattern, Hull hull, Node target, Hull targets, Map<Term, Term> found) {
    if (pattern.number >= 0) {
      found.putIfAbsent(pattern.term, target.term);
    } else if (pattern.isTuple() && target.isTuple()) {
      for (int i = 0; i < pattern.args().size(); i++) {
        match(pattern.arg(i), hull, target.arg(i), targets, found);
      }
    } else if (pattern.op == Op.APPLY && target.op == Op.APPLY) {
      Term branch = hull.branch(pattern);
      Node head = consed(pattern, hull);
      Node targetHead = consed(target, targets);
      if (branch != null && branch.equals(targets.branch(target))) {
        match(pattern.arg(1), hull, target.arg(1), targets, found);
      } else if (head != null && targetHead != null) {
        match(head, hull, targetHead, targets, found);
        match(pattern.operands().get(1), hull, target.operands().get(1), targets, found);
      }
    }
  }

  /** The x of ⟨x⟩ ⁀ s. */
  private static @Nullable Node consed(Node pattern, Hull hull) {
    List<Node> items = pattern.isInfix(Builtin.CAT) ? Hull.items(pattern.operands().get(0)) : null;
    return items != null && items.size() == 1 && hull.isDefined(pattern) ? items.get(0) : null;
  }

  private boolean callsAny(Node... nodes) {
    for (Node node : nodes) {
      if (functions.stream().anyMatch(f -> Box.mentions(node.term, f.name().constant()))) {
        return true;
      }
    }
    return false;
  }

  /** Notes the calls in a term; false if a function is used in any other way. */
  private boolean addCalls(int caller, List<Node> pattern, Node node, Hull hull) {
    if (!callsAny(node)) {
      return true;
    }
    if (node.op == Op.IF) {
      return addCalls(caller, pattern, node.arg(0), hull)
          && addCalls(caller, pattern, node.arg(1), hull.assuming(node.arg(0), true))
          && addCalls(caller, pattern, node.arg(2), hull.assuming(node.arg(0), false));
    }
    List<Node> arguments = new ArrayList<>();
    Node head = node;
    if (node.op == Op.MEMBER && node.arg(1).op == Op.CONSTANT) {
      arguments.add(node.arg(0));
      head = node.arg(1);
    }
    while (head.op == Op.APPLY) {
      arguments.add(0, head.arg(1));
      head = head.arg(0);
    }
    for (int callee = 0; callee < functions.size(); callee++) {
      Definition.Cases function = functions.get(callee);
      if (head.term.equals(function.name())
          && function.decidesSet() == (node.op == Op.MEMBER)
          && arguments.size() == function.domains().size()) {
        List<Term> terms = arguments.stream().map(argument -> argument.term).toList();
        Node whole =
            evaluator.nodes.of(terms.size() == 1 ? terms.get(0) : Terms.of(Op.TUPLE, terms));
        calls.add(new Call(caller, pattern, callee, components(whole), hull));
        return addCalls(caller, pattern, whole, hull);
      }
    }
    if (node.op == Op.CONSTANT) {
      return false;
    }
    Hull inner = node.op.isBinder() ? hull.assuming(node.variables(), List.of()) : hull;
    return node.args().stream().allMatch(arg -> addCalls(caller, pattern, arg, inner));
  }

  /** The parts of a value of a product type, at any depth. */
  private List<Node> components(Node node) {
    if (node.term.type().kind() != Type.Kind.PRODUCT) {
      return List.of(node);
    }
    List<Node> components = new ArrayList<>();
    for (int i = 0; i < node.term.type().parts().size(); i++) {
      components.addAll(components(evaluator.nodes.of(Terms.part(node.term, i))));
    }
    return components;
  }

  /** Whether each function has a component that every call in a cycle makes smaller. */
  private boolean terminates() {
    List<Call> cyclic = calls.stream().filter(call -> reaches(call.callee, call.caller)).toList();
    int[] widths = new int[functions.size()];
    Arrays.fill(widths, 1);
    cyclic.forEach(call -> widths[call.caller] = call.pattern.size());
    int[] tried = {0};
    boolean[] found = {false};
    Odometer.count(
        widths,
        measure -> {
          found[0] = cyclic.stream().allMatch(call -> descends(call, measure));
          return !found[0] && ++tried[0] < MOST_MEASURES;
        });
    return found[0];
  }

  private boolean reaches(int from, int to) {
    BitSet reached = new BitSet();
    reached.set(from);
    for (int round = 0; round < functions.size(); round++) {
      calls.stream()
          .filter(call -> reached.get(call.caller))
          .forEach(call -> reached.set(call.callee));
    }
    return reached.get(to);
  }

  private boolean descends(Call call, int[] measure) {
    Node small = call.arguments.get(measure[call.callee]);
    return isSmaller(small, call.pattern.get(measure[call.caller]), call.hull);
  }

  /** A value is larger than those that it is built from, and a natural number than those below. */
  private boolean isSmaller(Node small, Node large, Hull hull) {
    if (small.isInteger() && large.isInteger()) {
      return isBelow(small, large, hull);
    }
    Builtin operator = small.operator();
    if (operator != null && operator.isBetween(Builtin.HEAD, Builtin.FRONT)) {
      return small.arg(1) == large && hull.isDefined(small);
    }
    List<Node> parts = parts(large, hull);
    for (int i = 0; i < parts.size(); i++) {
      boolean proper =
          !large.isInfix(Builtin.CAT) || Spans.isAtLeast(hull.size(parts.get(1 - i)), 1);
      if ((proper && parts.get(i) == small) || isSmaller(small, parts.get(i), hull)) {
        return true;
      }
    }
    return false;
  }

  private boolean isBelow(Node small, Node large, Hull hull) {
    boolean positive = Spans.isAtLeast(hull.numbers(large), 1);
    if (small.isInfix(Builtin.MOD)) {
      return positive && small.operands().get(1) == large;
    }
    if (small.isInfix(Builtin.DIV)) {
      Intervals divisor = hull.numbers(small.operands().get(1));
      return positive && small.operands().get(0) == large && Spans.isAtLeast(divisor, 2);
    }
    Node notBelow = evaluator.nodes.of(Integers.atMost(large.term, small.term));
    return Spans.isAtLeast(hull.numbers(small), 0) && hull.excludes(Literal.of(notBelow));
  }
}
