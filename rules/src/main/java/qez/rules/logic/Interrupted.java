package qez.rules.logic;

/** The user or the wall-clock guard stopped the work. No search catches this. */
public final class Interrupted extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private Interrupted() {
    super("interrupted", null, false, false);
  }

  /** Throws if the thread has been interrupted, whose flag stays set. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Interrupted();
    }
  }
}
