package qez.toolkit.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A Cartesian product, or the set of all bindings of a type. */
final class Product extends SetValue {
  private final List<SetValue> factors;

  Product(List<SetValue> factors) {
    this.factors = factors;
  }

  SetValue factor(int i) {
    return factors.get(i);
  }

  @Override
  Truth contains(Value value, World world) {
    Truth result = Truth.TRUE;
    for (int i = 0; result != Truth.FALSE && i < factors.size(); i++) {
      result = result.and(factors.get(i).contains(Values.part(value, i), world));
    }
    return result;
  }

  @Override
  double size(World world) {
    double size = 1;
    for (SetValue factor : factors) {
      double next = factor.size(world);
      size = next == 0 || size == 0 ? 0 : size * next;
    }
    return size;
  }

  private Truth hasEmptyFactor(World world) {
    Truth empty = Truth.FALSE;
    for (SetValue factor : factors) {
      empty = empty.or(factor.isEmpty(world));
    }
    return empty;
  }

  @Override
  Walk members(World world, Predicate<Value> visitor) {
    if (hasEmptyFactor(world) == Truth.TRUE) {
      return Walk.COMPLETE;
    }
    List<List<Value>> columns = new ArrayList<>();
    int[] radices = new int[factors.size()];
    boolean complete = true;
    for (int i = 0; i < radices.length; i++) {
      Listing listing = factors.get(i).listing(world);
      columns.add(listing.members());
      radices[i] = listing.members().size();
      complete &= listing.complete();
    }
    Predicate<int[]> row =
        digits -> {
          List<Value> parts = new ArrayList<>(digits.length);
          for (int i = 0; i < digits.length; i++) {
            parts.add(columns.get(i).get(digits[i]));
          }
          return visitor.test(new Tuple(parts));
        };
    return Odometer.count(radices, row).then(Walk.of(complete));
  }

  @Override
  @Nullable Value sample(World world) {
    List<Value> parts = new ArrayList<>();
    for (SetValue factor : factors) {
      Value part = factor.sample(world);
      if (part == null) {
        return null;
      }
      parts.add(part);
    }
    return new Tuple(parts);
  }

  @Override
  Truth isFinite(World world) {
    Truth finite = Truth.TRUE;
    for (SetValue factor : factors) {
      finite = finite.and(factor.isFinite(world));
    }
    return finite.or(hasEmptyFactor(world));
  }

  @Override
  boolean isEvidentlyIn(SetValue other, World world) {
    if (!(other instanceof Product that)) {
      return false;
    }
    for (int i = 0; i < factors.size(); i++) {
      if (Values.subset(factor(i), that.factor(i), world) != Truth.TRUE) {
        return false;
      }
    }
    return true;
  }

  @Override
  SetValue section(int side, Value value, World world) {
    return switch (factor(side).contains(value, world)) {
      case TRUE -> factor(1 - side);
      case FALSE -> FiniteSet.empty();
      case UNKNOWN -> Display.including(List.of());
    };
  }
}
