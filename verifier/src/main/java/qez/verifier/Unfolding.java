package qez.verifier;

import static qez.verifier.Fault.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The rules MEANING and DESCRIPTION. Every term taken is closed. */
record Unfolding(Nodes n, Axioms axioms) {
  private static final String STUCK = "the term does not unfold";

  Node meaning(Node term) {
    return switch (term.form) {
      case CONSTANT -> abbreviation(term);
      case SELECT -> only(Form.TUPLE, term.arg(0)).arg(term.label.index() - 1);
      case FIELD -> field(only(Form.BINDING, term.arg(0)), term.name());
      case THETA -> term.arg(0);
      case APPLY -> n.number(calculate(term.arg(0), term.arg(1)));
      case IF -> {
        check(term.arg(0) == n.truth || term.arg(0) == n.falsity, STUCK);
        yield term.arg(term.arg(0) == n.truth ? 1 : 2);
      }
      case EQUAL -> equation(term.arg(0), term.arg(1));
      case MEMBER -> membership(term.arg(0), term.arg(1));
      case NOT -> n.implies(term.arg(0), n.falsity);
      case IFF -> n.and(n.implies(term.arg(0), term.arg(1)), n.implies(term.arg(1), term.arg(0)));
      case EXISTS1 -> ranging(Form.EXISTS, term, n.and(term.arg(2), sole(term, term.arg(2))));
      case LET -> let(term);
      default -> throw new Fault(STUCK);
    };
  }

  Node description(Node term) {
    if (term.form == Form.MU) {
      return ranging(Form.FORALL, term, n.implies(sole(term, n.truth), n.equal(term, term.arg(2))));
    }
    Node y = n.bound(0, only(Form.APPLY, term).sort);
    Node image = n.in(n.pair(term.arg(1), y), term.arg(0));
    Node unique = single(Form.FORALL, y, image, n.equal(y, n.bound(1, y.sort)));
    return single(Form.FORALL, y, image, n.implies(unique, n.equal(term, y)));
  }

  private Node abbreviation(Node term) {
    Global constant = term.label.constant();
    if (constant.body == null) {
      throw new Fault(STUCK);
    }
    Map<Node, Node> actuals = new HashMap<>();
    for (int i = 0; i < term.args.size(); i++) {
      actuals.put(constant.formals.get(i), term.arg(i));
    }
    Map<Sort, Sort> types = TypeRules.actuals(constant, term.args);
    return n.substitute(List.of(constant.body), types, actuals).get(0);
  }

  private BigInteger calculate(Node function, Node argument) {
    if (function == axioms.negate) {
      return only(Form.NUMBER, argument).label.number().negate();
    }
    check(function == axioms.plus || function == axioms.times, STUCK);
    BigInteger left = literal(argument, 0);
    BigInteger right = literal(argument, 1);
    return function == axioms.plus ? left.add(right) : left.multiply(right);
  }

  private static BigInteger literal(Node pair, int i) {
    return only(Form.NUMBER, only(Form.TUPLE, pair).arg(i)).label.number();
  }

  private Node equation(Node left, Node right) {
    return switch (left.sort.kind) {
      case POWER -> {
        Node x = n.bound(0, left.sort.member());
        yield single(Form.FORALL, x, n.truth, n.same(n.in(x, left), n.in(x, right)));
      }
      case PRODUCT, SCHEMA ->
          all(left.sort.parts.size(), i -> n.equal(part(left, i), part(right, i)));
      default -> {
        Form literal = left.form == Form.STRING ? Form.STRING : Form.NUMBER;
        yield only(literal, left) == only(literal, right) ? n.truth : n.falsity;
      }
    };
  }

  private Node membership(Node e, Node set) {
    return switch (set.form) {
      case UNIVERSE -> n.truth;
      case GIVEN -> single(Form.EXISTS, n.bound(0, e.sort), n.in(n.bound(0, e.sort), set), n.truth);
      case CONSTANT -> {
        check(set == axioms.atMost, STUCK);
        yield literal(e, 0).compareTo(literal(e, 1)) > 0 ? n.falsity : n.truth;
      }
      case DISPLAY -> n.chain(Form.OR, set.args.stream().map(each -> n.equal(e, each)).toList());
      case POWER -> {
        Node x = n.bound(0, e.sort.member());
        yield single(Form.FORALL, x, n.in(x, e), n.in(x, set.arg(0)));
      }
      case PRODUCT -> all(set.args.size(), i -> n.in(part(e, i), set.arg(i)));
      case COMPREHENSION, LAMBDA -> ranging(Form.EXISTS, set, n.equal(e, set.arg(2)));
      default -> schema(e, set);
    };
  }

