package qez.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static qez.kernel.Samples.INT;
import static qez.kernel.Samples.set;
import static qez.kernel.Sequents.refused;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import qez.kernel.FreeType.Branch;

/** The facts of T ::= c | d⟪{0, 1}⟫ | e⟪U⟫ and U ::= u hold in the free model, and only there. */
class FreeTypeTest {
  private final Type t = Type.given("T");
  private final Type u = Type.given("U");
  private final Theory theory =
      Theory.BASE.freeTypes(
          "T",
          List.of(
              new FreeType(
                  t,
                  List.of(
                      constant("c", t),
                      constructor("d", set(0, 1), t),
                      constructor("e", Terms.given(u), t))),
              new FreeType(u, List.of(constant("u", u)))));

  private static Branch constant(String name, Type type) {
    return new Branch(Constant.declare(name, List.of(), type), null);
  }

  private static Branch constructor(String name, Term domain, Type type) {
    Type relation = Type.power(Type.product(List.of(domain.type().element(), type)));
    return new Branch(Constant.declare(name, List.of(), relation), domain);
  }

  private static List<Object> maps(Object from, Object to) {
    return List.of(number(from), number(to));
  }

  private static Object number(Object value) {
    return value instanceof Integer n ? BigInteger.valueOf(n) : value;
  }

  /** The facts that are false if T has these members and some constants are changed. */
  private List<String> falseFacts(List<Object> members, Map<String, Object> changes) {
    Map<String, Object> constants = new HashMap<>();
    constants.put("c", "c");
    constants.put("d", Set.of(maps(0, "d0"), maps(1, "d1")));
    constants.put("e", Set.of(maps("u", "eu")));
    constants.put("u", "u");
    constants.put("T.index", Set.of(maps("c", 0), maps("d0", 1), maps("d1", 1), maps("eu", 2)));
    constants.put("U.index", Set.of(maps("u", 0)));
    constants.putAll(changes);
    long seed = 0;
    while (new Model(seed).isEmpty(t) || new Model(seed).isEmpty(u)) {
      seed++;
    }
    Model model = new Model(seed, Map.of(t, members, u, List.of("u")), Map.of(), constants);
    return theory.facts().keySet().stream()
        .filter(name -> !Evaluator.holds(theory.facts().get(name), model))
        .toList();
  }

  @Test
  void theFreeModelSatisfiesEveryFact() {
    assertThat(falseFacts(List.of("c", "d0", "d1", "eu"), Map.of())).isEmpty();
    assertThat(theory.facts()).hasSize(16);
    assertThat(theory.givens()).containsExactly(t, u);
    assertThat(theory.constants()).extracting(Constant::name).containsExactly("c", "d", "e", "u");
    assertThat(theory.facts().get("T.cases").restsOn()).containsExactly(theory.assumption());
  }

  @Test
  void junkBreaksCasesAndInduction() {
    assertThat(falseFacts(List.of("c", "d0", "d1", "eu", "junk"), Map.of()))
        .containsExactly("T.cases", "T.induction", "U.induction");
  }

  @Test
  void confusionBreaksInjectivityOrDisjointness() {
    Object constant = Set.of(maps(0, "d0"), maps(1, "d0"));
    assertThat(falseFacts(List.of("c", "d0", "eu"), Map.of("d", constant)))
        .containsExactly("d.injective");
    assertThat(falseFacts(List.of("d0", "d1", "eu"), Map.of("c", "eu"))).containsExactly("c.index");
  }

  @Test
  void aConstructorIsDefinedOnItsDomainOnly() {
    Object wider = Set.of(maps(0, "d0"), maps(1, "d1"), maps(2, "c"));
    assertThat(falseFacts(List.of("c", "d0", "d1", "eu"), Map.of("d", wider)))
        .containsExactly("d.graph");
  }

  @Test
  void illFormedFreeTypesAreRefused() {
    refused("needs a branch", () -> new FreeType(t, List.of()));
    Term open = Terms.of(Op.DISPLAY, Samples.X);
    refused("has a variable", () -> new FreeType(t, List.of(constructor("d", open, t))));
    Term whole = Terms.universe(Type.variable("X"));
    Term generic = Terms.of(Op.IF, Terms.equal(whole, whole), set(), set());
    refused("is free in", () -> add(constructor("d", generic, t)));
    refused("do not agree", () -> add(constant("c", INT)));
    refused("two branches", () -> add(constant("c", t), constant("c", t)));
    Term member = Terms.bind(Op.MU, List.of(), Terms.TRUE, Terms.TRUE, constant("c", t).term());
    Constant defined = Theory.BASE.define("k", List.of(), member).constants().get(0);
    refused("abbreviation", () -> add(new Branch(defined, null)));
    FreeType type = new FreeType(t, List.of(constant("c", t)));
    refused("two facts", () -> Theory.BASE.freeTypes("T", List.of(type, type)));
  }

  private void add(Branch... branches) {
    Theory.BASE.freeTypes("T", List.of(new FreeType(t, List.of(branches))));
  }
}
