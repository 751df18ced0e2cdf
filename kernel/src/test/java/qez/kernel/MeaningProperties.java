package qez.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static qez.kernel.Generator.G;
import static qez.kernel.Generator.X;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** What the kernel asserts without premises is true, and substitution is evaluation. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class MeaningProperties {
  private static final List<Op> UNFOLDED =
      List.of(
          Op.CONSTANT,
          Op.SELECT,
          Op.FIELD,
          Op.THETA,
          Op.IF,
          Op.EQUAL,
          Op.NOT,
          Op.IFF,
          Op.EXISTS1,
          Op.LET);

  private static final List<Op> SETS =
      Stream.of(
              EnumSet.of(Op.GIVEN, Op.UNIVERSE, Op.DISPLAY, Op.POWER, Op.PRODUCT),
              EnumSet.of(Op.COMPREHENSION, Op.LAMBDA),
              EnumSet.range(Op.SCHEMA_NOT, Op.DECORATE),
              EnumSet.range(Op.SCHEMA, Op.SCHEMA_EXISTS1))
          .flatMap(Set::stream)
          .toList();

  @Provide
  Arbitrary<Op> operators() {
    return Arbitraries.of(Op.class).filter(op -> op != Op.BOUND);
  }

  @Provide
  Arbitrary<Op> sets() {
    return Arbitraries.of(SETS);
  }

  private static void assertTrue(Theorem theorem, Model model) {
    assertThat(theorem.hypotheses()).isEmpty();
    assertThat(Evaluator.holds(theorem, model))
        .withFailMessage(() -> theorem + " is false in " + model)
        .isTrue();
  }

  @Property(seed = "2", tries = 4000)
  @StatisticsReport(onFailureOnly = true)
  void unfoldingKeepsTheValue(@ForAll("operators") Op op, @ForAll long seed) {
    Term term = new Generator(seed).withOperator(op);
    boolean unfolds = Meaning.of(term) != null;
    if (unfolds) {
      assertTrue(Rules.meaning(term), new Model(seed));
      assertTrue(Rules.meaning(term), new Model(seed + 1));
    }
    Statistics.collect(unfolds ? op.name() : "none");
    Statistics.coverage(
        coverage -> UNFOLDED.forEach(each -> coverage.check(each.name()).count(n -> n >= 10)));
  }

  @Property(seed = "3", tries = 1500)
  void eachSetHasTheMembersThatItsRuleSays(@ForAll("sets") Op op, @ForAll long seed) {
    Generator random = new Generator(seed);
    Term set = random.withOperator(op);
    Type type = set.type().element();
    Term element = random.oneIn(2) ? random.variable(type) : random.built(type, 0);
    Theorem meaning = Rules.meaning(Terms.member(element, set));
    for (int i = 0; i < 3; i++) {
      assertTrue(meaning, new Model(seed + i));
    }
  }

  @Property(seed = "4", tries = 400)
  void descriptionsAreTrue(@ForAll boolean mu, @ForAll long seed) {
    Term term = new Generator(seed).withOperator(mu ? Op.MU : Op.APPLY);
    assertTrue(Rules.description(term), new Model(seed));
  }

  @Property(seed = "5", tries = 200, edgeCases = EdgeCasesMode.MIXIN)
  void arithmeticOnLiteralsIsExact(@ForAll BigInteger a, @ForAll BigInteger b) {
    Term left = Terms.number(a.shiftLeft(70).add(b));
    Term right = Terms.number(b);
    List.of(
            Integers.plus(left, right),
            Integers.times(left, right),
            Integers.negate(left),
            Integers.atMost(left, right),
            Integers.atMost(right, right),
            Terms.equal(left, right),
            Terms.equal(right, right))
        .forEach(term -> assertTrue(Rules.meaning(term), new Model(0)));
  }

  @Property(seed = "6", tries = 300)
  void axiomsAreTrue(
      @ForAll @Size(3) List<@IntRange(min = -3, max = 3) Integer> abc, @ForAll long seed) {
    Set<Object> set = new HashSet<>();
    for (int i = -1; i < 5; i++) {
      if (new Generator(seed + i).oneIn(4) == (seed % 2 == 0)) {
        set.add(BigInteger.valueOf(i));
      }
    }
    Model model =
        new Model(seed)
            .with(Integers.A, BigInteger.valueOf(abc.get(0)))
            .with(Integers.B, BigInteger.valueOf(abc.get(1)))
            .with(Integers.C, BigInteger.valueOf(abc.get(2)))
            .with(Terms.variable("S", Type.power(Type.INTEGER)), set);
    for (Axiom axiom : Axiom.values()) {
      assertTrue(Rules.axiom(axiom), model);
    }
  }

  @Property(seed = "7", tries = 1500)
  void substitutionIsEvaluationInTheChangedModel(@ForAll("operators") Op op, @ForAll long seed) {
    Generator random = new Generator(seed);
    Term term = random.withOperator(op);
    Substitution substitution = substitution(random, term.freeVariables());
    Model model = new Model(seed);
    Term result = substitution.apply(term);
    assertThat(Evaluator.value(result, model))
        .isEqualTo(Evaluator.value(term, changed(model, substitution, term.freeVariables())));
    assertThat(rebuilt(result).type()).isEqualTo(result.type());
  }

  @Property(seed = "8", tries = 400)
  void anInstanceSaysWhatTheTheoremSaysInTheChangedModel(@ForAll long seed) {
    Generator random = new Generator(seed);
    Theorem premise = Sequents.claim(random.several(0, 3, random::predicate), random.predicate());
    Substitution substitution = substitution(random, premise.locals());
    Model model = new Model(seed);
    assertThat(Evaluator.holds(Rules.instantiate(premise, substitution), model))
        .isEqualTo(Evaluator.holds(premise, changed(model, substitution, premise.locals())));
  }

  @Property(seed = "9", tries = 400)
  void bindingAVariableRangesOverItsType(@ForAll long seed) {
    Generator random = new Generator(seed);
    List<Term> bound = random.variables();
    Term body = random.about(bound, 2);
    Term all = Terms.bind(Op.FORALL, bound, Terms.TRUE, Terms.TRUE, body);
    Model model = new Model(seed);
    assertThat(Evaluator.holds(all, model))
        .isEqualTo(model.variants(bound).stream().allMatch(each -> Evaluator.holds(body, each)));
    assertThat(bound).noneMatch(all::mentions);
    assertThat(body.freeVariables()).allMatch(body::mentions);
    assertThat(all.open(bound).get(2)).isEqualTo(body);
  }

  private static Substitution substitution(Generator random, Set<Term> variables) {
    Map<Type, Type> types =
        random.oneIn(2) ? Map.of() : Map.of(X, random.pick(List.of(G, Type.STRING)));
    Map<Term, Term> values = new HashMap<>();
    for (Term variable : variables) {
      if (random.oneIn(2)) {
        values.put(variable, random.term(variable.type().substitute(types), 1));
      }
    }
    return new Substitution(types, values);
  }

  private static Model changed(Model model, Substitution substitution, Set<Term> variables) {
    Model changed = model.with(X, model.values(substitution.types().getOrDefault(X, X)));
    for (Term x : variables) {
      Term retyped = Terms.variable(x.name(), x.index(), x.type().substitute(substitution.types()));
      Term value = substitution.values().getOrDefault(x, retyped);
      changed = changed.with(x, Evaluator.value(value, model));
    }
    return changed;
  }

  /** Substitution skips the type rules; this runs them. */
  private static Term rebuilt(Term term) {
    return term.with(term.args().stream().map(MeaningProperties::rebuilt).toList());
  }
}
