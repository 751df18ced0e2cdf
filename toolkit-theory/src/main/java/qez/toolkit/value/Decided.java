package qez.toolkit.value;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The points at which a function is 1: a set that a box defines by recursion. */
final class Decided extends SetValue {
  private final Defined function;

  Decided(Defined function) {
    this.function = function;
  }

  @Override
  Truth contains(Value value, World world) {
    Truth inside = function.domain().contains(value, world);
    if (inside != Truth.TRUE) {
      return inside;
    }
    Value decision = function.at(value, world);
    return decision == null ? Truth.UNKNOWN : Truth.of(decision.equals(Int.of(1)));
  }

  @Override
  double size(World world) {
    return function.size(world);
  }

  @Override
  Walk members(World world, Predicate<Value> visitor) {
    return function.section(1, Int.of(1), world).members(world, visitor);
  }

  @Override
  @Nullable Value sample(World world) {
    Value candidate = function.domain().sample(world);
    return candidate != null && contains(candidate, world) == Truth.TRUE ? candidate : null;
  }

  @Override
  boolean isEvidentlyIn(SetValue other, World world) {
    return function.domain().isWithin(other, world);
  }
}
