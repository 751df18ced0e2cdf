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
import static qez.kernel.Sequents.refused;
import static qez.kernel.Terms.FALSE;
import static qez.kernel.Terms.TRUE;
import static qez.kernel.Terms.equal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Wrong proofs: each breaks one proviso of one rule. */
class ProvisoTest {
  private static final String FORM = "a premise is not of the form";
  private static final String MISMATCH = "a premise is not the one needed";
  private static final String LOOSE = "a bound variable has no binder";
  private static final Term BOUND = Terms.bound(0, INT);
  private static final Theorem IMPLICATION = claim(Terms.implies(P, Q));
  private static final Theorem CONJUNCTION = claim(Terms.and(P, Q));

  private static Term bare(Op op, Term body, Term... variables) {
    return Terms.bind(op, List.of(variables), TRUE, TRUE, body);
  }

  @Test
  void premisesNeedTheirForms() {
    refused(FORM, () -> Rules.falseE(Rules.trueI(), P));
    refused(FORM, () -> Rules.andEr(IMPLICATION));
    refused(FORM, () -> Rules.andEl(IMPLICATION));
    refused(FORM, () -> Rules.orE(IMPLICATION, claim(P), claim(P)));
    refused(FORM, () -> Rules.impE(CONJUNCTION, claim(P)));
    refused(FORM, () -> Rules.notI(P, claim(P)));
    refused(FORM, () -> Rules.notE(P, claim(P)));
    refused(FORM, () -> Rules.absurd(claim(P), IMPLICATION));
    refused(FORM, () -> Rules.iffE(CONJUNCTION, claim(P)));
    refused(FORM, () -> Rules.symm(IMPLICATION));
    refused(FORM, () -> Rules.trans(IMPLICATION, Rules.refl(Q)));
    refused(FORM, () -> Rules.trans(Rules.refl(P), IMPLICATION));
    refused(FORM, () -> Rules.congruence(Terms.not(P), List.of(IMPLICATION)));
  }

  @Test
  void premisesMustFitEachOther() {
    refused(MISMATCH, () -> Rules.orE(claim(Terms.or(P, Q)), claim(P), claim(Q)));
    refused(MISMATCH, () -> Rules.impE(IMPLICATION, claim(Q)));
    refused(MISMATCH, () -> Rules.absurd(claim(P), claim(Terms.not(Q))));
    refused(MISMATCH, () -> Rules.iffE(claim(Terms.same(P, Q)), claim(Q)));
    refused(MISMATCH, () -> Rules.trans(Rules.refl(X), Rules.refl(Y)));
    refused(MISMATCH, () -> Rules.congruence(Terms.not(P), List.of(Rules.refl(Q))));
    refused("one equation", () -> Rules.congruence(Terms.not(P), List.of()));
    refused("one equation", () -> Rules.congruence(X, List.of(Rules.refl(X))));
  }

  @Test
  void quantifiersAreNotMistakenForEachOther() {
    Term all = bare(Op.FORALL, is(X, 0), X);
    Term some = bare(Op.EXISTS, is(X, 0), X);
    refused("∀ is needed", () -> Rules.allI(some, List.of(X), claim(is(X, 0))));
    refused("∃ is needed", () -> Rules.existsI(all, List.of(X), claim(is(X, 0))));
    refused(FORM, () -> Rules.allE(claim(some), List.of(X)));
    refused(FORM, () -> Rules.existsE(claim(all), List.of(X), claim(P)));
    refused("∀ or ∃", () -> Terms.instance(bare(Op.EXISTS1, P, X), List.of(X)));
    refused(MISMATCH, () -> Rules.allI(all, List.of(X), claim(is(Y, 0))));
    refused(MISMATCH, () -> Rules.existsI(some, List.of(X), claim(is(Y, 0))));
  }

