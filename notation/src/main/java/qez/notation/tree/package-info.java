/** The surface tree: Z as it was written, before scopes and types, with canonical Unicode names. */
@NullMarked
package qez.notation.tree;

import org.jspecify.annotations.NullMarked;
