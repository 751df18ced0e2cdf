package qez.tactics.goal;

import org.jspecify.annotations.Nullable;

/** A tactic does not apply. The message says why, in terms of the goal. */
public final class TacticFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Goal goal;

  public TacticFailure(String message) {
    this(message, null);
  }

  /** No stack trace is taken, since tacticals use failure to backtrack. */
  public TacticFailure(String message, @Nullable Goal goal) {
    super(message, null, false, false);
    this.goal = goal;
  }

  /** The goal to which the tactic was applied, if that has been recorded. */
  public @Nullable Goal goal() {
    return goal;
  }
}
