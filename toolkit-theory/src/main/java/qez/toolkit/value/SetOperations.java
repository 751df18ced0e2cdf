package qez.toolkit.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The toolkit's functions on sets and relations, for operands that are listed or are intervals. */
final class SetOperations {
  private final World world;

  SetOperations(World world) {
    this.world = world;
  }

  /** The result; null if there is no direct way to it. */
  @Nullable Value apply(Builtin builtin, Value argument) {
    if (argument instanceof SetValue set) {
      return unary(builtin, set);
    }
    Value left = Values.part(argument, 0);
    Value right = Values.part(argument, 1);
    return switch (builtin) {
      case FIRST -> left;
      case SECOND -> right;
      case MAPLET -> argument;
      case POWER_OF -> power((SetValue) left, Values.number(right));
      default -> binary(builtin, (SetValue) left, (SetValue) right);
    };
  }

  private @Nullable SetValue unary(Builtin builtin, SetValue set) {
    if (builtin == Builtin.DOM && set instanceof Mapping mapping) {
      return mapping.domain();
    }
    if (builtin == Builtin.RAN && set instanceof Mapping mapping && set.listed(world) == null) {
      return range(mapping, world);
    }
    boolean projection = builtin == Builtin.DOM || builtin == Builtin.RAN;
    if (projection && set instanceof Product product && set.isEmpty(world) == Truth.FALSE) {
      return product.factor(builtin == Builtin.DOM ? 0 : 1);
    }
    FiniteSet listed = set instanceof Primitive ? null : set.listed(world);
    if (listed == null) {
      return null;
    }
    return switch (builtin) {
      case DOM -> FiniteSet.of(listed.sides(0), world);
      case RAN -> FiniteSet.of(listed.sides(1), world);
      case INVERSE -> inverse(listed);
      case CLOSURE -> closure(listed);
      case BIG_INTERSECTION -> intersectionOf(listed.elements());
      default -> unionOf(listed.elements());
    };
  }

  /** The range of a function that cannot be listed, if its form tells it. */
  static @Nullable SetValue range(Mapping mapping, World world) {
    if (mapping instanceof Table table) {
      return table.values(world);
    }
    return mapping instanceof Shift ? mapping.bound(world) : null;
  }

  private @Nullable SetValue intersectionOf(List<Value> sets) {
    SetValue result = sets.isEmpty() ? null : (SetValue) sets.get(0);
    for (int i = 1; result != null && i < sets.size(); i++) {
      result = select(result, (SetValue) sets.get(i), true);
    }
    return result;
  }

  private @Nullable SetValue binary(Builtin builtin, SetValue left, SetValue right) {
    return switch (builtin) {
      case UNION -> union(left, right);
      case INTERSECTION ->
          right instanceof FiniteSet ? select(right, left, true) : select(left, right, true);
      case DIFFERENCE -> select(left, right, false);
      case DRES, NDRES -> restrict(right, 0, left, builtin == Builtin.DRES);
      case RRES, NRRES -> restrict(left, 1, right, builtin == Builtin.RRES);
      case IMAGE -> image(left, right);
      case OVERRIDE -> override(left, right);
      case COMPOSE -> compose(left.listed(world), right.listed(world));
      default -> throw new IllegalStateException(builtin + " does not take two sets");
    };
  }

  private @Nullable SetValue unionOf(List<Value> sets) {
    SetValue result = FiniteSet.empty();
    for (int i = 0; result != null && i < sets.size(); i++) {
      result = union(result, (SetValue) sets.get(i));
    }
    return result;
  }

  private @Nullable SetValue union(SetValue left, SetValue right) {
    SetValue a = left.normal(world);
    SetValue b = right.normal(world);
    if (a instanceof FiniteSet one && b instanceof FiniteSet other) {
      return union(one, other);
    }
    Intervals one = Intervals.from(a);
    Intervals other = Intervals.from(b);
    return one == null || other == null ? null : one.join(other);
  }

