package qez.repl.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import qez.repl.Run;

class SavingTest {
  private static final String SPEC =
      """
      \\begin{zed} [A] \\end{zed}
      \\begin{theorem}{first} \\forall a : A @ a = a \\end{theorem}
      \\begin{theorem}{second} \\forall a, b : A @ a = b \\implies (\\exists c : A @ c = a) \\end{theorem}
      """;

  @TempDir Path directory;

  @BeforeEach
  void writeSpecification() throws IOException {
    Files.writeString(directory.resolve("a.tex"), SPEC);
  }

  private Sitting with(String script) throws IOException {
    Files.writeString(directory.resolve("a.qez"), script);
    return new Sitting(directory, "a.tex");
  }

  private String script() throws IOException {
    return Files.readString(directory.resolve("a.qez"));
  }

  private void assertReplays(String file) {
    Run run = Run.of("check", "--no-auto", directory.resolve(file));
    assertThat(run.status()).as(run.out() + run.err()).isZero();
  }

  @Test
  void undoneStepsFailedStepsAndQuestionsAreNotSaved() throws IOException {
    Sitting user = with("prove first by intro then trivial\n");
    user.enter(
        "prove second",
        "intro % both",
        "witness b",
        "undo",
        "ext",
        "value 1 + 1",
        "witness a",
        "qed");
    assertThat(user.enter("save")).isEqualTo("saved a.qez\n");
    assertThat(script())
        .isEqualTo(
            "prove first by intro then trivial\n\nprove second\n  intro % both\n  witness a\nqed\n");
    assertReplays("a.tex");
    assertThat(user.enter("save")).isEqualTo("nothing new to save\n");
  }

  @Test
  void aNewProofTakesTheOldOnesPlaceAndKeepsEveryComment() throws IOException {
    String after = "\n% the end\nprove second by intro then witness a   % short\n";
    Sitting user = with("% title\n\n% above\nprove first\n  sorry % later\nqed\n" + after);
    user.enter("prove first by intro then trivial", "save");
    assertThat(script())
        .isEqualTo("% title\n\n% above\n% later\nprove first by intro then trivial\n" + after);
    assertReplays("a.tex");
  }

  @Test
  void aLemmaThatIsProvedAgainKeepsItsStatement() throws IOException {
    Sitting user = with("lemma simp one: 1 = 1 by sorry\n");
    user.enter("prove one", "trivial", "qed", "save");
    assertThat(script()).isEqualTo("lemma simp one: 1 = 1\n  trivial\nqed\n");
    user.enter("lemma simp one: 1 = 1 by eval", "save");
    assertThat(script()).isEqualTo("lemma simp one: 1 = 1 by eval\n");
  }

  @Test
  void aNewLemmaGoesBeforeTheOldProofThatNowUsesIt() throws IOException {
    String later = "prove second by use first then intro then witness a\n";
    Sitting user = with("prove first by sorry\n" + later);
    user.enter("lemma step: ∀ a : A • a = a by intro then trivial", "prove first by apply step");
    assertThat(user.enter("save")).isEqualTo("saved a.qez\n");
    assertThat(script()).containsSubsequence("lemma step", "prove first", later);
    assertReplays("a.tex");
  }

  @Test
  void aProofGoesAfterAnOldLemmaThatItNowUses() throws IOException {
    Sitting user =
        with(
            "prove first by sorry\nlemma step: ∀ a : A • a = a by intro then trivial\n"
                + "prove second by intro then witness a\n");
    user.enter("prove first by apply step", "save");
    assertThat(script()).containsSubsequence("lemma step", "prove first");
    assertReplays("a.tex");
  }

  @Test
  void changesMadeMeanwhileAreNotOverwritten() throws IOException {
    Sitting user = with("");
    user.enter("prove first by intro then trivial");
    String theirs = "prove second by intro then witness a\r\n";
    Files.writeString(directory.resolve("a.qez"), theirs);
    assertThat(user.enter("save")).contains("a.qez has changed since it was read");
    assertThat(script()).isEqualTo(theirs);
    assertThat(user.enter("reload")).contains("2 proved");
    user.enter("save");
    assertThat(script()).isEqualTo(theirs + "\r\nprove first by intro then trivial\r\n");
  }