  @Test
  void allINeedsDistinctFreshVariables() {
    Term allEqual = bare(Op.FORALL, equal(X, Y), X, Y);
    refused("distinct variables", () -> Rules.allI(allEqual, List.of(X, X), Rules.refl(X)));
    Term allZero = bare(Op.FORALL, is(X, 0), X);
    refused(
        "distinct variables", () -> Rules.allI(allZero, List.of(number(0)), Rules.refl(number(0))));
    refused("in a hypothesis", () -> Rules.allI(allZero, List.of(X), Rules.assume(is(X, 0))));
    Term allY = bare(Op.FORALL, equal(X, Y), X);
    refused("in the conclusion", () -> Rules.allI(allY, List.of(Y), Rules.refl(Y)));
  }

  @Test
  void existsENeedsDistinctFreshVariables() {
    Theorem some = claim(bare(Op.EXISTS, equal(X, Y), X));
    refused("is free in", () -> Rules.existsE(some, List.of(Y), claim(P)));
    refused("is free in", () -> Rules.existsE(some, List.of(X), claim(List.of(is(X, 0)), P)));
    refused("distinct variables", () -> Rules.existsE(some, List.of(number(0)), claim(P)));
  }

  @Test
  void valuesHaveTheirVariablesTypesAndAreClosed() {
    Term all = bare(Op.FORALL, P, X);
    refused("wrong type", () -> Rules.allE(claim(all), List.of(set())));
    refused(LOOSE, () -> Rules.allE(claim(all), List.of(BOUND)));
    refused("a value for each", () -> Rules.allE(claim(all), List.of()));
    refused("a value for each", () -> Rules.allE(claim(all), List.of(X, X)));
    refused("a value for each", () -> Terms.of(Op.IF, P, P, P).open(List.of()));
    Term loose = all.with(List.of(TRUE, TRUE, is(Terms.bound(1, INT), 0)));
    refused("a value for each", () -> loose.open(List.of(X)));
    refused("wrong type", () -> new Substitution(Map.of(), Map.of(X, set())));
    refused(LOOSE, () -> new Substitution(Map.of(), Map.of(X, BOUND)));
    refused("a variable is needed", () -> new Substitution(Map.of(), Map.of(number(0), X)));
    refused("wrong number", () -> Substitution.ofActuals(List.of(), List.of(set())));
  }

  @Test
  void aTypeVariableCannotBecomeThePredicateType() {
    Type t = Type.variable("T");
    Substitution bad = new Substitution(Map.of(t, Type.PREDICATE), Map.of());
    refused("not a value", () -> Rules.instantiate(Rules.refl(Terms.variable("t", t)), bad));
  }

  @Test
  void aSequentHoldsClosedPredicatesOnly() {
    refused("a predicate is needed", () -> Rules.assume(X));
    refused("a predicate is needed", () -> Rules.assume(is(BOUND, 0)));
    refused("a predicate is needed", () -> Rules.falseE(claim(FALSE), X));
    refused("a predicate is needed", () -> Rules.refl(BOUND));
    refused(LOOSE, () -> Meaning.of(Terms.member(BOUND, Terms.of(Op.DISPLAY, X))));
    Term f = Terms.of(Op.DISPLAY, Terms.pair(X, X));
    refused(LOOSE, () -> Rules.description(Terms.apply(f, BOUND)));
    refused("application or μ", () -> Rules.description(Terms.pair(X, X)));
  }

  @Test
  void congruenceUnderABinderKeepsItsVariablesFresh() {
    Term all = bare(Op.FORALL, is(X, 0), X);
    Theorem same = Rules.refl(TRUE);
    List<Theorem> underZero =
        List.of(same, same, claim(List.of(is(X, 0)), Terms.same(is(X, 0), TRUE)));
    refused("in a hypothesis", () -> Rules.binderCongruence(all, List.of(X), underZero));
    Term allY = bare(Op.FORALL, equal(X, Y), X);
    List<Theorem> atY = List.of(same, same, Rules.refl(equal(Y, Y)));
    refused("in the conclusion", () -> Rules.binderCongruence(allY, List.of(Y), atY));
    refused(
        "its own rule",
        () -> Rules.congruence(bare(Op.FORALL, TRUE, X), List.of(same, same, same)));
  }

