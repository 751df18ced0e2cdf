package qez.repl.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import qez.notation.source.Diagnostic;
import qez.notation.typing.Checked;
import qez.tactics.check.Checker;
import qez.tactics.check.Report;

/** Waits for a change to the files of a check. It polls, which works on every file system. */
public final class Watch {
  private static final long POLL_MILLIS = 150;

  private final Map<Path, String> stamps = new HashMap<>();

  /** Watches the files, and the scripts beside them, which need not exist yet. */
  public Watch(List<Path> files) {
    for (Path file : files) {
      add(file);
      add(Checker.scriptOf(file));
    }
  }

  /** Also watches the files that those have loaded or included. */
  public void follow(Report report) {
    report.session().files().forEach(this::add);
    for (Checked paragraph : report.session().specification().paragraphs()) {
      add(paragraph.span().file());
    }
    for (Diagnostic diagnostic : report.diagnostics()) {
      add(diagnostic.span().file());
    }
  }

  private void add(String name) {
    try {
      if (!name.isEmpty()) {
        add(Path.of(name));
      }
    } catch (InvalidPathException noFile) {
      // Such a source was not read from a file.
    }
  }

  private void add(Path file) {
    stamps.computeIfAbsent(file, Watch::stamp);
  }

  /** Returns once a file has changed since it was last looked at, and all are at rest. */
  public void await() throws InterruptedException {
    do {
      Thread.sleep(POLL_MILLIS);
    } while (changed().isEmpty());
    do {
      Thread.sleep(POLL_MILLIS);
    } while (!changed().isEmpty());
  }

  /** The files that have changed since they were last looked at. */
  public List<Path> changed() {
    Map<Path, String> before = Map.copyOf(stamps);
    stamps.replaceAll((file, old) -> stamp(file));
    return stamps.keySet().stream()
        .filter(file -> !Objects.equals(stamps.get(file), before.get(file)))
        .sorted()
        .toList();
  }

  private static String stamp(Path file) {
    try {
      return Files.getLastModifiedTime(file) + " " + Files.size(file);
    } catch (IOException missing) {
      return "";
    }
  }
}
