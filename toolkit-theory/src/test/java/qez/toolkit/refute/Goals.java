package qez.toolkit.refute;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.notation.source.Diagnostic;
import qez.notation.source.Source;
import qez.notation.typing.Extension;
import qez.tactics.goal.Goal;
import qez.tactics.limit.Budget;
import qez.tactics.script.Engine;
import qez.tactics.script.Session;
import qez.toolkit.Prover;

/** Reads goals for tests. */
final class Goals {
  static final Engine ENGINE = Prover.engine().withoutSources();

  private Goals() {}

  static Session session(String document) {
    Session start = ENGINE.start();
    Extension extension = start.specification().readDocument(Source.of("test.tex", document));
    assertEquals(
        List.of(),
        extension.diagnostics().stream()
            .filter(Diagnostic::isError)
            .map(Diagnostic::render)
            .toList());
    return start.extend(extension);
  }

  /** A predicate as a goal, in which X is a generic parameter if it is used. */
  static Goal of(Session session, String predicate) {
    Term formal = Terms.formal("X");
    Goal generic = Goal.of(session.context(), List.of(formal), Terms.TRUE);
    Term claim = generic.elaborator().predicate(Source.of("claim", predicate));
    return claim.typeVariables().isEmpty()
        ? Goal.of(session.context(), List.of(), claim)
        : generic.withConclusion(claim);
  }

  static @Nullable String refute(Goal goal, long steps) {
    return new Counterexamples().refute(goal, Budget.of(steps));
  }
}
