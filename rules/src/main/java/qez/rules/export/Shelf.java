package qez.rules.export;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A directory of texts, of bounded size, from which the least recently used go first. A text
 * appears whole or not at all. It is only a cache, so a failure to read or write is no error.
 */
final class Shelf {
  /** What the smallest file takes on disk. */
  private static final long BLOCK = 4096;

  private record Entry(Path file, long size, FileTime used) {}

  private final Path directory;
  private final long capacity;

  /** The space taken, as far as this process knows; negative until it has looked. */
  private long taken = -1;

  Shelf(Path directory, long capacity) {
    this.directory = directory;
    this.capacity = capacity;
  }

  /** The length of the longest text that is worth its space. */
  long largest() {
    return capacity / 16;
  }

  /** The lines kept under the key; none if there is no such text. */
  List<String> read(String key) {
    Path file = directory.resolve(key + ".proof");
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > capacity) {
        return List.of();
      }
      List<String> lines = Files.readAllLines(file);
      Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
      return lines;
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  /** Gives whether the text was kept. */
  boolean write(String key, String text) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = directory.resolve(key + "-" + unique + ".proof");
    try {
      Files.createDirectories(directory);
      Files.writeString(draft, text, StandardOpenOption.CREATE_NEW);
      long size = Files.size(draft);
      Files.move(draft, directory.resolve(key + ".proof"), StandardCopyOption.ATOMIC_MOVE);
      account(size);
      return true;
    } catch (IOException | DirectoryIteratorException unwritable) {
      // A draft that is left behind is cleared out like any other unused text.
      return false;
    }
  }

  private synchronized void account(long size) throws IOException {
    if (taken >= 0 && taken + size + BLOCK <= capacity) {
      taken += size + BLOCK;
      return;
    }
    List<Entry> entries = entries();
    entries.sort(Comparator.comparing(Entry::used));
    taken = entries.stream().mapToLong(Entry::size).sum();
    long target = taken > capacity ? capacity * 3 / 4 : taken;
    for (int i = 0; taken > target; i++) {
      Files.deleteIfExists(entries.get(i).file());
      taken -= entries.get(i).size();
    }
  }

  private List<Entry> entries() throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, "*.proof")) {
      for (Path file : files) {
        entries.add(entry(file));
      }
    }
    return entries;
  }

  private static Entry entry(Path file) throws IOException {
    try {
      BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
      return new Entry(file, about.size() + BLOCK, about.lastModifiedTime());
    } catch (NoSuchFileException takenByAnotherRun) {
      return new Entry(file, 0, FileTime.from(Instant.MAX));
    }
  }
}
