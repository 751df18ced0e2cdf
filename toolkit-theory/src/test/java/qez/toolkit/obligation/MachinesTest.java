package qez.toolkit.obligation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static qez.tactics.script.Item.Kind.INIT;
import static qez.tactics.script.Item.Kind.INVARIANT;
import static qez.tactics.script.Item.Kind.PRECONDITION;
import static qez.tactics.script.Item.Kind.REFINEMENT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qez.notation.source.Source;
import qez.tactics.check.Options;
import qez.tactics.script.Item;
import qez.tactics.script.Result;
import qez.tactics.script.Session;

/** The commands for state machines and refinement. */
class MachinesTest {
  /** A counter, and a second one that counts down from its limit. */
  private static final String COUNTERS =
      """
      Up == [n : 0 .. 9]
      InitUp == [Up' | n' = 0]
      Add == [ΔUp; k? : ℕ | n' = n + k?]
      Read == [ΞUp; r! : ℕ | r! = n]
      Down == [room : 0 .. 9]
      Start == [Down | room = 9]
      Take == [ΔDown; k? : ℕ | room' = room - k?]
      Left == [ΞDown; r! : ℕ | r! = 9 - room]
      Wrong == [ΞDown; r! : ℕ | r! = room]
      Shy == [Take | k? > 0]
      Link == [Up; Down | n + room = 9]
      """;

  private static final String BOTH = "machine Up\nmachine Down init Start operations Take, Left\n";

  private static List<String> statements(String script, Item.Kind kind) {
    return Documents.statements(COUNTERS, script, kind);
  }

  private static List<String> unproved(String script) {
    List<Result> results =
        Documents.check(COUNTERS, script, INIT, INVARIANT, PRECONDITION, REFINEMENT);
    assertTrue(results.size() > 1);
    return results.stream()
        .filter(result -> !result.isProved())
        .map(result -> result.name() + " " + result.status().label())
        .toList();
  }

  @Test
  void machinesAreProposedFromTheConventions() {
    Session session = Documents.run(COUNTERS, "", Options.standard().withoutAuto()).session();
    assertEquals(
        List.of(
            "machine Up init InitUp operations Add, Read\n"
                + "machine Down init ? operations Take, Left, Wrong, Shy"),
        session.run(Source.of("", "machine").all()).messages());
  }

  @Test
  void anInitialisationMayBePrimedOrNot() {
    String script = BOTH + "invariant full: room = 9\ninvariant low of Up: n < 5";
    assertEquals(
        List.of("Up.init: ∃ InitUp • true", "Down.init: ∃ Start • true"), statements(script, INIT));
    assertEquals(
        List.of(
            "Start.establishes.full: ∀ Start • room = 9",
            "Take.keeps.full: ∀ Take | room = 9 • room' = 9",
            "Left.keeps.full: ∀ Left | room = 9 • room' = 9",
            "InitUp.establishes.low: ∀ InitUp • n' < 5",
            "Add.keeps.low: ∀ Add | n < 5 • n' < 5",
            "Read.keeps.low: ∀ Read | n < 5 • n' < 5"),
        statements(script, INVARIANT));
  }

  @Test
  void inputsRangeOverTheirDeclaredSets() {
    assertEquals(
        List.of("Add.precondition: ∀ Up; k? : ℕ | k? < 2 • pre Add", "Read.total: ∀ Up • pre Read"),
        statements(BOTH + "precondition Add: k? < 2\ntotal Read", PRECONDITION));
  }

  @Test
  void anOperationIsHeldToTheState() {
    String paragraphs = "S == [n : ℕ]\nInit == [S' | n' = 0]\nDrop == [n, n' : ℤ | n' = n - 1]";
    List<Result> results =
        Documents.check(paragraphs, "machine S operations Drop\ntotal Drop", PRECONDITION);
    assertEquals(Result.Status.REFUTED, results.get(0).status());
  }

  @Test
  void aGenericMachineIsForAllActualsOrForThoseGiven() {
    String paragraphs =
        "Box[X] == [s : ℙ X]\nInit[X] == [Box'[X] | s' = ∅]\nKeep[X] == [ΔBox[X] | s' = s]";
    assertEquals(1, Documents.items(paragraphs, "machine Box", INIT).get(0).formals().size());
    assertEquals(
        List.of("Box.init: ∃ Init[ℕ] • true"),
        Documents.statements(paragraphs, "machine Box[ℕ]", INIT));
  }

