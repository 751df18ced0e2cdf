package qez.repl.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.InfoCmp;

/** A terminal: its keys, its width and its signals. */
public final class Tty implements AutoCloseable {
  private static final int USUAL_WIDTH = 80;
  private static final int USUAL_HEIGHT = 24;

  final Terminal terminal;

  private Tty(Terminal terminal) {
    this.terminal = terminal;
    // A pseudo-terminal that nobody has sized has no columns, and JLine would show no line in it.
    if (terminal.getWidth() <= 0 || terminal.getHeight() <= 0) {
      terminal.setSize(new Size(USUAL_WIDTH, USUAL_HEIGHT));
    }
  }

  /** One whose keys and screen are streams. */
  public static Tty over(InputStream keys, OutputStream screen) throws IOException {
    return new Tty(new DumbTerminal("qez", "xterm", keys, screen, StandardCharsets.UTF_8));
  }

  /** Takes over the terminal of this process. */
  public static Tty system() throws IOException {
    // JLine would try every provider and run infocmp, though it knows the usual terminals.
    String type = System.getenv("TERM");
    String known = type == null ? null : InfoCmp.getDefaultInfoCmp(type);
    if (known != null) {
      InfoCmp.setLoadedInfoCmp(type, known);
    }
    try {
      return new Tty(builder().jni(true).exec(false).dumb(false).build());
    } catch (IOException | IllegalStateException noNativeLibrary) {
      return new Tty(builder().jni(false).exec(true).dumb(true).build());
    }
  }

  @SuppressWarnings("deprecation") // those providers are, but they are tried unless turned off
  private static TerminalBuilder builder() {
    return TerminalBuilder.builder()
        .system(true)
        .ffm(false)
        .jansi(false)
        .jna(false)
        .encoding(StandardCharsets.UTF_8);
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
