package qez.toolkit.value;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The union of two sets, as a bound on the values of an expression. */
final class Either extends SetValue {
  private final SetValue left;
  private final SetValue right;

  private Either(SetValue left, SetValue right) {
    this.left = left;
    this.right = right;
  }

  static SetValue of(SetValue left, SetValue right) {
    if (left instanceof Intervals a && right instanceof Intervals b) {
      return a.join(b);
    }
    return left == right ? left : new Either(left, right);
  }

  /** The union of what a function makes of each set; null if it makes nothing of one. */
  @Nullable SetValue map(Function<SetValue, @Nullable SetValue> function) {
    SetValue a = function.apply(left);
    SetValue b = function.apply(right);
    return a == null || b == null ? null : of(a, b);
  }

  @Override
  Truth contains(Value value, World world) {
    return left.contains(value, world).or(right.contains(value, world));
  }

  @Override
  double size(World world) {
    return left.size(world) + right.size(world);
  }

  @Override
  Walk members(World world, Predicate<Value> visitor) {
    Walk first = left.walk(world, visitor);
    return first == Walk.STOPPED ? first : first.then(right.walk(world, visitor));
  }

  @Override
  boolean isEvidentlyIn(SetValue other, World world) {
    return left.isWithin(other, world) && right.isWithin(other, world);
  }
}
