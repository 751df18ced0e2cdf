package qez.repl.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * A copy of the unsaved work on one script, for the next run to find if this one is killed.
 *
 * <p>Each process has a file of its own, named for the script and the process, so two prompts on
 * one specification neither overwrite nor take each other's work. Form feeds part the passages.
 */
public final class Journal {
  private static final String BETWEEN = "\n\f\n";
  private static final String SUFFIX = ".unsaved";

  private final Path directory;
  private final String subject;
  private final Path file;
  private final List<Path> inherited = new ArrayList<>();

  /** The journal, in a state directory, of work that is meant for a script. */
  public Journal(Path directory, Path script) {
    byte[] path = script.toAbsolutePath().normalize().toString().getBytes(StandardCharsets.UTF_8);
    this.directory = directory;
    this.subject = UUID.nameUUIDFromBytes(path) + "_";
    this.file = directory.resolve(fileName(ProcessHandle.current()));
  }

  /** The time of its start tells a process from a later one with the same number. */
  private String fileName(ProcessHandle process) {
    long start = process.info().startInstant().orElse(Instant.EPOCH).getEpochSecond();
    return subject + process.pid() + "_" + start + SUFFIX;
  }

  /** What dead runs left unsaved. Their files stay until the next {@link #keep} succeeds. */
  public List<String> abandoned() throws IOException {
    inherited.clear();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(directory, subject + "*" + SUFFIX)) {
      for (Path other : files) {
        if (!isAlive(String.valueOf(other.getFileName()))) {
          inherited.add(other);
        }
      }
    }
    inherited.sort(null);
    List<String> passages = new ArrayList<>();
    for (Path other : inherited) {
      passages.addAll(
          List.of(new String(Files.readAllBytes(other), StandardCharsets.UTF_8).split(BETWEEN)));
    }
    return passages;
  }

  private boolean isAlive(String name) {
    String pid = name.substring(subject.length()).split("_", 2)[0];
    return pid.matches("\\d{1,18}")
        && ProcessHandle.of(Long.parseLong(pid)).map(this::fileName).orElse("").equals(name);
  }

  /** Whether the two are kept in one file. */
  public boolean isSameAs(Journal other) {
    return file.equals(other.file);
  }

  /** Makes these passages the whole of the journal. */
  public void keep(List<String> passages) throws IOException {
    if (passages.isEmpty()) {
      Files.deleteIfExists(file);
    } else {
      WholeFile.write(file, String.join(BETWEEN, passages));
    }
    for (Path other : inherited) {
      Files.deleteIfExists(other);
    }
    inherited.clear();
  }
}
