/** The subcommands of qez, and their options. */
@NullMarked
package qez.repl.command;

import org.jspecify.annotations.NullMarked;
