package qez.repl.command;

import qez.repl.terminal.Surroundings;

/** A subcommand whose options have been read. */
interface Subcommand {
  /** Does the work, and returns the exit status. */
  int run(Surroundings surroundings);
}
