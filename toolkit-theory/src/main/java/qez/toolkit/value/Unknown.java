package qez.toolkit.value;

import org.jspecify.annotations.Nullable;
import qez.kernel.Term;

/** An expression has no value that evaluation can give. The predicate around it is unknown. */
final class Unknown extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why there is no value. */
  enum Cause {
    UNDEFINED,
    NOT_FIXED,
    TOO_LARGE
  }

  final Cause why;
  final transient @Nullable Term culprit;

  Unknown(Cause why, @Nullable Term culprit) {
    super(null, null, false, false);
    this.why = why;
    this.culprit = culprit;
  }

  static Unknown tooLarge() {
    return new Unknown(Cause.TOO_LARGE, null);
  }

  static Unknown undefined() {
    return new Unknown(Cause.UNDEFINED, null);
  }
}
