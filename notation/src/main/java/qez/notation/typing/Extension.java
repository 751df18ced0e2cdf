package qez.notation.typing;

import java.util.List;
import qez.notation.source.Diagnostic;

/** What adding text to a specification gave. The diagnostics are in the order of the text. */
public record Extension(
    Specification specification, List<Checked> added, List<Diagnostic> diagnostics) {

  public boolean hasErrors() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }
}
