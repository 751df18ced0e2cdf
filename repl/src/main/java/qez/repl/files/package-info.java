/** What the prompt keeps on disk: scripts, history and unsaved work. */
@NullMarked
package qez.repl.files;

import org.jspecify.annotations.NullMarked;
