/** The interactive prompt: its own commands, and how it shows goals and answers. */
@NullMarked
package qez.repl.prompt;

import org.jspecify.annotations.NullMarked;
