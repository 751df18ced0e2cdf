/**
 * Automatic proof. The goal is denied and put in normal form, and the solver looks for a way in
 * which it could be false. Each round then adds the cheapest facts that this way overlooks:
 * definitions, instances of quantifiers and lemmas, and case splits.
 */
@NullMarked
package qez.tactics.auto;

import org.jspecify.annotations.NullMarked;
