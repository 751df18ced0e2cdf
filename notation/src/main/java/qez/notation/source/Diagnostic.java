package qez.notation.source;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A message about a place in the user's text, perhaps with a hint at the remedy. */
public record Diagnostic(Severity severity, Span span, String message, @Nullable String hint) {
  /** How much of a long line is shown on each side of the place. */
  private static final int CONTEXT = 100;

  /** Only an error makes a run fail. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  public static Diagnostic error(Span span, String message) {
    return new Diagnostic(Severity.ERROR, span, message, null);
  }

  public static Diagnostic warning(Span span, String message) {
    return new Diagnostic(Severity.WARNING, span, message, null);
  }

  public static Diagnostic note(Span span, String message) {
    return new Diagnostic(Severity.NOTE, span, message, null);
  }

  public Diagnostic withHint(@Nullable String newHint) {
    return new Diagnostic(severity, span, message, newHint);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The message as a compiler shows it: place, text, the line with carets, and the hint. */
  public String render() {
    StringBuilder out = new StringBuilder();
    if (!span.file().isEmpty()) {
      out.append(span).append(": ");
    }
    out.append(severity.name().toLowerCase(Locale.ROOT)).append(": ").append(message);
    appendExcerpt(out);
    if (hint != null) {
      out.append("\n  hint: ").append(hint);
    }
    return harmless(out);
  }

  private void appendExcerpt(StringBuilder out) {
    Source source = span.source();
    String text = source.text();
    int from = Math.max(source.lineStart(span.start()), span.start() - CONTEXT);
    int to = Math.min(source.lineEnd(span.start()), span.start() + CONTEXT);
    String line = text.substring(from, to).replace('\t', ' ');
    if (line.isBlank()) {
      return;
    }
    String number = Integer.toString(span.line());
    int width = text.codePointCount(span.start(), Math.min(span.end(), to));
    out.append("\n  ").append(number).append(" | ").append(line.stripTrailing());
    out.append("\n  ").append(" ".repeat(number.length())).append(" | ");
    out.append(" ".repeat(text.codePointCount(from, span.start())));
    out.append("^".repeat(Math.max(1, width)));
  }

  /** The user's text must not drive the terminal that shows it. */
  private static String harmless(CharSequence text) {
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .map(c -> c != '\n' && isControl(c) ? '\uFFFD' : c)
        .forEach(out::appendCodePoint);
    return out.toString();
  }

  private static boolean isControl(int c) {
    return Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
  }

  @Override
  public String toString() {
    return render();
  }
}
