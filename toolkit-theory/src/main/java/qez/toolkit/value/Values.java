package qez.toolkit.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Equality and order. A value is <em>plain</em> if every set in it is listed, or is a union of
 * intervals too large to list. Plain values have one form each, and are totally ordered.
 */
final class Values {
  private static final int PART_WEIGHT = 8;
  private static final int MOST_WEIGHT = 10_000;

  private Values() {}

  static BigInteger number(Value value) {
    return ((Int) value).number();
  }

  static Value part(Value tuple, int i) {
    return ((Tuple) tuple).part(i);
  }

  /** The plain form of a value, if it has one. */
  static @Nullable Value plain(Value value, World world) {
    if (value instanceof SetValue set) {
      FiniteSet listed = set.listed(world);
      return listed != null ? listed : set.normal(world);
    }
    if (!(value instanceof Tuple tuple) || isListed(tuple)) {
      return value;
    }
    List<Value> parts = new ArrayList<>();
    for (Value part : tuple.parts()) {
      Value plain = plain(part, world);
      if (plain == null) {
        return null;
      }
      parts.add(plain);
    }
    return new Tuple(parts);
  }

  private static boolean isListed(Value value) {
    if (value instanceof Tuple tuple) {
      for (int i = 0; i < tuple.parts().size(); i++) {
        if (!isListed(tuple.part(i))) {
          return false;
        }
      }
    }
    return value instanceof FiniteSet || !(value instanceof SetValue);
  }

  /** Compares plain values of one type. */
  static int compare(Value left, Value right) {
    if (left instanceof Int a) {
      return a.number().compareTo(number(right));
    }
    if (left instanceof Tuple a) {
      return compare(a.parts(), ((Tuple) right).parts());
    }
    if (left instanceof Variant a) {
      Variant b = (Variant) right;
      return a.branch() != b.branch() || a.argument() == null || b.argument() == null
          ? Integer.compare(a.branch(), b.branch())
          : compare(a.argument(), b.argument());
    }
    if (left instanceof FiniteSet a) {
      return right instanceof FiniteSet b ? compare(a.elements(), b.elements()) : -1;
    }
    if (left instanceof Intervals a) {
      return right instanceof Intervals b ? a.order(b) : 1;
    }
    return ((Text) left).text().compareTo(((Text) right).text());
  }

  private static int compare(List<Value> left, List<Value> right) {
    int order = Integer.compare(left.size(), right.size());
    for (int i = 0; order == 0 && i < left.size(); i++) {
      order = compare(left.get(i), right.get(i));
    }
    return order;
  }

  static Truth equal(Value left, Value right, World world) {
    if (left == right) {
      return Truth.TRUE;
    }
    if (left instanceof SetValue a) {
      return equalSets(a, (SetValue) right, world);
    }
    if (!(left instanceof Tuple a)) {
      return Truth.of(compare(left, right) == 0);
    }
    Truth result = Truth.TRUE;
    for (int i = 0; result != Truth.FALSE && i < a.parts().size(); i++) {
      result = result.and(equal(a.part(i), part(right, i), world));
    }
    return result;
  }

  private static Truth equalSets(SetValue left, SetValue right, World world) {
    if (left instanceof FiniteSet && right instanceof FiniteSet) {
      return Truth.of(compare(left, right) == 0);
    }
    Truth forward = subset(left, right, world);
    return forward == Truth.FALSE ? forward : forward.and(subset(right, left, world));
  }

  static Truth subset(SetValue small, SetValue large, World world) {
    boolean whole = large instanceof Opaque opaque && opaque.isWhole();
    if (small == large || whole || small.isEvidentlyIn(large, world)) {
      return Truth.TRUE;
    }
    SetValue normal = small.normal(world);
    if (normal instanceof Intervals a) {
      Intervals b = Intervals.from(large.normal(world));
      if (b != null) {
        return Truth.of(a.minus(b).isEmpty());
      }
    }
    Truth all = (normal == null ? small : normal).all(world, x -> large.contains(x, world));
    boolean tooMany =
        all == Truth.UNKNOWN
            && small.isFinite(world) == Truth.FALSE
            && large.isFinite(world) == Truth.TRUE;
    return tooMany ? Truth.FALSE : all;
  }

  /** How much there is to read in a value. Search prefers light ones. */
  static int weight(Value value) {
    if (value instanceof Int number) {
      BigInteger capped = number.number().abs().min(BigInteger.valueOf(MOST_WEIGHT));
      return 2 * capped.intValue() + (number.number().signum() < 0 ? 1 : 0);
    }
    if (value instanceof Variant variant) {
      return variant.argument() == null ? 0 : PART_WEIGHT + weight(variant.argument());
    }
    if (value instanceof Tuple tuple) {
      return tuple.parts().stream().mapToInt(Values::weight).sum();
    }
    if (value instanceof FiniteSet set) {
      return set.elements().stream().mapToInt(member -> PART_WEIGHT + weight(member)).sum();
    }
    if (value instanceof Table table) {
      return MOST_WEIGHT + weight(table.usual()) + weight(table.exceptions());
    }
    return value instanceof Text ? 0 : MOST_WEIGHT;
  }
}
