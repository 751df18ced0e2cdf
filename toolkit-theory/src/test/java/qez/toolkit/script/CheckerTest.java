package qez.toolkit.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import qez.notation.source.Source;
import qez.tactics.check.Checker;
import qez.tactics.check.Report;
import qez.tactics.script.Result;

class CheckerTest {
  private static final String DOCUMENT =
      """
      \\begin{zed} [A] \\end{zed}
      \\begin{theorem}{first} \\forall x : A @ x = x \\end{theorem}
      \\begin{axdef} c : A \\end{axdef}
      \\begin{theorem}{some} \\exists x : A @ true \\end{theorem}
      """;

  private static Report check(String document, String script) {
    return new Checker(Scripts.BARE, Scripts.REPLAY)
        .check(Source.of("a.tex", document), Source.of("a.qez", script));
  }

  private static String verdicts(Report report) {
    return report.results().stream()
        .map(result -> result.name() + " " + result.status().label())
        .collect(Collectors.joining(", "));
  }

  @Test
  void scriptBesideADocumentIsReplayed(@TempDir Path folder) throws IOException {
    Path document = Files.writeString(folder.resolve("a.tex"), DOCUMENT);
    Path script =
        Files.writeString(
            folder.resolve("a.qez"),
            "load a.tex\nprove first by intro\nprove some\n  witness c\nqed\n");
    for (List<Path> files :
        List.of(List.of(document), List.of(script), List.of(document, script))) {
      Report report = new Checker(Scripts.BARE, Scripts.REPLAY).check(files);
      assertEquals("first proved, some proved", verdicts(report));
      assertEquals(List.of("c"), report.results().get(1).restsOn());
      assertEquals(0, report.exitStatus());
    }
  }

  @Test
  void whatRestsOnSorryIsOpen() {
    Report report =
        Scripts.replay(
            Scripts.BARE,
            """
            lemma gap: 0 = 1 by sorry
            lemma later: 1 = 0 by apply gap
            lemma apart: 1 = 1 by trivial
            """);
    assertEquals("gap open, later open, apart proved", verdicts(report));
    assertTrue(report.results().get(1).detail().contains("not proved: gap"));
    assertEquals(1, report.exitStatus());
  }

  @Test
  void proofsCannotGoInACircle() {
    String document =
        "\\begin{theorem}{p} 0 = 1 \\end{theorem} \\begin{theorem}{q} 1 = 0 \\end{theorem}";
    assertEquals(
        "p failed, q open", verdicts(check(document, "prove p by apply q\nprove q by apply p")));
    assertEquals(
        "p open, q failed", verdicts(check(document, "prove q by apply p\nprove p by apply q")));
    assertEquals("p failed, q open", verdicts(check(document, "prove p by apply p")));
  }

  @Test
  void laterParagraphCannotProveAnEarlierConjecture() {
    String document =
        """
        \\begin{zed} [A] \\end{zed}
        \\begin{theorem}{early} \\exists x : A @ true \\end{theorem}
        \\begin{axdef} c : A \\end{axdef}
        """;
    String script = "lemma late: ∃ x : A • true by witness c\nprove early by apply late";
    Report report = check(document, script);
    assertFalse(report.results().get(0).isProved());
    assertTrue(report.results().get(1).isProved());
  }

  @Test
  void oneFaultDoesNotStopTheRest() {
    Report report =
        check(
            DOCUMENT,
            """
            prove frist by intro
            prove first
              intro
            lemma typed: c = 1 by trivial
            lemma unfinished: c = c ∧ false
              split
            qed
            prove some by witness c
            """);
    assertEquals("first failed, some proved, typed failed, unfinished failed", verdicts(report));
    assertTrue(Scripts.errors(report).get(0).contains("did you mean first?"));
    assertTrue(report.results().get(0).detail().contains("the proof has no `qed`"));
    assertTrue(report.results().get(3).detail().contains("a goal is still open"));
    assertEquals(2, report.exitStatus());
  }

  @Test
  void resultsDoNotDependOnThreads() {
    StringBuilder script = new StringBuilder("lemma l0: 0 = 0 by trivial\n");
    for (int i = 1; i < 30; i++) {
      String step = i == 20 ? "sorry" : "apply l" + (i - 1);
      script.append("lemma l%d: 0 = 0 by %s\n".formatted(i, step));
    }
    Source source = Source.of("a.qez", script.toString());
    Report one = new Checker(Scripts.BARE, Scripts.REPLAY.withJobs(1)).check(null, source);
    Report many = new Checker(Scripts.BARE, Scripts.REPLAY.withJobs(4)).check(null, source);
    assertEquals(verdicts(one), verdicts(many));
    assertEquals(20, one.results().stream().filter(Result::isProved).count());
  }
}
