/** Streams, colour and line editing. Knows the look of Z, and nothing of its meaning. */
@NullMarked
package qez.repl.terminal;

import org.jspecify.annotations.NullMarked;
