package qez.toolkit.sum;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import qez.notation.source.Diagnostic;
import qez.notation.source.Source;
import qez.tactics.check.Checker;
import qez.tactics.check.Options;
import qez.tactics.check.Report;
import qez.tactics.script.Engine;
import qez.tactics.script.Item;
import qez.tactics.script.Result;
import qez.toolkit.Prover;

/** Checks Sum text for tests. */
final class Sums {
  static final Engine ENGINE = Prover.engine();

  private Sums() {}

  static Report run(Options options, String sum, String script) {
    return new Checker(ENGINE, options)
        .check(Source.of("test.sum", sum), Source.of("test.qez", script));
  }

  /** The results of these kinds, for a text that has no error. */
  static Report check(String sum, String script, Item.Kind... kinds) {
    Report report = run(Options.standard().withOnly(kinds), sum, script);
    assertEquals(List.of(), report.diagnostics().stream().map(Diagnostic::render).toList());
    return report;
  }

  static List<Diagnostic> diagnostics(String sum, String script) {
    return run(Options.standard().withoutAuto(), sum, script).diagnostics();
  }

  static Result result(Report report, String name) {
    return report.results().stream()
        .filter(one -> one.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Each result as its name and its status. */
  static List<String> verdicts(Report report) {
    return report.results().stream().map(one -> one.name() + " " + one.status().label()).toList();
  }
}
