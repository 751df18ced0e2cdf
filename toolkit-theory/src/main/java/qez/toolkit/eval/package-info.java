/**
 * Evaluation with proofs: ground terms become values, and ground predicates are decided.
 *
 * <p>There are three mechanisms. {@code Evaluator} unfolds definitions, and leaves a set alone
 * until its members are needed. {@code Search} finds all the values that some facts allow their
 * variables, which serves quantifiers, comprehensions, μ and application alike. {@code Recipes}
 * rewrites by laws where a definition cannot be run. Every proof is deferred, so a failed attempt
 * makes none.
 */
@NullMarked
package qez.toolkit.eval;

import org.jspecify.annotations.NullMarked;
