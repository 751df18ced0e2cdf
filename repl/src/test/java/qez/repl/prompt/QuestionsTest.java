package qez.repl.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuestionsTest {
  private Sitting user;

  @BeforeEach
  void specify(@TempDir Path directory) {
    user = new Sitting(directory);
    user.enter(
        "[KEY]",
        "COLOUR ::= red | mixed ⟪KEY⟫",
        "\\begin{axdef} limit : \\nat \\where limit > 2 \\end{axdef}",
        "Store == [keys : ℙ KEY; n : ℕ | n ≤ limit]",
        "lemma roomy: limit ≥ 1 by auto");
  }

  @Test
  void typesAndDefinitionsAreShownInZ() {
    assertThat(user.enter("type {limit ↦ red}")).isEqualTo("  ℙ (ℤ × COLOUR)\n");
    assertThat(user.enter("type dom")).isEqualTo("  [X, Y] ℙ (ℙ (X × Y) × ℙ X)\n");
    assertThat(user.enter("type 1 < 2")).contains("a predicate");
    assertThat(user.enter("show Store"))
        .isEqualTo("  Store == [keys : ℙ KEY; n : ℕ | n ≤ limit]\n");
    assertThat(user.enter("show red")).contains("COLOUR ::= red | mixed ⟪KEY⟫");
    assertThat(user.enter("show limit")).contains("limit > 2");
    assertThat(user.enter("show \\cup")).isEqualTo(user.enter("show ∪")).contains("_ ∪ _[X] ==");
    assertThat(user.enter("show roomy")).contains("limit ≥ 1", "proved");
    assertThat(user.enter("show Stoer")).contains("did you mean Store");
    assertThat(user.enter("rests roomy")).contains("limit: a paragraph").doesNotContain("COLOUR");
  }

  @Test
  void lemmasAreFoundByNamePatternAndGoal() {
    assertThat(user.enter("find ROOM")).isEqualTo("  roomy: limit ≥ 1\n");
    assertThat(user.enter("find limit ≥ _")).isEqualTo("  roomy: limit ≥ 1\n");
    assertThat(user.enter("find limit, _ ∪ _")).isEqualTo("no lemma is found\n");
    assertThat(user.enter("find dom (_ ⊕ _)")).contains("dom (");
    assertThat(user.enter("lemma again: limit ≥ 1", "find")).startsWith("  apply roomy");
  }

  @Test
  void everyHintCanBePasted() {
    user.enter("lemma both: ∀ S, T : ℙ KEY | S = T ∨ S = ∅ • S ⊆ T ∧ T ∩ S = S", "intro");
    List<String> hints = user.enter("hint").lines().toList();
    assertThat(hints.get(0)).endsWith("% closes the goal");
    assertThat(hints).anyMatch(hint -> hint.contains("cases h1"));
    for (String hint : hints) {
      String shown = user.enter(hint);
      assertThat(shown).as(hint).doesNotContain("error");
      assertThat(shown.contains("no goal is left")).as(hint).isEqualTo(hint.contains("closes"));
      user.enter("undo");
    }
  }

  @Test
  void aFalseStatementIsRefutedUnasked() {
    assertThat(user.enter("lemma tight: ∀ Store • n < limit")).contains("tight is false");
    assertThat(user.enter("intro", "hint")).contains("this goal is false");
    assertThat(user.enter("abort", "lemma tight: limit < 2 by auto")).contains("tight is false");
  }

  @Test
  void theTreeShowsBranchesAndOpenGoalsByNumber() {
    user.enter("lemma two: limit > 0 ∧ (limit > 1 ∨ limit < 0)", "split", "next 2", "left");
    assertThat(user.enter("tree"))
        .isEqualTo("  split\n  - goal 2 ⊢ limit > 0\n  - left\n    goal 1 ⊢ limit > 1\n");
    assertThat(user.enter("goals")).isEqualTo("  1 ⊢ limit > 1\n  2 ⊢ limit > 0\n");
    assertThat(user.enter("goal 2")).isEqualTo("goal 2 of 2\n  ⊢ limit > 0\n");
    assertThat(user.enter("undo 2")).contains("undone: left\nundone: next 2\n");
    assertThat(user.enter("redo 5")).endsWith("⊢ limit > 1\n");
  }

  @Test
  void aLongGoalFitsTheWidth() {
    String shown = user.enter("lemma long: " + "limit + 1000000 > 0 ∧ ".repeat(12) + "true");
    assertThat(shown.lines()).hasSizeGreaterThan(3).allMatch(line -> line.length() < 80);
  }

  @Test
  void undoTakesATheoremAwayWithItsParagraph() {
    user.enter("undo 3");
    assertThat(user.enter("show roomy")).contains("nothing is called roomy");
    assertThat(user.enter("type limit")).contains("error");
    assertThat(user.enter("redo 3", "list roomy")).endsWith("1 proved\n");
  }

  @Test
  void completionKnowsTheGoalAndTheSpecification() {
    user.enter("lemma some: ∀ Store • n ≥ 0", "intro");
    Lexicon lexicon = new Lexicon(user.desk);
    assertThat(lexicon.after("apply")).contains("hStore", "roomy", "keys", "Store");
    assertThat(lexicon.after("prove")).contains("limit.consistency").doesNotContain("Store");
  }

  @Test
  void noInputIsAFaultOfThePrompts() {
    List<String> tails =
        List.of("", " (", " \"", " 0", " -1", " 99999999999", " _", " ∀", " a b, c", " \0");
    for (String state : List.of("type 1", "lemma open: limit > 0")) {
      user.enter(state);
      for (Verb verb : List.of(Verb.values())) {
        for (String tail : verb == Verb.QUIT || verb == Verb.UNDO ? List.of(" (") : tails) {
          String command = verb.help().name() + tail;
          assertThat(user.enter(command)).as(command).doesNotContain("a fault in qez", "\0");
        }
      }
    }
  }
}
