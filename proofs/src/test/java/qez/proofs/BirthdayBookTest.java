package qez.proofs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import qez.notation.source.Source;
import qez.notation.source.Span;
import qez.rules.annexf.AnnexF;
import qez.rules.annexf.Rule;
import qez.tactics.check.Checker;
import qez.tactics.check.Options;
import qez.tactics.check.Report;
import qez.tactics.script.Item;
import qez.tactics.script.Result;
import qez.tactics.script.Script;
import qez.toolkit.Prover;

class BirthdayBookTest {
  private static final Path DOCUMENT = Path.of("birthday-book.tex");
  private static final Path SCRIPT = Checker.scriptOf(DOCUMENT);

  private final Checker checker = new Checker(Prover.engine(), Options.standard().withoutAuto());

  private Report checkChanged(String from, String to) throws IOException {
    String text = Files.readString(DOCUMENT);
    assertTrue(text.contains(from), from);
    return checker.check(
        Source.of("changed.tex", text.replace(from, to)),
        Source.of("changed.qez", Files.readString(SCRIPT)));
  }

  private static List<Result> unproved(Report report) {
    return report.results().stream().filter(result -> !result.isProved()).toList();
  }

  @Test
  void scriptProvesEverything() {
    Report report = checker.check(List.of(DOCUMENT));
    assertEquals(List.of(), unproved(report).stream().map(Result::detail).toList());
    assertEquals(0, report.exitStatus());
    assertEquals(
        12,
        report.results().stream()
            .filter(result -> result.kind() == Item.Kind.CONJECTURE)
            .filter(result -> result.span().file().equals(DOCUMENT.toString()))
            .count());
  }

  @Test
  void oneProofUsesOnlyTheRulesOfAnnexF() throws IOException {
    Span proof =
        Script.blocks(Source.of("", Files.readString(SCRIPT))).stream()
            .filter(block -> block.name().equals("CardsGoToKnown"))
            .findFirst()
            .orElseThrow()
            .span();
    List<String> rules = AnnexF.rules().stream().map(Rule::name).toList();
    List<String> steps = proof.text().lines().map(String::strip).toList();
    for (String step : steps.subList(1, steps.size() - 1)) {
      assertTrue(rules.contains(Script.firstWord(step)) && !step.contains(" then "), step);
    }
  }

  @Test
  void falseConjectureShowsTheFailingStepAndItsGoal() throws IOException {
    Report report = checkChanged("known' = known \\cup \\{ name? \\}", "known' = known");
    assertEquals(1, report.exitStatus());
    assertEquals(List.of("AddMakesKnown"), unproved(report).stream().map(Result::name).toList());
    String detail = unproved(report).get(0).detail();
    assertTrue(detail.contains("changed.qez:") && detail.contains("apply domainAdded"), detail);
    assertTrue(detail.contains("⊢ ∀ AddBirthday • known' = known"), detail);
  }

  @Test
  void typeErrorIsAnError() throws IOException {
    assertEquals(2, checkChanged("date! = date?", "date! = name?").exitStatus());
  }
}
