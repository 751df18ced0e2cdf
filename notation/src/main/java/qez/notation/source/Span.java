package qez.notation.source;

/** A stretch of a source, as offsets into its text; {@code end} is exclusive. */
public record Span(Source source, int start, int end) {
  /** The place of what no one wrote, such as a tree made for printing. */
  public static final Span NONE = Source.of("", "").all();

  /** Refuses a stretch that is not inside the source. */
  public Span {
    if (start < 0 || end < start || end > source.text().length()) {
      throw new IllegalArgumentException(start + ".." + end + " is not inside " + source);
    }
  }

  public String file() {
    return source.name();
  }

  /** The line of the first character, counted from 1. */
  public int line() {
    return source.line(start);
  }

  /** The column of the first character, counted in code points from 1. */
  public int column() {
    return source.column(start);
  }

  /** What the user wrote here. */
  public String text() {
    return source.text().substring(start, end);
  }

  /** The least span that covers both; this one if they are in different sources. */
  public Span to(Span other) {
    return source.equals(other.source)
        ? new Span(source, Math.min(start, other.start), Math.max(end, other.end))
        : this;
  }

  @Override
  public String toString() {
    return file() + ":" + line() + ":" + column();
  }
}
