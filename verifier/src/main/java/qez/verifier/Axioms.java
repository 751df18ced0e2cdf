package qez.verifier;

import java.math.BigInteger;
import java.util.List;

/** The four built-in constants, and the axioms. */
final class Axioms {
  final Node plus;
  final Node times;
  final Node negate;
  final Node atMost;
  private final Nodes n;

  Axioms(Nodes nodes) {
    n = nodes;
    Sort integer = n.sorts.integer;
    Sort two = n.sorts.product(List.of(integer, integer));
    plus = builtIn("_ + _", two);
    times = builtIn("_ * _", two);
    negate = builtIn("- _", integer);
    atMost = builtIn("_ ≤ _", integer);
  }

  private Node builtIn(String name, Sort from) {
    return n.constant(new Global(name, List.of(), n.sorts.relation(from, n.sorts.integer), null));
  }

  /** The constants c0 to c3. */
  List<Global> constants() {
    return List.of(plus, times, negate, atMost).stream().map(c -> c.label.constant()).toList();
  }

  Node statement(String name) {
    Node a = n.variable("a", 0, n.sorts.integer);
    Node b = n.variable("b", 0, n.sorts.integer);
    Node c = n.variable("c", 0, n.sorts.integer);
    Node zero = n.number(BigInteger.ZERO);
    Node one = n.number(BigInteger.ONE);
    return switch (name) {
      case "PLUS_GRAPH" -> total(plus, n.pair(a, b), c);
      case "TIMES_GRAPH" -> total(times, n.pair(a, b), c);
      case "NEGATE_GRAPH" -> total(negate, a, c);
      case "PLUS_ASSOCIATES" -> n.equal(add(add(a, b), c), add(a, add(b, c)));
      case "PLUS_COMMUTES" -> n.equal(add(a, b), add(b, a));
      case "PLUS_ZERO" -> n.equal(add(a, zero), a);
      case "PLUS_NEGATE" -> n.equal(add(a, n.apply(negate, a)), zero);
      case "TIMES_ASSOCIATES" -> n.equal(mul(mul(a, b), c), mul(a, mul(b, c)));
      case "TIMES_COMMUTES" -> n.equal(mul(a, b), mul(b, a));
      case "TIMES_ONE" -> n.equal(mul(one, a), a);
      case "TIMES_DISTRIBUTES" -> n.equal(mul(a, add(b, c)), add(mul(a, b), mul(a, c)));
      case "ORDER_TRANSITIVE" -> fromBoth(le(a, b), le(b, c), le(a, c));
      case "ORDER_ANTISYMMETRIC" -> fromBoth(le(a, b), le(b, a), n.equal(a, b));
      case "ORDER_DISCRETE" -> n.same(n.op(Form.NOT, le(a, b)), le(add(b, one), a));
      case "ORDER_PLUS" -> n.same(le(a, b), le(add(a, c), add(b, c)));
      case "ORDER_TIMES" -> fromBoth(le(zero, a), le(zero, b), le(zero, mul(a, b)));
      case "INDUCTION" -> {
        Node set = n.variable("S", 0, n.sorts.power(n.sorts.integer));
        Node next = n.implies(n.in(a, set), n.in(add(a, one), set));
        Node step = n.quantify(Form.FORALL, List.of(a), n.truth, le(zero, a), next);
        Node all = n.quantify(Form.FORALL, List.of(a), n.truth, le(zero, a), n.in(a, set));
        yield n.implies(n.and(n.in(zero, set), step), all);
      }
      case "CHOICE" -> choice();
      default -> throw new Fault("there is no axiom " + name);
    };
  }

  private Node choice() {
    Node x = n.variable("x", 0, n.sorts.variable("X"));
    Node y = n.variable("y", 0, n.sorts.variable("Y"));
    Node r = n.variable("R", 0, n.sorts.relation(x.sort, y.sort));
    Node f = n.variable("f", 0, r.sort);
    Node picked = n.in(n.pair(x, n.apply(f, x)), r);
    Node picks = n.quantify(Form.FORALL, List.of(x, y), n.truth, n.in(n.pair(x, y), r), picked);
    return n.quantify(Form.EXISTS, List.of(f), n.truth, n.truth, picks);
  }

  private Node total(Node function, Node argument, Node result) {
    return n.same(
        n.in(n.pair(argument, result), function), n.equal(result, n.apply(function, argument)));
  }

  private Node fromBoth(Node first, Node second, Node conclusion) {
    return n.implies(first, n.implies(second, conclusion));
  }

  private Node add(Node left, Node right) {
    return n.apply(plus, n.pair(left, right));
  }

  private Node mul(Node left, Node right) {
    return n.apply(times, n.pair(left, right));
  }

  private Node le(Node left, Node right) {
    return n.in(n.pair(left, right), atMost);
  }
}