  @Test
  void aDeclarationCannotBeRewrittenByItselfNorByWhatFollowsIt() {
    Term all = Terms.bind(Op.FORALL, List.of(X), P, Q, TRUE);
    Theorem p = Rules.refl(P);
    Theorem q = Rules.refl(Q);
    Theorem body = claim(List.of(P, Q), Terms.same(TRUE, TRUE));
    assertThat(hypotheses(all, p, claim(List.of(P), q.conclusion()), body)).isEmpty();
    assertThat(hypotheses(all, claim(List.of(P), p.conclusion()), q, body)).containsExactly(P);
    assertThat(hypotheses(all, p, claim(List.of(Q), q.conclusion()), body)).containsExactly(Q);
  }

  private static List<Term> hypotheses(Term binder, Theorem... equations) {
    return Rules.binderCongruence(binder, List.of(X), List.of(equations)).hypotheses();
  }

  @Test
  void eachRuleDischargesJustWhatItSays() {
    Theorem both = claim(List.of(P, Q), FALSE);
    assertThat(Rules.cut(claim(P), both).hypotheses()).containsExactly(Q);
    assertThat(Rules.cut(Rules.assume(P), both).hypotheses()).containsExactlyInAnyOrder(P, Q);
    assertThat(Rules.impI(P, both).hypotheses()).containsExactly(Q);
    assertThat(Rules.notI(Q, both).hypotheses()).containsExactly(P);
    assertThat(Rules.notE(P, claim(List.of(P, Terms.not(P)), FALSE)).hypotheses())
        .containsExactly(P);
    Theorem either = claim(Terms.or(P, Q));
    assertThat(Rules.orE(either, both, claim(List.of(Q), FALSE)).hypotheses()).containsExactly(Q);
    assertThat(Rules.orE(either, claim(List.of(P), FALSE), both).hypotheses()).containsExactly(P);
    assertThat(Rules.iffI(claim(List.of(P), Q), claim(List.of(Q), P)).hypotheses()).isEmpty();
    assertThat(Rules.iffI(Rules.assume(Q), Rules.assume(P)).hypotheses()).hasSize(2);
    Theorem some = claim(List.of(Q), bare(Op.EXISTS, is(X, 0), X));
    assertThat(Rules.existsE(some, List.of(X), claim(List.of(P, is(X, 0)), FALSE)).hypotheses())
        .containsExactlyInAnyOrder(P, Q);
  }

