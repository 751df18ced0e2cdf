/** The search for small models: counterexamples to goals, and witnesses for existentials. */
@NullMarked
package qez.toolkit.refute;

import org.jspecify.annotations.NullMarked;