  @Test
  void aCorrectDevelopmentIsProved() {
    assertEquals(
        List.of(),
        unproved(
            BOTH
                + """
                invariant small of Up: n < 10
                precondition Add: n + k? ≤ 9
                total Read, Left
                refine Up to Down using Link
                refine backward Up to Down using Link operations Read to Left
                """));
  }

  @Test
  void faultsAreRefutedWhereTheyAre() {
    assertEquals(
        List.of(
            "Add.keeps.low refuted",
            "Add.total refuted",
            "Link.Shy.applicability refuted",
            "Link.Wrong.correctness refuted",
            "Link.backward.Shy.applicability refuted",
            "Link.backward.Wrong.correctness refuted"),
        unproved(
            """
            machine Up
            invariant low: n < 5
            total Add
            machine Down init Start operations Shy, Wrong
            refine Up to Down using Link
            refine backward Up to Down using Link
            """));
  }

  @Test
  void aLateChoiceIsARefinementBackwardsButNotForwards() {
    String paragraphs =
        """
        Early == [coin : 0 .. 1]
        InitEarly == Early'
        Show == [ΔEarly; r! : 0 .. 1 | r! = coin]
        Late == [idle : {0}]
        InitLate == Late'
        Toss == [ΔLate; r! : 0 .. 1]
        Any == [Early; Late]
        """;
    String machines = "machine Early\nmachine Late\n";
    assertTrue(
        Documents.check(
                paragraphs, machines + "refine backward Early to Late using Any", REFINEMENT)
            .stream()
            .allMatch(Result::isProved));
    assertEquals(
        Result.Status.REFUTED,
        Documents.check(paragraphs, machines + "refine Early to Late using Any", REFINEMENT)
            .get(2)
            .status());
  }

  @Test
  void aPreconditionNeedsNoMachine() {
    String claims = "precondition Add: n + k? ≤ 9\ntotal Wrong\n";
    List<String> listed =
        statements("machine Up\nmachine Down init Start\n" + claims, PRECONDITION);
    assertEquals(2, listed.size());
    assertEquals(listed, statements(claims, PRECONDITION));
    assertEquals(listed, statements(BOTH + claims, PRECONDITION));
  }

  @Test
  void aGenericOperationGivesItsActualsToItsState() {
    String paragraphs =
        """
        Cell[X] == [held : X]
        Put[Y] == [ΔCell[Y]; new? : Y | held' = new?]
        """;
    for (String claim : List.of("total Put", "total Put[ℕ]")) {
      List<Result> results = Documents.check(paragraphs, claim, PRECONDITION);
      assertEquals(List.of(true), results.stream().map(Result::isProved).toList(), claim);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          invariant small: n < 9 # no machine has been named
          total Link # Link is not an operation on a known state
          def Low == [Up | n < 5] ~ def Stay == [ΞLow] ~ total Stay # fits several states: Up, Low
          machine Nothing # Nothing is not declared
          machine 1 .. 3 # the name of a schema is needed
          machine Add # Add is not a state
          machine Down # no one schema looks like the initialisation
          machine Up init Add # both before and after
          machine Up init Start # Start lacks the component n
          machine Up operations Take # Take lacks the component n
          machine Up operations Add, Add # Add is named twice
          machine Up ~ machine Up # Up.init is already stated
          machine Up ~ machine Down init Start ~ refine Up to Down using Link operations Take to Take # Take is not an operation of Up
          machine Up ~ invariant next: n' > 0 # n' is not declared
          machine Up ~ precondition Read: r! = 0 # r! is not declared
          machine Up ~ refine Up to Down using Link # no machine has the state Down
          machine Up ~ machine Down init Start ~ refine Up to Down using Link # do not pair off
          machine Up ~ machine Down init Start operations Left, Take ~ refine Up to Down using Link # differ in their inputs
          machine Up ~ machine Down init Start ~ refine Up to Down using Up # Up lacks the component room
          """)
  void aMistakeIsExplained(String script, String message) {
    Options options = Options.standard().withoutAuto();
    List<String> errors =
        Documents.errors(Documents.run(COUNTERS, script.replace(" ~ ", "\n"), options));
    assertEquals(1, errors.size(), errors.toString());
    assertTrue(errors.get(0).contains(message), errors.get(0));
  }
}
