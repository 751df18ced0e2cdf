/**
 * Interactive work: what has been typed, and the scripts that it makes. It reads documents, and
 * writes no file.
 */
@NullMarked
package qez.tactics.edit;

import org.jspecify.annotations.NullMarked;
