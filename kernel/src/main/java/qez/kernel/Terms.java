package qez.kernel;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Builders of terms. Each refuses what is ill-typed. */
public final class Terms {
  private static final List<Head> PLAIN = plainHeads();

  public static final Term TRUE = of(Op.TRUE);
  public static final Term FALSE = of(Op.FALSE);

  private Terms() {}

  private static List<Head> plainHeads() {
    List<Head> heads = new ArrayList<>();
    for (Op op : Op.values()) {
      heads.add(Head.of(op, 0, List.of(), List.of()));
    }
    return List.copyOf(heads);
  }

  /** An operator that carries no data, such as AND, TUPLE, APPLY or PRE, over its arguments. */
  public static Term of(Op op, Term... args) {
    return of(op, Arrays.asList(args));
  }

  public static Term of(Op op, List<Term> args) {
    return Term.of(PLAIN.get(op.ordinal()), args);
  }

  /** FIELD, HIDE, RENAME or DECORATE, with its names. */
  public static Term named(Op op, List<String> names, Term arg) {
    return Term.of(Head.of(op, 0, names, List.of()), List.of(arg));
  }

  private static Term leaf(Op op, int index, List<String> names, Type type) {
    return Term.of(Head.of(op, index, names, List.of(type)), List.of());
  }

  public static Term variable(String name, Type type) {
    return variable(name, 0, type);
  }

  /** A free variable. One of type {@link Type#PREDICATE} makes a theorem schematic. */
  public static Term variable(String name, int serial, Type type) {
    return leaf(Op.VARIABLE, serial, List.of(name), type);
  }

  /** A generic parameter: any set, of a type of its own. */
  public static Term formal(String name) {
    return variable(name, Type.power(Type.variable(name)));
  }

  public static Term bound(int index, Type type) {
    return leaf(Op.BOUND, index, List.of(), type);
  }

  public static Term constant(Constant constant, List<Term> actuals) {
    return Term.of(Head.of(constant), actuals);
  }

  public static Term given(Type type) {
    return leaf(Op.GIVEN, 0, List.of(), type);
  }

  /** The set of all values of the type. */
  public static Term universe(Type type) {
    return leaf(Op.UNIVERSE, 0, List.of(), type);
  }

  /** The set built like the type from given sets, generic parameters and ℤ. */
  public static Term carrier(Type type) {
    List<Term> parts = new ArrayList<>();
    for (Type part : type.parts()) {
      parts.add(carrier(part));
    }
    return switch (type.kind()) {
      case GIVEN -> given(type);
      case VARIABLE -> formal(type.name());
      case POWER -> of(Op.POWER, parts);
      case PRODUCT -> of(Op.PRODUCT, parts);
      case SCHEMA -> {
        for (int i = 0; i < parts.size(); i++) {
          parts.set(i, member(bound(i, type.parts().get(i)), parts.get(i)));
        }
        yield binder(Op.SCHEMA, type.labels(), type.parts(), and(parts), TRUE, TRUE);
      }
      default -> universe(type);
    };
  }

  public static Term number(BigInteger value) {
    return Term.of(Head.of(value), List.of());
  }

  public static Term number(long value) {
    return number(BigInteger.valueOf(value));
  }

  public static Term string(String text) {
    return Term.of(Head.of(Op.STRING, 0, List.of(text), List.of()), List.of());
  }

  public static Term display(Type element, List<Term> members) {
    return members.isEmpty() ? leaf(Op.DISPLAY, 0, List.of(), element) : of(Op.DISPLAY, members);
  }

  public static Term pair(Term first, Term second) {
    return of(Op.TUPLE, first, second);
  }

  /** The part of a tuple at a position counted from 1. */
  public static Term select(Term tuple, int position) {
    return Term.of(Head.of(Op.SELECT, position, List.of(), List.of()), List.of(tuple));
  }

  public static Term binding(Map<String, Term> components) {
    SortedMap<String, Term> sorted = new TreeMap<>(components);
    Head head = Head.of(Op.BINDING, 0, List.copyOf(sorted.keySet()), List.of());
    return Term.of(head, List.copyOf(sorted.values()));
  }

  public static Term field(Term binding, String name) {
    return named(Op.FIELD, List.of(name), binding);
  }

