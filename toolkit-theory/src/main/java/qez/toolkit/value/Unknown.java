package qez.toolkit.value;

import java.util.ArrayList;
import java.util.List;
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

  /** The terms that have no value, from the innermost outwards. */
  final transient List<Term> culprits = new ArrayList<>();

  Unknown(Cause why) {
    super(null, null, false, false);
    this.why = why;
  }

  Unknown in(Term term) {
    culprits.add(term);
    return this;
  }

  static Unknown tooLarge() {
    return new Unknown(Cause.TOO_LARGE);
  }

  static Unknown undefined() {
    return new Unknown(Cause.UNDEFINED);
  }
}
