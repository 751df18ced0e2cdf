package qez.verifier;

/** The forms of term, each with its number of arguments; -1 is any number. */
enum Form {
  VARIABLE(0),
  BOUND(0),
  CONSTANT(-1),
  GIVEN(0),
  UNIVERSE(0),
  NUMBER(0),
  STRING(0),
  DISPLAY(-1),
  POWER(1),
  PRODUCT(-1, " × "),
  TUPLE(-1, ", "),
  SELECT(1),
  BINDING(-1),
  FIELD(1),
  THETA(2),
  APPLY(2, " "),
  IF(3),
  TRUE(0),
  FALSE(0),
  EQUAL(2, " = "),
  MEMBER(2, " ∈ "),
  NOT(1),
  AND(2, " ∧ "),
  OR(2, " ∨ "),
  IMPLIES(2, " ⇒ "),
  IFF(2, " ⇔ "),
  SCHEMA_NOT(1),
  SCHEMA_AND(2),
  SCHEMA_OR(2),
  SCHEMA_IMPLIES(2),
  SCHEMA_IFF(2),
  CARRIED(2),
  HIDE(1),
  PROJECT(2),
  PRE(1),
  COMPOSE(2),
  PIPE(2),
  RENAME(1),
  DECORATE(1),
  FORALL(3),
  EXISTS(3),
  EXISTS1(3),
  COMPREHENSION(3),
  LAMBDA(3),
  MU(3),
  LET(3),
  SCHEMA(3),
  SCHEMA_FORALL(3),
  SCHEMA_EXISTS(3),
  SCHEMA_EXISTS1(3);

  final int arity;
  final String infix;

  Form(int arity, String... infix) {
    this.arity = arity;
    this.infix = String.join("", infix);
  }

  boolean binds() {
    return arity == 3 && this != IF;
  }
}
