package qez.proofs.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** One command, and the times of its runs as whole processes. Its input is empty. */
final class Trial {
  private final String title;
  private final ProcessBuilder command;
  private final List<Long> nanos = new ArrayList<>();
  private long peakKibibytes;

  Trial(String title, List<String> command, Map<String, String> environment) {
    this.title = title;
    this.command =
        new ProcessBuilder(command)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD);
    this.command.environment().putAll(environment);
  }

  String title() {
    return title;
  }

  void warm() throws IOException, InterruptedException {
    finish(start());
  }

  void time() throws IOException, InterruptedException {
    long start = System.nanoTime();
    finish(start());
    nanos.add(System.nanoTime() - start);
  }

  /** Watching the memory takes time, so this run is not timed. */
  void weigh() throws IOException, InterruptedException {
    Process process = start();
    Path status = Path.of("/proc", Long.toString(process.pid()), "status");
    while (!process.waitFor(1, TimeUnit.MILLISECONDS)) {
      peakKibibytes = Math.max(peakKibibytes, highWaterMark(status));
    }
    finish(process);
  }

  /** Zero once the process has ended, and on any system but Linux. */
  private static long highWaterMark(Path status) {
    try {
      return Files.readAllLines(status).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException gone) {
      return 0;
    }
  }

  private Process start() throws IOException {
    Process process = command.start();
    process.getOutputStream().close();
    return process;
  }

  /** A run that failed may have been quick for that reason, so it ends the benchmark. */
  private void finish(Process process) throws IOException, InterruptedException {
    int status = process.waitFor();
    if (status != 0) {
      throw new IOException(String.join(" ", command.command()) + " ended with status " + status);
    }
  }

  /** The median. */
  double seconds() {
    return nanos.stream().sorted().toList().get(nanos.size() / 2) / 1e9;
  }

  /** Zero if the system does not tell. */
  long peakMebibytes() {
    return peakKibibytes / 1024;
  }
}
