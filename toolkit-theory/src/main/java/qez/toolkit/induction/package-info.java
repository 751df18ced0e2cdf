/**
 * Induction. The tactic knows no particular set: its principles are laws marked {@code induction},
 * and those that it derives from the paragraphs of free types.
 */
@NullMarked
package qez.toolkit.induction;

import org.jspecify.annotations.NullMarked;
