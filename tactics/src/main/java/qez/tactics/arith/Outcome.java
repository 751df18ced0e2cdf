package qez.tactics.arith;

/** What {@link IntegerSolver#finish} makes of literals that have a rational solution. */
public sealed interface Outcome permits Conflict, Split, Satisfied {}
