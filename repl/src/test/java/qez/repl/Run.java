package qez.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import qez.repl.terminal.Surroundings;

/** What one run of the qez command, inside this process, printed and returned. */
public record Run(int status, String out, String err) {
  public static Run of(Object... args) {
    return in(Map.of(), "", "", args);
  }

  public static Run piping(String input, Object... args) {
    return in(Map.of(), "", input, args);
  }

  /** With an environment, and with the streams of these numbers taken for terminals. */
  public static Run in(
      Map<String, String> environment, String terminals, String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Surroundings surroundings =
        Surroundings.of(
            new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, terminals, environment);
    try {
      List<String> words = Stream.of(args).map(String::valueOf).toList();
      return new Run(Main.run(words, surroundings), text(out), text(err));
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  public static String text(ByteArrayOutputStream stream) {
    return stream.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }
}
