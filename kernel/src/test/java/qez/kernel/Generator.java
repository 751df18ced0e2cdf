package qez.kernel;

import static qez.kernel.Terms.TRUE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Random well-typed terms. Free variables, bound variables and components share two base names, so
 * that names clash all the time.
 */
final class Generator {
  static final Type G = Type.given("G");
  static final Type X = Type.variable("X");
  static final Type INT = Type.INTEGER;
  static final Type PAIR = Type.product(List.of(G, X));
  static final Type STATE = Type.schema(Map.of("x", G, "y", X));

  /** Types with few enough values to quantify over. */
  private static final List<Type> SMALL =
      List.of(G, G, G, X, X, INT, Type.STRING, Type.power(G), PAIR, STATE);

  private static final List<String> LABELS = List.of("x", "x'", "x''", "x?", "x!", "y", "y'");
  private static final Term FORMAL = Terms.formal("X");
  private static final Constant LOOSE = Constant.declare("loose", List.of(FORMAL), FORMAL.type());

  private final Random random;

  Generator(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  <T> List<T> several(int least, int most, Supplier<T> supplier) {
    return Stream.generate(supplier).limit(least + random.nextInt(most - least + 1)).toList();
  }

  Type type() {
    return pick(SMALL);
  }

  Term variable(Type type) {
    return Terms.variable(oneIn(3) ? "y" : "x", oneIn(8) ? 1 : 0, type);
  }

  List<Term> variables() {
    return several(1, 2, () -> variable(type())).stream().distinct().toList();
  }

  Term predicate() {
    return term(Type.PREDICATE, 2);
  }

  /** A predicate that is likely to be about the variables. */
  Term about(List<Term> variables, int depth) {
    if (variables.isEmpty() || oneIn(4)) {
      return oneIn(2) ? TRUE : term(Type.PREDICATE, depth);
    }
    Term x = pick(variables);
    return oneIn(2)
        ? Terms.equal(x, term(x.type(), depth))
        : Terms.member(x, term(Type.power(x.type()), depth));
  }

  List<Term> terms(List<Type> types, int depth) {
    return types.stream().map(type -> term(type, depth)).toList();
  }

  Term term(Type type, int depth) {
    if (depth <= 0) {
      return leaf(type);
    }
    int less = depth - 1;
    boolean small = SMALL.contains(type);
    return switch (random.nextInt(14)) {
      case 0 -> leaf(type);
      case 1 -> Terms.of(Op.IF, terms(List.of(Type.PREDICATE, type, type), less));
      case 2 -> let(type, less);
      case 3 -> small ? application(type, less) : built(type, less);
      case 4 -> small ? binder(Op.MU, type, less) : built(type, less);
      case 5 -> small ? Terms.select(term(Type.product(List.of(G, type)), less), 2) : leaf(type);
      case 6 -> small ? Terms.field(term(Type.schema(Map.of("x", type)), less), "x") : leaf(type);
      default -> built(type, less);
    };
  }

  private Term leaf(Type type) {
    if (!oneIn(3)) {
      return variable(type);
    }
    return switch (type.kind()) {
      case PREDICATE -> oneIn(2) ? TRUE : Terms.FALSE;
      case INTEGER -> Terms.number(random.nextInt(3));
      case STRING -> Terms.string(oneIn(2) ? "a" : "b");
      case POWER -> oneIn(3) ? Terms.universe(type.element()) : Terms.carrier(type.element());
      default -> variable(type);
    };
  }

  /** A term whose outermost operator belongs to its type. */
  Term built(Type type, int depth) {
    return switch (type.kind()) {
      case PREDICATE -> formula(depth);
      case PRODUCT -> Terms.of(Op.TUPLE, terms(type.parts(), depth));
      case SCHEMA -> {
        Head head = Head.of(Op.BINDING, 0, type.labels(), List.of());
        yield Term.of(head, terms(type.parts(), depth));
      }
      case POWER -> set(type.element(), depth);
      default -> leaf(type);
    };
  }

  private Term formula(int depth) {
    Type type = type();
    List<Type> two = List.of(Type.PREDICATE, Type.PREDICATE);
    return switch (random.nextInt(8)) {
      case 0, 1 -> Terms.of(Op.EQUAL, terms(List.of(type, type), depth));
      case 2, 3 -> Terms.of(Op.MEMBER, terms(List.of(type, Type.power(type)), depth));
      case 4 -> Terms.not(term(Type.PREDICATE, depth));
      case 5 -> Terms.of(pick(List.of(Op.AND, Op.OR, Op.IMPLIES, Op.IFF)), terms(two, depth));
      default -> binder(pick(List.of(Op.FORALL, Op.EXISTS, Op.EXISTS1)), Type.PREDICATE, depth);
    };
  }

  private Term set(Type element, int depth) {
    int choice = random.nextInt(6);
    if (choice < 3 && !element.parts().isEmpty()) {
      List<Type> sets = element.parts().stream().map(Type::power).toList();
      return switch (element.kind()) {
        case POWER -> Terms.of(Op.POWER, terms(sets, depth));
        case PRODUCT -> Terms.of(Op.PRODUCT, terms(sets, depth));
        default -> text(Op.SCHEMA, element.labels(), element.parts(), TRUE, depth);
      };
    }
    if (choice == 3) {
      return Terms.constant(LOOSE, List.of(term(Type.power(element), depth)));
    }
    return oneIn(2) ? display(element, depth) : binder(Op.COMPREHENSION, element, depth);
  }

  Term display(Type element, int depth) {
    return Terms.display(element, several(0, 3, () -> term(element, depth)));
  }

  Term application(Type result, int depth) {
    Type from = oneIn(2) ? G : X;
    return Terms.apply(term(Type.power(Type.product(List.of(from, result))), depth), leaf(from));
  }

  Term binder(Op op, Type bodyType, int depth) {
    List<Term> bound = variables();
    Term body = bodyType.isPredicate() ? about(bound, depth) : term(bodyType, depth);
    return Terms.bind(op, bound, about(bound, depth), about(bound, 0), body);
  }

  /** A let that defines its variables by terms in which their namesakes may be free. */
  Term let(Type bodyType, int depth) {
    List<Term> bound = variables();
    List<Term> equations = new ArrayList<>();
    for (int i = 0; i < bound.size(); i++) {
      Type type = bound.get(i).type();
      equations.add(Terms.equal(Terms.bound(i, type), term(type, depth)));
    }
    Term body = bodyType.isPredicate() ? about(bound, depth) : term(bodyType, depth);
    Term shell = Terms.bind(Op.LET, bound, TRUE, TRUE, body);
    return shell.with(List.of(Terms.and(equations), TRUE, shell.arg(2)));
  }

  private Term text(Op op, List<String> names, List<Type> types, Term body, int depth) {
    List<Term> bound = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      bound.add(Terms.variable(names.get(i), types.get(i)));
    }
    Collections.shuffle(bound, random);
    return Terms.bind(op, bound, about(bound, depth), about(bound, 0), body);
  }

