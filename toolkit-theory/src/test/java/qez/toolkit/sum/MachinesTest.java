package qez.toolkit.sum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qez.tactics.check.Report;
import qez.tactics.script.Item.Kind;
import qez.tactics.script.Result;
import qez.toolkit.script.Scripts;

/** The obligations of state machines, refinements and loops. */
class MachinesTest {
  private static final String TANK =
      """
      module Tank(capacity : nat) is
        schema state is dec level : 0 .. capacity end state;
        schema init is pred level' = %s end init;
        op schema fill is dec litres? : nat pred pre(%s); level' = level + litres? end fill;
        op schema gauge is dec shown! : nat pred shown! = level; changes_only{} end gauge
      end Tank
      """;
  private static final String SOUND_TANK = TANK.formatted("0", "level + litres? <= capacity");

  private static final String ROOM =
      """
      module Room(capacity : nat) is
        import Tank(capacity) as spec;
        schema state is dec room : 0 .. capacity end state;
        schema init is pred assign room := capacity end init;
        op schema fill is dec litres, litres' : nat pred %s end fill;
        op schema gauge is dec shown, shown' : nat pred assign shown := capacity - room end gauge;
        schema link is dec spec.state; state pred spec.level + room = capacity end link
      end Room
      """;

  private static final String PRODUCT =
      """
      module Times is
        op schema run is
        dec n, n', total, total' : nat
        pred pre(total = 0); while n > 0 do assign n, total := n - 1, total + 3 done
        end run
      end Times
      """;

  @Test
  void initAndPreAreObligationsWithNoScript() {
    assertEquals(
        List.of("Tank.init.exists proved", "Tank.fill.precondition proved"),
        Sums.verdicts(
            Sums.check(
                SOUND_TANK + "module U is import Tank(3) as t end U",
                "",
                Kind.INIT,
                Kind.PRECONDITION)));
  }

  @Test
  void aPreconditionThatIsTooWeakIsRefuted() {
    Report report = Sums.check(TANK.formatted("0", "litres? <= capacity"), "", Kind.PRECONDITION);
    Result result = Sums.result(report, "Tank.fill.precondition");
    assertEquals(Result.Status.REFUTED, result.status());
    assertEquals("pre(litres? <= capacity)", result.span().text());
    assertTrue(result.counterexample().contains("Tank.level = 1"), result.counterexample());
  }

  @Test
  void anInitialStateThatNeedNotExistIsRefuted() {
    assertEquals(
        List.of("Tank.init.exists refuted"),
        Sums.verdicts(Sums.check(TANK.formatted("1", "false"), "", Kind.INIT)));
  }

  @Test
  void aStatedMachineTakesThePlaceOfTheDefault() {
    String text =
        """
        module Parts is
          schema Store is dec n : nat end Store;
          schema Start is dec Store' pred n' = 0 end Start;
          schema Down is dec Store; Store' pred pre(n > 0); n' = n - 1 end Down
        end Parts
        module Whole is
          import Parts;
          op schema ignored is dec x' : nat pred pre(true); false end ignored;
          state_machine == module(Parts.Store, Parts.Start, Parts.Down)
        end Whole
        """;
    assertEquals(
        List.of("Whole.Parts.Start.exists proved", "Whole.Parts.Down.precondition proved"),
        Sums.verdicts(Sums.check(text, "", Kind.INIT, Kind.PRECONDITION)));
  }

  @ParameterizedTest
  @CsvSource({"'', 5", "backward, 6"})
  void aProgramRefinesItsSpecification(String direction, int obligations) {
    String script = "module Room refines " + direction + " Room.spec using Room.link";
    Report report =
        Sums.check(
            SOUND_TANK + ROOM.formatted("assign room := room - litres"), script, Kind.REFINEMENT);
    Scripts.assertProved(report);
    assertEquals(obligations, report.results().size());
  }

