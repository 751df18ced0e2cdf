package qez.tactics.arith;

/** No contradiction was found. Unless the solver gave up, its values satisfy every literal. */
public record Satisfied(boolean gaveUp) implements Outcome {}
