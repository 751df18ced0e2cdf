package qez.repl.terminal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The terminal of this process. */
public final class Tty implements AutoCloseable {
  private static final int USUAL_WIDTH = 80;

  final Terminal terminal;

  public Tty() throws IOException {
    terminal =
        TerminalBuilder.builder()
            .system(true)
            .providers("jni,exec")
            .dumb(true)
            .encoding(StandardCharsets.UTF_8)
            .build();
  }

  /** Says what Ctrl-C does while no line is being read. */
  public void onInterrupt(Runnable action) {
    terminal.handle(Terminal.Signal.INT, signal -> action.run());
  }

  public int width() {
    int columns = terminal.getWidth();
    return columns > 0 ? columns : USUAL_WIDTH;
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
