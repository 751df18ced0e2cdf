/** Answers questions about a session and its goals. Nothing here changes either. */
@NullMarked
package qez.tactics.query;

import org.jspecify.annotations.NullMarked;
