/** The tactics that take one step of logic and search for nothing. */
@NullMarked
package qez.tactics.basic;

import org.jspecify.annotations.NullMarked;
