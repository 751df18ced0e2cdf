package qez.repl.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import qez.notation.source.Diagnostic;
import qez.notation.sum.Documents;
import qez.notation.typing.Extension;
import qez.repl.report.Json;
import qez.repl.terminal.Style;
import qez.repl.terminal.Surroundings;
import qez.repl.terminal.Text;
import qez.tactics.check.Checker;
import qez.tactics.check.Options;
import qez.tactics.check.Report;
import qez.toolkit.Prover;
import qez.toolkit.Toolkit;

@Command(name = "typecheck", description = "Read and type-check.")
final class Typecheck implements Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The specification, in order.")
  List<Path> files;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  Typecheck(List<Path> files, boolean json) {
    this.files = new ArrayList<>(files);
    this.json = json;
  }

  @Override
  public int run(Surroundings surroundings) {
    for (Path file : files) {
      if (Checker.isScript(file)) {
        Report read = new Checker(Prover.engine(), Options.standard()).typecheck(files);
        int paragraphs = read.session().specification().paragraphs().size();
        return report(read.diagnostics(), paragraphs, surroundings);
      }
    }
    Extension read = Documents.read(Toolkit.standard().specification(), files);
    return report(read.diagnostics(), read.added().size(), surroundings);
  }

  private int report(List<Diagnostic> diagnostics, int paragraphs, Surroundings surroundings) {
    int errors = 0;
    for (Diagnostic diagnostic : diagnostics) {
      errors += diagnostic.isError() ? 1 : 0;
      if (!json) {
        surroundings.err().show(diagnostic);
      }
    }
    if (json) {
      surroundings.out().data(Json.report(diagnostics));
    } else {
      String found = errors == 0 ? "no errors" : Text.count(errors, "error");
      surroundings
          .out()
          .say(
              errors == 0 ? Style.GOOD : Style.BAD,
              Text.count(paragraphs, "paragraph") + ", " + found);
    }
    return errors == 0 ? 0 : Call.ERROR;
  }
}
