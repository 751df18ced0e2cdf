package qez.rules.logic;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Head;
import qez.kernel.Op;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;

/** First-order matching of patterns with terms. After a failure the match is of no further use. */
public final class Match {
  private final Collection<Term> variables;
  private final Collection<Type> typeVariables;
  private final Map<Term, Term> values = new HashMap<>();
  private final Map<Type, Type> types = new HashMap<>();

  /** The variables and type variables that may be given values; all others stand for themselves. */
  public Match(Collection<Term> variables, Collection<Type> typeVariables) {
    this.variables = variables;
    this.typeVariables = typeVariables;
  }

  public Match copy() {
    Match copy = new Match(variables, typeVariables);
    copy.values.putAll(values);
    copy.types.putAll(types);
    return copy;
  }

  /** Extends the match so that the pattern becomes the term, if it can. */
  public boolean term(Term pattern, Term term) {
    if (pattern.op() == Op.VARIABLE && variables.contains(pattern)) {
      Term known = values.putIfAbsent(pattern, term);
      return known != null
          ? known.equals(term)
          : term.isClosed() && type(pattern.type(), term.type());
    }
    if (pattern.arity() != term.arity() || !head(pattern.head(), term.head())) {
      return false;
    }
    for (int i = 0; i < pattern.arity(); i++) {
      if (!term(pattern.arg(i), term.arg(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean head(Head pattern, Head head) {
    if (pattern.types().isEmpty() || pattern.op() != head.op()) {
      return pattern.equals(head);
    }
    return pattern.index() == head.index()
        && (pattern.op().isNameless() || pattern.names().equals(head.names()))
        && all(pattern.types(), head.types());
  }

  /** Extends the match so that the pattern becomes the type, if it can. */
  public boolean type(Type pattern, Type type) {
    if (!pattern.isGeneric()) {
      return pattern.equals(type);
    }
    if (pattern.kind() != Type.Kind.VARIABLE) {
      return pattern.kind() == type.kind()
          && pattern.labels().equals(type.labels())
          && all(pattern.parts(), type.parts());
    }
    if (!typeVariables.contains(pattern)) {
      return pattern.equals(type);
    }
    Type known = types.putIfAbsent(pattern, type);
    return known == null ? !type.isPredicate() : known.equals(type);
  }

  private boolean all(List<Type> patterns, List<Type> found) {
    if (patterns.size() != found.size()) {
      return false;
    }
    for (int i = 0; i < patterns.size(); i++) {
      if (!type(patterns.get(i), found.get(i))) {
        return false;
      }
    }
    return true;
  }

  public @Nullable Term value(Term variable) {
    return values.get(variable);
  }

  /** Gives each generic parameter that has a type but no value the whole of that type. */
  public void widen(List<Term> formals) {
    for (Term formal : formals) {
      Type type = types.get(formal.type().element());
      if (type != null && !values.containsKey(formal)) {
        values.put(formal, Terms.universe(type));
      }
    }
  }

  /** Whether every variable has a value. */
  public boolean isComplete() {
    return values.size() == variables.size();
  }

  public Substitution substitution() {
    return new Substitution(types, values);
  }
}
