package qez.toolkit.value;

import java.util.function.Predicate;

/** The intersection of two sets, as a bound on the values of an expression. */
final class Both extends SetValue {
  private final SetValue first;
  private final SetValue second;

  Both(SetValue first, SetValue second) {
    this.first = first;
    this.second = second;
  }

  SetValue first() {
    return first;
  }

  @Override
  Truth contains(Value value, World world) {
    return first.contains(value, world).and(second.contains(value, world));
  }

  @Override
  double size(World world) {
    return INFINITE;
  }

  @Override
  Walk members(World world, Predicate<Value> visitor) {
    return Walk.PARTIAL;
  }

  @Override
  boolean isEvidentlyIn(SetValue other, World world) {
    return second.isWithin(other, world) || first.isWithin(other, world);
  }
}
