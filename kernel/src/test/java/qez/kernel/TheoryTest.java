package qez.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static qez.kernel.Samples.INT;
import static qez.kernel.Samples.P;
import static qez.kernel.Samples.X;
import static qez.kernel.Samples.is;
import static qez.kernel.Samples.number;
import static qez.kernel.Sequents.refused;
import static qez.kernel.Terms.FALSE;
import static qez.kernel.Terms.TRUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A theorem holds where it was proved, and knows what it rests on. */
class TheoryTest {
  private static final String FREE = "is free in the paragraph";
  private static final Term FORMAL = Terms.formal("X");

  private static Theorem constrain(Theory theory, String name, Term property) {
    return theory.assume(name, List.of(), List.of(), property).facts().get(name);
  }

  @Test
  void undoLeaksNoTheorem() {
    Term c = Terms.constant(Constant.declare("c", List.of(), INT), List.of());
    Theorem undone = constrain(Theory.BASE, "c", is(c, 0));
    Theorem current = constrain(Theory.BASE, "c", is(c, 1));
    assertThat(undone.holdsIn(current.theory())).isFalse();
    assertThat(undone.holdsIn(Theory.BASE)).isFalse();
    assertThat(undone.holdsIn(undone.theory().given(Type.given("G")))).isTrue();
    refused("diverged", () -> Rules.trans(Rules.symm(undone), current));
  }

  @Test
  void aTheoryIncludesItsAncestorsAndNoOthers() {
    List<Theory> chain = new ArrayList<>(List.of(Theory.BASE));
    for (int i = 0; i < 40; i++) {
      chain.add(chain.get(i).given(Type.given("G")));
    }
    for (int i = 0; i < chain.size(); i++) {
      Theory side = chain.get(i).given(Type.given("G"));
      for (int j = 0; j < chain.size(); j++) {
        assertThat(chain.get(i).includes(chain.get(j))).isEqualTo(j <= i);
        assertThat(side.includes(chain.get(j))).isEqualTo(j <= i);
        assertThat(chain.get(j).includes(side)).isFalse();
      }
    }
  }

  @Test
  void aConclusionRestsOnAllThatItsPremisesDo() {
    Theorem early = constrain(Theory.BASE, "early", TRUE);
    Theorem late = constrain(early.theory(), "late", TRUE);
    for (Theorem both : List.of(Rules.andI(early, late), Rules.andI(late, early))) {
      assertThat(both.restsOn()).hasSize(2);
      Theorem all = Rules.andI(Rules.andI(Rules.trueI(), both), Rules.andI(early, Rules.trueI()));
      assertThat(all.theory()).isSameAs(late.theory());
      assertThat(all.restsOn())
          .containsExactlyInAnyOrder(early.theory().assumption(), late.theory().assumption());
      assertThat(all.withoutProof().restsOn()).isEqualTo(all.restsOn());
      assertThat(Rules.instantiate(all, new Substitution(Map.of(), Map.of())).restsOn())
          .isEqualTo(all.restsOn());
    }
    assertThat(Rules.assume(P).withoutProof().hypotheses()).containsExactly(P);
  }

  @Test
  void whatIsNotProvedIsMarked() {
    Theorem open = Rules.falseE(Theory.BASE.unproved("gap", FALSE), P);
    assertThat(open.restsOn())
        .extracting(Assumption::kind)
        .containsExactly(Assumption.Kind.UNPROVED);
    assertThat(Theory.BASE.snapshot(P, List.of(Assumption.CHOICE)).restsOn())
        .containsExactly(Assumption.CHOICE, Assumption.SNAPSHOT);
    assertThat(Rules.axiom(Axiom.CHOICE).restsOn()).containsExactly(Assumption.CHOICE);
    assertThat(Rules.axiom(Axiom.INDUCTION).restsOn()).containsExactly(Assumption.INTEGERS);
  }

  @Test
  void anAbbreviationUnfoldsInItsOwnTheoryAndAssumesNothing() {
    Theory theory = Theory.BASE.define("c", List.of(), number(1));
    Theorem unfolded = Rules.meaning(Terms.constant(theory.constants().get(0), List.of()));
    assertThat(unfolded.theory()).isSameAs(theory);
    assertThat(unfolded.restsOn()).isEmpty();
  }

  @Test
  void aParagraphFixesAllItsVariablesAndTypes() {
    Term whole = Terms.universe(Type.variable("X"));
    Term sized = Terms.of(Op.IF, Terms.equal(whole, whole), number(0), number(1));
    refused(FREE, () -> Theory.BASE.define("c", List.of(), X));
    refused(FREE, () -> Theory.BASE.define("c", List.of(), sized));
    refused(FREE, () -> Theory.BASE.define("c", List.of(), Terms.bound(0, INT)));
    refused(FREE, () -> constrain(Theory.BASE, "c", is(X, 0)));
    refused("not fixed", () -> Constant.declare("c", List.of(), Type.power(FORMAL.type())));
    assertThat(Theory.BASE.define("c", List.of(FORMAL), sized).formals()).containsExactly(FORMAL);
  }

  @Test
  void formalsAreDistinctGenericParameters() {
    Term numbers = Terms.variable("X", Type.power(INT));
    for (List<Term> formals :
        List.of(List.of(FORMAL, FORMAL), List.of(numbers), List.of(Samples.Z))) {
      refused("not distinct generic", () -> Constant.declare("c", formals, INT));
    }
    Constant c = Constant.declare("c", List.of(FORMAL), INT);
    refused("wrong number", () -> Terms.constant(c, List.of(Samples.Z, Samples.Z)));
  }

  @Test
  void aTheoryCannotBeChanged() {
    Theory theory = constrain(Theory.BASE, "c", TRUE).theory();
    assertThatThrownBy(theory.facts()::clear).isInstanceOf(UnsupportedOperationException.class);
    for (List<?> part :
        List.of(theory.formals(), theory.givens(), theory.constants(), theory.freeTypeGroup())) {
      assertThatThrownBy(part::clear).isInstanceOf(UnsupportedOperationException.class);
    }
  }
}
