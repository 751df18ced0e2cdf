package qez.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jline.terminal.Size;
import org.jline.terminal.impl.jni.JniNativePty;
import org.jline.terminal.impl.jni.JniTerminalProvider;

/** A qez process on a pseudo-terminal from JLine's native library. It is left without a size. */
final class PseudoTerminal implements AutoCloseable {
  /** Only a guard against a hang. */
  private static final long PATIENCE_SECONDS = 60;

  /** Without setsid the terminal is not the process's own, and so sends it no signals. */
  private static final boolean OWNED = works("setsid", "-w", "true");

  private final JniNativePty pty;
  private final InputStream screen;
  private final Process process;
  private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
  private int seen;

  PseudoTerminal(Path directory, Map<String, String> environment, String... args)
      throws IOException {
    pty = (JniNativePty) new JniTerminalProvider().open(null, new Size(0, 0));
    screen = pty.getMasterInput();
    List<String> command = new ArrayList<>();
    if (works("env", "--default-signal", "true")) {
      // A build that runs in the background ignores SIGINT, and so would its children.
      command.addAll(List.of("env", "--default-signal"));
    }
    if (OWNED) {
      command.addAll(List.of("setsid", "-w", "-c"));
    }
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Dqez.terminals=012"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(args));
    File terminal = new File(pty.getName());
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.redirectInput(terminal).redirectOutput(terminal).redirectError(terminal);
    builder.environment().remove("NO_COLOR");
    builder.environment().put("TERM", "xterm");
    builder.environment().put("XDG_STATE_HOME", directory.resolve("state").toString());
    builder.environment().put("XDG_CACHE_HOME", directory.resolve("cache").toString());
    builder.environment().putAll(environment);
    process = builder.start();
  }

  private static boolean works(String... command) {
    try {
      return new ProcessBuilder(command).start().waitFor() == 0;
    } catch (IOException | InterruptedException missing) {
      return false;
    }
  }

  void type(String keys) throws IOException {
    pty.getMasterOutput().write(keys.getBytes(UTF_8));
  }

  /** Types a line, and waits for the answer and then for the prompt. */
  void enter(String line, String answer, String prompt) throws IOException, InterruptedException {
    type(line + "\r");
    await("\n");
    await(answer);
    await(prompt);
  }

  /** Waits for text that comes after all that has been waited for. */
  void await(String text) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (true) {
      boolean last = !process.isAlive() || System.nanoTime() > deadline;
      if (sees(text)) {
        return;
      }
      if (last) {
        throw new AssertionError("no `" + text + "` at the end of\n" + plain());
      }
      Thread.sleep(10);
    }
  }

  private boolean sees(String text) throws IOException {
    while (screen.available() > 0) {
      shown.write(screen.read());
    }
    int at = plain().indexOf(text, seen);
    seen = at < 0 ? seen : at + text.length();
    return at >= 0;
  }

  /** Presses Ctrl-C until the text appears, as one cannot see when a command has begun. */
  void interruptUntil(String text) throws IOException, InterruptedException {
    for (int tries = 0; tries < PATIENCE_SECONDS && !sees(text); tries++) {
      if (OWNED) {
        type("\u0003");
      } else {
        works("sh", "-c", "kill -INT " + process.pid());
      }
      for (int i = 0; i < 100; i++) {
        if (sees(text)) {
          return;
        }
        Thread.sleep(10);
      }
    }
    throw new AssertionError("no `" + text + "` at the end of\n" + plain());
  }

  /** All that was shown, with its escape sequences. */
  String raw() {
    return shown.toString(UTF_8);
  }

  private String plain() {
    return raw().replaceAll("\u001b(\\[[0-9;?]*[a-zA-Z]?|[=>]|\\(B)?|\r", "");
  }

  int exitStatus() throws InterruptedException {
    if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      throw new AssertionError("still running after\n" + plain());
    }
    return process.exitValue();
  }

  /** Kills the process, if it still runs, with no chance to tidy up. */
  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    pty.close();
  }
}
