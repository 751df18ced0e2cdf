/** The mathematical toolkit: its text, its proof at build time, and the prover that knows it. */
@NullMarked
package qez.toolkit;

import org.jspecify.annotations.NullMarked;
