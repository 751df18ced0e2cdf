package qez.toolkit.value;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.toolkit.value.Functions.Trait;

/** The toolkit's constants that the evaluator knows. The others are evaluated as defined. */
enum Builtin {
  NOT_EQUAL("_ ≠ _"),
  NOT_MEMBER("_ ∉ _"),
  SUBSET("_ ⊆ _"),
  SUBBAG("_ ⊑ _"),
  AT_MOST("_ ≤ _"),
  LESS("_ < _"),
  AT_LEAST("_ ≥ _"),
  GREATER("_ > _"),

  EMPTY("∅"),
  NATURALS("ℕ"),
  POSITIVES("ℕ₁"),
  POWER1("ℙ₁ _"),
  FINSET("𝔽 _"),
  FINSET1("𝔽₁ _"),
  SEQ("seq _"),
  SEQ1("seq₁ _"),
  ISEQ("iseq _"),
  BAG("bag _"),
  RELATIONS("_ ↔ _"),
  PFUN("_ ⇸ _"),
  FUN("_ → _"),
  PINJ("_ ⤔ _"),
  INJ("_ ↣ _"),
  PSURJ("_ ⤀ _"),
  SURJ("_ ↠ _"),
  BIJ("_ ⤖ _"),
  FFUN("_ ⇻ _"),
  FINJ("_ ⤕ _"),

  PLUS("_ + _"),
  TIMES("_ * _"),
  NEGATE("- _"),
  MINUS("_ - _"),
  DIV("_ div _"),
  MOD("_ mod _"),
  UPTO("_ .. _"),
  MIN("min"),
  MAX("max"),
  SIZE("# _"),

  UNION("_ ∪ _"),
  INTERSECTION("_ ∩ _"),
  DIFFERENCE("_ ∖ _"),
  BIG_UNION("⋃"),
  BIG_INTERSECTION("⋂"),
  FIRST("first"),
  SECOND("second"),
  MAPLET("_ ↦ _"),
  DOM("dom"),
  RAN("ran"),
  COMPOSE("_ ⨾ _"),
  DRES("_ ◁ _"),
  NDRES("_ ⩤ _"),
  RRES("_ ▷ _"),
  NRRES("_ ⩥ _"),
  INVERSE("_ ∼"),
  IMAGE("_ ⦇ _ ⦈"),
  OVERRIDE("_ ⊕ _"),
  CLOSURE("_ ⁺"),
  POWER_OF("_ ↗ _ ↙"),

  SEQUENCE("⟨ ,, ⟩"),
  CAT("_ ⁀ _"),
  REV("rev"),
  HEAD("head"),
  LAST("last"),
  TAIL("tail"),
  FRONT("front"),
  SQUASH("squash"),
  DCAT("⁀/"),
  ITEMS("items"),
  BAG_UNION("_ ⊎ _"),
  BAG_DIFFERENCE("_ ⩁ _"),
  BAG_SCALE("_ ⊗ _"),

  IDENTITY("id _"),
  ITER("iter"),
  COUNT("_ ♯ _");

  final String spelling;

  Builtin(String spelling) {
    this.spelling = spelling;
  }

  boolean isBetween(Builtin first, Builtin last) {
    return compareTo(first) >= 0 && compareTo(last) <= 0;
  }

  /** Whether it is a set that is built from its generic actuals. */
  boolean isSet() {
    return isBetween(EMPTY, FINJ);
  }

  /** Whether it is a function that {@link Primitive} computes. */
  boolean isFunction() {
    return isBetween(PLUS, BAG_SCALE);
  }

  /** Whether it is a relation that {@link #holds} decides. */
  boolean isRelation() {
    return isBetween(NOT_EQUAL, GREATER);
  }

