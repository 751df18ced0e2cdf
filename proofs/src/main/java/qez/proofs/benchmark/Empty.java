package qez.proofs.benchmark;

/** The program beside which qez is timed: it costs just the start and the end of Java. */
public final class Empty {
  private Empty() {}

  public static void main(String[] args) {}
}
