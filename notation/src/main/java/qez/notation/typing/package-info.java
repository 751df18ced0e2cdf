/**
 * From the surface tree to kernel terms and theories, and back.
 *
 * <p>A phrase is elaborated in two passes. {@code Inference} and its rules resolve names and infer
 * types, and make a {@code Draft} in which all that was implicit is explicit; {@code TermBuilder}
 * then turns the draft into a term. The kernel checks the types again, but not that the term means
 * what the text says: for that, this package is trusted.
 */
@NullMarked
package qez.notation.typing;

import org.jspecify.annotations.NullMarked;
