package qez.repl.command;

/** A command line that cannot be carried out, and why. */
final class CallException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CallException(String message) {
    super(message);
  }
}
