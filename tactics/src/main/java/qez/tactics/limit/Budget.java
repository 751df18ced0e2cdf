package qez.tactics.limit;

import org.jspecify.annotations.Nullable;
import qez.rules.logic.Interrupted;

/**
 * The steps that a search may still take. A step is about a microsecond's work, but steps are
 * counted, so a search ends in the same place on every machine. One thread uses a budget.
 */
public final class Budget {
  private static final long STEPS_BETWEEN_POLLS = 2048;

  private final @Nullable Budget whole;
  private final long limit;
  private long spent;
  private long nextPoll;

  private Budget(@Nullable Budget whole, long limit) {
    this.whole = whole;
    this.limit = limit;
  }

  public static Budget of(long steps) {
    return new Budget(null, steps);
  }

  /** A budget that only an interrupt ends. */
  public static Budget unlimited() {
    return of(Long.MAX_VALUE);
  }

  /** At most this many of the remaining steps. What the part spends, this budget spends too. */
  public Budget part(long steps) {
    return new Budget(this, Math.min(steps, remaining()));
  }

  /**
   * Counts work.
   *
   * @throws Exhausted if that is more than was left
   * @throws Interrupted if the thread has been interrupted, whose flag stays set
   */
  public void spend(int steps) {
    boolean over = false;
    for (Budget budget = this; budget != null; budget = budget.whole) {
      budget.spent += steps;
      over |= budget.spent > budget.limit;
    }
    if (spent >= nextPoll) {
      nextPoll = spent + STEPS_BETWEEN_POLLS;
      Interrupted.check();
    }
    if (over) {
      throw new Exhausted();
    }
  }

  public long spent() {
    return spent;
  }

  public long remaining() {
    return Math.max(0, limit - spent);
  }

  /** The steps ran out. Whoever made the budget may catch this and try something else. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exhausted() {
      super("the limit of steps was reached", null, false, false);
    }
  }
}
