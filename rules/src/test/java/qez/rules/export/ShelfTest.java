package qez.rules.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShelfTest {
  @TempDir Path directory;

  @Test
  void theLeastRecentlyUsedGoFirstAndOtherFilesStay() throws IOException {
    Path other = Files.writeString(directory.resolve("notes.txt"), "mine");
    Files.setLastModifiedTime(other, FileTime.fromMillis(0));
    Shelf shelf = new Shelf(directory, 50_000);
    for (int i = 0; i < 40; i++) {
      assertThat(shelf.write("k" + i, "text")).isTrue();
      Files.setLastModifiedTime(
          directory.resolve("k" + i + ".proof"), FileTime.fromMillis(i * 2000));
      assertThat(shelf.read("k0")).containsExactly("text");
      assertThat(directory.toFile().list()).hasSizeLessThanOrEqualTo(13);
    }
    assertThat(shelf.read("k1")).isEmpty();
    assertThat(shelf.read("k39")).containsExactly("text");
    assertThat(other).exists();
  }

  @Test
  void anUnusableDirectoryIsNoError() throws IOException {
    Shelf shelf = new Shelf(Files.createFile(directory.resolve("file")), 50_000);
    assertThat(shelf.write("key", "text")).isFalse();
    assertThat(shelf.read("key")).isEmpty();
  }
}
