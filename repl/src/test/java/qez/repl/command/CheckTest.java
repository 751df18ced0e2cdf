package qez.repl.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import qez.repl.Run;

class CheckTest {
  private static final String SUM = "\\begin{theorem}{sum} 2 + 3 = 5 \\end{theorem}\n";

  @TempDir Path directory;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  @Test
  void exitStatusFollowsTheReport() throws IOException {
    Path good = file("good.tex", SUM);
    assertThat(Run.of("check", good).status()).isZero();
    assertThat(Run.of("check", "--no-auto", good).status()).isEqualTo(1);
    assertThat(Run.of("check", "--no-auto", "--only", "domain,init", good).status()).isZero();
    assertThat(Run.of("check", file("prose.tex", "Nothing here.")).status()).isEqualTo(2);
    assertThat(Run.of("check", directory.resolve("missing.tex")).status()).isEqualTo(2);
  }

  @Test
  void aMisspeltCommandDoesNotStartThePrompt() {
    Run run = Run.of("chekc", "a.tex");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("did you mean check");
  }

  @Test
  void anErrorKeepsItsPlaceAndStopsNothingElse() throws IOException {
    Path mixed = file("a.tex", "\\begin{theorem}{bad} 1 = \\{1\\} \\end{theorem}\n" + SUM);
    Run run = Run.of("check", "--json", mixed);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .containsSubsequence(
            "{\"errors\": [",
            "\"line\": 1, \"column\": ",
            "\"name\": \"bad\", \"kind\": \"conjecture\"",
            "\"status\": \"failed\"",
            "\"name\": \"sum\"",
            "\"line\": 2, \"status\": \"proved\", \"how\": \"auto\"");
    assertThat(Run.of("check", "--quiet", mixed).out())
        .doesNotContain("sum")
        .endsWith("1 proved, 1 failed; 1 error\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--only=lemma",
        "--jobs=0",
        "--timeout=0",
        "--timeout=NaN",
        "--timeout=x",
        "--jsno"
      })
  void aWrongCallIsAnErrorAlsoInJson(String option) throws IOException {
    Run run = Run.of("check", "--json", option, file("a.tex", SUM));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).startsWith("{\"errors\": [\n").doesNotContain("a fault in qez");
  }

  @Test
  void aProofSaysWhenItsParagraphIsInDoubt() throws IOException {
    Path spec =
        file(
            "a.tex",
            "\\begin{axdef} n : \\nat \\where n < 0 \\end{axdef}\n"
                + "\\begin{theorem}{small} n < 0 \\end{theorem}\n");
    file("a.qez", "prove small by use n then trivial\n");
    assertThat(Run.of("check", "--no-auto", spec).out())
        .containsSubsequence("Obligations of n", "open", "proved   small", "rests on n, whose");
    assertThat(Run.of("check", "--no-auto", "--json", spec).out())
        .contains("\"doubts\": {\"n\": \"open\"}");
    assertThat(Run.of("check", "--quiet", spec).out())
        .containsSubsequence("refuted", "proved   small", "WARNING: this rests on n, which is")
        .endsWith("1 proved, 1 refuted; 1 proof from an inconsistent paragraph\n");
  }

  @Test
  void anExportVerifiesAndNeverReplacesAnotherFile() throws IOException {
    Path spec = file("a.tex", "\\begin{theorem}{same} 1 = 1 \\end{theorem}");
    file("a.qez", "prove same by trivial");
    Path out = directory.resolve("a.proofs");
    assertThat(Run.of("check", "--export", out, spec).status()).isZero();
    assertThat(Run.of("check", "--export", out, spec).status()).isZero();
    assertThat(Run.of("verify", out).out()).contains("verified  same");
    Path other = file("b.tex", SUM);
    assertThat(Run.of("check", "--export", other, spec).status()).isEqualTo(2);
    assertThat(other).hasContent(SUM);
  }

  @Test
  void aDamagedStoreIsRebuilt() throws IOException {
    Map<String, String> environment = Map.of("XDG_CACHE_HOME", directory.toString());
    Path spec = file("a.tex", SUM);
    Run.in(environment, "", "", "check", "--no-cache", spec);
    assertThat(directory.resolve("qez")).doesNotExist();
    Run first = Run.in(environment, "", "", "check", spec);
    Path stored;
    try (Stream<Path> files = Files.list(directory.resolve("qez/proofs"))) {
      stored = files.findFirst().orElseThrow();
    }
    String whole = Files.readString(stored);
    Files.writeString(stored, whole.replace("NUMBER 3", "NUMBER 4"));
    assertThat(Run.in(environment, "", "", "check", spec)).isEqualTo(first);
    assertThat(Files.readString(stored)).isEqualTo(whole);
  }

  @Test
  void onlyATerminalGetsProgressAndColour() throws IOException {
    Path spec = file("a.tex", SUM);
    assertThat(Run.of("check", spec).toString()).doesNotContain("\u001b", "checked");
    Run terminal = Run.in(Map.of(), "12", "", "check", spec);
    assertThat(terminal.err()).contains("1 of 1 checked").endsWith("\r\u001b[K");
    assertThat(terminal.out()).contains("\u001b[32m");
    assertThat(Run.in(Map.of("NO_COLOR", "1"), "12", "", "check", spec).out())
        .doesNotContain("\u001b");
  }

  @Test
  void aConvertedDocumentChecksTheSame() throws IOException {
    Run converted = Run.of("convert", "--to", "unicode", file("a.tex", SUM));
    assertThat(converted.out()).doesNotContain("\\begin");
    assertThat(Run.of("check", file("a.txt", converted.out())).out()).contains("proved   sum");
    assertThat(Run.of("convert", "--to", "html", directory.resolve("a.tex")).status()).isEqualTo(2);
  }

  @Test
  void theManualPageAndTheCompletionsHaveEveryOption() throws IOException {
    Path share = Path.of("src/main/dist/share");
    for (String name :
        List.of("man/man1/qez.1", "bash-completion/completions/qez", "zsh/site-functions/_qez")) {
      String text = Files.readString(share.resolve(name)).replace("\\-", "-");
      for (CommandLine command : OptionParser.commandLine().getSubcommands().values()) {
        assertThat(text).contains(command.getCommandName());
        command.getCommandSpec().options().forEach(o -> assertThat(text).contains(o.longestName()));
      }
    }
  }
}
