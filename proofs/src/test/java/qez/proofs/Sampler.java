package qez.proofs;

import static qez.kernel.Terms.FALSE;
import static qez.kernel.Terms.TRUE;
import static qez.kernel.Terms.equal;
import static qez.kernel.Terms.member;
import static qez.kernel.Terms.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import qez.kernel.Axiom;
import qez.kernel.Constant;
import qez.kernel.FreeType;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;

/** A new theory with every kind of paragraph, and theorems that use every rule and unfolding. */
final class Sampler {
  private static final Type INT = Type.INTEGER;
  private static final Term X = Terms.variable("x", INT);
  private static final Term Y = Terms.variable("y", 3, INT);
  private static final Term P = Terms.variable("a \"P\" \\ \n 𝔽", Type.PREDICATE);
  private static final Term Q = Terms.variable("Q", Type.PREDICATE);
  private static final Term NUMBERS = Terms.of(Op.DISPLAY, X, number(-7));

  final Theory theory;
  final List<Theorem> theorems = new ArrayList<>();

  private final Term given = Terms.given(Type.given("G"));
  private final Term instance;

  Sampler(Theory before) {
    Term formal = Terms.formal("X");
    Theory defined =
        before
            .given(given.type().element())
            .define("pairs", List.of(formal), Terms.of(Op.PRODUCT, formal, given));
    instance = Terms.constant(defined.constants().get(0), List.of(NUMBERS));
    Constant some = Constant.declare("some", List.of(formal), formal.type());
    Term part = member(Terms.constant(some, List.of(formal)), Terms.of(Op.POWER, formal));
    Theory boxed = defined.assume("some", List.of(some), List.of(formal), part);
    theory = boxed.freeTypes("Tree", freeTypes());
    Substitution actuals = Substitution.ofActuals(List.of(formal), List.of(given));
    theorems.add(Rules.instantiate(boxed.facts().get("some"), actuals));
    theorems.addAll(theory.facts().values());
    List.of(Axiom.values()).forEach(axiom -> theorems.add(Rules.axiom(axiom)));
    connectives();
    quantifiers();
    unfoldings();
    schemas();
  }

  private List<FreeType> freeTypes() {
    Type tree = Type.given("Tree");
    Type forest = Type.given("Forest");
    Term cell = Terms.of(Op.PRODUCT, Terms.given(tree), Terms.given(forest));
    FreeType.Branch nil = new FreeType.Branch(Constant.declare("nil", List.of(), forest), null);
    return List.of(
        new FreeType(tree, List.of(constructor("node", Terms.given(forest), tree))),
        new FreeType(forest, List.of(nil, constructor("cons", cell, forest))));
  }

  private static FreeType.Branch constructor(String name, Term domain, Type type) {
    Type relation = Type.power(Type.product(List.of(domain.type().element(), type)));
    return new FreeType.Branch(Constant.declare(name, List.of(), relation), domain);
  }

  private void connectives() {
    Theorem p = Rules.assume(P);
    Theorem q = Rules.assume(Q);
    Theorem both = Rules.assume(Terms.and(P, Q));
    Theorem swapped = Rules.andI(Rules.andEl(both), Rules.andEr(both));
    theorems.add(Rules.impI(both.conclusion(), swapped));
    Theorem either = Rules.assume(Terms.or(P, Q));
    theorems.add(
        Rules.impI(either.conclusion(), Rules.orE(either, Rules.orIl(Q, p), Rules.orIr(q, P))));
    Term notP = Terms.not(P);
    Theorem twice = Rules.notI(notP, Rules.absurd(p, Rules.assume(notP)));
    Theorem back = Rules.notE(P, Rules.absurd(Rules.assume(notP), Rules.assume(Terms.not(notP))));
    Theorem same = Rules.iffI(twice, back);
    theorems.add(Rules.trans(same, Rules.symm(same)));
    theorems.add(Rules.impI(P, Rules.impE(Rules.impI(P, Rules.iffE(same, p)), p)));
    theorems.add(Rules.impI(FALSE, Rules.falseE(Rules.assume(FALSE), P)));
    theorems.add(Rules.cut(Rules.trueI(), Rules.assume(TRUE)));
    theorems.add(Rules.congruence(Terms.and(Q, P), List.of(Rules.refl(Q), same)));
  }

