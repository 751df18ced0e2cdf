/** Calculates with schemas: flat forms and preconditions, each with a proof that it is right. */
@NullMarked
package qez.tactics.calculate;

import org.jspecify.annotations.NullMarked;
