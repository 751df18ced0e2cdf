package qez.repl.terminal;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * The streams and the environment of one run.
 *
 * @param interactive whether a person types the input and sees the output
 */
public record Surroundings(
    InputStream in, Screen out, Screen err, boolean interactive, Map<String, String> environment) {
  private static final int USUAL_WIDTH = 80;

  /** Those of this process. The launcher lists the streams that are terminals, as Java cannot. */
  public static Surroundings system() {
    String terminals = System.getProperty("qez.terminals");
    if (terminals == null) {
      terminals = hasConsole() ? "012" : "";
    }
    return of(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        terminals,
        System.getenv());
  }

  /** From Java 22, there may be a console that is no terminal, and a new method tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  /** Surroundings in which the streams whose numbers are in {@code terminals} are terminals. */
  public static Surroundings of(
      InputStream in,
      OutputStream out,
      OutputStream err,
      String terminals,
      Map<String, String> environment) {
    return new Surroundings(
        in,
        screen(out, terminals.contains("1"), environment),
        screen(err, terminals.contains("2"), environment),
        terminals.contains("0") && terminals.contains("1"),
        environment);
  }

  private static Screen screen(OutputStream out, boolean tty, Map<String, String> environment) {
    boolean terminal = tty && !"dumb".equals(environment.get("TERM"));
    boolean colour = terminal && environment.getOrDefault("NO_COLOR", "").isEmpty();
    PrintStream stream = new PrintStream(out, false, StandardCharsets.UTF_8);
    String columns = environment.getOrDefault("COLUMNS", "");
    return new Screen(stream, terminal, colour, () -> width(columns), words -> words);
  }

  private static int width(String columns) {
    try {
      return columns.isEmpty() ? USUAL_WIDTH : Integer.parseInt(columns);
    } catch (NumberFormatException e) {
      return USUAL_WIDTH;
    }
  }
}
