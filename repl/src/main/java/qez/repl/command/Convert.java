package qez.repl.command;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import qez.notation.markup.Markup;
import qez.notation.markup.Vocabulary;
import qez.notation.parse.Reader;
import qez.notation.print.Conversion;
import qez.notation.source.Diagnostic;
import qez.notation.sum.Documents;
import qez.repl.terminal.Surroundings;
import qez.toolkit.Toolkit;

@Command(name = "convert", description = "Print a specification in another mark-up.")
final class Convert implements Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The specification, in order.")
  List<Path> files = List.of();

  @Option(
      names = "--to",
      required = true,
      paramLabel = "MARKUP",
      description = "latex, unicode, email or sgml.")
  Markup markup = Markup.UNICODE;

  @Option(
      names = "--width",
      paramLabel = "COLUMNS",
      description = "Break lines to fit; 0 breaks none. The default is 80.")
  int width = 80;

  @Override
  public int run(Surroundings surroundings) {
    if (width < 0) {
      throw new CallException("--width must not be negative");
    }
    for (Path file : files) {
      if (Documents.isSum(file)) {
        throw new CallException(file + " is in Sum, and only Z can be converted");
      }
    }
    Vocabulary toolkit = Toolkit.standard().specification().vocabulary();
    Conversion conversion = Conversion.of(Reader.files(files, toolkit), toolkit, markup, width);
    for (Diagnostic diagnostic : conversion.diagnostics()) {
      surroundings.err().show(diagnostic);
    }
    if (conversion.text().isEmpty()) {
      return Call.ERROR;
    }
    surroundings.out().data(conversion.text());
    return 0;
  }
}
