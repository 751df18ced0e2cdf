package qez.toolkit.value;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;

/**
 * The {@link Hull} of a compound expression from those of its parts, one rule for each operator.
 */
final class Bounds {
  private final Hull hull;
  private final World world;

  Bounds(Hull hull) {
    this.hull = hull;
    this.world = hull.evaluator.world;
  }

  /** Null if no rule applies, and for an application that is not known to be defined. */
  @Nullable SetValue of(Node node) {
    return switch (node.op) {
      case TUPLE, BINDING -> new Product(node.args().stream().map(hull::of).toList());
      case SELECT -> factor(hull.of(node.arg(0)), node.term.index() - 1);
      case FIELD ->
          factor(hull.of(node.arg(0)), node.term.arg(0).type().position(node.term.name()));
      case IF ->
          Either.of(
              hull.assuming(node.arg(0), true).of(node.arg(1)),
              hull.assuming(node.arg(0), false).of(node.arg(2)));
      case DISPLAY -> new Subsets(any(node.args()), true, !node.args().isEmpty());
      case COMPREHENSION, LAMBDA -> {
        List<Literal> range = List.of(Literal.of(node.arg(0)), Literal.of(node.arg(1)));
        yield Subsets.of(hull.assuming(node.variables(), range).of(node.arg(2)));
      }
      case APPLY -> application(node);
      default -> null;
    };
  }

  private @Nullable SetValue factor(SetValue tuples, int position) {
    if (tuples instanceof Both both) {
      return factor(both.first(), position);
    }
    return tuples instanceof Product product ? product.factor(position) : null;
  }

  private SetValue any(List<Node> nodes) {
    return nodes.stream().map(hull::of).reduce(Either::of).orElse(FiniteSet.empty());
  }

  /** A set that holds the members of every value of a set expression. */
  SetValue members(Node set) {
    SetValue members = members(hull.of(set));
    return members != null ? members : hull.universe(set.term.type().element());
  }

  private @Nullable SetValue members(SetValue sets) {
    if (sets instanceof Both both) {
      return members(both.first());
    }
    if (sets instanceof Subsets subsets) {
      return subsets.base();
    }
    if (sets instanceof Sequences sequences) {
      return new Product(List.of(Intervals.atLeast(BigInteger.ONE), sequences.base()));
    }
    if (sets instanceof Functions functions) {
      return new Product(List.of(functions.from(), functions.to()));
    }
    return sets instanceof Either either ? either.map(this::members) : single(sets);
  }

  private static @Nullable SetValue single(SetValue sets) {
    return (SetValue) Display.single(sets);
  }

  /** A set that holds the items of these sequences; null unless they are all sequences. */
  private @Nullable SetValue items(SetValue sequences) {
    if (sequences instanceof Either either) {
      return either.map(this::items);
    }
    if (single(sequences) instanceof FiniteSet one) {
      return one.items() == null ? null : FiniteSet.of(one.sides(1), world);
    }
    return sequences instanceof Sequences all ? all.base() : null;
  }

  private boolean isFinite(Node set) {
    SetValue all = hull.universe(set.term.type().element());
    return hull.of(set).isWithin(new Subsets(all, true, false), world);
  }

  boolean isInhabited(Node set) {
    return hull.of(set).contains(FiniteSet.empty(), world) == Truth.FALSE;
  }

  private @Nullable SetValue application(Node node) {
    Builtin operator = node.operator();
    if (operator == null) {
      return result(node.arg(0), node.arg(1));
    }
    List<Node> written = Hull.items(node);
    if (written != null) {
      return new Sequences(any(written), !written.isEmpty(), false);
    }
    if (node.isInfix(operator)) {
      return infix(operator, node.operands().get(0), node.operands().get(1));
    }
    return node.arg(1).term.type().isSet() ? ofSet(operator, node.arg(1)) : negation(node);
  }

  private @Nullable SetValue negation(Node node) {
    return node.operator() == Builtin.NEGATE ? Spans.negation(hull.numbers(node.arg(1))) : null;
  }

  private @Nullable SetValue result(Node function, Node argument) {
    SetValue functions = hull.of(function);
    SetValue domain = null;
    SetValue range = null;
    if (functions instanceof Functions all) {
      domain = all.has(Functions.Trait.TOTAL) ? all.from() : null;
      range = all.to();
    } else if (functions instanceof Sequences all) {
      range = all.base();
    } else if (single(functions) instanceof Mapping mapping) {
      domain = mapping.domain();
      range = mapping.bound(world);
    } else if (single(functions) instanceof FiniteSet listed && listed.isFunction()) {
      domain = FiniteSet.ofSorted(listed.sides(0));
      range = FiniteSet.of(listed.sides(1), world);
    }
    boolean defined =
        (domain != null && hull.of(argument).isWithin(domain, world))
            || hull.knowsDomain(function, argument, true);
    return defined ? range : null;
  }

