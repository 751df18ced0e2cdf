/** Rewriting: to a form for a reader, and to the solver's normal form. */
@NullMarked
package qez.tactics.simp;

import org.jspecify.annotations.NullMarked;
