package qez.toolkit.value;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;

/**
 * A way to read candidates for a variable off a literal, by working inwards from the values that
 * one side may have. Every value that satisfies the literal is a candidate.
 */
final class Origin {
  /** How the other side limits the side with the variable. */
  private enum Link {
    EQUAL,
    MEMBER,
    NOT_MEMBER,
    SUBSET,
    COMPARISON
  }

  final Literal literal;
  final Node variable;
  private final Link link;
  private final Node other;

  /**
   * The nodes from the variable's side of the literal down to the variable, or to a sum with it.
   */
  private final List<Node> path;

  private final BitSet needs;
  private final boolean partial;

  private Origin(Literal literal, Link link, Node other, List<Node> path, Node variable) {
    this.literal = literal;
    this.variable = variable;
    this.link = link;
    this.other = other;
    this.path = List.copyOf(path);
    this.needs = (BitSet) Nodes.union(other.free, path.get(path.size() - 1).free).clone();
    needs.clear(variable.number);
    this.partial =
        path.subList(0, path.size() - 1).stream()
            .anyMatch(at -> at.op == Op.APPLY && at.operator() != Builtin.SEQUENCE);
  }

  /** The origins in a literal, for all its variables. */
  static List<Origin> of(Evaluator evaluator, Literal literal) {
    Node node = literal.node();
    Finder finder = new Finder(evaluator.background, literal);
    if (literal.difference() != null) {
      finder.comparison();
    } else if (node.op == Op.EQUAL && literal.positive()) {
      finder.from(Link.EQUAL, node.arg(0), node.arg(1));
      finder.from(Link.EQUAL, node.arg(1), node.arg(0));
    } else if (node.isInfix(Builtin.SUBSET) && literal.positive()) {
      finder.from(Link.SUBSET, node.operands().get(0), node.operands().get(1));
    } else if (node.op == Op.MEMBER && !isTest(node.operator())) {
      if (literal.positive() || node.arg(0).isInteger()) {
        finder.from(literal.positive() ? Link.MEMBER : Link.NOT_MEMBER, node.arg(0), node.arg(1));
      }
    }
    return finder.found;
  }

  private static boolean isTest(@Nullable Builtin operator) {
    return operator != null && operator.isRelation();
  }

  /** Goes through the patterns of one literal. */
  private static final class Finder {
    final List<Origin> found = new ArrayList<>();
    private final Background background;
    private final Literal literal;
    private final List<Node> path = new ArrayList<>();

    Finder(Background background, Literal literal) {
      this.background = background;
      this.literal = literal;
    }

    void comparison() {
      Node left = literal.sides().get(0);
      Node right = literal.sides().get(1);
      Set<Node> variables = new LinkedHashSet<>();
      summands(left, variables);
      summands(right, variables);
      for (Node x : variables) {
        if (Linear.isLinear(left, x) && Linear.isLinear(right, x)) {
          found.add(new Origin(literal, Link.COMPARISON, right, List.of(left), x));
        }
      }
    }

    void from(Link link, Node pattern, Node other) {
      path.add(pattern);
      Set<Node> variables = new LinkedHashSet<>();
      summands(pattern, variables);
      for (Node x : variables) {
        if (Linear.isLinear(pattern, x) && !other.mentions(x)) {
          found.add(new Origin(literal, link, other, path, x));
        }
      }
      if (pattern.isTuple() || pattern.op == Op.DISPLAY) {
        pattern.args().forEach(part -> from(link, part, other));
      } else if (pattern.isInfix(Builtin.CAT) || pattern.isInfix(Builtin.UNION)) {
        pattern.operands().forEach(part -> from(link, part, other));
      } else if (pattern.operator() == Builtin.SEQUENCE
          || (pattern.op == Op.APPLY && background.branch(pattern.term.arg(0)) != null)) {
        from(link, pattern.arg(1), other);
      }
      path.remove(path.size() - 1);
    }

    private static void summands(Node node, Set<Node> variables) {
      if (node.number >= 0) {
        variables.add(node);
      } else if (Linear.isRingOperation(node)) {
        node.operands().forEach(part -> summands(part, variables));
      }
    }
  }

  boolean isReady(BitSet unbound) {
    return !needs.intersects(unbound);
  }

  Plan.Rank rank() {
    if (literal.node().op != Op.EQUAL || !literal.positive()) {
      return Plan.Rank.RESTRICTED_LATER;
    }
    return literal.node().args().contains(variable)
        ? Plan.Rank.DEFINED_LATER
        : Plan.Rank.IMPLIED_LATER;
  }

  /** Whether every candidate satisfies the literal. */
  boolean isExact() {
    return path.size() == 1 && (link == Link.COMPARISON || path.get(0).isInteger() || isDirect());
  }

  private boolean isDirect() {
    return path.get(0) == variable;
  }

  /** What the candidates depend on. */
  BitSet inputs(Plan plan) {
    return partial ? plan.inputs() : literal.node().free;
  }

  /** The candidates; null if the literal tells nothing here. */
  @Nullable SetValue candidates(Evaluator evaluator, Plan plan, Env env) {
    try {
      if (link == Link.COMPARISON) {
        Linear left = linear(path.get(0), evaluator, env);
        Linear right = linear(other, evaluator, env);
        return left.minus(right).solve(Objects.requireNonNull(literal.difference()));
      }
      SetValue values = outermost(evaluator.value(other, env), evaluator.world);
      if (values != null && path.size() > 1) {
        values = new Inversion(evaluator, plan, env).follow(path, values);
      }
      Node last = path.get(path.size() - 1);
      if (values == null || !last.isInteger()) {
        return values;
      }
      SetValue normal = values.normal(evaluator.world);
      if (last == variable) {
        return normal == null ? values : normal;
      }
      Intervals allowed = Intervals.from(normal);
      return allowed == null ? null : linear(last, evaluator, env).solve(allowed);
    } catch (Unknown unknown) {
      return null;
    }
  }

  private @Nullable SetValue outermost(Value value, World world) {
    return switch (link) {
      case MEMBER -> (SetValue) value;
      case SUBSET -> Subsets.of((SetValue) value);
      case NOT_MEMBER -> {
        Intervals excluded = Intervals.from(((SetValue) value).normal(world));
        yield excluded == null ? null : excluded.complement();
      }
      default -> Display.just(value);
    };
  }

  private Linear linear(Node node, Evaluator evaluator, Env env) {
    Function<Node, Intervals> exactly =
        part -> Intervals.only(Values.number(evaluator.value(part, env)));
    return Objects.requireNonNull(Linear.of(node, variable, exactly));
  }
}
