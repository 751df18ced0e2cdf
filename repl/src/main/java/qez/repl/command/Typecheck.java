package qez.repl.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import qez.notation.source.Diagnostic;
import qez.notation.typing.Extension;
import qez.repl.report.Json;
import qez.repl.terminal.Style;
import qez.repl.terminal.Surroundings;
import qez.repl.terminal.Text;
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
    Extension read = Toolkit.standard().specification().read(files);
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
