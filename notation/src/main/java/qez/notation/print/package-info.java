/** The surface tree to text, in any mark-up, such that it reads back as the same tree. */
@NullMarked
package qez.notation.print;

import org.jspecify.annotations.NullMarked;
