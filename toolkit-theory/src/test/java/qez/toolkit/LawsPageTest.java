package qez.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import qez.tactics.lemma.Lemma;

/**
 * The manual lists the toolkit as it is. With the environment variable {@code QEZ_WRITE_DOCS} set,
 * this test writes the list afresh.
 */
class LawsPageTest {
  private static final Path PAGE = Path.of("..", "docs", "laws.md");
  private static final String START = "<!-- generated from here on -->\n\n";

  @Test
  void thePageIsCurrent() throws IOException {
    String text = Files.readString(PAGE);
    assertThat(text).contains(START);
    String fresh = text.substring(0, text.indexOf(START)) + START + LawsPage.text();
    if (System.getenv("QEZ_WRITE_DOCS") != null) {
      Files.writeString(PAGE, fresh);
    }
    assertThat(Files.readString(PAGE).lines().toList())
        .withFailMessage("docs/laws.md is stale: renew it with QEZ_WRITE_DOCS=1")
        .isEqualTo(fresh.lines().toList());
  }

  @Test
  void everyLawIsListed() {
    assertThat(LawsPage.text().lines().map(line -> line.split("[\\[ ]", -1)[0]))
        .containsAll(Toolkit.standard().lemmas().all().stream().map(Lemma::name).toList());
  }
}
