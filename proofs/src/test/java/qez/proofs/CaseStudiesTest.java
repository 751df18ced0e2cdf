package qez.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qez.repl.Main;
import qez.repl.terminal.Surroundings;

/** The case studies, checked and verified with the commands that their README gives. */
class CaseStudiesTest {
  @TempDir Path directory;

  private record Run(int status, String output) {
    static Run of(String... args) throws InterruptedException {
      ByteArrayOutputStream both = new ByteArrayOutputStream();
      Surroundings surroundings =
          Surroundings.of(InputStream.nullInputStream(), both, both, "", Map.of());
      int status = Main.run(List.of(args), surroundings);
      return new Run(status, both.toString(UTF_8).replace(System.lineSeparator(), "\n"));
    }

    /** The names in the lines that start with this word. */
    List<String> names(String verdict) {
      return output
          .lines()
          .map(line -> line.strip().split("[ ,]+"))
          .filter(words -> words[0].equals(verdict))
          .map(words -> words[1])
          .toList();
    }
  }

  private static Run check(String files, String... options) throws InterruptedException {
    List<String> args = new ArrayList<>(List.of("check", "--no-cache"));
    args.addAll(List.of(options));
    args.addAll(List.of(files.split(" ")));
    return Run.of(args.toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "birthday-book.tex birthday-arrays.tex, Retrieve.initialisation Retrieve.AddEntry.correctness",
    "purse.tex, total.consistency NoValueCreated AllValueAccounted",
    "file-system.tex, PromotionIsFree ReadFile.precondition ReadGivesWhatWasWritten",
    "compiler.tex, run.consistency compile.consistency CompilerIsCorrect"
  })
  void everythingIsProvedAndTheSecondCheckerAgrees(String files, String mainResults)
      throws InterruptedException {
    String export = directory.resolve("study.proofs").toString();
    Run checked = check(files, "--export", export);
    assertThat(checked.status()).as(checked.output()).isZero();
    assertThat(checked.names("proved")).contains(mainResults.split(" "));
    Run verified = Run.of("verify", export);
    assertThat(verified.status()).as(verified.output()).isZero();
    assertThat(verified.names("verified")).isEqualTo(checked.names("proved"));
  }

  @Test
  void theReportOnTheMistakesIsTheOneShown() throws IOException, InterruptedException {
    String export = directory.resolve("mistakes.proofs").toString();
    Run checked = check("mistakes.tex", "--quiet", "--export", export);
    assertThat(checked.output()).isEqualToNormalizingNewlines(read("mistakes.txt"));
    assertThat(read("../README.md")).contains(read("mistakes.txt"));
    assertThat(checked.status()).isOne();
    assertThat(checked.names("refuted"))
        .containsExactly("credited.consistency", "Enquire.domain.balance", "Withdraw.precondition");
    assertThat(Run.of("verify", export).status()).isZero();
  }

  @Test
  void theMistakesCanBeMended() throws IOException, InterruptedException {
    Path document = directory.resolve("mended.tex");
    Files.writeString(
        document,
        read("mistakes.tex")
            .replace("@ credited~n = n - 2", "| n \\geq 2 @ credited~n = n - 2")
            .replace("amount! = balance~a?", "a? \\in \\dom balance \\land amount! = balance~a?"));
    Files.writeString(
        directory.resolve("mended.qez"), read("mistakes.qez").strip() + " ∧ amount? ≤ balance a?");
    Run checked = Run.of("check", "--no-cache", document.toString());
    assertThat(checked.status()).as(checked.output()).isZero();
  }

  private static String read(String file) throws IOException {
    return Files.readString(Path.of(file));
  }
}
