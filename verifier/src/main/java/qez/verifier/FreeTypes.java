package qez.verifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out what a paragraph of free types assumes, from its branches. */
record FreeTypes(Nodes n, List<Definition> group) {
  /** A constant, or a constructor with its domain. */
  record Branch(Node constant, @Nullable Node domain) {}

  /** One free type: its given set, and a new function that numbers its branches. */
  record Definition(Node set, Node index, List<Branch> branches) {}

  List<Node> facts() {
    List<Node> facts = new ArrayList<>();
    for (Definition type : group) {
      Node t = n.variable("t", 0, type.set.sort.member());
      List<Node> cases = new ArrayList<>();
      for (Branch branch : type.branches) {
        Node number = n.number(BigInteger.valueOf(cases.size()));
        Node value = value(branch, "x");
        facts.add(over(Form.FORALL, branch.domain, n.in(value, type.set)));
        facts.add(over(Form.FORALL, branch.domain, n.equal(n.apply(type.index, value), number)));
        cases.add(over(Form.EXISTS, branch.domain, n.equal(t, value)));
        if (branch.domain != null) {
          facts.addAll(injection(branch, branch.domain, t));
        }
      }
      facts.add(all(List.of(t), n.in(t, type.set), n.chain(Form.OR, cases)));
    }
    facts.add(induction());
    return facts;
  }

  private List<Node> injection(Branch branch, Node domain, Node t) {
    Node x = argument("x", domain);
    Node y = argument("y", domain);
    Node graph = n.and(n.in(x, domain), n.equal(t, value(branch, "x")));
    Node collide = n.equal(value(branch, "x"), value(branch, "y"));
    Node both = n.and(n.in(x, domain), n.in(y, domain));
    return List.of(
        all(List.of(x, t), n.truth, n.same(n.in(n.pair(x, t), branch.constant), graph)),
        all(List.of(x, y), both, n.implies(collide, n.equal(x, y))));
  }

  private Node induction() {
    List<Node> subsets = new ArrayList<>();
    Map<Node, Node> smaller = new HashMap<>();
    for (Definition type : group) {
      Node subset = n.variable("W", subsets.size(), type.set.sort);
      subsets.add(subset);
      Fault.check(smaller.put(type.set, subset) == null, "a free type is defined twice");
    }
    List<Node> within = new ArrayList<>();
    List<Node> closed = new ArrayList<>();
    List<Node> whole = new ArrayList<>();
    for (Definition type : group) {
      Node subset = subsets.get(within.size());
      within.add(n.in(subset, n.op(Form.POWER, type.set)));
      whole.add(n.in(type.set, n.op(Form.POWER, subset)));
      for (Branch branch : type.branches) {
        Node domain = branch.domain;
        Node range =
            domain == null ? null : n.substitute(List.of(domain), Map.of(), smaller).get(0);
        closed.add(over(Form.FORALL, range, n.in(value(branch, "x"), subset)));
      }
    }
    return n.quantify(
        Form.FORALL,
        subsets,
        n.chain(Form.AND, within),
        n.chain(Form.AND, closed),
        n.chain(Form.AND, whole));
  }

  private Node argument(String name, Node domain) {
    return n.variable(name, 0, domain.sort.member());
  }

  private Node value(Branch branch, String name) {
    return branch.domain == null
        ? branch.constant
        : n.apply(branch.constant, argument(name, branch.domain));
  }

  private Node over(Form quantifier, @Nullable Node range, Node body) {
    if (range == null) {
      return body;
    }
    Node x = argument("x", range);
    return n.quantify(quantifier, List.of(x), n.in(x, range), n.truth, body);
  }

  private Node all(List<Node> variables, Node declaration, Node body) {
    return n.quantify(Form.FORALL, variables, declaration, n.truth, body);
  }
}
