/**
 * The trusted kernel: the only code that can make a {@link qez.kernel.Theorem}.
 *
 * <p>Start at {@link qez.kernel.Rules}, which lists the inference rules. {@link qez.kernel.Meaning}
 * says what each operator means, and {@link qez.kernel.Theory} what a paragraph adds. Nothing here
 * searches, does I/O or keeps mutable state.
 *
 * <p>The rules are sound for this model: every type is inhabited, every well-typed expression has a
 * value, a free variable ranges over its whole type, and a given set is its whole type or empty.
 */
@NullMarked
package qez.kernel;

import org.jspecify.annotations.NullMarked;