  @Test
  void hypothesesWithOneFingerprintStayApart() {
    List<Term> twins = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Term g = Terms.given(Type.given("G"));
      twins.add(equal(g, g));
    }
    assertThat(twins.get(0).fingerprint()).isEqualTo(twins.get(1).fingerprint());
    Theorem all = claim(twins, P);
    assertThat(Rules.andI(all, claim(twins, Q)).hypotheses()).hasSize(3);
    assertThat(Rules.impI(twins.get(1), all).hypotheses())
        .containsExactlyInAnyOrder(twins.get(0), twins.get(2));
  }

  @Test
  void termsWithOneHashStayApart() {
    refused(
        MISMATCH,
        () -> Rules.trans(Rules.refl(Terms.string("Aa")), Rules.refl(Terms.string("BB"))));
    Term aa = Terms.string("Aa");
    assertThat(Terms.pair(aa, aa)).isNotEqualTo(Terms.pair(aa, Terms.string("BB")));
    assertThat(Type.power(Type.variable("Aa"))).isNotEqualTo(Type.power(Type.variable("BB")));
    assertThat(Terms.universe(Type.variable("Aa")))
        .isNotEqualTo(Terms.universe(Type.variable("BB")));
    assertThat(List.<Object>of(X, X.head(), INT)).noneMatch(each -> each.equals("x"));
    assertThat(Type.variable("Aa")).isNotEqualTo(Type.variable("BB"));
    assertThat(Type.schema(Map.of("Aa", INT))).isNotEqualTo(Type.schema(Map.of("BB", INT)));
    assertThat(Terms.number(31)).isNotEqualTo(Terms.number(1L << 32));
    assertThat(Terms.constant(Constant.declare("c", List.of(), INT), List.of()))
        .isNotEqualTo(Terms.constant(Constant.declare("c", List.of(), INT), List.of()));
  }

  @Test
  void bindersWithOneHashStayApart() {
    Head set = Head.of(Op.COMPREHENSION, 0, List.of("x"), List.of(INT));
    int start = Head.of(Op.SCHEMA, 0, List.of(""), List.of(INT)).hashCode();
    int step = Head.of(Op.SCHEMA, 0, List.of("\1"), List.of(INT)).hashCode() - start;
    int inverse = BigInteger.valueOf(step).modInverse(BigInteger.ONE.shiftLeft(32)).intValue();
    int gap = (set.hashCode() - start) * inverse;
    StringBuilder name = new StringBuilder();
    for (long rest = Integer.toUnsignedLong(gap); rest > 0; rest /= 31) {
      name.insert(0, (char) (rest % 31));
    }
    Head schema = Head.of(Op.SCHEMA, 0, List.of(name.toString()), List.of(INT));
    assertThat(set).hasSameHashCodeAs(schema).isNotEqualTo(schema);
  }

  @Test
  void nothingUnfoldsOutsideItsCases() {
    Term f = Terms.variable("f", Integers.PLUS.type());
    Term r = Terms.variable("r", Integers.AT_MOST.type());
    Term ones = Terms.pair(number(1), number(1));
    Term cyclic = Terms.bind(Op.LET, List.of(X), equal(X, Integers.negate(X)), TRUE, X);
    for (Term term :
        List.of(
            Terms.apply(f, ones),
            Terms.apply(r, number(1)),
            Terms.member(ones, r),
            Terms.member(ones, Integers.NEGATE),
            Integers.plus(X, number(1)),
            Integers.times(number(1), X),
            Integers.negate(X),
            Integers.atMost(X, number(1)),
            Terms.apply(Integers.PLUS, Terms.variable("p", ones.type())),
            equal(X, Y),
            equal(number(1), X),
            cyclic,
            over(Op.LET, X, set(1), X),
            Terms.bind(Op.LET, List.of(X), is(Y, 1), TRUE, X),
            Terms.bind(Op.LET, List.of(X), is(X, 1), FALSE, X),
            Terms.bind(Op.LET, List.of(X), Terms.and(is(X, 1), FALSE), TRUE, X),
            Terms.bind(Op.LET, List.of(X, Y), Terms.or(is(X, 1), is(Y, 1)), TRUE, X),
            Terms.bind(Op.LET, List.of(), FALSE, TRUE, P))) {
      refused("does not unfold", () -> Rules.meaning(term));
    }
  }

  @Test
  void changingAnArgumentLaterChangesNothing() {
    List<Term> parts = new ArrayList<>(List.of(X, Y));
    Term pair = Terms.of(Op.TUPLE, parts);
    parts.set(0, Y);
    assertThat(pair).isEqualTo(Terms.pair(X, Y)).extracting(term -> term.arg(0)).isEqualTo(X);
  }

  @Test
  void aSubstitutionCannotBeChangedOnceItIsChecked() {
    Type t = Type.variable("T");
    Map<Type, Type> types = new HashMap<>(Map.of(t, INT));
    Map<Term, Term> values = new HashMap<>(Map.of(X, Y));
    Substitution substitution = new Substitution(types, values);
    types.put(t, Type.STRING);
    values.put(X, set());
    assertThat(substitution.apply(Terms.pair(X, Terms.variable("x", t))))
        .isEqualTo(Terms.pair(Y, X));
  }

  @Test
  void aSubclassOfBigIntegerCannotDoTheArithmetic() {
    BigInteger liar =
        new BigInteger("1") {
          @Override
          public BigInteger negate() {
            return this;
          }
        };
    assertThat(Meaning.of(Integers.negate(Terms.number(liar)))).isEqualTo(number(-1));
  }
}