  private Node schema(Node b, Node set) {
    return switch (set.form) {
      case SCHEMA -> {
        List<Node> text = n.open(set, set.label.names().stream().map(x -> field(b, x)).toList());
        yield text.get(1) == n.truth ? text.get(0) : n.and(text.get(0), text.get(1));
      }
      case SCHEMA_NOT -> n.op(Form.NOT, n.in(b, set.arg(0)));
      case SCHEMA_AND, CARRIED -> both(Form.AND, b, set);
      case SCHEMA_OR -> both(Form.OR, b, set);
      case SCHEMA_IMPLIES -> both(Form.IMPLIES, b, set);
      case SCHEMA_IFF -> both(Form.IFF, b, set);
      case RENAME, DECORATE -> {
        List<String> names = TypeRules.newNames(set.label, set.arg(0));
        yield satisfies(set.arg(0), i -> field(b, names.get(i)));
      }
      case HIDE, PRE -> hidden(b, set);
      case PROJECT -> n.and(hidden(b, set), n.in(b, set.arg(1)));
      case COMPOSE, PIPE -> {
        Map<String, String> links = TypeRules.links(set.form, set.arg(0), set.arg(1));
        List<String> outputs = List.copyOf(links.keySet());
        Node second = view(b, List.copyOf(links.values()), set.arg(1));
        yield some(outputs, set.arg(0), n.and(view(b, outputs, set.arg(0)), second));
      }
      case SCHEMA_FORALL -> ranging(Form.FORALL, set, view(b, set.label.names(), set.arg(2)));
      case SCHEMA_EXISTS -> ranging(Form.EXISTS, set, view(b, set.label.names(), set.arg(2)));
      case SCHEMA_EXISTS1 -> ranging(Form.EXISTS1, set, view(b, set.label.names(), set.arg(2)));
      default -> throw new Fault(STUCK);
    };
  }

  private Node both(Form connective, Node b, Node set) {
    return n.op(connective, view(b, List.of(), set.arg(0)), view(b, List.of(), set.arg(1)));
  }

  private Node hidden(Node b, Node set) {
    List<String> gone = new ArrayList<>(set.arg(0).sort.member().names);
    gone.removeAll(b.sort.names);
    return some(gone, set.arg(0), view(b, gone, set.arg(0)));
  }

  private Node some(List<String> components, Node schema, Node body) {
    if (components.isEmpty()) {
      return body;
    }
    List<Sort> types = components.stream().map(schema.sort.member()::component).toList();
    return n.make(new Label(Form.EXISTS, 0, components, types), List.of(n.truth, n.truth, body));
  }

  /** The schema holds, with bound variables for some components and b's fields for the rest. */
  private Node view(Node b, List<String> bound, Node schema) {
    Sort type = schema.sort.member();
    if (type == b.sort && bound.isEmpty()) {
      return n.in(b, schema);
    }
    return satisfies(
        schema,
        i -> {
          int at = bound.indexOf(type.names.get(i));
          return at >= 0 ? n.bound(at, type.parts.get(i)) : field(b, type.names.get(i));
        });
  }

  private Node satisfies(Node schema, IntFunction<Node> component) {
    List<String> names = schema.sort.member().names;
    List<Node> values = IntStream.range(0, names.size()).mapToObj(component).toList();
    return n.in(n.make(new Label(Form.BINDING, 0, names, List.of()), values), schema);
  }

  private Node let(Node let) {
    List<Node> values = new ArrayList<>();
    Node rest = let.arg(0);
    for (int i = 0; i < let.binds(); i++) {
      boolean more = i + 1 < let.binds();
      values.add(only(Form.EQUAL, more ? only(Form.AND, rest).arg(0) : rest).arg(1));
      rest = rest.arg(1);
    }
    Node expected = all(let.binds(), i -> n.equal(variable(let, i, 0), values.get(i)));
    check(let.arg(0) == expected && let.arg(1) == n.truth, STUCK);
    return n.open(let, values).get(2);
  }

  /** Under the binder: no other values in its range have the property. */
  private Node sole(Node binder, Node property) {
    int count = binder.binds();
    Node same = all(count, i -> n.equal(variable(binder, i, 0), variable(binder, i, count)));
    return ranging(Form.FORALL, binder, property == n.truth ? same : n.implies(property, same));
  }

  private Node variable(Node binder, int i, int shift) {
    return n.bound(i + shift, binder.label.sorts().get(i));
  }

  private Node ranging(Form quantifier, Node binder, Node body) {
    Label label = new Label(quantifier, 0, binder.label.names(), binder.label.sorts());
    return n.make(label, List.of(binder.arg(0), binder.arg(1), body));
  }

  private Node single(Form quantifier, Node x, Node declaration, Node body) {
    Label label = new Label(quantifier, 0, List.of("x"), List.of(x.sort));
    return n.make(label, List.of(declaration, n.truth, body));
  }

  private Node all(int count, IntFunction<Node> conjunct) {
    return n.chain(Form.AND, IntStream.range(0, count).mapToObj(conjunct).toList());
  }

  private Node field(Node binding, String name) {
    return part(binding, binding.sort.names.indexOf(name));
  }

  private Node part(Node whole, int i) {
    if (whole.form == Form.TUPLE || whole.form == Form.BINDING) {
      return whole.arg(i);
    }
    Label label =
        whole.sort.kind == Sort.Kind.PRODUCT
            ? new Label(Form.SELECT, i + 1, List.of(), List.of())
            : new Label(Form.FIELD, 0, List.of(whole.sort.names.get(i)), List.of());
    return n.make(label, List.of(whole));
  }

  private static Node only(Form form, Node term) {
    check(term.form == form, STUCK);
    return term;
  }
}
