package qez.notation.typing;

import java.util.List;
import java.util.Set;
import qez.notation.source.Diagnostic;

/** What checking a paragraph gave; {@code missing} are the names that it lacked. */
record Outcome(
    Checked checked, List<Global> declared, List<Diagnostic> diagnostics, Set<String> missing) {
  boolean failed() {
    return checked instanceof Checked.Failed;
  }
}
