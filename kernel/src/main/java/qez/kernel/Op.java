package qez.kernel;

/**
 * The forms of term: the abstract syntax of Annex A, each with its arguments.
 *
 * <p>A binder binds a list of variables and has three arguments, all in their scope: a declaration
 * D, a constraint P and a body. D and P are both predicates, and the variables range over the
 * values that satisfy the two. They are kept apart only so that {@code x : s | P} prints as it was
 * written.
 */
public enum Op {
  /** A free variable: a name, a serial number that tells namesakes apart, and a type. */
  VARIABLE,
  /** The index-th variable of the enclosing binders, counted from the innermost one's first. */
  BOUND,
  /** A global name; the arguments are its generic actuals. */
  CONSTANT,
  /** A given set: the whole of its type, or empty. */
  GIVEN,
  /** A whole type. ℤ is one. */
  UNIVERSE,
  NUMBER,
  STRING,
  /** {e₁, …, eₙ}. */
  DISPLAY,
  POWER,
  PRODUCT,
  TUPLE,
  /** e.index, counted from 1. */
  SELECT,
  /** ⦉x₁ == e₁, …⦊, in the order of the sorted names. */
  BINDING,
  /** b.name. */
  FIELD,
  /** θ S: the binding of the names that it stands for, and S. */
  THETA,
  APPLY,
  /** if P then a else b, between expressions or between predicates. */
  IF,

  TRUE,
  FALSE,
  EQUAL,
  /** e ∈ s. A schema S used as a predicate or a declaration is ⦉x == x, …⦊ ∈ S. */
  MEMBER,
  NOT,
  AND,
  OR,
  IMPLIES,
  IFF,

  SCHEMA_NOT,
  SCHEMA_AND,
  SCHEMA_OR,
  SCHEMA_IMPLIES,
  SCHEMA_IFF,
  /** A carrier C and a schema S: S taken against C. The other operators see whole types. */
  CARRIED,
  /** S ⧹ (names). */
  HIDE,
  PROJECT,
  PRE,
  COMPOSE,
  PIPE,
  /** S with its components, in their order, given the names. */
  RENAME,
  /** S with a stroke, the one name, added to each component. */
  DECORATE,

  FORALL,
  EXISTS,
  EXISTS1,
  /** {D | P • e}. */
  COMPREHENSION,
  /** λ D | P • e; the body is the pair of the characteristic tuple and e. */
  LAMBDA,
  MU,
  /** let x == e • t, and substitution b ⊙ t: D is x₁ = e₁ ∧ … ∧ xₙ = eₙ, and P is true. */
  LET,
  /** [D | P]; the body is true. From here on, the variables' names are component names. */
  SCHEMA,
  SCHEMA_FORALL,
  SCHEMA_EXISTS,
  SCHEMA_EXISTS1;

  public boolean isBinder() {
    return compareTo(FORALL) >= 0;
  }

  /** Whether the names of the bound variables are mere hints for a printer. */
  public boolean isNameless() {
    return isBinder() && compareTo(SCHEMA) < 0;
  }
}
