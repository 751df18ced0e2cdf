package qez.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  /** The launcher hides its output, so a rehearsal that broke off would only show as slowness. */
  @Test
  void itGetsAsFarAsSaving(@TempDir Path directory) throws Exception {
    Rehearsal.rehearse(directory);
    assertThat(Files.readString(directory.resolve("rehearsal.qez"))).contains("lemma same", "qed");
    assertThat(Run.of("typecheck", directory.resolve("rehearsal.tex")).status()).isZero();
  }
}
