package qez.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static qez.kernel.Samples.INT;
import static qez.kernel.Samples.P;
import static qez.kernel.Samples.Q;
import static qez.kernel.Samples.X;
import static qez.kernel.Samples.Y;
import static qez.kernel.Samples.is;
import static qez.kernel.Samples.number;
import static qez.kernel.Samples.over;
import static qez.kernel.Samples.set;
import static qez.kernel.Sequents.claim;
import static qez.kernel.Terms.TRUE;
import static qez.kernel.Terms.equal;
import static qez.kernel.Terms.member;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The rules give all that they promise, in the form that they promise: truth is not enough. */
class ShapeTest {
  @Test
  void introductionsKeepBothOperands() {
    assertThat(Rules.andI(claim(P), claim(Q)).conclusion()).isEqualTo(Terms.and(P, Q));
    assertThat(Rules.orIl(P, claim(Q)).conclusion()).isEqualTo(Terms.or(P, Q));
    assertThat(claim(List.of(P), is(X, 0)).locals()).containsExactly(P, X);
  }

  @Test
  void aDerivationListsTheBinderAndThenItsValues() {
    Term all = Terms.bind(Op.FORALL, List.of(X), TRUE, TRUE, P);
    Term some = Terms.bind(Op.EXISTS, List.of(X), TRUE, TRUE, P);
    List<Theorem> same = List.of(Rules.refl(TRUE), Rules.refl(TRUE), Rules.refl(P));
    assertThat(Rules.allI(all, List.of(Y), claim(P)).derivation().terms()).containsExactly(all, Y);
    assertThat(Rules.existsI(some, List.of(Y), claim(P)).derivation().terms())
        .containsExactly(some, Y);
    assertThat(Rules.binderCongruence(all, List.of(Y), same).derivation().terms())
        .containsExactly(all, Y);
  }

  @Test
  void equationsUnfoldByType() {
    Term alike = Terms.same(member(X, set(0)), member(X, set(1)));
    assertThat(Meaning.of(equal(set(0), set(1))))
        .isEqualTo(Terms.bind(Op.FORALL, List.of(X), TRUE, TRUE, alike));
    Term p = Terms.variable("p", Terms.pair(X, Y).type());
    assertThat(Meaning.of(equal(p, Terms.pair(X, Y))))
        .isEqualTo(Terms.and(equal(Terms.select(p, 1), X), equal(Terms.select(p, 2), Y)));
    Term b = Terms.variable("b", Type.schema(Map.of("x", INT)));
    assertThat(Meaning.of(equal(b, Terms.binding(Map.of("x", Y)))))
        .isEqualTo(equal(Terms.field(b, "x"), Y));
    assertThat(Meaning.of(Terms.field(b, "x"))).isNull();
    assertThat(Meaning.of(equal(Terms.string("a"), Terms.string("b")))).isEqualTo(Terms.FALSE);
  }

  @Test
  void aLetOfSeveralVariablesUnfoldsAtOnce() {
    Term both = Terms.and(is(X, 1), is(Y, 2));
    assertThat(Meaning.of(Terms.bind(Op.LET, List.of(X, Y), both, TRUE, Terms.pair(Y, X))))
        .isEqualTo(Terms.pair(number(2), number(1)));
    assertThat(Meaning.of(Terms.bind(Op.LET, List.of(X, Y), is(X, 1), TRUE, X))).isNull();
    assertThat(Meaning.of(Terms.bind(Op.LET, List.of(X), Terms.and(is(X, 1), TRUE), TRUE, X)))
        .isNull();
  }

  @Test
  void schemasUnfoldWithNothingToSpare() {
    Term b = Terms.variable("b", Type.schema(Map.of("x", INT)));
    Term s = over(Op.SCHEMA, X, set(0), TRUE);
    assertThat(Meaning.of(member(b, s))).isEqualTo(member(Terms.field(b, "x"), set(0)));
    assertThat(Meaning.of(member(b, Terms.of(Op.PRE, s)))).isEqualTo(member(b, s));
    assertThat(b.alphabet()).containsExactly("x");
  }

  @Test
  void theAxiomsAreNotTrivial() {
    assertThat(List.of(Axiom.TIMES_ONE, Axiom.ORDER_TIMES, Axiom.INDUCTION))
        .map(axiom -> axiom.statement().size())
        .containsExactly(7, 21, 33);
  }

  @Test
  void everyHypothesisOfManyIsKeptOnceAndCanBeDischarged() {
    List<Term> all = IntStream.range(0, 30).mapToObj(i -> is(X, i)).toList();
    Theorem theorem = Rules.andI(claim(all.subList(10, 30), P), claim(all.subList(0, 20), P));
    List<Term> left = new ArrayList<>(all);
    for (Term hypothesis : all) {
      assertThat(theorem.hypotheses()).containsExactlyInAnyOrderElementsOf(left);
      theorem = Rules.impI(hypothesis, theorem);
      left.remove(hypothesis);
    }
    assertThat(theorem.hypotheses()).isEmpty();
  }

  @Test
  void inductionAssumesTheClaimOfTheParts() {
    Type t = Type.given("T");
    Term whole = Terms.given(t);
    Term domain = Terms.of(Op.PRODUCT, whole, set(0));
    Type relation = Type.power(Type.product(List.of(domain.type().element(), t)));
    FreeType.Branch d = new FreeType.Branch(Constant.declare("d", List.of(), relation), domain);
    Theory theory = Theory.BASE.freeTypes("T", List.of(new FreeType(t, List.of(d))));
    Term w = Terms.variable("W", whole.type());
    Term x = Terms.variable("x", domain.type().element());
    Term step =
        over(Op.FORALL, x, Terms.of(Op.PRODUCT, w, set(0)), member(Terms.apply(d.term(), x), w));
    assertThat(theory.facts().get("T.induction").conclusion().open(List.of(w)))
        .containsExactly(
            member(w, Terms.of(Op.POWER, whole)), step, member(whole, Terms.of(Op.POWER, w)));
  }
}
