/**
 * Decides predicates without looking into their quantifiers: clause learning, congruence closure
 * and integer arithmetic. Only the clauses that a refutation uses are proved in the kernel.
 */
@NullMarked
package qez.tactics.solver;

import org.jspecify.annotations.NullMarked;
