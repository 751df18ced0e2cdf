/**
 * A second checker of exported proofs, in the format of docs/export.md. Start at {@link
 * qez.verifier.Verifier}.
 *
 * <p>It uses nothing but the JDK, and works out every conclusion for itself.
 */
@NullMarked
package qez.verifier;

import org.jspecify.annotations.NullMarked;
