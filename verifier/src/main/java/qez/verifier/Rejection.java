package qez.verifier;

/** A file is not a correct export. The message says where and why, and is safe for a terminal. */
public final class Rejection extends Exception {
  private static final long serialVersionUID = 1L;

  Rejection(String message) {
    super(Display.safe(message));
  }
}
