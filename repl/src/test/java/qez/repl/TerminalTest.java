package qez.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Drives the real prompt, in a process of its own, through a pseudo-terminal. */
@DisabledOnOs(OS.WINDOWS)
class TerminalTest {
  private static final String CTRL_D = "\u0004";
  private static final String UP = "\u001bOA";
  private static final String SPEC =
      """
      \\begin{zed} [PERSON] \\end{zed}
      \\begin{theorem}{either} \\forall a, b : PERSON @ a = b \\implies (\\exists c : PERSON @ c = a) \\end{theorem}
      """;

  @TempDir Path directory;

  @BeforeEach
  void writeSpecification() throws IOException {
    Files.writeString(directory.resolve("people.tex"), SPEC);
  }

  @Test
  void typesCompletesInterruptsSavesAndReplays() throws Exception {
    try (PseudoTerminal qez = new PseudoTerminal(directory, Map.of())) {
      qez.await("qez> ");
      qez.enter("loa\tpeo\t", "1 open", "qez> ");
      qez.enter("prove eit\t", "⊢ ∀ a, b : PERSON", "either> ");
      qez.enter("intro as same", "same: a = b", "either> ");
      qez.enter("revert same", "⊢ a = b ⇒", "either> ");
      qez.enter("undo", "undone: revert", "either> ");

      qez.type("have forall x, y, z : 1 .. 900 @ x*x*x + y*y*y /= z*z*z by eval\r");
      qez.await("\n");
      qez.interruptUntil("stopped; nothing is lost");
      qez.await("either> ");
      qez.enter("witness a", "no goal is left", "either> ");
      qez.enter("qed", "either is proved", "qez> ");

      qez.type("re\t");
      qez.await("resume");
      qez.interruptUntil("qez> ");

      qez.type("lemma same: \\forall\t p : PERS\t@ (p = p\r");
      qez.await(".. ");
      qez.enter(") by intro then trivial", "same is proved", "qez> ");

      qez.type(CTRL_D);
      qez.await("not saved: either, same");
      qez.await("qez> ");
      qez.enter("save", "saved people.qez", "qez> ");
      qez.type(CTRL_D);
      assertThat(qez.exitStatus()).isZero();
      assertThat(qez.raw()).contains("\u001b[1;33m");
    }
    assertThat(directory.resolve("people.qez"))
        .content(UTF_8)
        .startsWith(
            "prove either\n  intro as same\n  witness a\nqed\n\nlemma same: ∀ p : PERSON @ (");
    Run replay = Run.of("check", "--no-auto", directory.resolve("people.tex"));
    assertThat(replay.out()).endsWith("2 proved\n");
    assertThat(replay.status()).isZero();
  }

  @Test
  void workAndHistoryOutliveAKilledProcess() throws Exception {
    Map<String, String> plain = Map.of("NO_COLOR", "1");
    try (PseudoTerminal qez = new PseudoTerminal(directory, plain, "people.tex")) {
      qez.await("qez> ");
      qez.enter("lemma one: 1 = 1 by trivial", "one is proved", "qez> ");
      qez.enter("prove either", "1 goal", "either> ");
      qez.enter("intro as same", "same: a = b", "either> ");
      qez.enter("type {a}", "ℙ PERSON", "either> ");
      assertThat(qez.raw()).doesNotContainPattern("\u001b\\[[0-9;]*3[0-7]m");
    }
    try (PseudoTerminal qez = new PseudoTerminal(directory, plain, "people.tex")) {
      qez.await("recovered");
      qez.await("same: a = b");
      qez.await("either> ");
      qez.enter(UP, "ℙ PERSON", "either> ");
      qez.enter("list proved", "one", "either> ");
      qez.type(CTRL_D);
      qez.await("not saved: one, the proof under way");
      qez.await("either> ");
      qez.type(CTRL_D);
      assertThat(qez.exitStatus()).isZero();
    }
    assertThat(directory.resolve("state/qez")).isDirectoryNotContaining("glob:**.unsaved");
    assertThat(directory.resolve("people.qez")).doesNotExist();
  }

  @Test
  void watchChecksAgainAfterAnEdit() throws Exception {
    try (PseudoTerminal qez =
        new PseudoTerminal(directory, Map.of(), "check", "--watch", "--no-auto", "people.tex")) {
      qez.await("1 open");
      qez.await("watching");
      Files.writeString(directory.resolve("people.qez"), "prove either by intro then witness a\n");
      qez.await("\n1 proved\n");
    }
  }
}
