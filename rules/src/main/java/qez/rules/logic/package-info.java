/** Derived rules of logic, whose proofs are made only when they are asked for. */
@NullMarked
package qez.rules.logic;

import org.jspecify.annotations.NullMarked;
