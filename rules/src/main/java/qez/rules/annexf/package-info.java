/** The inference rules of Annex F of "Z Notation", version 1.1, by their names and backwards. */
@NullMarked
package qez.rules.annexf;

import org.jspecify.annotations.NullMarked;
