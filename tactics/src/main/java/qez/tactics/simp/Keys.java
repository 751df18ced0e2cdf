package qez.tactics.simp;

import qez.kernel.Op;
import qez.kernel.Term;

/** Hashes of a term's outermost operators, which a pattern shares with all that it matches. */
final class Keys {
  private Keys() {}

  /** The operator and, for a membership or an application, that of the set or function. */
  static int exact(Term term) {
    return switch (term.op()) {
      case MEMBER -> loose(term) + 31 * symbol(term.arg(1));
      case APPLY -> loose(term) + 31 * symbol(term.arg(0));
      default -> loose(term);
    };
  }

  /** The key of the patterns that have a variable for the set or function. */
  static int loose(Term term) {
    return term.op() == Op.CONSTANT ? term.constant().hashCode() : term.op().ordinal();
  }

  private static int symbol(Term term) {
    return switch (term.op()) {
      case VARIABLE, BOUND -> 0;
      case APPLY -> term.arg(0).op() == Op.CONSTANT ? 7 * loose(term.arg(0)) + 1 : 0;
      default -> 64 * loose(term);
    };
  }

  /** What a conclusion rewrites. */
  static Term redex(Term conclusion) {
    return switch (conclusion.op()) {
      case EQUAL, IFF, NOT -> conclusion.arg(0);
      default -> conclusion;
    };
  }
}
