package qez.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import qez.repl.prompt.Conversation;
import qez.repl.terminal.Surroundings;
import qez.repl.terminal.Tty;
import qez.toolkit.Prover;

/**
 * Uses qez a little in every way, in a directory of its own. The launcher runs this once and has
 * Java archive the classes that it loads, so that later runs start sooner.
 */
public final class Rehearsal {
  private static final Pattern WANTED =
      Pattern.compile(
          "(qez|org/jline/(nativ|utils|terminal(?!/impl/(ffm|jna|jansi))))/[^-]*\\.class");

  private static final String TYPED =
      """
      lemma same: ∀ x : KEY • x ∈ {x} ∧ x = x
      intro
      split
      goal
      all sorry
      qed
      sav\t
      list
      quit
      """;

  private Rehearsal() {}

  /** The one argument is the directory of the jars. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path directory = Files.createTempDirectory("qez");
    try {
      rehearse(directory);
    } finally {
      try (Stream<Path> made = Files.walk(directory)) {
        for (Path path : made.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(args[0]), "*.jar")) {
      for (Path jar : jars) {
        loadAll(jar);
      }
    }
    System.exit(0);
  }

  static void rehearse(Path directory) throws IOException, InterruptedException {
    Path file = directory.resolve("rehearsal.tex");
    try (InputStream text = Rehearsal.class.getResourceAsStream("rehearsal.tex")) {
      Files.copy(Objects.requireNonNull(text), file);
    }
    Map<String, String> environment =
        Map.of("XDG_STATE_HOME", directory.toString(), "XDG_CACHE_HOME", directory.toString());
    OutputStream nowhere = OutputStream.nullOutputStream();
    Surroundings surroundings =
        Surroundings.of(InputStream.nullInputStream(), nowhere, nowhere, "012", environment);
    String name = file.toString();
    Main.run(List.of("typecheck", name), surroundings);
    Main.run(List.of("check", "--json", "--timeout", "2", name), surroundings);
    try (Tty tty = Tty.over(new ByteArrayInputStream(TYPED.getBytes(UTF_8)), nowhere)) {
      Conversation.run(Prover.engine(), List.of(file), false, surroundings, tty);
    }
    Main.run(List.of("check", "--timeout", "2", name), surroundings);
  }

  /** What no rehearsal reaches is archived all the same. */
  private static void loadAll(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (WANTED.matcher(entry.getName()).matches()) {
          try {
            String name = entry.getName().replace(".class", "").replace('/', '.');
            Class.forName(name, false, Rehearsal.class.getClassLoader());
          } catch (ClassNotFoundException | LinkageError forAnotherSystem) {
            // It is left out of the archive.
          }
        }
      }
    }
  }
}