  private FiniteSet union(FiniteSet left, FiniteSet right) {
    List<Value> both = new ArrayList<>(left.elements());
    both.addAll(right.elements());
    return FiniteSet.of(both, world);
  }

  /** The members of a set that are in another, or that are not. */
  private @Nullable SetValue select(SetValue set, SetValue other, boolean inside) {
    if (set.normal(world) instanceof Intervals a) {
      Intervals b = Intervals.from(other.normal(world));
      if (b != null) {
        return inside ? a.meet(b) : a.minus(b);
      }
    }
    FiniteSet listed = set.listed(world);
    return listed == null ? null : listed.filter(world, x -> member(x, other, inside));
  }

  private Truth member(Value value, SetValue set, boolean inside) {
    Truth truth = set.contains(value, world);
    return inside ? truth : truth.not();
  }

  private @Nullable FiniteSet restrict(SetValue relation, int side, SetValue set, boolean inside) {
    FiniteSet listed = relation.listed(world);
    return listed == null
        ? null
        : listed.filter(world, pair -> member(Values.part(pair, side), set, inside));
  }

  private @Nullable SetValue image(SetValue relation, SetValue set) {
    FiniteSet restricted = restrict(relation, 0, set, true);
    if (restricted != null) {
      return FiniteSet.of(restricted.sides(1), world);
    }
    FiniteSet points = set.listed(world);
    if (points == null) {
      return null;
    }
    List<Value> images = new ArrayList<>();
    for (Value point : points.elements()) {
      images.add(relation.section(0, point, world));
    }
    return unionOf(images);
  }

  private @Nullable SetValue override(SetValue old, SetValue changes) {
    FiniteSet pairs = changes.listed(world);
    if (pairs == null) {
      return null;
    }
    FiniteSet points = FiniteSet.of(pairs.sides(0), world);
    if (old instanceof Table table
        && pairs.isFunction()
        && Values.subset(points, table.domain(), world) == Truth.TRUE) {
      FiniteSet kept = restrict(table.exceptions(), 0, points, false);
      return kept == null ? null : new Table(table.domain(), table.usual(), union(kept, pairs));
    }
    FiniteSet kept = restrict(old, 0, points, false);
    return kept == null ? null : union(kept, pairs);
  }

  private FiniteSet inverse(FiniteSet relation) {
    List<Value> pairs = new ArrayList<>();
    for (Value pair : relation.elements()) {
      pairs.add(Tuple.pair(Values.part(pair, 1), Values.part(pair, 0)));
    }
    return FiniteSet.of(pairs, world);
  }

  private @Nullable FiniteSet compose(@Nullable FiniteSet first, @Nullable FiniteSet second) {
    return first == null || second == null ? null : chain(first, second);
  }

  private FiniteSet chain(FiniteSet first, FiniteSet second) {
    List<Value> pairs = new ArrayList<>();
    for (Value pair : first.elements()) {
      List<Value> ends = second.image(Values.part(pair, 1));
      world.spend(1 + ends.size() / 4);
      for (Value end : ends) {
        pairs.add(Tuple.pair(Values.part(pair, 0), end));
      }
    }
    return FiniteSet.of(pairs, world);
  }

  private FiniteSet closure(FiniteSet relation) {
    FiniteSet result = relation;
    for (int before = -1; result.count() > before; ) {
      before = result.count();
      result = union(result, chain(result, relation));
    }
    return result;
  }

  /** Iteration by repeated squaring, for a number of steps that is not zero. */
  private @Nullable FiniteSet power(SetValue relation, BigInteger steps) {
    FiniteSet listed = relation.listed(world);
    if (listed == null) {
      return null;
    }
    FiniteSet step = steps.signum() < 0 ? inverse(listed) : listed;
    BigInteger count = steps.abs();
    FiniteSet result = step;
    for (int bit = count.bitLength() - 2; bit >= 0; bit--) {
      result = chain(result, result);
      result = count.testBit(bit) ? chain(result, step) : result;
    }
    return result;
  }
}
