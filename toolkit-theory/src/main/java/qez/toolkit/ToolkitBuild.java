package qez.toolkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import qez.kernel.Assumption;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.tactics.auto.Cues;
import qez.tactics.check.Listener;
import qez.tactics.check.Options;
import qez.tactics.check.Report;
import qez.tactics.lemma.Lemma;
import qez.tactics.script.Result;
import qez.toolkit.snapshot.Snapshot;

/**
 * The step of the build that proves the toolkit and, only if all is proved, writes its snapshot.
 */
public final class ToolkitBuild {
  private ToolkitBuild() {}

  /** The one argument is the directory of the module's classes. */
  public static void main(String[] args) throws IOException {
    Path snapshot = Path.of(args[0], "qez", "toolkit", Snapshot.RESOURCE);
    Files.deleteIfExists(snapshot);
    List<String> faults;
    try {
      faults = write(ToolkitProof.run(Options.standard(), Listener.NONE), snapshot);
    } catch (DiagnosticException inDefinitions) {
      faults = List.of(inDefinitions.diagnostic().render());
    }
    if (!faults.isEmpty()) {
      System.err.println(String.join("\n", faults));
      System.exit(1);
    }
  }

  /** Writes the snapshot, or else says what is wrong with the proof. */
  static List<String> write(ToolkitProof proof, Path snapshot) throws IOException {
    List<String> faults = faults(proof);
    if (faults.isEmpty()) {
      Cues cues = Cues.of(proof.engine().lemmas().get());
      Files.write(snapshot, Snapshot.write(proof.specification(), proof.laws(), cues));
    }
    return faults;
  }

  private static List<String> faults(ToolkitProof proof) {
    List<String> faults = new ArrayList<>();
    Report report = proof.report();
    report.diagnostics().stream()
        .filter(Diagnostic::isError)
        .map(Diagnostic::render)
        .forEach(faults::add);
    for (Result result : report.results()) {
      if (!result.isProved()) {
        String why = result.detail() != null ? result.detail() : result.counterexample();
        faults.add(
            result.span()
                + ": "
                + result.name()
                + " is "
                + result.status().label()
                + (why == null ? "" : ": " + why));
      }
    }
    for (Lemma law : proof.laws()) {
      for (Assumption assumption : law.theorem().restsOn()) {
        if (assumption.kind() != Assumption.Kind.AXIOM) {
          faults.add(law.name() + " rests on " + assumption.name() + ", which is no axiom");
        }
      }
    }
    return faults;
  }
}
