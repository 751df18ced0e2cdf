package qez.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static qez.kernel.Samples.INT;
import static qez.kernel.Samples.P;
import static qez.kernel.Samples.X;
import static qez.kernel.Samples.Y;
import static qez.kernel.Samples.Z;
import static qez.kernel.Samples.is;
import static qez.kernel.Samples.schema;
import static qez.kernel.Sequents.refused;
import static qez.kernel.Terms.TRUE;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** No ill-typed term can be built. */
class TypingTest {
  private static final String DISAGREE = "do not agree";
  private static final Term TEXT = Terms.string("a");
  private static final Term NUMERIC = schema(Map.of("x", INT, "x'", INT, "y!", INT));
  private static final Term TEXTUAL = schema(Map.of("x", Type.STRING));

  private static Term raw(Op op, int index, List<String> names, List<Type> types, Term... args) {
    return Term.of(Head.of(op, index, names, types), List.of(args));
  }

  @Test
  void anOperatorHasItsArgumentsAndItsDataOnly() {
    refused("number of arguments", () -> Terms.of(Op.AND, P, P, P));
    refused("wrong data", () -> raw(Op.TRUE, 1, List.of(), List.of()));
    refused("wrong data", () -> raw(Op.NUMBER, 0, List.of("n"), List.of()));
    refused("wrong data", () -> raw(Op.DISPLAY, 0, List.of(), List.of(INT), X));
    refused("wrong data", () -> Terms.bound(-1, INT));
    refused("wrong data", () -> Terms.bound(Integer.MAX_VALUE, INT));
    refused("wrong data", () -> raw(Op.UNIVERSE, 0, List.of(), List.of(INT, INT)));
    assertThat(Terms.variable("x", Integer.MAX_VALUE, INT)).isNotEqualTo(X);
    refused("a constant is needed", () -> Terms.of(Op.CONSTANT));
    refused("needs a given type", () -> Terms.given(Type.variable("X")));
  }

  @Test
  void predicatesAreNotValues() {
    refused("needs an expression", () -> Terms.equal(P, P));
    refused("needs an expression", () -> Terms.bound(0, Type.PREDICATE));
    refused("needs an expression", () -> Terms.bind(Op.FORALL, List.of(P), TRUE, TRUE, TRUE));
    refused("needs an expression", () -> Terms.bind(Op.MU, List.of(X), TRUE, TRUE, P));
    refused("not a value", () -> Terms.of(Op.DISPLAY, P));
    refused("not a value", () -> Constant.declare("c", List.of(), Type.PREDICATE));
    refused(DISAGREE, () -> Terms.not(X));
    refused(DISAGREE, () -> Terms.bind(Op.EXISTS, List.of(X), X, TRUE, TRUE));
    refused(DISAGREE, () -> Terms.of(Op.IF, X, X, X));
    refused(DISAGREE, () -> Terms.bind(Op.EXISTS, List.of(X), TRUE, TRUE, X));
    refused(DISAGREE, () -> Terms.bind(Op.EXISTS, List.of(X), X, X, TRUE));
    refused(DISAGREE, () -> Terms.bind(Op.EXISTS, List.of(X), TRUE, X, TRUE));
  }

  @Test
  void argumentsAgree() {
    refused(DISAGREE, () -> Terms.equal(X, TEXT));
    refused(DISAGREE, () -> Terms.member(TEXT, Z));
    refused(DISAGREE, () -> Terms.of(Op.DISPLAY, X, TEXT));
    refused(DISAGREE, () -> Terms.of(Op.IF, P, X, TEXT));
    refused(DISAGREE, () -> Integers.negate(TEXT));
    refused(DISAGREE, () -> Terms.of(Op.THETA, Terms.binding(Map.of("x", X)), TEXTUAL));
    refused(
        DISAGREE, () -> Terms.equal(Terms.given(Type.given("G")), Terms.given(Type.given("G"))));
    refused("a set is needed", () -> Terms.member(X, X));
    refused("needs a schema", () -> Terms.of(Op.THETA, X, Z));
    refused("needs a schema", () -> Terms.of(Op.THETA, X, X));
    refused("at least two", () -> Terms.of(Op.TUPLE, X));
    refused("no such part", () -> Terms.select(Terms.pair(X, X), 0));
    refused("no such part", () -> Terms.select(Terms.pair(X, X), 3));
    refused("no such part", () -> Terms.select(Terms.binding(Map.of("x", X)), 1));
    refused("no such part", () -> Terms.field(Terms.binding(Map.of("x", X)), "y"));
    refused("sorted names", () -> raw(Op.BINDING, 0, List.of("y", "x"), List.of(), X, Y));
  }

