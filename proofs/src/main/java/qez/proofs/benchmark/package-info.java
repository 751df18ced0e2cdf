/** Measures whole runs of qez, and the kernel alone. No test depends on a time. */
@NullMarked
package qez.proofs.benchmark;

import org.jspecify.annotations.NullMarked;
