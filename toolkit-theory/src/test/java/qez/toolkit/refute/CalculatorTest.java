package qez.toolkit.refute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import qez.kernel.Terms;
import qez.notation.source.Source;
import qez.tactics.goal.Goal;
import qez.tactics.goal.TacticFailure;
import qez.tactics.script.Limits;
import qez.tactics.script.Session;
import qez.toolkit.script.Scripts;

class CalculatorTest {
  private static String calculate(Session session, String text) {
    Goal goal = Goal.of(session.context(), List.of(), Terms.TRUE);
    return Calculator.calculate(
        goal, goal.elaborator().term(Source.of("term", text)), Limits.command());
  }

  private static String calculate(String text) {
    return calculate(Goals.ENGINE.start(), text);
  }

  @Test
  void worksOutTheToolkit() {
    assertEquals("60", calculate("#{s : iseq (1 .. 5) | #s = 3}"));
    assertEquals("⟨1, 2, 4, 3⟩", calculate("⟨1, 2⟩ ⁀ rev ⟨3, 4⟩"));
    assertEquals("{1 ↦ 2, 1 ↦ 3, 2 ↦ 3}", calculate("{1 ↦ 2, 2 ↦ 3}⁺"));
    assertEquals("(-4, 1, -1)", calculate("(-7 div 2, -7 mod 2, 7 mod -2)"));
    assertEquals("{5 ↦ 2, 6 ↦ 1}", calculate("items ⟨5, 6, 5⟩"));
    assertEquals("{0, 1, 2, 3, 4}", calculate("{x : ℕ | x * x < 20}"));
    assertEquals("ℕ₁", calculate("ℕ ∖ {0}"));
    assertEquals("true", calculate("∀ x : ℕ • x + 1 > 0"));
  }

  @Test
  void showsTheModelThatAValueDependsOn() {
    Session club = Goals.session(Scripts.resource(Goals.class, "club.tex"));
    assertEquals("2\nin a model where\n  limit = 1", calculate(club, "limit + 1"));
  }

  @Test
  void namesTheTermThatIsUndefined() {
    TacticFailure failure = assertThrows(TacticFailure.class, () -> calculate("1 + 4 div (2 - 2)"));
    assertEquals("4 div (2 - 2) is undefined", failure.getMessage());
  }
}
