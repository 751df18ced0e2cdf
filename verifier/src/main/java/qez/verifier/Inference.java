package qez.verifier;

import static qez.verifier.Fault.check;
import static qez.verifier.Node.union;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One use of a primitive rule, which takes its arguments from a line and gives a sequent. */
final class Inference {
  /** What a step has shown, with the numbers of the assumptions that it rests on. */
  record Sequent(Set<Node> hypotheses, Node conclusion, BitSet uses) {
    Sequent {
      check(conclusion.closed().isPredicate(), "a predicate is needed");
    }
  }

  private final Nodes n;
  private final Unfolding unfolding;
  private final Line line;
  private Set<Node> hypotheses = Set.of();
  private BitSet uses = new BitSet(0);

  Inference(Unfolding unfolding, Line line) {
    this.n = unfolding.n();
    this.unfolding = unfolding;
    this.line = line;
  }

  Sequent by(String rule) {
    Node conclusion = conclude(rule);
    return new Sequent(hypotheses, conclusion, uses);
  }

  private Node conclude(String rule) {
    return switch (rule) {
      case "ASSUME" -> {
        Node p = term();
        hypotheses = Set.of(p);
        yield p;
      }
      case "CUT" -> premise(premise());
      case "INSTANTIATE" -> instantiate();
      case "TRUE_I" -> n.truth;
      case "FALSE_E" -> {
        match(n.falsity, premise());
        yield term();
      }
      case "AND_I" -> n.and(premise(), premise());
      case "AND_ER" -> of(Form.AND, premise()).arg(0);
      case "AND_EL" -> of(Form.AND, premise()).arg(1);
      case "OR_IR" -> n.op(Form.OR, premise(), term());
      case "OR_IL" -> n.op(Form.OR, term(), premise());
      case "OR_E" -> {
        Node cases = of(Form.OR, premise());
        yield match(premise(cases.arg(0)), premise(cases.arg(1)));
      }
      case "IMP_I" -> {
        Node p = term();
        yield n.implies(p, premise(p));
      }
      case "IMP_E", "IFF_E" -> {
        Node major = of(rule.equals("IMP_E") ? Form.IMPLIES : Form.IFF, premise());
        match(major.arg(0), premise());
        yield major.arg(1);
      }
      case "NOT_I", "NOT_E" -> {
        Node p = term();
        Node negation = n.op(Form.NOT, p);
        match(n.falsity, premise(rule.equals("NOT_I") ? p : negation));
        yield rule.equals("NOT_I") ? negation : p;
      }
      case "ABSURD" -> {
        match(n.op(Form.NOT, premise()), premise());
        yield n.falsity;
      }
      case "IFF_I" -> {
        Sequent forward = line.steps.next();
        Sequent backward = line.steps.next();
        Node q = use(forward, backward.conclusion());
        yield n.op(Form.IFF, use(backward, q), q);
      }
      case "ALL_I", "ALL_E", "EXISTS_I", "EXISTS_E" -> quantifier(rule);
      case "MEANING" -> {
        Node term = term();
        yield n.same(term, unfolding.meaning(term));
      }
      case "DESCRIPTION" -> unfolding.description(term());
      default -> equality(rule);
    };
  }

  private Node quantifier(String rule) {
    Form form = rule.startsWith("ALL") ? Form.FORALL : Form.EXISTS;
    Node binder = of(form, rule.endsWith("_I") ? term() : premise());
    List<Node> values = line.terms.rest();
    Node instance = instance(binder, values);
    if (rule.equals("ALL_E")) {
      return instance;
    }
    if (rule.equals("EXISTS_E")) {
      Set<Node> outer = hypotheses;
      hypotheses = Set.of();
      Node conclusion = premise(instance);
      checkFresh(values, binder, conclusion);
      hypotheses = union(outer, hypotheses);
      return conclusion;
    }
    match(instance, premise());
    if (rule.equals("ALL_I")) {
      checkFresh(values, binder);
    }
    return binder;
  }

  private Node instance(Node binder, List<Node> values) {
    List<Node> parts = new ArrayList<>(n.open(binder, values));
    Node body = parts.remove(2);
    parts.removeIf(part -> part == n.truth);
    parts.add(body);
    return n.chain(binder.form == Form.FORALL ? Form.IMPLIES : Form.AND, parts);
  }

