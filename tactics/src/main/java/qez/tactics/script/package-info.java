/** The script language, and the state of a session that runs it. */
@NullMarked
package qez.tactics.script;

import org.jspecify.annotations.NullMarked;
