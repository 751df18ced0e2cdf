package qez.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static qez.kernel.Samples.INT;
import static qez.kernel.Samples.X;
import static qez.kernel.Samples.Y;
import static qez.kernel.Samples.Z;
import static qez.kernel.Samples.is;
import static qez.kernel.Samples.number;
import static qez.kernel.Samples.over;
import static qez.kernel.Samples.set;
import static qez.kernel.Sequents.claim;
import static qez.kernel.Sequents.refused;
import static qez.kernel.Terms.FALSE;
import static qez.kernel.Terms.TRUE;
import static qez.kernel.Terms.member;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The rules of Annex F that are unsound as printed: the kernel refuses each bad step. */
class DraftCounterexampleTest {
  private static final String MISMATCH = "a premise is not the one needed";
  private static final Model X_IS_ZERO = new Model(0).with(X, BigInteger.ZERO);

  /** The draft gets from a true premise to a false goal; the kernel's unfolding is false too. */
  private static void cannotFold(Term premise, Term goal, Model model) {
    assertThat(Evaluator.holds(premise, model)).isTrue();
    assertThat(Evaluator.holds(goal, model)).isFalse();
    Theorem meaning = Rules.meaning(goal);
    assertThat(Evaluator.holds(meaning.conclusion().arg(1), model)).isFalse();
    refused(MISMATCH, () -> Rules.iffE(Rules.symm(meaning), claim(premise)));
  }

  @Test
  void existsEKeepsTheWitnessOutOfTheConclusion() {
    Term some = over(Op.EXISTS, X, Z, is(X, 1));
    Theorem use = Rules.andEl(Rules.assume(Terms.instance(some, List.of(X))));
    refused(
        "ExistsE: x is declared by the quantifier and is free in the conclusion",
        () -> Rules.existsE(claim(List.of(member(X, set(0))), some), List.of(X), use));
  }

  @Test
  void setcompDoesNotCaptureTheElement() {
    Term ones = over(Op.COMPREHENSION, X, Z, number(1));
    cannotFold(over(Op.EXISTS, X, Z, is(X, 1)), member(X, ones), X_IS_ZERO);
  }

  @Test
  void shiftCannotSwapTwoDeclarationsOfOneName() {
    Term before = over(Op.FORALL, X, set(1), over(Op.FORALL, X, set(2), is(X, 2)));
    Term inner = over(Op.FORALL, X, set(1), is(X, 2));
    assertThat(Evaluator.holds(before, X_IS_ZERO)).isTrue();
    assertThat(Evaluator.holds(over(Op.FORALL, X, set(2), inner), X_IS_ZERO)).isFalse();
    Theorem opened = Rules.impE(Rules.allE(claim(before), List.of(X)), assumeIn(X, set(1)));
    Theorem body = Rules.impE(Rules.allE(opened, List.of(X)), assumeIn(X, set(2)));
    refused(
        "AllI: x is declared by the quantifier and is free in a hypothesis",
        () -> Rules.allI(inner, List.of(X), Rules.impI(member(X, set(1)), body)));
  }

  private static Theorem assumeIn(Term element, Term set) {
    return Rules.assume(member(element, set));
  }

  @Test
  void d2DoesNotRunUpwards() {
    Term formal = Terms.formal("X");
    Constant y = Constant.declare("y", List.of(formal), formal.type());
    Term instance = Terms.constant(y, List.of(set(0)));
    Term property = member(Terms.constant(y, List.of(formal)), Terms.of(Op.POWER, formal));
    Theorem fact = Theory.BASE.assume("y", List.of(y), List.of(formal), property).facts().get("y");
    Substitution actuals = Substitution.ofActuals(List.of(formal), List.of(set(0)));
    assertThat(Rules.instantiate(fact, actuals).conclusion())
        .isEqualTo(member(instance, Terms.of(Op.POWER, set(0))));
    refused("does not unfold", () -> Rules.meaning(instance));
  }

  @Test
  void d18NeedsTheImageToBeUnique() {
    Term f = Terms.of(Op.DISPLAY, Terms.pair(X, number(1)), Terms.pair(X, number(2)));
    Theorem description = Rules.description(Terms.apply(f, X));
    Theorem maps = claim(member(Terms.pair(X, number(1)), f));
    Theorem ifUnique = Rules.impE(Rules.allE(description, List.of(number(1))), maps);
    assertThat(Evaluator.holds(ifUnique.conclusion().arg(0), X_IS_ZERO)).isFalse();
    Term misprint = over(Op.FORALL, Y, set(1, 2), Terms.equal(Y, Y));
    refused(MISMATCH, () -> Rules.impE(ifUnique, claim(misprint)));
  }