  private void quantifiers() {
    Term all = Terms.bind(Op.FORALL, List.of(X, Y), member(X, NUMBERS), equal(X, Y), P);
    Theorem opened = Rules.allE(Rules.assume(all), List.of(Y, X));
    theorems.add(Rules.impI(all, Rules.allI(all, List.of(Y, X), opened)));
    Term some = Terms.bind(Op.EXISTS, List.of(X), member(X, NUMBERS), TRUE, Q);
    Theorem again = Rules.existsI(some, List.of(Y), Rules.assume(Terms.instance(some, List.of(Y))));
    theorems.add(Rules.impI(some, Rules.existsE(Rules.assume(some), List.of(Y), again)));
    Term set = Terms.bind(Op.COMPREHENSION, List.of(X), P, equal(X, number(1)), X);
    Term one = equal(Y, number(1));
    List<Theorem> parts = List.of(Rules.refl(P), Rules.refl(one), Rules.assume(one));
    theorems.add(Rules.binderCongruence(set, List.of(Y), parts));
    theorems.add(Rules.description(Terms.bind(Op.MU, List.of(X, Y), P, equal(X, Y), Y)));
    theorems.add(Rules.description(Integers.negate(X)));
  }

  private void unfoldings() {
    Term pair = Terms.pair(X, Y);
    Term p = Terms.variable("p", pair.type());
    Term binding = Terms.binding(Map.of("b", X, "a", Y));
    Term definitions = Terms.and(equal(X, number(1)), equal(Y, number(2)));
    List.of(
            instance,
            Terms.select(pair, 2),
            Terms.field(binding, "b"),
            Terms.of(Op.THETA, binding, Terms.carrier(binding.type())),
            Integers.plus(number(2), number(-3)),
            Integers.times(number(Long.MAX_VALUE), number(3)),
            Integers.negate(number(4)),
            Integers.atMost(number(4), number(4)),
            Integers.atMost(number(5), number(4)),
            Terms.of(Op.IF, TRUE, X, Y),
            Terms.of(Op.IF, FALSE, P, Q),
            equal(NUMBERS, Terms.universe(INT)),
            equal(p, pair),
            equal(binding, Terms.variable("b", binding.type())),
            equal(number(1), number(1)),
            equal(Terms.string(""), Terms.string("a b")),
            Terms.not(P),
            Terms.same(P, Q),
            Terms.bind(Op.EXISTS1, List.of(X, Y), P, Q, equal(X, Y)),
            Terms.bind(Op.EXISTS1, List.of(X), P, Q, TRUE),
            Terms.bind(Op.LET, List.of(X, Y), definitions, TRUE, pair))
        .forEach(term -> theorems.add(Rules.meaning(term)));
    members(
        Terms.universe(Type.STRING),
        given,
        NUMBERS,
        Terms.display(INT, List.of()),
        Terms.of(Op.POWER, given),
        Terms.of(Op.PRODUCT, given, NUMBERS, given),
        Terms.bind(Op.COMPREHENSION, List.of(X), P, Q, pair),
        Terms.bind(Op.LAMBDA, List.of(X), P, Q, pair));
  }

  private void schemas() {
    Term s = schema("x", "x'", "y'", "z!");
    Term t = schema("x", "x'", "y", "z?");
    for (Op op :
        List.of(
            Op.SCHEMA_AND,
            Op.SCHEMA_OR,
            Op.SCHEMA_IMPLIES,
            Op.SCHEMA_IFF,
            Op.PROJECT,
            Op.COMPOSE,
            Op.PIPE)) {
      members(Terms.of(op, s, t), Terms.of(op, t, t));
    }
    for (Op op : List.of(Op.SCHEMA_FORALL, Op.SCHEMA_EXISTS, Op.SCHEMA_EXISTS1)) {
      members(Terms.bind(op, List.of(Y, X), P, equal(X, Y), s));
    }
    members(
        s,
        Terms.bind(Op.SCHEMA, List.of(Y, X), P, equal(X, Y), TRUE),
        Terms.of(Op.SCHEMA_NOT, s),
        Terms.of(Op.CARRIED, Terms.carrier(s.type().element()), s),
        Terms.of(Op.PRE, s),
        Terms.named(Op.HIDE, List.of("z!", "x"), s),
        Terms.named(Op.RENAME, List.of("b", "a", "b", "c"), s),
        Terms.named(Op.DECORATE, List.of("?"), s));
  }

  private static Term schema(String... names) {
    List<Term> components = List.of(names).stream().map(x -> Terms.variable(x, INT)).toList();
    return Terms.bind(Op.SCHEMA, components, member(components.get(1), NUMBERS), TRUE, TRUE);
  }

  private void members(Term... sets) {
    for (Term set : sets) {
      theorems.add(Rules.meaning(member(Terms.variable("e", set.type().element()), set)));
    }
  }
}
