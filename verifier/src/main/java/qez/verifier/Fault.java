package qez.verifier;

/** What is wrong with the line being checked. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Fault(String reason) {
    super(reason);
  }

  static void check(boolean holds, String reason) {
    if (!holds) {
      throw new Fault(reason);
    }
  }
}
