package qez.toolkit.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import qez.toolkit.value.Primitive.Outside;

/** The toolkit's functions on sequences and bags, for operands that can be listed. */
final class SequenceOperations {
  private final World world;

  SequenceOperations(World world) {
    this.world = world;
  }

  /** The result, or {@link Outside#DOMAIN}; null if there is no direct way to it. */
  @Nullable Value apply(Builtin builtin, Value argument) {
    if (builtin == Builtin.SEQUENCE) {
      return argument;
    }
    Value plain = Values.plain(argument, world);
    if (plain instanceof FiniteSet set) {
      world.spend(set.count() / 4);
      return unary(builtin, set);
    }
    if (!(plain instanceof Tuple pair)) {
      return null;
    }
    return switch (builtin) {
      case CAT -> join(pair.parts());
      case BAG_SCALE -> scale(Values.number(pair.part(0)), (FiniteSet) pair.part(1));
      default -> add((FiniteSet) pair.part(0), (FiniteSet) pair.part(1), builtin);
    };
  }

  Truth isSubbag(Value small, Value large) {
    Value rest = apply(Builtin.BAG_DIFFERENCE, Tuple.pair(small, large));
    return rest == null
        ? Truth.UNKNOWN
        : Truth.of(rest instanceof FiniteSet left && left.count() == 0);
  }

  private Value unary(Builtin builtin, FiniteSet set) {
    if (builtin == Builtin.SQUASH) {
      return set.isFunction() ? FiniteSet.sequence(set.sides(1)) : Outside.DOMAIN;
    }
    List<Value> items = set.items();
    if (items == null || (items.isEmpty() && builtin.isBetween(Builtin.HEAD, Builtin.FRONT))) {
      return Outside.DOMAIN;
    }
    int last = items.size() - 1;
    return switch (builtin) {
      case HEAD -> items.get(0);
      case LAST -> items.get(last);
      case TAIL -> FiniteSet.sequence(items.subList(1, last + 1));
      case FRONT -> FiniteSet.sequence(items.subList(0, last));
      case DCAT -> join(items);
      case ITEMS -> {
        Map<Value, BigInteger> counts = new TreeMap<>(Values::compare);
        items.forEach(item -> counts.merge(item, BigInteger.ONE, BigInteger::add));
        yield bag(counts);
      }
      case REV -> {
        Collections.reverse(items);
        yield FiniteSet.sequence(items);
      }
      default -> throw new IllegalStateException(builtin + " does not take a sequence");
    };
  }

  private Value join(List<Value> sequences) {
    List<Value> all = new ArrayList<>();
    for (Value sequence : sequences) {
      List<Value> items = ((FiniteSet) sequence).items();
      if (items == null) {
        return Outside.DOMAIN;
      }
      world.spend(1 + items.size() / 4);
      all.addAll(items);
    }
    return FiniteSet.sequence(all);
  }

  private Value scale(BigInteger factor, FiniteSet bag) {
    Map<Value, BigInteger> counts = new TreeMap<>(Values::compare);
    return factor.signum() >= 0 && pour(bag, factor, counts) ? bag(counts) : Outside.DOMAIN;
  }

  private Value add(FiniteSet left, FiniteSet right, Builtin builtin) {
    Map<Value, BigInteger> counts = new TreeMap<>(Values::compare);
    BigInteger sign = BigInteger.valueOf(builtin == Builtin.BAG_UNION ? 1 : -1);
    return pour(left, BigInteger.ONE, counts) && pour(right, sign, counts)
        ? bag(counts)
        : Outside.DOMAIN;
  }

  /** Adds a multiple of a bag to the counts, and says whether it was a bag. */
  private boolean pour(FiniteSet bag, BigInteger factor, Map<Value, BigInteger> counts) {
    world.spend(1 + bag.count());
    for (Value pair : bag.elements()) {
      BigInteger count = Values.number(Values.part(pair, 1));
      if (count.signum() <= 0) {
        return false;
      }
      counts.merge(Values.part(pair, 0), count.multiply(factor), BigInteger::add);
    }
    return bag.isFunction();
  }

  private static FiniteSet bag(Map<Value, BigInteger> counts) {
    List<Value> pairs = new ArrayList<>();
    counts.forEach(
        (item, count) -> {
          if (count.signum() > 0) {
            pairs.add(Tuple.pair(item, new Int(count)));
          }
        });
    return FiniteSet.ofSorted(pairs);
  }
}
