package qez.toolkit.refute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import qez.tactics.goal.Goal;
import qez.tactics.script.Item;
import qez.tactics.script.Limits;
import qez.tactics.script.Session;
import qez.toolkit.script.Scripts;

class CounterexampleTest {
  private static final long STEPS = 60_000;
  private static final Session EMPTY = Goals.ENGINE.start();
  private static final Session CLUB = Goals.session(Scripts.resource(Goals.class, "club.tex"));

  private static @Nullable String refute(Session session, String claim) {
    return Goals.refute(Goals.of(session, claim), STEPS);
  }

  @Test
  void namesTheValuesAndTheInvariantThatBreaks() {
    assertEquals(
        """
        PERSON = {PERSON1, PERSON2}
        limit = 1
        guests = ∅
        members = {PERSON1}
        p? = PERSON2
        fails: pre Join
          cannot be met in Club: #members' ≤ limit
            members' = {PERSON1, PERSON2}""",
        refute(CLUB, "∀ Club; p? : PERSON | p? ∉ members ∪ guests • pre Join"));
  }

  @Test
  void goesDownToTheConjunctThatFails() {
    assertEquals(
        """
        s = ⟨0⟩
        i = 1
        fails: s i > 0
          s i = 0""",
        refute(EMPTY, "∀ s : seq ℕ • #s ≥ 0 ∧ (∀ i : dom s • s i > 0)"));
  }

  @Test
  void showsWhatWasChosenWhereEquationsSayNothing() {
    Session session = Goals.session(box("f : \\nat \\fun \\nat \\where f~0 = 7"));
    assertEquals("f 1 = 0\nfails: f 1 = f 0\n  f 1 = 0\n  f 0 = 7", refute(session, "f 1 = f 0"));
  }

  @Test
  void triesEmptyAndInfiniteSets() {
    assertEquals("X = ∅\nfails: ∃ x : X • true", refute(EMPTY, "∃ x : X • true"));
    assertEquals("X = {X1, X2, X3, …}\nfails: X ∈ 𝔽 X", refute(EMPTY, "X ∈ 𝔽 X"));
    assertNotNull(refute(EMPTY, "X ↣ X ⊆ X ↠ X"));
    assertNotNull(refute(EMPTY, "∃ s : seq X • ran s = X"));
  }

  @Test
  void refutesClaimsAboutDefinitionsOfEveryForm() {
    Session session = Goals.session(Scripts.resource(Goals.class, "false.tex"));
    assertTrue(session.items().size() > 40);
    for (Item item : session.items()) {
      Goal goal = Goal.of(session.context(item), item.formals(), item.statement());
      assertNotNull(Goals.refute(goal, Limits.refutation().remaining()), item.name());
    }
  }

  @Test
  void isNotDecidedByAnUndefinedTerm() {
    for (String claim :
        List.of(
            "1 div 0 = 0",
            "1 div 0 ≠ 0",
            "∀ f : ℕ ⇸ ℕ • f 0 ≥ 0",
            "(μ x : {1, 2}) ∈ {1, 2}",
            "#ℕ ≥ 0",
            "#{x : 0 .. 1 | 1 div x = 1} = 2",
            "(_ ∪ _)[{1}] ({2}, {3}) = {1}",
            "∃ s, t : ℙ (ℤ × ℤ) • s ⁀ t = {5 ↦ 5}",
            "∃ x : ℤ • head ⟨x⟩ = min ℤ")) {
      assertNull(refute(EMPTY, claim), claim);
    }
    assertNotNull(refute(EMPTY, "1 div 0 = 0 ∧ 1 = 2"));
  }

  @Test
  void isNotDecidedByTheUnvisitedPartOfASet() {
    for (String claim :
        List.of(
            "∃ n : ℕ • n * n = 99980001",
            "∀ n : ℕ • ∃ m : ℕ • m * m > n + 1000000",
            "∃ s : seq ℕ • #s = 40",
            "∃ S : ℙ ℕ • S ∉ 𝔽 ℕ ∧ ℕ ∖ S ∉ 𝔽 ℕ",
            "∃ f : ℕ → ℕ • ∀ n : ℕ • f n > n * n",
            "{n : ℕ • 2 * n} ∉ 𝔽 ℕ",
            "¬ (∀ n : ℕ • n mod 100003 < 100002)",
            "¬ (∃₁ n : ℕ • n mod 100003 = 1)")) {
      assertNull(refute(EMPTY, claim), claim);
    }
  }

