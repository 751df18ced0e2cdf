package qez.toolkit.sum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import qez.kernel.Assumption;
import qez.kernel.Theorem;
import qez.notation.sum.Modules;
import qez.tactics.check.Report;
import qez.tactics.script.Item;
import qez.tactics.script.Result;
import qez.toolkit.script.Scripts;

/** The meaning of each construct, as theorems that the files beside this class state. */
class ExamplesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"modules", "declarations", "predicates", "statements", "expressions", "toolkit"})
  void everyTheoremIsProved(String topic) {
    String text = Scripts.resource(ExamplesTest.class, topic + ".sum");
    Report report = Sums.check(text, "", Item.Kind.CONJECTURE);
    Scripts.assertProved(report);
    assertEquals(text.split("\\btheorem \\w+ is", -1).length - 1, report.results().size());
  }

  @Test
  void theLawsOfTheToolkitAreProvedFromItsDefinitions() {
    Report report = Sums.check("module M is end M", "", Item.Kind.CONJECTURE);
    Modules modules = Objects.requireNonNull(Modules.of(report.session().specification()));
    assertFalse(modules.laws().isEmpty());
    for (Modules.Law law : modules.laws()) {
      Theorem theorem = report.session().context().lemma(law.statement().name()).theorem();
      assertEquals(law.statement().statement(), theorem.conclusion());
      assertEquals(List.of(), theorem.hypotheses());
      for (Assumption assumption : theorem.restsOn()) {
        assertFalse(
            assumption.kind() == Assumption.Kind.UNPROVED
                || assumption.kind() == Assumption.Kind.PARAGRAPH);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A.c = B.c",
        "iter({1 |--> 2}, 0) = id int",
        "forall a, b : int @ a addc b = a + b",
        "forall x, x', y, y' : int | assign x := 1 @ y' = 1",
        "forall b : bool @ b"
      })
  void falseClaimsAreNotProved(String claim) {
    String text =
        "module L is c : nat end L module M is import L as A; import L as B; theorem t is %s end end M";
    Report report = Sums.check(text.formatted(claim), "", Item.Kind.CONJECTURE);
    assertFalse(Sums.result(report, "M.t").status() == Result.Status.PROVED);
  }
}
