package qez.repl.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the private directory that holds history and unsaved work between runs. */
public final class StateDirectory {
  private StateDirectory() {}

  /** The directory, made if need be; null if there is none that can be written. */
  public static @Nullable Path open(Map<String, String> environment) {
    try {
      Path directory = base(environment).resolve("qez");
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
        if (Files.getFileAttributeView(directory, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwx------"));
        }
      }
      return Files.isWritable(directory) ? directory : null;
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }

  private static Path base(Map<String, String> environment) {
    for (String variable : new String[] {"XDG_STATE_HOME", "LOCALAPPDATA"}) {
      Path path = Path.of(environment.getOrDefault(variable, ""));
      if (path.isAbsolute()) {
        return path;
      }
    }
    String home = environment.getOrDefault("HOME", "");
    return Path.of(home.isEmpty() ? System.getProperty("user.home") : home, ".local", "state");
  }
}
