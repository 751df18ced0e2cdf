package qez.rules.obligation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import qez.kernel.Constant;
import qez.kernel.Head;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.rules.logic.Variables;

/**
 * Puts variables in the place of constants and given sets, so that they can be quantified.
 * Abbreviations that depend on them are unfolded. All replacements come before the first use.
 */
final class Translation {
  private final Map<Type, Term> sets = new HashMap<>();
  private final Map<Constant, Term> constants = new HashMap<>();
  private final Map<Constant, Boolean> affected = new HashMap<>();
  private final Map<Term, Term> done = new HashMap<>();

  /** Replaces the given set by this set, and its type by the type of this set's members. */
  void replace(Type given, Term set) {
    sets.put(given, set);
  }

  /** Replaces the constant by a variable of its name, which is returned. */
  Term replace(Constant constant) {
    Term variable = Terms.variable(constant.name(), type(constant.type()));
    constants.put(constant, variable);
    return variable;
  }

  Term apply(Term term) {
    Term known = done.get(term);
    if (known == null) {
      known = isAffected(term) ? translate(term) : term;
      done.put(term, known);
    }
    return known;
  }

  private Term translate(Term term) {
    if (term.op() == Op.GIVEN) {
      return sets.getOrDefault(term.type().element(), term);
    }
    if (term.op() == Op.CONSTANT) {
      Term variable = constants.get(term.constant());
      if (variable != null) {
        return variable;
      }
      Term body = isAffected(term.constant()) ? Meaning.of(term) : null;
      return body != null ? apply(body) : term.with(all(term.args()));
    }
    Head head = term.head();
    if (!head.types().isEmpty()) {
      List<Type> types = head.types().stream().map(this::type).toList();
      head = Head.of(head.op(), head.index(), head.names(), types);
    }
    if (!term.op().isBinder()) {
      return Term.of(head, all(term.args()));
    }
    List<Term> variables = Variables.of(term);
    return Terms.bind(head, all(variables), all(term.open(variables)));
  }

  private List<Term> all(List<Term> terms) {
    List<Term> translated = new ArrayList<>();
    for (Term term : terms) {
      translated.add(apply(term));
    }
    return translated;
  }

  private boolean isAffected(Term term) {
    if (term.op() == Op.CONSTANT && isAffected(term.constant())) {
      return true;
    }
    for (Type type : term.head().types()) {
      if (!type(type).equals(type)) {
        return true;
      }
    }
    return term.args().stream().anyMatch(this::isAffected);
  }

  private boolean isAffected(Constant constant) {
    Boolean known = affected.get(constant);
    if (known == null) {
      Term body = constant.body();
      known = body == null ? constants.containsKey(constant) : isAffected(body);
      affected.put(constant, known);
    }
    return known;
  }

  private Type type(Type type) {
    if (sets.isEmpty()) {
      return type;
    }
    List<Type> parts = type.parts().stream().map(this::type).toList();
    return switch (type.kind()) {
      case GIVEN -> sets.getOrDefault(type, Terms.given(type)).type().element();
      case POWER -> Type.power(parts.get(0));
      case PRODUCT -> Type.product(parts);
      case SCHEMA -> {
        Map<String, Type> signature = new TreeMap<>();
        for (int i = 0; i < parts.size(); i++) {
          signature.put(type.labels().get(i), parts.get(i));
        }
        yield Type.schema(signature);
      }
      default -> type;
    };
  }
}
