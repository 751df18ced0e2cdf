package qez.tactics.arith;

import qez.kernel.Term;

/** A request to assume either the atom, which is some a ≤ b, or its negation, and to ask again. */
public record Split(Term atMostAtom) implements Outcome {}
