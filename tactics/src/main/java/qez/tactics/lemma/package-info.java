/** Named theorems, and how automation may use them. */
@NullMarked
package qez.tactics.lemma;

import org.jspecify.annotations.NullMarked;
