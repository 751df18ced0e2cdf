package qez.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryPageTest {
  @Test
  void theExampleCompilesAndPrintsWhatThePageSays(@TempDir Path directory) throws Exception {
    String[] blocks = Files.readString(Path.of("../docs/library.md")).split("```\\w*\n");
    Path source = Files.writeString(directory.resolve("Example.java"), blocks[1]);
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertThat(printed.lines()).containsExactlyElementsOf(blocks[3].lines().skip(1).toList());
    assertThat(java.waitFor()).isZero();
  }
}