  /** The i-th part, counted from 0, of a tuple or binding: read off a display, else selected. */
  public static Term part(Term whole, int i) {
    if (whole.op() == Op.TUPLE || whole.op() == Op.BINDING) {
      return whole.arg(i);
    }
    return whole.type().kind() == Type.Kind.SCHEMA
        ? field(whole, whole.type().labels().get(i))
        : select(whole, i + 1);
  }

  public static Term apply(Term function, Term argument) {
    return of(Op.APPLY, function, argument);
  }

  public static Term equal(Term left, Term right) {
    return of(Op.EQUAL, left, right);
  }

  /** An equivalence of predicates, or an equation between expressions. */
  public static Term same(Term left, Term right) {
    return of(left.isPredicate() ? Op.IFF : Op.EQUAL, left, right);
  }

  public static Term member(Term element, Term set) {
    return of(Op.MEMBER, element, set);
  }

  public static Term not(Term predicate) {
    return of(Op.NOT, predicate);
  }

  public static Term implies(Term antecedent, Term consequent) {
    return of(Op.IMPLIES, antecedent, consequent);
  }

  public static Term and(Term left, Term right) {
    return of(Op.AND, left, right);
  }

  /** A conjunction nested to the right; true if there is no conjunct. */
  public static Term and(List<Term> conjuncts) {
    return nest(Op.AND, conjuncts, TRUE);
  }

  public static Term or(Term left, Term right) {
    return of(Op.OR, left, right);
  }

  /** A disjunction nested to the right; false if there is no disjunct. */
  public static Term or(List<Term> disjuncts) {
    return nest(Op.OR, disjuncts, FALSE);
  }

  private static Term nest(Op op, List<Term> operands, Term unit) {
    Term result = operands.isEmpty() ? unit : operands.get(operands.size() - 1);
    for (int i = operands.size() - 2; i >= 0; i--) {
      result = of(op, operands.get(i), result);
    }
    return result;
  }

  /** Binds free variables in a declaration, a constraint and a body. */
  public static Term bind(Op op, List<Term> variables, Term decl, Term constraint, Term body) {
    List<String> names = new ArrayList<>();
    List<Type> types = new ArrayList<>();
    for (Term variable : variables) {
      Refusal.unless(variable.op() == Op.VARIABLE, "Typing", "a variable is needed", variable);
      names.add(variable.name());
      types.add(variable.type());
    }
    return bind(Head.of(op, 0, names, types), variables, List.of(decl, constraint, body));
  }

  /** Binds free variables as those of a given head, which keeps its names. */
  public static Term bind(Head head, List<Term> variables, List<Term> args) {
    Map<Term, Integer> positions = new HashMap<>();
    long bits = 0;
    for (Term variable : variables) {
      boolean isNew = positions.put(variable, positions.size()) == null;
      Refusal.unless(
          variable.op() == Op.VARIABLE && isNew, "Typing", "distinct variables needed", variable);
      bits |= variable.mask() & ~Term.TYPE_VARIABLES;
    }
    Refusal.unless(
        head.op().isBinder() && head.types().size() == positions.size(),
        "Typing",
        "a binder of as many variables is needed");
    List<Term> closed = new ArrayList<>(args.size());
    for (Term arg : args) {
      Refusal.unless(arg.isClosed(), "Typing", "a bound variable has no binder", arg);
      closed.add(Substitution.close(arg, positions, bits, 0));
    }
    return Term.of(head, closed);
  }

  /** A binder over arguments that hold its variables as {@link Op#BOUND} already. */
  static Term binder(Op op, List<String> names, List<Type> types, Term... args) {
    return Term.of(Head.of(op, 0, names, types), List.of(args));
  }

  /**
   * What a quantifier says of these values: D ⇒ (P ⇒ Q) for ∀, and D ∧ (P ∧ Q) for ∃, without a D
   * or a P that is {@code true}.
   */
  public static Term instance(Term quantifier, List<Term> values) {
    Op op = quantifier.op();
    Refusal.unless(op == Op.FORALL || op == Op.EXISTS, "Subst", "∀ or ∃ is needed", quantifier);
    List<Term> parts = quantifier.open(values);
    Term result = parts.get(2);
    for (int i = 1; i >= 0; i--) {
      if (parts.get(i).op() != Op.TRUE) {
        result = of(op == Op.FORALL ? Op.IMPLIES : Op.AND, parts.get(i), result);
      }
    }
    return result;
  }
}
