/**
 * Sum, the dialect of Z with modules and state machines of "The Sum Reference Manual", version 1.4.
 * It is parsed to a tree of its own, and each declaration is translated to paragraphs of Z whose
 * names are fully qualified and whose spans are those of the Sum text. The type checker of Z does
 * the rest.
 */
@NullMarked
package qez.notation.sum;

import org.jspecify.annotations.NullMarked;