  private static Type typeOfLabel(String label) {
    return label.startsWith("x") ? G : X;
  }

  private List<String> labels() {
    return several(oneIn(10) ? 0 : 1, 4, () -> pick(LABELS)).stream().distinct().toList();
  }

  private Term schema() {
    Map<String, Type> signature = new HashMap<>();
    labels().forEach(label -> signature.put(label, typeOfLabel(label)));
    return term(Type.power(Type.schema(signature)), oneIn(2) ? 0 : 1);
  }

  /** A schema made by the given operator. */
  Term schema(Op op) {
    Term operand = schema();
    List<String> names = operand.alphabet();
    return switch (op) {
      case SCHEMA_NOT, PRE -> Terms.of(op, operand);
      case CARRIED -> Terms.of(op, Terms.carrier(operand.type().element()), operand);
      case HIDE -> Terms.named(op, names.stream().filter(name -> oneIn(2)).toList(), operand);
      case DECORATE -> Terms.named(op, List.of(pick(List.of("'", "?", "!"))), operand);
      case RENAME ->
          Terms.named(
              op, names.stream().map(x -> x.charAt(0) + (oneIn(2) ? "'" : "")).toList(), operand);
      case SCHEMA, SCHEMA_FORALL, SCHEMA_EXISTS, SCHEMA_EXISTS1 -> {
        List<String> bound = labels();
        List<Type> types = bound.stream().map(Generator::typeOfLabel).toList();
        yield text(op, bound, types, op == Op.SCHEMA ? TRUE : operand, 0);
      }
      default -> Terms.of(op, operand, schema());
    };
  }

  /** A term with the given outermost operator, which is not BOUND. */
  Term withOperator(Op op) {
    Type type = type();
    Type set = Type.power(type);
    return switch (op) {
      case VARIABLE -> variable(type);
      case CONSTANT -> abbreviation();
      case GIVEN -> Terms.given(G);
      case UNIVERSE -> Terms.universe(type);
      case NUMBER -> Terms.number(random.nextInt(3));
      case STRING -> Terms.string(oneIn(2) ? "a" : "b");
      case DISPLAY -> display(type, 1);
      case POWER -> Terms.of(op, term(set, 1));
      case PRODUCT -> Terms.of(op, terms(List.of(set, Type.power(G), Type.power(X)), 1));
      case TUPLE -> built(PAIR, 1);
      case SELECT -> Terms.select(term(PAIR, 2), oneIn(2) ? 1 : 2);
      case BINDING -> built(STATE, 1);
      case FIELD -> Terms.field(term(STATE, 2), oneIn(2) ? "x" : "y");
      case THETA -> Terms.of(op, terms(List.of(STATE, Type.power(STATE)), 1));
      case APPLY -> application(type, 1);
      case IF -> Terms.of(op, terms(List.of(Type.PREDICATE, type, type), 0));
      case TRUE, FALSE -> Terms.of(op);
      case EQUAL -> Terms.of(op, terms(List.of(type, type), 1));
      case MEMBER -> Terms.of(op, terms(List.of(type, set), 1));
      case NOT -> Terms.not(predicate());
      case AND, OR, IMPLIES, IFF -> Terms.of(op, predicate(), predicate());
      case FORALL, EXISTS, EXISTS1 -> binder(op, Type.PREDICATE, 1);
      case COMPREHENSION, MU -> binder(op, type, 1);
      case LAMBDA -> binder(op, PAIR, 1);
      case LET -> {
        Type body = oneIn(2) ? type : Type.PREDICATE;
        yield oneIn(3) ? binder(op, body, 0) : let(body, 1);
      }
      default -> schema(op);
    };
  }

  /** A generic abbreviation at some set. */
  private Term abbreviation() {
    Term body = term(pick(List.of(Type.power(X), Type.power(PAIR), X)), 2);
    for (Term free : body.freeVariables()) {
      if (free.isPredicate()) {
        body = new Substitution(Map.of(), Map.of(free, TRUE)).apply(body);
      } else if (!free.equals(FORMAL)) {
        body = Terms.bind(Op.MU, List.of(free), TRUE, TRUE, body);
      }
    }
    if (body.size() > 30) {
      return abbreviation();
    }
    Constant constant = Theory.BASE.define("c", List.of(FORMAL), body).constants().get(0);
    return Terms.constant(constant, List.of(term(Type.power(pick(List.of(G, X, INT))), 1)));
  }
}
