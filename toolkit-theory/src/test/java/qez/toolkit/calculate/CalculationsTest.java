package qez.toolkit.calculate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qez.notation.source.Source;
import qez.tactics.check.Checker;
import qez.tactics.check.Options;
import qez.tactics.check.Report;
import qez.tactics.script.Item;
import qez.tactics.script.Session;
import qez.toolkit.Prover;

class CalculationsTest {
  private static final String SPECIFICATION =
      """
      [KEY]
      REPLY ::= done | known
      Table == [keys : ℙ KEY; value : KEY ⇸ ℕ | keys = dom value]
      Add == [ΔTable; k? : KEY; r! : REPLY | k? ∉ keys ∧ value' = value ∪ {k? ↦ 0} ∧ r! = done]
      Known == [ΞTable; k? : KEY; r! : REPLY | k? ∈ keys ∧ r! = known]
      Count == [n : ℕ | n ≤ 10]
      Up == [ΔCount; d? : ℕ | n' = n + d?]
      Stuck == [ΞCount | n' > n]
      Full == [Count | n = 10]
      Box[X] == [s : ℙ X]
      Take[X] == [ΔBox[X]; x? : X | x? ∈ s ∧ s' = s ∖ {x?}]
      """;

  private static final Checker CHECKER =
      new Checker(Prover.engine(), Options.standard().withoutAuto().withOnly(Item.Kind.CONJECTURE));
  private static final Session SESSION =
      CHECKER.check(null, Source.of("", SPECIFICATION)).session();

  private static Session.Reply run(String command) {
    return SESSION.run(Source.of("", command).all());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Add         | k? ∉ keys
          Add ∨ Known | true
          Up          | n + d? ≤ 10
          Stuck       | false
          Up ∧ Full   | n = 10
          Take        | x? ∈ s
          """)
  void preconditionsAreShort(String operation, String expected) {
    Session.Reply reply = run("pre " + operation);
    assertThat(reply.diagnostics()).isEmpty();
    String answer = reply.messages().get(0).replaceAll("\\s+", " ");
    assertThat(answer.substring(answer.indexOf('⇔'))).contains(expected).doesNotContain("∃", "dom");
    assertThat(reply.session().isSameAs(SESSION)).isTrue();
  }

  @Test
  void whatAllCasesShareIsSaidOnce() {
    assertThat(run("schema Add ∨ Known").messages().get(0))
        .contains("  value : KEY ⇸ ℕ\n")
        .containsOnlyOnce("keys = dom value\n")
        .doesNotContain("Table");
  }

  @Test
  void compositionLeavesNoIntermediateState() {
    assertThat(run("schema Up ⨟ Up").messages().get(0)).doesNotContain("∃");
  }

  @Test
  void aNamedCalculationIsALemmaOfTheScript() {
    String script =
        "pre Up as room\nlemma small: ∀ Count; d? : ℕ | n + d? ≤ 10 • pre Up\n"
            + "intro\nrewrite room\nqed\n";
    Report report = CHECKER.check(null, Source.of("", SPECIFICATION + script));
    assertThat(report.exitStatus()).as(report.toString()).isZero();
    assertThat(report.results()).hasSize(1);
  }

  @Test
  void onlyASchemaHasAPrecondition() {
    assertThat(run("pre KEY").diagnostics().get(0).message()).isEqualTo("this is not a schema");
  }
}