  private static String box(String text) {
    return "\\begin{axdef} " + text + " \\end{axdef}";
  }

  /** Everything follows from each of these, so no claim that uses it is false. */
  @Test
  void findsNoModelOfAnInconsistentBox() {
    String onNumbers = "f : \\nat \\fun \\nat \\where ";
    for (String text :
        List.of(
            onNumbers + "\\forall n : \\nat @ f~n = 1000000 - n",
            onNumbers + "\\forall n : \\nat @ f~n = f~n + 1",
            onNumbers + "f~0 = 0 \\\\ \\forall n : \\nat_1 @ f~n = f(n + 1) + 1",
            onNumbers + "f~5000 = 1 \\\\ \\forall n : \\nat @ f~n = 0",
            onNumbers + "\\forall m, n : \\nat | n > 5000 @ f(m + n) = m",
            onNumbers + "\\forall n : \\nat @ f(n * n \\div 4) = n",
            "f : \\nat \\inj \\nat \\where \\forall n : \\nat @ f~n = n \\mod 5000",
            "f : \\nat \\fun 0 \\upto 5000 \\where \\forall n : \\nat @ f~n = n")) {
      assertNull(refute(Goals.session(box(text)), "f 0 < 0"), text);
    }
    String onSets = "f : \\finset \\nat \\fun \\nat \\where f~\\emptyset = 0 \\\\ ";
    String step = "\\forall x : \\nat; S : \\finset \\nat ";
    for (String text :
        List.of(
            onSets + step + "@ f(S \\cup \\{x\\}) = x + f~S",
            onSets + step + "| x \\notin S @ f(S \\cup \\{x\\}) = x + 2 * f~S",
            onSets + step + "| x \\notin S @ f(S \\cup \\{x\\}) = x * \\# S + f~S",
            "f : \\seq \\nat \\fun \\nat \\where f \\langle\\rangle = 1 \\\\ \\forall s, t :"
                + " \\seq \\nat @ f(s \\cat t) = f~s + f~t")) {
      assertNull(refute(Goals.session(box(text)), "f ∅ < 0"), text);
    }
    String liar = "S : \\power \\nat \\where \\forall n : \\nat_1 @ n \\in S \\iff n \\notin S";
    assertNull(refute(Goals.session(box(liar)), "0 ∈ S"));
    assertNull(refute(Goals.session("\\begin{gendef}[Y] any : Y \\end{gendef}"), "any[{1}] = 2"));
    assertNull(
        refute(
            Goals.session("\\begin{zed} T ::= nil | all \\ldata \\power T \\rdata \\end{zed}"),
            "nil ≠ nil"));
  }

  @Test
  void obeysParagraphsThatTheGoalDoesNotName() {
    Session session =
        Goals.session(
            "\\begin{zed} [G] \\end{zed}"
                + box("g : G")
                + box("limit : \\nat")
                + box("below : \\nat \\where below + 3 < limit"));
    assertNull(refute(session, "∃ x : G • true"));
    assertNull(refute(session, "limit > 3"));
    assertEquals("limit = 4\nfails: limit > 4", refute(session, "limit > 4"));
  }

  @Test
  void givesTheSameAnswerEachTime() {
    String claim = "∀ R, S : X ↔ X • (R ⨾ S)⁺ = R⁺ ⨾ S⁺";
    assertNotNull(refute(EMPTY, claim));
    assertEquals(refute(EMPTY, claim), refute(EMPTY, claim));
  }

  @Test
  void theTacticFailsWithACounterexampleOrKeepsTheGoal() {
    Scripts.assertFails(
        Goals.ENGINE, "lemma a: ∀ n : ℕ • n < 1000\nintro\nrefute\nqed", "n = 1000");
    Scripts.assertProved(
        Scripts.replay(Goals.ENGINE, "lemma a: ∀ n : 1 .. 3 • n < 4\nrefute\nauto\nqed"));
  }
}
