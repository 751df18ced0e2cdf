package qez.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The stored file has every rule and form of term of version 1, and must always be accepted. */
class VerifierTest {
  private static final Path STORED = Path.of("src/test/resources/qez/verifier/version-1.proofs");

  private static void rejected(byte[] content, String reason) {
    assertThatThrownBy(() -> Verifier.verify("f", content))
        .isInstanceOf(Rejection.class)
        .hasMessageContaining(reason);
  }

  @Test
  void versionOneIsAccepted() throws IOException, Rejection {
    Report report = Verifier.verify(STORED);
    assertThat(report.isComplete()).isTrue();
    assertThat(report.text(false))
        .startsWith("verified  claim0, from some\nverified  claim1, from Tree\n")
        .contains("paragraph some\n  paragraph Tree\n  axiom integers\n  axiom choice\n")
        .doesNotContain("NOT CHECKED");
    assertThat(report.text(true)).contains("    (some(G) ∈ power(G))\n");
  }

  @Test
  void otherFilesAndNewerVersionsAreNamedAsSuch() {
    rejected(new byte[0], "f: this is not a file of proofs");
    rejected("\\begin{zed}".getBytes(UTF_8), "f: this is not a file of proofs");
    rejected(Exports.sealed("qez-proofs 2\n"), "f: the format is version 2; use a newer qez");
    assertThatThrownBy(() -> Verifier.verify(STORED.getParent()))
        .hasMessageContaining("plain file");
  }

  @Test
  void aTruncatedFileIsRejected() throws IOException {
    byte[] whole = Files.readAllBytes(STORED);
    for (int length = whole.length - 1; length > 13; length -= 1 + (whole.length - length) / 8) {
      rejected(Arrays.copyOf(whole, length), "truncated");
    }
  }

  @Test
  void anAlteredFileIsRejected() throws IOException {
    String whole = Files.readString(STORED);
    rejected(whole.replace("claim0", "claimO").getBytes(UTF_8), "altered");
    rejected(whole.replace("\n", "\r\n").getBytes(UTF_8), "altered");
  }

  @Test
  void aNewChecksumDoesNotHideAChangedConclusion() throws IOException {
    List<String> lines = Files.readAllLines(STORED);
    Random random = new Random(1);
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).startsWith("theorem") && random.nextInt(4) == 0) {
        String changed = lines.get(i).replaceAll("e[0-9]+$", "e" + random.nextInt(3));
        String body = String.join("\n", lines.subList(0, i)) + "\n" + changed + "\n";
        rejected(Exports.sealed(body), "f:" + (i + 1) + ": the proof is of another statement");
      }
    }
  }

  @Test
  void namesCannotControlTheTerminal() throws Rejection {
    byte[] file = Exports.written("term TRUE; step TRUE_I; theorem \"a\\u001b[2J\\u000ab\" p0 e0");
    assertThat(Verifier.verify("f", file).text(true)).startsWith("verified  a\\u001b[2J\\u000ab\n");
  }
}
