package qez.toolkit.value;

import java.util.function.Predicate;

/** A set of which nothing is known, except perhaps that it is a whole type. */
final class Opaque extends SetValue {
  private final boolean whole;

  Opaque(boolean whole) {
    this.whole = whole;
  }

  boolean isWhole() {
    return whole;
  }

  @Override
  Truth contains(Value value, World world) {
    return whole ? Truth.TRUE : Truth.UNKNOWN;
  }

  @Override
  double size(World world) {
    return INFINITE;
  }

  @Override
  Walk members(World world, Predicate<Value> visitor) {
    return Walk.PARTIAL;
  }
}