  @Test
  void functionsAreSetsOfPairs() {
    for (Term notPair :
        List.of(Terms.of(Op.TUPLE, X, X, X), Terms.binding(Map.of("a", X, "b", X)))) {
      refused("needs a relation", () -> Terms.apply(Terms.of(Op.DISPLAY, notPair), X));
      refused("needs a pair", () -> Terms.bind(Op.LAMBDA, List.of(X), TRUE, TRUE, notPair));
    }
  }

  @Test
  void aBoundVariableHasItsBindersType() {
    List<Type> text = List.of(Type.STRING);
    Term near = is(Terms.bound(0, INT), 0);
    refused(DISAGREE, () -> raw(Op.FORALL, 0, List.of("x"), text, TRUE, TRUE, near));
    Term far =
        raw(Op.EXISTS, 0, List.of("y"), List.of(INT), near, TRUE, is(Terms.bound(1, INT), 0));
    refused(DISAGREE, () -> raw(Op.FORALL, 0, List.of("x"), text, far, TRUE, TRUE));
    refused("no binder", () -> Terms.bind(Op.FORALL, List.of(X), TRUE, TRUE, near));
    refused("distinct variables", () -> Terms.bind(Op.FORALL, List.of(X, X), TRUE, TRUE, P));
    refused("a variable is needed", () -> Terms.bind(Op.FORALL, List.of(Z), TRUE, TRUE, P));
    List<Term> parts = List.of(TRUE, TRUE, P);
    refused("distinct variables", () -> Terms.bind(far.head(), List.of(Z), parts));
    refused("as many variables", () -> Terms.bind(far.head(), List.of(X, Y), parts));
    refused("as many variables", () -> Terms.bind(Terms.of(Op.IF, parts).head(), List.of(), parts));
  }

  @Test
  void signaturesAreCompatible() {
    for (Op op : List.of(Op.SCHEMA_AND, Op.SCHEMA_OR, Op.PROJECT, Op.PIPE)) {
      refused("two types", () -> Terms.of(op, NUMERIC, TEXTUAL));
    }
    refused("different types", () -> Terms.of(Op.COMPOSE, NUMERIC, TEXTUAL));
    refused("two types", () -> Terms.bind(Op.SCHEMA_EXISTS, List.of(X), TRUE, TRUE, TEXTUAL));
    Term mixed = schema(Map.of("a", INT, "b", Type.STRING));
    refused("two types", () -> Terms.named(Op.RENAME, List.of("c", "c"), mixed));
    refused("a name for each", () -> Terms.named(Op.RENAME, List.of("c"), mixed));
    refused("not a component", () -> Terms.named(Op.HIDE, List.of("c"), mixed));
    refused(DISAGREE, () -> Terms.of(Op.CARRIED, mixed, TEXTUAL));
    refused("a schema is needed", () -> Terms.of(Op.SCHEMA_NOT, Z));
    refused("has no body", () -> Terms.bind(Op.SCHEMA, List.of(X), TRUE, TRUE, P));
    List<Term> namesakes = List.of(X, Terms.variable("x", 1, INT));
    refused("distinct names", () -> Terms.bind(Op.SCHEMA, namesakes, TRUE, TRUE, TRUE));
  }

  @Test
  void schemaOperatorsHaveTheirAlphabets() {
    Term next = schema(Map.of("x", INT, "y?", INT, "z'", INT));
    assertThat(Terms.of(Op.PRE, NUMERIC).alphabet()).containsExactly("x");
    assertThat(Terms.of(Op.COMPOSE, NUMERIC, next).alphabet())
        .containsExactly("x", "y!", "y?", "z'");
    assertThat(Terms.of(Op.PIPE, NUMERIC, next).alphabet()).containsExactly("x", "x'", "z'");
    assertThat(Terms.of(Op.PROJECT, NUMERIC, next).alphabet()).isEqualTo(next.alphabet());
    assertThat(Terms.bind(Op.SCHEMA_FORALL, List.of(X), TRUE, TRUE, next).alphabet())
        .containsExactly("y?", "z'");
  }

  @Test
  void spellingCountsInSchemasOnly() {
    assertThat(Samples.over(Op.FORALL, X, Z, is(X, 0)))
        .isEqualTo(Samples.over(Op.FORALL, Y, Z, is(Y, 0)));
    assertThat(Samples.over(Op.SCHEMA, X, Z, TRUE))
        .isNotEqualTo(Samples.over(Op.SCHEMA, Y, Z, TRUE));
  }
}
