/** The user's text, places in it, and messages about those places. Knows nothing of Z. */
@NullMarked
package qez.notation.source;

import org.jspecify.annotations.NullMarked;
