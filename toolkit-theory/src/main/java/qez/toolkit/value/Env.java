package qez.toolkit.value;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Values for variables and loose constants. A later one hides an earlier. */
final class Env {
  static final Env EMPTY = new Env(-1, FiniteSet.empty(), null);

  private final int number;
  private final Value value;
  private final @Nullable Env rest;

  private Env(int number, Value value, @Nullable Env rest) {
    this.number = number;
    this.value = value;
    this.rest = rest;
  }

  Env with(Node variable, Value given) {
    return new Env(variable.number, given, this);
  }

  @Nullable Value get(int wanted) {
    for (Env at = this; at.rest != null; at = at.rest) {
      if (at.number == wanted) {
        return at.value;
      }
    }
    return null;
  }

  /** Whether the two have the very same objects for these variables. */
  @SuppressWarnings("ReferenceEquality")
  boolean isSameOn(BitSet variables, Env other) {
    for (int i = variables.nextSetBit(0);
        i >= 0 && this != other;
        i = variables.nextSetBit(i + 1)) {
      if (get(i) != other.get(i)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the two certainly give a node one value. */
  boolean agrees(Env other, Node node, World world) {
    for (int i = node.free.nextSetBit(0); i >= 0; i = node.free.nextSetBit(i + 1)) {
      Value mine = get(i);
      Value theirs = other.get(i);
      if (mine == null || theirs == null || Values.equal(mine, theirs, world) != Truth.TRUE) {
        return false;
      }
    }
    return true;
  }
}