  @Test
  void undoAfterSaveTakesTheProofOutAgain() throws IOException {
    Sitting user = with("% mine\n");
    user.enter("prove first by intro then trivial", "save", "undo", "save");
    assertThat(script()).isEqualTo("% mine\n");
  }

  @Test
  void aBrokenProofOpensAtItsFailingStep() throws IOException {
    Sitting user = with("prove second\n  intro as h\n  rename k as same % why\n  witness a\nqed\n");
    assertThat(user.shown()).contains("no longer replay: second");
    assertThat(user.enter("resume second")).contains("rename k as same", "h: a = b", "  witness a");
    assertThat(user.enter("rename h as same", "continue")).contains("no goal is left");
    user.enter("qed", "save");
    assertThat(script())
        .isEqualTo("% why\nprove second\n  intro as h\n  rename h as same\n  witness a\nqed\n");
  }

  @Test
  void reloadKeepsTheProofUnderWayAndSeesTheEdit() throws IOException {
    Sitting user = with("");
    user.enter("prove second", "intro");
    Files.writeString(directory.resolve("a.tex"), SPEC.replace("@ c = a", "@  a = c"));
    assertThat(user.enter("goal")).contains("a.tex has changed");
    assertThat(user.enter("reload")).contains("h1: a = b", "a = c");
    Files.writeString(directory.resolve("a.tex"), SPEC.replace("second", "other"));
    assertThat(user.enter("reload")).contains("nothing is reloaded");
    assertThat(user.enter("witness a")).contains("no goal is left");
  }

  @Test
  void aNamedScriptStandsAloneAndOverwritesNothing() throws IOException {
    Sitting user = with("prove first by intro then trivial\n");
    user.enter("One == 1", "prove second by intro then witness a");
    assertThat(user.enter("save \"" + directory.resolve("a.tex") + "\"")).contains("ends in .qez");
    Files.createDirectory(directory.resolve("my proofs"));
    Path taken = Files.writeString(directory.resolve("taken.qez"), "% theirs");
    assertThat(user.enter("save \"" + taken + "\"")).contains("is not overwritten");
    Path alone = directory.resolve("my proofs/b.qez");
    user.enter("save \"" + alone + "\"");
    assertThat(Files.readString(alone)).startsWith("load \"../a.tex\"").contains("One == 1");
    assertReplays("my proofs/b.qez");
  }

  @Test
  void anAbandonedLemmaLeavesNoTrace() throws IOException {
    Sitting user = with("");
    user.enter("lemma guess: 1 = 2", "abort");
    assertThat(user.enter("lemma guess: 1 = 1 by trivial")).contains("guess is proved");
    user.enter("save");
    assertThat(script()).isEqualTo("lemma guess: 1 = 1 by trivial\n");
  }

  @Test
  void aSecondItemOfOneNameDoesNotCostTheFirstItsProof() throws IOException {
    Files.writeString(directory.resolve("a.tex"), SPEC.replace("second", "first"));
    Sitting user = with("prove first by intro then trivial\n");
    String name = user.desk.session().items().get(1).name();
    user.enter("prove " + name + " by intro then witness a", "save");
    assertReplays("a.tex");
  }

  @Test
  void aProofMayCiteAConjectureThatNothingHasTried() throws IOException {
    Files.writeString(
        directory.resolve("a.tex"),
        "\\begin{theorem}{sum} 1 + 1 = 2 \\end{theorem}\n"
            + "\\begin{theorem}{again} 1 + 1 = 2 \\end{theorem}\n");
    Sitting user = with("");
    assertThat(user.enter("prove again by apply sum")).isEqualTo("again is proved\n");
    assertThat(user.enter("save")).isEqualTo("saved a.qez\n");
  }
}
