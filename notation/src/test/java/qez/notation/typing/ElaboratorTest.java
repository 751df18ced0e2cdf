package qez.notation.typing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static qez.notation.typing.Z.source;
import static qez.notation.typing.Z.term;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.source.DiagnosticException;

/** Single phrases, as scripts and the prompt read them. */
class ElaboratorTest {
  private final Elaborator elaborator = Z.SAMPLE.elaborator();

  @Test
  void aLocalHidesAGlobalAndIsNotCaptured() {
    Term local = Terms.variable("x", 3, Type.INTEGER);
    Elaborator inGoal = elaborator.withLocals(Map.of("n", local));
    assertThat(inGoal.term(source("∀ x : ℤ • x = n")).freeVariables()).containsExactly(local);
  }

  @Test
  void aVariableMayStandForAPredicate() {
    Term p = Terms.variable("p", Type.PREDICATE);
    Elaborator inGoal = elaborator.withLocals(List.of(p));
    assertThat(inGoal.term(source("¬ p"))).isEqualTo(Terms.not(p));
    assertThatThrownBy(() -> inGoal.term(source("{p}"))).isInstanceOf(DiagnosticException.class);
  }

  @Test
  void anExpectedTypeFixesOmittedActuals() {
    Type sets = term("G").type();
    assertThat(elaborator.expression(source("∅"), sets).type()).isEqualTo(sets);
    assertThatThrownBy(() -> elaborator.expression(source("1"), sets))
        .hasMessageContaining("expected ℙ G, found ℤ");
  }

  @Test
  void aNameWhoseParagraphFailedIsAnError() {
    Elaborator after = Z.read(Z.zed("bad == ℙ 1")).specification().elaborator();
    assertThatThrownBy(() -> after.term(source("bad = bad")))
        .hasMessageContaining("its definition has an error");
  }

  @Test
  void holesMatchAnyTermOfTheirType() {
    Pattern union = elaborator.pattern(source("dom _ ∪ _"));
    assertThat(union.matches(term("dom node ∪ ∅"))).isTrue();
    assertThat(union.matches(term("G ∪ G"))).isFalse();
    assertThat(union.occursIn(term("∀ r : G ↔ H • G ⊆ dom r ∪ G"))).isTrue();
    assertThat(elaborator.pattern(source("_ ∧ _ = 1")).matches(term("true ∧ n = 1"))).isTrue();
    assertThat(elaborator.pattern(source("_ ⊆ G")).matches(term("H ⊆ H"))).isFalse();
  }
}
