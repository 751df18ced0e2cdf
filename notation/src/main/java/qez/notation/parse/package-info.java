/** Tokens to the surface tree, driven by the operator templates in force. */
@NullMarked
package qez.notation.parse;

import org.jspecify.annotations.NullMarked;
