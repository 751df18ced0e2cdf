/**
 * What Sum needs of the prover: the obligations of its state machines and imports, refinement
 * between modules, loops, the laws of its toolkit, and a module's theorems for its copies. All of
 * it is proved by the kernel's ordinary rules.
 */
@NullMarked
package qez.toolkit.sum;

import org.jspecify.annotations.NullMarked;
