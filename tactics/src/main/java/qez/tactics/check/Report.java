package qez.tactics.check;

import java.util.List;
import qez.notation.source.Diagnostic;
import qez.tactics.script.Result;
import qez.tactics.script.Session;

/** The errors and warnings of a check, its results in document order, and the session after it. */
public record Report(List<Diagnostic> diagnostics, List<Result> results, Session session) {
  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  /** 2 if the input has an error, 1 if anything is not proved, and otherwise 0. */
  public int exitStatus() {
    if (hasErrors()) {
      return 2;
    }
    return results.stream().allMatch(Result::isProved) ? 0 : 1;
  }
}
