package qez.proofs.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs every benchmark, and prints the table of docs/performance.md. */
public final class Benchmarks {
  private static final int SHORT_ROUNDS = 11;
  private static final int LONG_ROUNDS = 3;
  private static final int BOOKS = 25;

  private final String launcher;
  private final Path scratch;
  private final Map<String, String> environment;

  private Benchmarks(String launcher, Path scratch) {
    this.launcher = launcher;
    this.scratch = scratch;
    this.environment =
        Map.of(
            "JAVA_HOME", System.getProperty("java.home"),
            "XDG_CACHE_HOME", scratch.resolve("cache").toString(),
            "XDG_STATE_HOME", scratch.resolve("state").toString());
  }

  /** The arguments are the launcher, the birthday book, and perhaps a large LaTeX document. */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    Path scratch = Files.createTempDirectory("qez-benchmarks");
    try {
      new Benchmarks(args[0], scratch).processes(args[1], args.length > 2 ? args[2] : "");
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    kernel();
  }

  private void processes(String book, String large) throws IOException, InterruptedException {
    // Latin-1 keeps every byte as it is, whatever the encoding of the text.
    String text = Files.readString(Path.of(large.isEmpty() ? book : large), ISO_8859_1);
    int unit = large.isEmpty() ? BOOKS : 1;
    String name =
        large.isEmpty() ? BOOKS + " birthday books" : String.valueOf(Path.of(large).getFileName());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Trial empty =
        new Trial(
            "an empty Java program",
            List.of(java, "-cp", classes, Empty.class.getName()),
            environment);
    List<Trial> brief =
        List.of(
            empty,
            qez("`typecheck`, the birthday book", "typecheck", book),
            qez("`typecheck`, " + name, "typecheck", file("large", Documents.copies(text, unit))),
            qez(
                "`typecheck`, ten times that",
                "typecheck",
                file("larger", Documents.copies(text, 10 * unit))),
            qez(
                "`typecheck`, inclusions 100 deep",
                "typecheck",
                file("deep", Documents.nested(100))),
            qez(
                "`typecheck`, inclusions 1,000 deep",
                "typecheck",
                file("deeper", Documents.nested(1000))),
            qez("the prompt, with no input", "repl"),
            qez("`check --no-cache`, the birthday book", "check", "--no-cache", book),
            qez("`check` again, with its proofs stored", "check", book));
    List<Trial> lengthy =
        List.of(
            qez("`check --recheck-toolkit --jobs 1`", "check", "--recheck-toolkit", "--jobs", "1"),
            qez("`check --recheck-toolkit --jobs 2`", "check", "--recheck-toolkit", "--jobs", "2"));
    say(
        "Java %s on %s %s, %d cores%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    say("| run | seconds | times the empty program | peak MiB |%n|---|---:|---:|---:|");
    for (Trial trial : brief) {
      // The first run fills the caches: the system's, the archive of classes and the proof store.
      trial.warm();
    }
    measure(brief, SHORT_ROUNDS, empty);
    measure(lengthy, LONG_ROUNDS, empty);
  }

  /** The trials take turns, so that a change in the machine's load meets them all alike. */
  private static void measure(List<Trial> trials, int rounds, Trial empty)
      throws IOException, InterruptedException {
    for (int round = 0; round < rounds; round++) {
      for (Trial trial : trials) {
        trial.time();
      }
    }
    for (Trial trial : trials) {
      trial.weigh();
      long peak = trial.peakMebibytes();
      say(
          "| %s | %.2f | %.1f | %s |",
          trial.title(), trial.seconds(), trial.seconds() / empty.seconds(), peak == 0 ? "" : peak);
    }
  }

  private Trial qez(String title, String... arguments) {
    List<String> command = new ArrayList<>(List.of(launcher));
    command.addAll(List.of(arguments));
    return new Trial(title, command, environment);
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(scratch.resolve(name + ".tex"), text, ISO_8859_1).toString();
  }

  private static void kernel() throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(KernelBenchmark.class.getName())
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
    Result<?> rate =
        Objects.requireNonNull(
            new Runner(options).runSingle().getSecondaryResults().get("inferences"));
    say(
        "%nThe kernel makes %.2f ± %.2f million inferences a second.",
        rate.getScore() / 1e6, rate.getScoreError() / 1e6);
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are no dependency.
  private static void say(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
