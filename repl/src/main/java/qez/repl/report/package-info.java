/** What checking found, as text for people and as JSON for programs. */
@NullMarked
package qez.repl.report;

import org.jspecify.annotations.NullMarked;
