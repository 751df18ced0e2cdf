package qez.verifier;

import static qez.verifier.Fault.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The table of terms, with the ways to build one from others. */
final class Nodes {
  private record Key(Label label, List<Node> args) {}

  private record Place(Node node, int depth) {}

  /** What a subterm under so many bound variables becomes; null to look inside it. */
  private interface Change extends BiFunction<Node, Integer, @Nullable Node> {}

  final Sorts sorts = new Sorts();
  private final Map<Key, Node> table = new HashMap<>();
  final Node truth = op(Form.TRUE);
  final Node falsity = op(Form.FALSE);

  /** The names of bound variables play no part in identity, unless they are components. */
  Node make(Label label, List<Node> args) {
    Label identity = label;
    if (label.form().binds() && !label.form().name().startsWith("SCHEMA")) {
      check(label.names().size() == label.sorts().size(), "wrong number of names");
      identity = new Label(label.form(), label.number(), label.global(), List.of(), label.sorts());
    }
    Key key = new Key(identity, args);
    Node node = table.get(key);
    if (node == null) {
      node = new Node(label, args, new TypeRules(sorts, label, args).result());
      table.put(key, node);
    }
    return node;
  }

  Node op(Form form, Node... args) {
    return make(new Label(form, 0, List.of(), List.of()), List.of(args));
  }

  Node variable(String name, int serial, Sort sort) {
    return make(new Label(Form.VARIABLE, serial, List.of(name), List.of(sort)), List.of());
  }

  Node bound(int index, Sort sort) {
    return make(new Label(Form.BOUND, index, List.of(), List.of(sort)), List.of());
  }

  Node leaf(Form form, Sort sort) {
    return make(new Label(form, 0, List.of(), List.of(sort)), List.of());
  }

  Node constant(Global global) {
    return make(new Label(Form.CONSTANT, BigInteger.ZERO, global, List.of(), List.of()), List.of());
  }

  Node number(BigInteger value) {
    return make(new Label(Form.NUMBER, value, null, List.of(), List.of()), List.of());
  }

  Node in(Node member, Node set) {
    return op(Form.MEMBER, member, set);
  }

  Node equal(Node left, Node right) {
    return op(Form.EQUAL, left, right);
  }

  /** An equation or an equivalence, whichever suits the sides. */
  Node same(Node left, Node right) {
    return op(left.isPredicate() ? Form.IFF : Form.EQUAL, left, right);
  }

  Node implies(Node left, Node right) {
    return op(Form.IMPLIES, left, right);
  }

  Node and(Node left, Node right) {
    return op(Form.AND, left, right);
  }

  Node pair(Node left, Node right) {
    return op(Form.TUPLE, left, right);
  }

  Node apply(Node function, Node argument) {
    return op(Form.APPLY, function, argument);
  }

  /** A conjunction or disjunction of any length, nested to the right. */
  Node chain(Form form, List<Node> parts) {
    if (parts.isEmpty()) {
      return form == Form.AND ? truth : falsity;
    }
    Node result = parts.get(parts.size() - 1);
    for (int i = parts.size() - 2; i >= 0; i--) {
      result = op(form, parts.get(i), result);
    }
    return result;
  }

  /** A binder's three arguments with closed terms for its variables. */
  List<Node> open(Node binder, List<Node> values) {
    check(binder.form.binds(), "a binder is needed");
    check(
        values.stream().map(value -> value.closed().sort).toList().equals(binder.label.sorts()),
        "the values do not suit the bound variables");
    Change change =
        (node, depth) -> {
          if (node.reach <= depth) {
            return node;
          }
          return node.form == Form.BOUND ? values.get(node.label.index() - depth) : null;
        };
    return rewrite(binder.closed().args, 0, change, new HashMap<>(), new HashMap<>());
  }

  /** The binder with this label, over closed terms in which the variables stand for its own. */
  Node close(Label label, List<Node> variables, List<Node> parts) {
    Change change =
        (node, depth) -> {
          int at = node.form == Form.VARIABLE ? variables.indexOf(node) : -1;
          if (at >= 0) {
            return bound(depth + at, node.sort);
          }
          return node.hasVariables ? null : node;
        };
    return make(label, rewrite(parts, 0, change, new HashMap<>(), new HashMap<>()));
  }

  Node quantify(Form form, List<Node> variables, Node declaration, Node constraint, Node body) {
    List<String> names = variables.stream().map(Node::name).toList();
    Label label = new Label(form, 0, names, variables.stream().map(x -> x.sort).toList());
    return close(label, variables, List.of(declaration, constraint, body));
  }

  /** Puts types for type variables and closed terms for leaves, all at once. */
  List<Node> substitute(List<Node> terms, Map<Sort, Sort> types, Map<Node, Node> values) {
    boolean variablesOnly = values.keySet().stream().allMatch(key -> key.form == Form.VARIABLE);
    Change change =
        (node, depth) ->
            variablesOnly && !node.hasVariables && !node.generic ? node : values.get(node);
    return rewrite(terms, 0, change, new HashMap<>(types), new HashMap<>());
  }

  private List<Node> rewrite(
      List<Node> terms, int depth, Change change, Map<Sort, Sort> types, Map<Place, Node> done) {
    List<Node> results = new ArrayList<>(terms.size());
    for (Node node : terms) {
      Node result = change.apply(node, depth);
      if (result == null) {
        result = done.get(new Place(node, depth));
      }
      if (result == null) {
        Label old = node.label;
        List<Sort> retyped = types.isEmpty() ? old.sorts() : sorts.replace(old.sorts(), types);
        Label label = new Label(old.form(), old.number(), old.global(), old.names(), retyped);
        result = make(label, rewrite(node.args, depth + node.binds(), change, types, done));
        done.put(new Place(node, depth), result);
      }
      results.add(result);
    }
    return List.copyOf(results);
  }
}
