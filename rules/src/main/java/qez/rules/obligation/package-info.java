/**
 * The statements of obligations: consistency, domain checks, state machines and refinement. Nothing
 * here proves anything; {@code docs/obligations.md} says what each statement guarantees.
 */
@NullMarked
package qez.rules.obligation;

import org.jspecify.annotations.NullMarked;
