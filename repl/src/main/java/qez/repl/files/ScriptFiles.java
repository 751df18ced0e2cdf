package qez.repl.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.notation.source.SourceFiles;
import qez.notation.source.Span;
import qez.tactics.check.Checker;
import qez.tactics.script.Session;

/** The scripts of some files, as last read or written, so that no one else's change is lost. */
public final class ScriptFiles {
  private final List<Source> scripts = new ArrayList<>();
  private final Map<String, String> seen = new HashMap<>();

  /** Reads the scripts that exist. That of the last file is always there, if only as empty. */
  public ScriptFiles(List<Path> files) {
    List<Path> paths = new ArrayList<>();
    for (Path file : files) {
      Path script = Checker.scriptOf(file);
      if (paths.stream().noneMatch(other -> Session.isSameFile(other, script))) {
        paths.add(script);
      }
    }
    for (Path path : paths) {
      if (Files.exists(path) || path.equals(paths.get(paths.size() - 1))) {
        String text = read(path);
        scripts.add(Source.of(path.toString(), text));
        seen.put(path.toString(), text);
      }
    }
    if (scripts.isEmpty()) {
      scripts.add(Source.of("", ""));
    }
  }

  private static String read(Path path) {
    return Files.exists(path) ? SourceFiles.read(path).text() : "";
  }

  /** As they were read. With no file, there is one that is empty and has no name. */
  public List<Source> scripts() {
    return List.copyOf(scripts);
  }

  /** The script that takes new proofs; the empty path if there is no file. */
  public Path home() {
    return Path.of(scripts.get(scripts.size() - 1).name());
  }

  /**
   * Writes those that differ, and gives their names.
   *
   * @throws DiagnosticException if one cannot be written, or has been changed by someone else
   */
  public List<String> write(List<Source> texts) {
    List<Source> changed =
        texts.stream().filter(text -> !text.text().equals(seen.get(text.name()))).toList();
    for (Source text : changed) {
      if (!read(Path.of(text.name())).equals(seen.get(text.name()))) {
        throw new DiagnosticException(
            Diagnostic.error(Span.NONE, text.name() + " has changed since it was read")
                .withHint("`reload` reads it again and keeps your work; then `save`"));
      }
    }
    for (Source text : changed) {
      write(Path.of(text.name()), text.text());
      seen.put(text.name(), text.text());
    }
    return changed.stream().map(Source::name).toList();
  }

  /** Replaces a file, keeping its kind of line end. */
  public static void write(Path file, String text) {
    try {
      boolean returns = Files.isRegularFile(file) && hasReturns(Files.readAllBytes(file));
      WholeFile.write(file, returns ? text.replace("\n", "\r\n") : text);
    } catch (IOException e) {
      throw new DiagnosticException(Span.NONE, "cannot write " + file + ": " + WholeFile.reason(e));
    }
  }

  private static boolean hasReturns(byte[] bytes) {
    for (byte b : bytes) {
      if (b == '\r') {
        return true;
      }
    }
    return false;
  }
}