  private @Nullable SetValue infix(Builtin operator, Node left, Node right) {
    return switch (operator) {
      case PLUS -> Spans.sum(hull.numbers(left), hull.numbers(right));
      case MINUS -> hull.difference(left, right);
      case TIMES -> {
        Intervals product = Spans.product(hull.numbers(left), hull.numbers(right));
        yield left == right ? product.meet(Intervals.atLeast(BigInteger.ZERO)) : product;
      }
      case DIV -> Spans.quotient(hull.numbers(left), hull.numbers(right));
      case MOD -> Spans.remainder(hull.numbers(right));
      case UPTO -> {
        Intervals all = Spans.between(hull.numbers(left).least(), hull.numbers(right).greatest());
        yield new Subsets(all, true, false);
      }
      case UNION -> left.op == Op.DISPLAY ? union(right, left) : union(left, right);
      case INTERSECTION, DIFFERENCE, RRES, NRRES -> parts(left);
      case DRES, NDRES -> parts(right);
      case OVERRIDE -> override(left, right);
      case CAT -> {
        SetValue a = items(hull.of(left));
        SetValue b = items(hull.of(right));
        boolean inhabited = isInhabited(left) || isInhabited(right);
        yield a == null || b == null ? null : new Sequences(Either.of(a, b), inhabited, false);
      }
      case COUNT -> {
        SetValue bags = Builtin.BAG.set(List.of(hull.universe(right.term.type())));
        yield hull.of(left).isWithin(bags, world) ? Intervals.atLeast(BigInteger.ZERO) : null;
      }
      default -> null;
    };
  }

  private SetValue union(Node set, Node more) {
    SetValue subsets =
        new Subsets(
            Either.of(members(set), members(more)),
            isFinite(set) && isFinite(more),
            isInhabited(set) || isInhabited(more));
    boolean newPoint =
        more.op == Op.DISPLAY
            && more.args().size() == 1
            && more.arg(0).op == Op.TUPLE
            && hull.knowsDomain(set, more.arg(0).arg(0), false);
    return newPoint ? new Both(override(set, more), subsets) : subsets;
  }

  /** The subsets of the values of an expression. */
  private SetValue parts(Node set) {
    if (hull.of(set) instanceof Functions all) {
      return isFinite(set)
          ? new Functions(all.from(), all.to(), Functions.Trait.FINITE)
          : new Functions(all.from(), all.to());
    }
    return new Subsets(members(set), isFinite(set), false);
  }

  /** A function stays one of its arrow when one of its points is given another value. */
  private SetValue override(Node old, Node changes) {
    if (hull.of(old) instanceof Functions all
        && !all.has(Functions.Trait.INJECTIVE)
        && !all.has(Functions.Trait.SURJECTIVE)
        && changes.op == Op.DISPLAY
        && changes.args().size() == 1
        && members(changes).isWithin(members(old), world)) {
      return all;
    }
    SetValue pairs = Either.of(members(old), members(changes));
    return new Subsets(pairs, isFinite(old) && isFinite(changes), false);
  }

  private @Nullable SetValue ofSet(Builtin operator, Node set) {
    return switch (operator) {
      case SIZE -> isFinite(set) ? hull.size(set) : null;
      case MIN, MAX -> isFinite(set) && isInhabited(set) ? members(set) : null;
      case DOM, RAN -> {
        SetValue side = factor(members(set), operator == Builtin.DOM ? 0 : 1);
        yield side == null ? null : new Subsets(side, isFinite(set), isInhabited(set));
      }
      case REV, ITEMS, HEAD, LAST, TAIL, FRONT -> ofSequence(operator, set);
      default -> null;
    };
  }

  private @Nullable SetValue ofSequence(Builtin operator, Node sequence) {
    SetValue items = items(hull.of(sequence));
    if (items == null
        || (operator.isBetween(Builtin.HEAD, Builtin.FRONT) && !isInhabited(sequence))) {
      return null;
    }
    return switch (operator) {
      case HEAD, LAST -> items;
      case ITEMS -> new Functions(items, Intervals.atLeast(BigInteger.ONE), Functions.Trait.FINITE);
      default -> new Sequences(items, false, false);
    };
  }
}
