/**
 * Proofs as text, in the format of docs/export.md: {@link qez.rules.export.ProofExport} writes them
 * for the second checker, and {@link qez.rules.export.ProofStore} keeps them between runs.
 *
 * <p>Nothing here is trusted. What is read back becomes a theorem only through the kernel's rules.
 */
@NullMarked
package qez.rules.export;

import org.jspecify.annotations.NullMarked;
