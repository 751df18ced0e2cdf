/** The entry point of the qez command. */
@NullMarked
package qez.repl;

import org.jspecify.annotations.NullMarked;
