package qez.toolkit.value;

import java.util.List;
import java.util.function.Predicate;

/** How a visit to the members of a set, or to the solutions of some constraints, ended. */
enum Walk {
  /** Every one was visited. */
  COMPLETE,
  /** There may be others. */
  PARTIAL,
  /** The visitor asked for no more. */
  STOPPED;

  static Walk of(boolean complete) {
    return complete ? COMPLETE : PARTIAL;
  }

  /** The end of this walk followed by another. */
  Walk then(Walk other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Visits all of a list, until the visitor answers false. */
  static Walk over(List<Value> values, Predicate<Value> visitor) {
    for (Value value : values) {
      if (!visitor.test(value)) {
        return STOPPED;
      }
    }
    return COMPLETE;
  }

  /** Whether there is a member, for a walk that was to stop at the first. */
  Truth found() {
    return this == PARTIAL ? Truth.UNKNOWN : Truth.of(this == STOPPED);
  }
}