  /** A term with the constant's value, if there is one that is worth evaluating. */
  @Nullable Term meaning(Node constant, Background background) {
    Term a = Integers.A;
    return switch (this) {
      case PLUS, TIMES, NEGATE, SIZE, CLOSURE, POWER_OF, DCAT -> null;
      case AT_MOST -> {
        Term order = Integers.atMost(a, Integers.B);
        yield Terms.bind(Op.COMPREHENSION, List.of(a, Integers.B), Terms.TRUE, order, order.arg(0));
      }
      case ITER -> {
        Term x = constant.term.arg(0);
        Term relations = background.term(RELATIONS, x, x);
        Term r = Terms.variable("R", Integer.MAX_VALUE, relations.type().element());
        Term n = Terms.variable("n", Integer.MAX_VALUE, Type.INTEGER);
        Term power = Terms.apply(background.term(POWER_OF, x), Terms.pair(r, n));
        yield lambda(n, Terms.TRUE, lambda(r, Terms.member(r, relations), power));
      }
      default -> Meaning.of(constant.term);
    };
  }

  private static Term lambda(Term variable, Term declaration, Term body) {
    return Terms.bind(
        Op.LAMBDA, List.of(variable), declaration, Terms.TRUE, Terms.pair(variable, body));
  }

  /** For an order on integers, the values that it allows the left side minus the right. */
  @Nullable Intervals difference() {
    return switch (this) {
      case AT_MOST -> Intervals.atMost(BigInteger.ZERO);
      case LESS -> Intervals.atMost(BigInteger.ONE.negate());
      case AT_LEAST -> Intervals.atLeast(BigInteger.ZERO);
      case GREATER -> Intervals.atLeast(BigInteger.ONE);
      default -> null;
    };
  }

  /** Whether a relation, at whole types, holds between two values. */
  Truth holds(Value left, Value right, World world) {
    return switch (this) {
      case NOT_EQUAL -> Values.equal(left, right, world).not();
      case NOT_MEMBER -> ((SetValue) right).contains(left, world).not();
      case SUBSET -> Values.subset((SetValue) left, (SetValue) right, world);
      case SUBBAG -> new SequenceOperations(world).isSubbag(left, right);
      default -> {
        BigInteger gap = Values.number(left).subtract(Values.number(right));
        yield Truth.of(Objects.requireNonNull(difference()).has(gap));
      }
    };
  }

  /** The set that a constant for which {@link #isSet} holds names, at these actuals. */
  SetValue set(List<SetValue> actuals) {
    if (actuals.isEmpty()) {
      return Intervals.atLeast(this == NATURALS ? BigInteger.ZERO : BigInteger.ONE);
    }
    SetValue x = actuals.get(0);
    SetValue y = actuals.get(actuals.size() - 1);
    return switch (this) {
      case POWER1, FINSET, FINSET1 -> new Subsets(x, this != POWER1, this != FINSET);
      case SEQ, SEQ1, ISEQ -> new Sequences(x, this == SEQ1, this == ISEQ);
      case BAG -> new Functions(x, Intervals.atLeast(BigInteger.ONE));
      case RELATIONS -> Subsets.of(new Product(actuals));
      case PFUN -> new Functions(x, y);
      case FUN -> new Functions(x, y, Trait.TOTAL);
      case PINJ -> new Functions(x, y, Trait.INJECTIVE);
      case INJ -> new Functions(x, y, Trait.TOTAL, Trait.INJECTIVE);
      case PSURJ -> new Functions(x, y, Trait.SURJECTIVE);
      case SURJ -> new Functions(x, y, Trait.TOTAL, Trait.SURJECTIVE);
      case BIJ -> new Functions(x, y, Trait.TOTAL, Trait.INJECTIVE, Trait.SURJECTIVE);
      case FFUN -> new Functions(x, y, Trait.FINITE);
      case FINJ -> new Functions(x, y, Trait.FINITE, Trait.INJECTIVE);
      case EMPTY -> FiniteSet.empty();
      default -> throw new IllegalStateException(this + " is not a set");
    };
  }
}
