package qez.toolkit.obligation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import qez.notation.source.Diagnostic;
import qez.notation.source.Source;
import qez.tactics.check.Checker;
import qez.tactics.check.Options;
import qez.tactics.check.Report;
import qez.tactics.script.Engine;
import qez.tactics.script.Item;
import qez.tactics.script.Result;
import qez.toolkit.Prover;
import qez.toolkit.script.Scripts;

/** Checks small specifications, which have one paragraph on each line. */
final class Documents {
  static final Engine ENGINE = Prover.engine();

  private Documents() {}

  static Report run(String paragraphs, String script, Options options) {
    String document = paragraphs.stripIndent().replaceAll("(?m)^(?![╷─])(.+)$", "─ $1 └");
    return new Checker(ENGINE, options.withJobs(1))
        .check(Source.of("test.zed", document), Source.of("test.qez", script));
  }

  static List<String> errors(Report report) {
    return report.diagnostics().stream()
        .filter(Diagnostic::isError)
        .map(Diagnostic::render)
        .toList();
  }

  /** The results of these kinds, after the script and the search. */
  static List<Result> check(String paragraphs, String script, Item.Kind... kinds) {
    return results(run(paragraphs, script, Options.standard().withOnly(kinds)));
  }

  static Result last(String paragraphs, String script, Item.Kind kind) {
    List<Result> results = check(paragraphs, script, kind);
    return results.get(results.size() - 1);
  }

  /** There are items of this kind, and all are proved with no script. */
  static void assertProved(String paragraphs, Item.Kind kind) {
    Scripts.assertProved(run(paragraphs, "", Options.standard().withOnly(kind)));
  }

  /** A test for each of the named specifications in a resource. */
  static Stream<DynamicTest> each(String resource, Consumer<String> test) {
    String text = Scripts.resource(Documents.class, resource).replaceAll("(?m)^#.*\n", "");
    return Arrays.stream(text.strip().split("\n(?=\\S)"))
        .map(one -> one.split(":\n", 2))
        .map(one -> DynamicTest.dynamicTest(one[0], () -> test.accept(one[1])));
  }

  /** The items of these kinds, with nothing tried. */
  static List<Item> items(String paragraphs, String script, Item.Kind... kinds) {
    Report report = run(paragraphs, script, Options.standard().withoutAuto().withOnly(kinds));
    return results(report).stream().map(Result::item).toList();
  }

  /** Each item as its name and its statement. */
  static List<String> statements(String paragraphs, String script, Item.Kind... kinds) {
    return items(paragraphs, script, kinds).stream()
        .map(
            item ->
                item.name() + ": " + item.scope().printer().withWidth(999).print(item.statement()))
        .toList();
  }

  private static List<Result> results(Report report) {
    assertEquals(List.of(), errors(report));
    return report.results();
  }
}
