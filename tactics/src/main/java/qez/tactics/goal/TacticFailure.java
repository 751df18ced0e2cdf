package qez.tactics.goal;

/** A tactic does not apply. The message says why, in terms of the goal. */
public final class TacticFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** No stack trace is taken, since tacticals use failure to backtrack. */
  public TacticFailure(String message) {
    super(message, null, false, false);
  }
}
