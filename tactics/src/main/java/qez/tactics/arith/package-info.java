/**
 * Integer arithmetic over the kernel's +, *, unary − and ≤. Any other integer term is an atom.
 *
 * <p>{@link qez.tactics.arith.Polynomials} gives normal forms, and {@link
 * qez.tactics.arith.IntegerSolver} decides conjunctions of literals. The search sees no theorem: it
 * leaves a {@code Reason}, which {@code Replay} turns into a proof from the integer axioms on
 * demand.
 */
@NullMarked
package qez.tactics.arith;

import org.jspecify.annotations.NullMarked;
