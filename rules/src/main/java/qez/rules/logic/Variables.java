package qez.rules.logic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;

/**
 * New variables for use inside a derivation. Their serial numbers are large and come from the
 * term's fingerprint, so no counter is shared and a binder opens alike each time.
 */
public final class Variables {
  private static final int FIRST = 1 << 30;

  private Variables() {}

  /** Whether the variable was made here. */
  public static boolean isInternal(Term variable) {
    return variable.index() >= FIRST;
  }

  /** Distinct variables for the binder's own, which are not free in it. */
  public static List<Term> of(Term binder) {
    return of(binder, List.of());
  }

  /** Distinct variables for the binder's own, which are free in neither it nor the other terms. */
  public static List<Term> of(Term binder, Collection<Term> others) {
    List<Term> variables = new ArrayList<>(binder.binds());
    for (int i = 0; i < binder.binds(); i++) {
      String name = binder.head().names().get(i);
      Type type = binder.head().types().get(i);
      long seed = binder.fingerprint() + i;
      Term variable = fresh(name, type, seed, binder, others);
      while (variables.contains(variable)) {
        seed += binder.binds();
        variable = fresh(name, type, seed, binder, others);
      }
      variables.add(variable);
    }
    return variables;
  }

  /** A variable that is not free in the term. */
  public static Term fresh(String name, Type type, Term term) {
    return fresh(name, type, term.fingerprint(), term, List.of());
  }

  /** A variable that is free in neither the term nor the others. */
  public static Term fresh(String name, Type type, Term term, Collection<Term> others) {
    return fresh(name, type, term.fingerprint(), term, others);
  }

  private static Term fresh(String name, Type type, long seed, Term term, Collection<Term> others) {
    for (int serial = (int) seed; ; serial++) {
      Term variable = Terms.variable(name, FIRST | (serial & (FIRST - 1)), type);
      if (!term.mentions(variable) && !isFreeIn(variable, others)) {
        return variable;
      }
    }
  }

  /** Whether the variable is free in any of the terms. */
  public static boolean isFreeIn(Term variable, Collection<Term> terms) {
    for (Term term : terms) {
      if (term.mentions(variable)) {
        return true;
      }
    }
    return false;
  }

  /** Whether any of the variables is free in the term. */
  public static boolean anyFreeIn(Collection<Term> variables, Term term) {
    for (Term variable : variables) {
      if (term.mentions(variable)) {
        return true;
      }
    }
    return false;
  }
}