  private Node equality(String rule) {
    return switch (rule) {
      case "REFL" -> {
        Node term = term();
        yield n.same(term, term);
      }
      case "SYMM" -> {
        Node equation = equation(premise());
        yield n.same(equation.arg(1), equation.arg(0));
      }
      case "TRANS" -> {
        Node first = equation(premise());
        yield n.same(first.arg(0), rewritten(first.arg(1)));
      }
      case "CONGRUENCE" -> {
        Node term = term();
        check(!term.form.binds(), "a binder has its own rule");
        List<Node> args = new ArrayList<>();
        for (Node arg : term.args) {
          args.add(rewritten(arg));
        }
        yield n.same(term, n.make(term.label, List.copyOf(args)));
      }
      case "BINDER_CONGRUENCE" -> {
        Node binder = term();
        List<Node> variables = line.terms.rest();
        List<Node> old = n.open(binder, variables);
        Node declaration = rewritten(old.get(0));
        Node constraint = rewritten(old.get(1), declaration);
        Node body = rewritten(old.get(2), declaration, constraint);
        checkFresh(variables, binder);
        List<Node> parts = List.of(declaration, constraint, body);
        yield n.same(binder, n.close(binder.label, variables, parts));
      }
      default -> throw new Fault("there is no such rule");
    };
  }

  private Node instantiate() {
    Node conclusion = premise();
    Map<Sort, Sort> types = new HashMap<>();
    while (line.sorts.hasNext()) {
      Sort variable = line.sorts.next();
      Sort image = line.sorts.next();
      check(variable.kind == Sort.Kind.VARIABLE, "a type variable is needed");
      check(image != n.sorts.predicate, "a value is needed");
      types.put(variable, image);
    }
    Map<Node, Node> values = new HashMap<>();
    while (line.terms.hasNext()) {
      Node variable = of(Form.VARIABLE, term());
      Node value = term();
      Sort expected = n.sorts.replace(variable.sort, new HashMap<>(types));
      check(value.sort == expected, "a value has the wrong type");
      values.put(variable, value);
    }
    hypotheses = Set.copyOf(n.substitute(List.copyOf(hypotheses), types, values));
    return n.substitute(List.of(conclusion), types, values).get(0);
  }

  /** The variables are distinct, and free in neither the terms nor the hypotheses so far. */
  private void checkFresh(List<Node> variables, Node... terms) {
    check(Set.copyOf(variables).size() == variables.size(), "a variable is repeated");
    List<Node> others = new ArrayList<>(hypotheses);
    others.addAll(List.of(terms));
    for (Node variable : variables) {
      of(Form.VARIABLE, variable);
      for (Node other : others) {
        if (other.free().contains(variable)) {
          throw new Fault("the variable " + variable.name() + " is not fresh");
        }
      }
    }
  }

  private Node term() {
    return line.terms.next().closed();
  }

  /** The next premise's conclusion. Its hypotheses, but for those given, join the result's. */
  private Node premise(Node... discharged) {
    return use(line.steps.next(), discharged);
  }

  private Node use(Sequent premise, Node... discharged) {
    Set<Node> kept = premise.hypotheses();
    for (Node gone : discharged) {
      if (kept.contains(gone)) {
        Set<Node> fewer = new HashSet<>(kept);
        fewer.remove(gone);
        kept = Set.copyOf(fewer);
      }
    }
    hypotheses = union(hypotheses, kept);
    if (uses.isEmpty()) {
      uses = premise.uses();
    } else if (uses != premise.uses() && !premise.uses().isEmpty()) {
      BitSet both = (BitSet) uses.clone();
      both.or(premise.uses());
      uses = both.equals(uses) ? uses : both;
    }
    return premise.conclusion();
  }

  /** The right side of the next premise, an equation whose left side is given. */
  private Node rewritten(Node left, Node... discharged) {
    Node equation = equation(premise(discharged));
    match(left, equation.arg(0));
    return equation.arg(1);
  }

  private static Node equation(Node term) {
    return term.form == Form.IFF ? term : of(Form.EQUAL, term);
  }

  private static Node of(Form form, Node term) {
    if (term.form != form) {
      throw new Fault(form + " is needed, not " + term.form);
    }
    return term;
  }

  private static Node match(Node expected, Node found) {
    check(expected == found, "a premise is not the one needed");
    return found;
  }
}
