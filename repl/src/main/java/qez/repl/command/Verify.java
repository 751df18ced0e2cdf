package qez.repl.command;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import qez.repl.files.WholeFile;
import qez.repl.terminal.Surroundings;
import qez.verifier.Rejection;
import qez.verifier.Report;
import qez.verifier.Verifier;

@Command(name = "verify", description = "Check exported proofs with a second checker.")
final class Verify implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "What 'qez check --export' wrote.")
  Path file = Path.of("");

  @Option(names = "--statements", description = "Also print what each theorem says.")
  boolean statements;

  @Override
  public int run(Surroundings surroundings) {
    try {
      Report report = Verifier.verify(file);
      surroundings.out().line(report.text(statements).stripTrailing());
      return report.isComplete() ? 0 : 1;
    } catch (Rejection e) {
      throw new CallException(file + " is rejected: " + e.getMessage());
    } catch (IOException e) {
      throw new CallException("cannot read " + file + ": " + WholeFile.reason(e));
    }
  }
}