  @Test
  void d19DoesNotCaptureTheCandidate() {
    Theorem description = Rules.description(over(Op.MU, X, set(1, 2), X));
    Theorem ifUnique = Rules.impE(Rules.allE(description, List.of(Y)), assumeIn(Y, set(1, 2)));
    assertThat(ifUnique.conclusion().arg(0))
        .isEqualTo(over(Op.FORALL, X, set(1, 2), Terms.equal(X, Y)));
    Term captured = over(Op.FORALL, Y, set(1, 2), Terms.equal(Y, Y));
    refused(MISMATCH, () -> Rules.impE(ifUnique, claim(captured)));
  }

  @Test
  void d15LeavesASchemasFreeVariableAlone() {
    Term declared = member(Terms.bound(0, INT), Terms.of(Op.DISPLAY, X));
    Term schema = Terms.binder(Op.SCHEMA, List.of("x"), List.of(INT), declared, TRUE, TRUE);
    Term goal = member(Terms.binding(Map.of("x", number(1))), schema);
    cannotFold(member(number(1), set(1)), goal, X_IS_ZERO);
  }

  @Test
  void schemaQuantifiersDoNotCaptureTheBinding() {
    Term b = Terms.binding(Map.of("y", X));
    Term same = Terms.bind(Op.SCHEMA, List.of(X, Y), TRUE, Terms.equal(Y, X), TRUE);
    Term moved = member(Terms.binding(Map.of("x", X, "y", X)), same);
    cannotFold(
        over(Op.EXISTS, X, set(1), moved),
        member(b, over(Op.SCHEMA_EXISTS, X, set(1), same)),
        X_IS_ZERO);
    cannotFold(
        over(Op.FORALL, X, set(1), moved),
        member(b, over(Op.SCHEMA_FORALL, X, set(1), same)),
        X_IS_ZERO);
  }

  @Test
  void schemaConnectivesStayWithinTheCarrier() {
    Type given = Type.given("G");
    Term g = Terms.variable("g", given);
    Term none = Terms.bind(Op.SCHEMA, List.of(g), member(g, Terms.given(given)), FALSE, TRUE);
    Term other = Terms.bind(Op.SCHEMA, List.of(), TRUE, TRUE, TRUE);
    Term b = Terms.binding(Map.of("g", g));
    Model empty =
        LongStream.range(0, 100)
            .mapToObj(Model::new)
            .filter(model -> model.isEmpty(given))
            .findFirst()
            .orElseThrow();
    for (Term schema :
        List.of(
            Terms.of(Op.SCHEMA_NOT, none),
            Terms.of(Op.SCHEMA_OR, none, other),
            Terms.of(Op.SCHEMA_IMPLIES, none, none),
            Terms.of(Op.SCHEMA_IFF, none, none),
            over(Op.SCHEMA_FORALL, X, set(), none))) {
      Term carried = Terms.of(Op.CARRIED, Terms.carrier(b.type()), schema);
      cannotFold(Rules.meaning(member(b, schema)).conclusion().arg(1), member(b, carried), empty);
    }
  }

  @Test
  void theVariablesOfASubstitutedValueAreFree() {
    Term definition = Terms.equal(Terms.bound(0, INT), X);
    Term let =
        Terms.binder(
            Op.LET, List.of("y"), List.of(INT), definition, TRUE, is(Terms.bound(0, INT), 0));
    assertThat(let.freeVariables()).containsExactly(X);
    Term all = Terms.bind(Op.FORALL, List.of(X), TRUE, TRUE, is(X, 0));
    refused(
        "free in a hypothesis", () -> Rules.allI(all, List.of(X), claim(List.of(let), is(X, 0))));
  }

  @Test
  void substitutionIntoASchemaDoesNotCapture() {
    Term schema = Terms.bind(Op.SCHEMA, List.of(X), member(X, Z), Terms.equal(X, Y), TRUE);
    Term captured = Terms.bind(Op.SCHEMA, List.of(X), member(X, Z), Terms.equal(X, X), TRUE);
    Term result = new Substitution(Map.of(), Map.of(Y, X)).apply(schema);
    assertThat(result.freeVariables()).containsExactly(X);
    assertThat(result.alphabet()).containsExactly("x");
    refused(MISMATCH, () -> Rules.trans(Rules.refl(result), Rules.refl(captured)));
  }
}
