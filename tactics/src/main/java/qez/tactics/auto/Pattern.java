package qez.tactics.auto;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Type;
import qez.tactics.simp.Sums;
import qez.tactics.solver.Solver;

/** A term with variables, compiled for matching against classes of equal terms. */
final class Pattern {
  /** How a pattern is matched. */
  enum Kind {
    VARIABLE,
    /** A variable of a quantifier inside the rule, which stands for anything. */
    ANY,
    /** A term without arguments that the solver sees, and without variables. */
    FIXED,
    /** A whole type or an empty display, at a type that has variables. */
    TYPED,
    OPERATOR,
    /** A numeral, or arithmetic on variables, which is matched by its value. */
    SUM,
    CONNECTIVE,
    /** A binder or a conditional that has variables in it, which matches nothing. */
    CLOSED
  }

  final Term term;
  final Kind kind;
  final Pattern[] args;

  /** The position of a variable among the rule's. */
  final int index;

  final BitSet variables = new BitSet();

  /** Whether values for its variables say which term it is. */
  final boolean definite;

  final boolean matchable;

  /** Whether it has a term that is fixed or a constant. */
  final boolean telling;

  /** Whether it has a product of variables. */
  final boolean nonlinear;

  Pattern(Term term, List<Term> all, Set<Type> types) {
    this.term = term;
    index = term.op() == Op.VARIABLE ? all.indexOf(term) : -1;
    args = new Pattern[term.arity()];

    boolean open = true;
    boolean products = false;
    boolean tells = term.op() == Op.CONSTANT || term.op() == Op.DISPLAY;
    for (int i = 0; i < args.length; i++) {
      args[i] = new Pattern(term.arg(i), all, types);
      variables.or(args[i].variables);
      open &= args[i].matchable;
      tells |= args[i].telling;
      products |= args[i].nonlinear;
    }
    if (index >= 0) {
      variables.set(index);
    }
    boolean generic = variables.isEmpty() && !types.isEmpty() && term.type().isGeneric();
    kind = kind(generic);
    definite = term.isClosed() && !generic;
    matchable = kind == Kind.FIXED || (open && kind != Kind.CLOSED);
    telling = tells || kind == Kind.FIXED;
    nonlinear = products || isProduct();
  }

  private Kind kind(boolean generic) {
    if (index >= 0 || term.op() == Op.BOUND) {
      return index >= 0 ? Kind.VARIABLE : Kind.ANY;
    }
    if (term.op() == Op.NUMBER || Sums.isCompound(term)) {
      return Kind.SUM;
    }
    if (term.op() == Op.AND || term.op() == Op.NOT || term.op() == Op.IFF) {
      return Kind.CONNECTIVE;
    }
    if (args.length > 0 && Solver.looksInto(term)) {
      return Kind.OPERATOR;
    }
    if (!variables.isEmpty() || !term.isClosed()) {
      return Kind.CLOSED;
    }
    return generic ? (args.length == 0 ? Kind.TYPED : Kind.CLOSED) : Kind.FIXED;
  }

  /** Whether it multiplies a term that has variables. */
  boolean isProduct() {
    return term.op() == Op.APPLY
        && term.arg(0).equals(Integers.TIMES)
        && term.arg(1).op() == Op.TUPLE
        && !args[1].args[0].variables.isEmpty();
  }

  Op op() {
    return term.op();
  }

  boolean covers(BitSet needed) {
    return Triggers.covers(variables, needed);
  }

  /** Whether the other is a proper part of this one. */
  boolean contains(Pattern other) {
    for (Pattern arg : args) {
      if (arg.term.equals(other.term) || arg.contains(other)) {
        return true;
      }
    }
    return false;
  }
}
