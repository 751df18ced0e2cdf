package qez.toolkit.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import qez.notation.source.Diagnostic;
import qez.notation.source.Source;
import qez.tactics.check.Checker;
import qez.tactics.check.Options;
import qez.tactics.check.Report;
import qez.tactics.lemma.Lemmas;
import qez.tactics.script.Engine;
import qez.tactics.script.Item;
import qez.tactics.script.Result;
import qez.toolkit.Prover;
import qez.toolkit.ToolkitText;

/** Replays scripts for tests. */
public final class Scripts {
  /** The toolkit's definitions with none of its laws. */
  public static final Engine BARE = Prover.engine(ToolkitText.definitions(), () -> Lemmas.NONE);

  static final Options REPLAY = Options.standard().withoutAuto().withOnly(Item.Kind.CONJECTURE);

  private Scripts() {}

  /** The text of a resource beside a class. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Report replay(Engine engine, String script) {
    return new Checker(engine, REPLAY).check(null, Source.of("test.qez", script));
  }

  /** There is something to prove, no error, and all is proved. */
  public static void assertProved(Report report) {
    assertEquals(List.of(), errors(report));
    assertFalse(report.results().isEmpty());
    assertEquals(
        List.of(),
        report.results().stream()
            .filter(result -> !result.isProved())
            .map(result -> result.name() + ": " + result.detail())
            .toList());
  }

  /** The script's last proof fails, with this in its message. */
  public static void assertFails(Engine engine, String script, String message) {
    Report report = replay(engine, script);
    assertEquals(List.of(), errors(report));
    Result last = report.results().get(report.results().size() - 1);
    assertEquals(Result.Status.FAILED, last.status(), script);
    assertTrue(last.detail().contains(message), last.detail());
  }

  static List<String> errors(Report report) {
    return report.diagnostics().stream()
        .filter(Diagnostic::isError)
        .map(Diagnostic::render)
        .toList();
  }
}
