/** Goals, the tactics that reduce them, and the ways to combine tactics. */
@NullMarked
package qez.tactics.goal;

import org.jspecify.annotations.NullMarked;
