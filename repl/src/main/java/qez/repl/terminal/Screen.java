package qez.repl.terminal;

import java.io.PrintStream;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Diagnostic;

/** Somewhere to write, with what it can show. Everything written through it is made harmless. */
public final class Screen {
  private static final int LEAST_WIDTH = 30;

  private final PrintStream stream;
  private final boolean terminal;
  private final boolean colour;
  private final IntSupplier width;
  private final UnaryOperator<String> spelling;

  Screen(
      PrintStream stream,
      boolean terminal,
      boolean colour,
      IntSupplier width,
      UnaryOperator<String> spelling) {
    this.stream = stream;
    this.terminal = terminal;
    this.colour = colour;
    this.width = width;
    this.spelling = spelling;
  }

  public Screen withWidth(IntSupplier columns) {
    return new Screen(stream, terminal, colour, columns, spelling);
  }

  public Screen withColour(boolean on) {
    return new Screen(stream, terminal, on, width, spelling);
  }

  /** A screen that rewrites all that it shows, as into ASCII. */
  public Screen withSpelling(UnaryOperator<String> rewriting) {
    return new Screen(stream, terminal, colour, width, rewriting);
  }

  public boolean isTerminal() {
    return terminal;
  }

  public boolean hasColour() {
    return colour;
  }

  public int width() {
    return Math.max(LEAST_WIDTH, width.getAsInt());
  }

  public void line(Text text) {
    stream.println(text.render(colour, spelling));
    stream.flush();
  }

  public void line(String words) {
    line(new Text().add(words));
  }

  /** Prose, broken to the width. */
  public void say(@Nullable Style style, String words) {
    line(new Text().add(style, Text.wrap(spelling.apply(words), width())));
  }

  public void say(String words) {
    say(null, words);
  }

  /** A label, and beside it prose broken to the width that is left. */
  public void beside(Text label, int indent, String words) {
    int room = Math.max(LEAST_WIDTH / 2, width() - indent);
    line(label.add(Text.hang(Text.wrap(spelling.apply(words), room), indent)));
  }

  public void show(Diagnostic diagnostic) {
    String whole = diagnostic.render();
    int end = whole.indexOf('\n') < 0 ? whole.length() : whole.indexOf('\n');
    Style style =
        switch (diagnostic.severity()) {
          case ERROR -> Style.BAD;
          case WARNING -> Style.DOUBTFUL;
          case NOTE -> Style.HEADING;
        };
    // Editors read the place and the message from one line, so only a terminal gets it broken.
    String first = spelling.apply(whole.substring(0, end));
    line(
        new Text()
            .add(style, terminal ? Text.wrap(first, width()) : first)
            .add(whole.substring(end)));
  }

  /** Shows words that the next call replaces; empty words clear them. Only on a terminal. */
  public void status(String words) {
    if (terminal) {
      String line = Text.harmless(spelling.apply(words)).replace('\n', ' ');
      int shown = Math.min(Text.width(line), width() - 1);
      stream.print("\r\033[K" + line.substring(0, line.offsetByCodePoints(0, shown)));
      stream.flush();
    }
  }

  /** Writes a document or JSON as it is, unless a terminal would read it. */
  public void data(String text) {
    stream.print(terminal ? Text.harmless(text) : text);
    stream.flush();
  }
}
