/** Checking a document: replaying its scripts, and proving or refuting what is left. */
@NullMarked
package qez.tactics.check;

import org.jspecify.annotations.NullMarked;
