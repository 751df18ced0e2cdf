/** Limits on search, counted in steps. */
@NullMarked
package qez.tactics.limit;

import org.jspecify.annotations.NullMarked;