  @ParameterizedTest
  @CsvSource({
    "assign room := room, correctness",
    "litres > 0 and assign room := room - litres, applicability"
  })
  void aWrongProgramIsRefuted(String body, String obligation) {
    String script = "module Room refines Room.spec using Room.link";
    Report report = Sums.check(SOUND_TANK + ROOM.formatted(body), script, Kind.REFINEMENT);
    assertEquals(
        Result.Status.REFUTED,
        Sums.result(report, "Room.refines.spec.fill." + obligation).status());
  }

  @Test
  void anOutputMustNotRelyOnWhatItHeldBefore() {
    String room =
        ROOM.formatted("assign room := room - litres")
            .replace("assign shown", "shown = 0 and assign shown");
    Report report =
        Sums.check(
            SOUND_TANK + room, "module Room refines Room.spec using Room.link", Kind.REFINEMENT);
    assertEquals(
        Result.Status.REFUTED,
        Sums.result(report, "Room.refines.spec.gauge.applicability").status());
  }

  @Test
  void aLoopIsProvedByItsInvariantAndVariant() {
    String script =
        """
        while Times.run.loop invariant Times.n ≥ 0 ∧ Times.total + 3 * Times.n = Times.total₀ + 3 * Times.n₀ variant Times.n
        lemma product: ∀ Times.run • Times.total' = 3 * Times.n by auto
        """;
    Report report = Sums.check(PRODUCT, script, Kind.INVARIANT, Kind.PRECONDITION, Kind.CONJECTURE);
    Scripts.assertProved(report);
    assertEquals(5, report.results().size());
  }

  @Test
  void aLoopOfOneVariableIsProvedInEachCopy() {
    String text =
        """
        module Up(top : nat) is op schema run is dec i, i' : 0 .. top pred while i < top do assign i := i + 1 done end run end Up
        module User is import Up(9) as nine end User
        """;
    String script =
        """
        while Up.run.loop invariant Up.i ≤ Up.top variant Up.top - Up.i
        lemma nine: ∀ User.nine.run • User.nine.i' = 9 by auto
        lemma stops: ∀ User.nine.i : 0 .. 9 • pre User.nine.run
        abort
        """;
    Scripts.assertProved(Sums.check(text, script, Kind.CONJECTURE));
  }

  @Test
  void aWrongVariantProvesNothing() {
    String script =
        "while Times.run.loop invariant Times.n ≥ 0 ∧ Times.total ≥ 0 variant Times.total";
    Report report = Sums.check(PRODUCT, script, Kind.INVARIANT, Kind.PRECONDITION);
    assertEquals(Result.Status.REFUTED, Sums.result(report, "Times.run.loop.variant").status());
    assertNotEquals(Result.Status.PROVED, Sums.result(report, "Times.run.precondition").status());
  }

  @Test
  void theDomainsInALoopAreCheckedUnderItsInvariant() {
    String text =
        "module M is op schema run is dec n, n' : int pred while 6 div n < 6 do assign n := n - 1 done end run end M";
    String script = "while M.run.loop invariant M.n ≥ %d variant M.n";
    assertEquals(
        List.of("M.run.loop.domain.div proved"),
        Sums.verdicts(Sums.check(text, script.formatted(1), Kind.DOMAIN)));
    assertEquals(
        List.of("M.run.loop.domain.div refuted"),
        Sums.verdicts(Sums.check(text, script.formatted(0), Kind.DOMAIN)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "module Rom refines Room.spec using Room.link | no Sum module called Rom",
        "module Room refines Tank using Room.link | not a schema on the states",
        "module Room refines Times using Room.state | has no operation run",
        "while Times.loop invariant true variant 0 | there is no loop called Times.loop",
        "while Times.run.loop invariant Times.n' = 0 variant 0 | Times.n' is not declared",
        "while Times.run.loop invariant true variant {1} | type mismatch"
      })
  void aCommandThatDoesNotFitIsRefused(String command, String message) {
    String found =
        Sums.diagnostics(SOUND_TANK + ROOM.formatted("true") + PRODUCT, command).get(0).message();
    assertTrue(found.contains(message), found);
  }
}
