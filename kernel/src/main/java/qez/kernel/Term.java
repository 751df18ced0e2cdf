package qez.kernel;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A well-typed expression or predicate. Terms that differ only in the spelling of bound variables
 * are equal. {@link Terms} builds them.
 */
public final class Term {
  /** The bit of the mask that stands for every type variable. */
  static final long TYPE_VARIABLES = 1L;

  private final Head head;
  private final Type type;
  private final Term[] args;
  private final long hash;
  private final long mask;
  private final int loose;
  private final int size;

  /** Trusts the type, and keeps the array. */
  Term(Head head, Type type, Term[] args) {
    this.head = head;
    this.type = type;
    this.args = args;
    long mixed = mix(head.hashCode());
    long variables = head.op() == Op.VARIABLE ? 2L << Math.floorMod(mixed, 63) : 0;
    int reach = head.op() == Op.BOUND ? head.index() + 1 : 0;
    long nodes = 1;
    for (Term arg : args) {
      mixed = mix(mixed * 31 + arg.hash);
      variables |= arg.mask;
      reach = Math.max(reach, arg.loose - binds());
      nodes += arg.size;
    }
    for (int i = 0; i < head.types().size(); i++) {
      variables |= head.types().get(i).isGeneric() ? TYPE_VARIABLES : 0;
    }
    this.hash = mixed;
    this.mask = variables;
    this.loose = reach;
    this.size = (int) Math.min(nodes, Integer.MAX_VALUE);
  }

  private static long mix(long bits) {
    long spread = (bits ^ (bits >>> 31)) * 0x9E3779B97F4A7C15L;
    return spread ^ (spread >>> 29);
  }

  /** Builds any term, or refuses an ill-typed one. */
  public static Term of(Head head, List<Term> args) {
    Term[] copy = args.toArray(new Term[0]).clone();
    return new Term(head, Typing.typeOf(head, copy), copy);
  }

  /** The same head over other arguments. */
  public Term with(List<Term> newArgs) {
    return of(head, newArgs);
  }

  public Head head() {
    return head;
  }

  public Op op() {
    return head.op();
  }

  public Type type() {
    return type;
  }

  public boolean isPredicate() {
    return type.isPredicate();
  }

  public int arity() {
    return args.length;
  }

  /** An argument. A binder's may hold its bound variables; {@link #open} replaces them. */
  public Term arg(int i) {
    return args[i];
  }

  public List<Term> args() {
    return List.of(args);
  }

  /** The name of a variable, constant, given set or field, a stroke, or the text of a string. */
  public String name() {
    return switch (op()) {
      case CONSTANT -> head.constant().name();
      case GIVEN -> type.element().name();
      default -> head.names().get(0);
    };
  }

  public int index() {
    return head.index();
  }

  public Constant constant() {
    return head.constant();
  }

  public BigInteger number() {
    return head.number();
  }

  /** How many variables this term binds. */
  public int binds() {
    return head.op().isBinder() ? head.types().size() : 0;
  }

  /** The number of nodes, counted as a tree. */
  public int size() {
    return size;
  }

  /** A hash that is the same in every run, wide enough to order terms by. */
  public long fingerprint() {
    return hash;
  }

  /** Whether every bound variable in it has its binder in it. The rules take only such terms. */
  public boolean isClosed() {
    return loose == 0;
  }

  /** One more than the greatest index of a bound variable whose binder is outside. */
  public int looseRange() {
    return loose;
  }

  public boolean hasFreeVariables() {
    return (mask & ~TYPE_VARIABLES) != 0;
  }

  /** One bit for each free variable, which others may share, and one for type variables. */
  long mask() {
    return mask;
  }

  /** A binder's declaration, constraint and body, with these values for its variables. */
  public List<Term> open(List<Term> values) {
    return Substitution.open(this, values);
  }

  /** Whether the variable is free in this term (F.5). */
  public boolean mentions(Term variable) {
    if ((mask & variable.mask) != variable.mask) {
      return false;
    }
    for (Term arg : args) {
      if (arg.mentions(variable)) {
        return true;
      }
    }
    return equals(variable);
  }

  /** The free variables (φ and Φ of F.5), in the order of their first occurrence. */
  public Set<Term> freeVariables() {
    Set<Term> found = new LinkedHashSet<>();
    addVariables(found, new LinkedHashSet<>());
    return found;
  }

  public Set<Type> typeVariables() {
    Set<Type> found = new LinkedHashSet<>();
    addVariables(new LinkedHashSet<>(), found);
    return found;
  }

  private void addVariables(Set<Term> variables, Set<Type> typeVariables) {
    if (mask != 0) {
      if (op() == Op.VARIABLE) {
        variables.add(this);
      }
      for (Type part : head.types()) {
        part.addVariables(typeVariables);
      }
      for (Term arg : args) {
        arg.addVariables(variables, typeVariables);
      }
    }
  }

  /** The names that a schema or a binding declares (α of F.5). */
  public List<String> alphabet() {
    return (type.isSet() ? type.element() : type).labels();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Term that
            && hash == that.hash
            && head.equals(that.head)
            && Arrays.equals(args, that.args));
  }

  @Override
  public int hashCode() {
    return Long.hashCode(hash);
  }

  @Override
  public String toString() {
    return args.length == 0 ? head.toString() : head + Arrays.toString(args);
  }
}
