package qez.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Substitution (F.6) of types for type variables and terms for free variables, all at once. Bound
 * variables have no names, so nothing can be captured and there is no proviso.
 */
public final class Substitution {
  private final Map<Type, Type> types;
  private final Map<Term, Term> values;
  private final long mask;

  /** Each value has the type of its variable, once the types are substituted in that. */
  public Substitution(Map<Type, Type> types, Map<Term, Term> values) {
    this.types = Map.copyOf(types);
    this.values = Map.copyOf(values);
    long bits = this.types.isEmpty() ? 0 : Term.TYPE_VARIABLES;
    for (Map.Entry<Term, Term> entry : this.values.entrySet()) {
      Term variable = entry.getKey();
      Refusal.unless(variable.op() == Op.VARIABLE, "Subst", "a variable is needed", variable);
      checkValue(variable.type().substitute(this.types), entry.getValue());
      bits |= variable.mask();
    }
    this.mask = bits;
  }

  /** Gives generic parameters their actuals, and so their type variables types. */
  public static Substitution ofActuals(List<Term> formals, List<Term> actuals) {
    Refusal.unless(formals.size() == actuals.size(), "Subst", "wrong number of generic actuals");
    Map<Type, Type> types = new HashMap<>();
    Map<Term, Term> values = new HashMap<>();
    for (int i = 0; i < formals.size(); i++) {
      types.put(formals.get(i).type().element(), actuals.get(i).type().element());
      values.put(formals.get(i), actuals.get(i));
    }
    return new Substitution(types, values);
  }

  private static void checkValue(Type type, Term value) {
    Refusal.unless(value.type().equals(type), "Subst", "a value has the wrong type", value);
    Refusal.unless(value.isClosed(), "Subst", "a bound variable has no binder", value);
  }

  /** The types, in no fixed order. */
  public Map<Type, Type> types() {
    return types;
  }

  /** The values, in no fixed order. */
  public Map<Term, Term> values() {
    return values;
  }

  public Term apply(Term term) {
    if ((term.mask() & mask) == 0) {
      return term;
    }
    Term value = term.op() == Op.VARIABLE ? values.get(term) : null;
    if (value != null) {
      return value;
    }
    boolean changed = !types.isEmpty();
    Term[] args = new Term[term.arity()];
    for (int i = 0; i < args.length; i++) {
      args[i] = apply(term.arg(i));
      changed |= !args[i].equals(term.arg(i));
    }
    if (types.isEmpty()) {
      return changed ? new Term(term.head(), term.type(), args) : term;
    }
    return new Term(term.head().substitute(types), term.type().substitute(types), args);
  }

  static List<Term> open(Term binder, List<Term> given) {
    List<Term> values = List.copyOf(given);
    Refusal.unless(
        binder.op().isBinder() && binder.isClosed() && values.size() == binder.binds(),
        "Subst",
        "a binder and a value for each of its variables are needed",
        binder);
    for (int i = 0; i < values.size(); i++) {
      checkValue(binder.head().types().get(i), values.get(i));
    }
    return List.of(
        open(binder.arg(0), values, 0),
        open(binder.arg(1), values, 0),
        open(binder.arg(2), values, 0));
  }

  private static Term open(Term term, List<Term> values, int depth) {
    if (term.looseRange() <= depth) {
      return term;
    }
    if (term.op() == Op.BOUND) {
      return values.get(term.index() - depth);
    }
    Term[] args = new Term[term.arity()];
    for (int i = 0; i < args.length; i++) {
      args[i] = open(term.arg(i), values, depth + term.binds());
    }
    return new Term(term.head(), term.type(), args);
  }

  /** Turns the variables, whose masks make up {@code bits}, into those of a binder to come. */
  static Term close(Term term, Map<Term, Integer> variables, long bits, int depth) {
    if ((term.mask() & bits) == 0) {
      return term;
    }
    if (term.op() == Op.VARIABLE) {
      Integer position = variables.get(term);
      return position == null ? term : Terms.bound(depth + position, term.type());
    }
    Term[] args = new Term[term.arity()];
    for (int i = 0; i < args.length; i++) {
      args[i] = close(term.arg(i), variables, bits, depth + term.binds());
    }
    return new Term(term.head(), term.type(), args);
  }
}
