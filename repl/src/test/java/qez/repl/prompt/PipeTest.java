package qez.repl.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qez.repl.Run;

class PipeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | ''
          0 | type 1
          0 | lemma a: 1 = 1~trivial~qed
          0 | lemma a: 1 = 1~∧ 2 = 2~by trivial
          0 | help then~show ∪~quit~nonsense
          1 | lemma a: 1 = 1
          1 | lemma a: 1 = 1 by sorry
          1 | lemma a: 1 = 2 by trivial
          1 | lemma a: 1 = 2~abort
          1 | lemma a: 1 = 1~left~trivial~qed
          1 | lemma a: 1 = 1~lefty~trivial~qed
          2 | lemma a: 1 = {1}
          2 | nonsense
          2 | load nowhere.tex
          2 | X == 1 ∪ 2
          """)
  void exitStatusTellsHowItWent(int status, String lines) {
    Run run = Run.piping(lines.replace('~', '\n'));
    assertThat(run.status()).as(run.out() + run.err()).isEqualTo(status);
    assertThat(run.out() + run.err()).doesNotContain("\u001b", "qez>", "a fault in qez");
  }

  @Test
  void anUnfinishedProofDoesNotStopTheNext() {
    Run run = Run.piping("lemma a: 1 = 2\ntrivial\nqed\nlemma b: 1 = 1 by trivial\n");
    assertThat(run.err()).contains("<stdin>:2:1", "the proof of a is not finished");
    assertThat(run.out()).contains("b is proved");
  }

  @Test
  void aScriptCanBePipedIntoItsOwnSpecification(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("a.tex"), "\\begin{zed} [A] \\end{zed}");
    String script = "B == A\nlemma a: B = B\n  trivial\nqed\n";
    Files.writeString(directory.resolve("a.qez"), script);
    assertThat(Run.piping(script, file).status()).isZero();
  }

  @Test
  void asciiDisplayShowsNothingElse() {
    Run run =
        Run.piping(
            "lemma a[X]: ∀ S : ℙ X • S ∪ ∅ ⊆ S\nintro\nright\ntree\ngoals\nshow ⊕\nhelp rewrite\n",
            "--ascii");
    assertThat(run.out()).contains("|- S %u (/) %c_ S");
    assertThat(run.out() + run.err()).matches("\\p{ASCII}*");
  }
}
