package qez.kernel;

import static qez.kernel.Terms.FALSE;
import static qez.kernel.Terms.TRUE;
import static qez.kernel.Terms.and;
import static qez.kernel.Terms.bound;
import static qez.kernel.Terms.equal;
import static qez.kernel.Terms.implies;
import static qez.kernel.Terms.member;
import static qez.kernel.Terms.part;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What each operator means, as one step of unfolding; {@link Rules#meaning} makes it a theorem.
 *
 * <p>The terms taken are closed, so they can be put under a new binder as they stand. That is why
 * the draft's provisos against capture (Seteq, Setcomp, Powerset) hold by construction.
 */
public final class Meaning {
  private Meaning() {}

  /** The term that this one is equal or equivalent to by its outermost operators, if any. */
  public static @Nullable Term of(Term term) {
    Refusal.unless(term.isClosed(), "Meaning", "a bound variable has no binder", term);
    return switch (term.op()) {
      case CONSTANT -> {
        Term body = term.constant().body();
        yield body == null
            ? null
            : Substitution.ofActuals(term.constant().formals(), term.args()).apply(body);
      }
      case SELECT -> term.arg(0).op() == Op.TUPLE ? term.arg(0).arg(term.index() - 1) : null;
      case FIELD -> term.arg(0).op() == Op.BINDING ? Schemas.get(term.arg(0), term.name()) : null;
      case THETA -> term.arg(0);
      case APPLY -> Integers.compute(term.arg(0), term.arg(1));
      case IF ->
          switch (term.arg(0).op()) {
            case TRUE -> term.arg(1);
            case FALSE -> term.arg(2);
            default -> null;
          };
      case EQUAL -> equality(term.arg(0), term.arg(1));
      case MEMBER -> membership(term.arg(0), term.arg(1));
      case NOT -> implies(term.arg(0), FALSE);
      case IFF -> and(implies(term.arg(0), term.arg(1)), implies(term.arg(1), term.arg(0)));
      case EXISTS1 -> requantify(Op.EXISTS, term, and(term.arg(2), unique(term, term.arg(2))));
      case LET -> let(term);
      default -> null;
    };
  }

  /** Sets are equal when their members are, tuples and bindings when their parts are. */
  private static @Nullable Term equality(Term left, Term right) {
    Type type = left.type();
    if (type.isSet()) {
      Term x = bound(0, type.element());
      return quantify(Op.FORALL, "x", x, TRUE, Terms.same(member(x, left), member(x, right)));
    }
    if (type.kind() == Type.Kind.PRODUCT || type.kind() == Type.Kind.SCHEMA) {
      List<Term> parts = new ArrayList<>();
      for (int i = 0; i < type.parts().size(); i++) {
        parts.add(equal(part(left, i), part(right, i)));
      }
      return and(parts);
    }
    if (left.op() == right.op() && (left.op() == Op.NUMBER || left.op() == Op.STRING)) {
      return left.equals(right) ? TRUE : FALSE;
    }
    return null;
  }

  private static @Nullable Term membership(Term element, Term set) {
    List<Term> parts = new ArrayList<>();
    return switch (set.op()) {
      case UNIVERSE -> TRUE;
      case GIVEN -> {
        Term x = bound(0, element.type());
        yield quantify(Op.EXISTS, "x", x, member(x, set), TRUE);
      }
      case CONSTANT -> Integers.compare(element, set);
      case DISPLAY -> {
        for (Term listed : set.args()) {
          parts.add(equal(element, listed));
        }
        yield Terms.or(parts);
      }
      case POWER -> {
        Term x = bound(0, element.type().element());
        yield quantify(Op.FORALL, "x", x, member(x, element), member(x, set.arg(0)));
      }
      case PRODUCT -> {
        for (int i = 0; i < set.arity(); i++) {
          parts.add(member(part(element, i), set.arg(i)));
        }
        yield and(parts);
      }
      case COMPREHENSION, LAMBDA -> requantify(Op.EXISTS, set, equal(element, set.arg(2)));
      default -> Schemas.membership(element, set);
    };
  }

  /** A let whose declaration has another form means what μ or ∃ would; no rule unfolds it. */
  private static @Nullable Term let(Term let) {
    List<Term> values = new ArrayList<>();
    Term rest = let.arg(0);
    for (int i = 0; i < let.binds(); i++) {
      boolean last = i == let.binds() - 1;
      Term equation = last || rest.op() != Op.AND ? rest : rest.arg(0);
      if (equation.op() != Op.EQUAL
          || !equation.arg(0).equals(bound(i, let.head().types().get(i)))
          || !equation.arg(1).isClosed()) {
        return null;
      }
      values.add(equation.arg(1));
      rest = rest.op() == Op.AND ? rest.arg(1) : TRUE;
    }
    return rest.op() == Op.TRUE && let.arg(1).op() == Op.TRUE ? let.open(values).get(2) : null;
  }

  /** When an application or a μ is defined, and its value then. */
  static Term description(Term term) {
    if (term.op() == Op.MU) {
      return requantify(Op.FORALL, term, implies(unique(term, TRUE), equal(term, term.arg(2))));
    }
    Refusal.unless(term.op() == Op.APPLY, "Description", "an application or μ is needed", term);
    Term y = bound(0, term.type());
    Term maps = member(Terms.pair(term.arg(1), y), term.arg(0));
    Term only = quantify(Op.FORALL, "z", y, maps, equal(y, bound(1, term.type())));
    return quantify(Op.FORALL, "y", y, maps, implies(only, equal(term, y)));
  }

  /** To stand under the binder: all values in its range that have the property are these ones. */
  private static Term unique(Term binder, Term property) {
    List<Term> equations = new ArrayList<>();
    for (int i = 0; i < binder.binds(); i++) {
      Type type = binder.head().types().get(i);
      equations.add(equal(bound(i, type), bound(binder.binds() + i, type)));
    }
    Term same = and(equations);
    return requantify(Op.FORALL, binder, property.op() == Op.TRUE ? same : implies(property, same));
  }

  private static Term quantify(Op op, String name, Term variable, Term decl, Term body) {
    return Terms.binder(op, List.of(name), List.of(variable.type()), decl, TRUE, body);
  }

  /** A quantifier with the binder's variables and range, and another body. */
  static Term requantify(Op op, Term binder, Term body) {
    Head head = binder.head();
    return Terms.binder(op, head.names(), head.types(), binder.arg(0), binder.arg(1), body);
  }
}
