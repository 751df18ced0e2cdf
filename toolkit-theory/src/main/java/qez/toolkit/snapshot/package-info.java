/** The compact form in which the build hands the proved toolkit to a run. */
@NullMarked
package qez.toolkit.snapshot;

import org.jspecify.annotations.NullMarked;
