package qez.notation.source;

/** Carries an error in the user's text out to where it can be reported. */
public final class DiagnosticException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  /** No stack trace is taken: the fault is in the text, and parsers throw these to backtrack. */
  public DiagnosticException(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  public DiagnosticException(Span span, String message) {
    this(Diagnostic.error(span, message));
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
