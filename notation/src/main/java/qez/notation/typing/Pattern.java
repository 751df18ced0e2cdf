package qez.notation.typing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import qez.kernel.Head;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Type;

/**
 * A term with holes, for searching. There is a variable for each {@code _} and each omitted actual,
 * and a type variable for each type that is left open.
 */
public record Pattern(Term term, Set<Term> holes, Set<Type> typeHoles) {
  /** Whether filling the holes gives the term. A hole may take a part that has bound variables. */
  public boolean matches(Term candidate) {
    return matches(term, candidate, new HashMap<>());
  }

  /** Whether it matches the term or any part of it. */
  public boolean occursIn(Term candidate) {
    for (int i = 0; i < candidate.arity(); i++) {
      if (occursIn(candidate.arg(i))) {
        return true;
      }
    }
    return matches(candidate);
  }

  private boolean matches(Term pattern, Term candidate, Map<Type, Type> types) {
    if (pattern.op() == Op.VARIABLE && holes.contains(pattern)) {
      return matches(pattern.type(), candidate.type(), types);
    }
    if (pattern.op() != candidate.op()
        || pattern.arity() != candidate.arity()
        || !matches(pattern.head(), candidate.head(), types)) {
      return false;
    }
    for (int i = 0; i < pattern.arity(); i++) {
      if (!matches(pattern.arg(i), candidate.arg(i), types)) {
        return false;
      }
    }
    return true;
  }

  private boolean matches(Head pattern, Head candidate, Map<Type, Type> types) {
    if (pattern.types().isEmpty()) {
      return pattern.equals(candidate);
    }
    return pattern.index() == candidate.index()
        && (pattern.op().isNameless() || pattern.names().equals(candidate.names()))
        && matches(pattern.types(), candidate.types(), types);
  }

  private boolean matches(List<Type> patterns, List<Type> candidates, Map<Type, Type> types) {
    boolean all = patterns.size() == candidates.size();
    for (int i = 0; all && i < patterns.size(); i++) {
      all = matches(patterns.get(i), candidates.get(i), types);
    }
    return all;
  }

  private boolean matches(Type pattern, Type candidate, Map<Type, Type> types) {
    if (typeHoles.contains(pattern)) {
      types.putIfAbsent(pattern, candidate);
      return !candidate.isPredicate() && candidate.equals(types.get(pattern));
    }
    if (!pattern.isGeneric() || pattern.parts().isEmpty()) {
      return pattern.equals(candidate);
    }
    return pattern.kind() == candidate.kind()
        && pattern.labels().equals(candidate.labels())
        && matches(pattern.parts(), candidate.parts(), types);
  }
}
