/**
 * The values of terms, worked out without proof.
 *
 * <p>Evaluation has three answers: a value, a truth, or "unknown". Whatever turns on an undefined
 * term, or on the unvisited part of an infinite set, is unknown; so an answer that is given holds
 * in every model with the given sets and constants supplied. No theorem is made here.
 */
@NullMarked
package qez.toolkit.value;

import org.jspecify.annotations.NullMarked;
