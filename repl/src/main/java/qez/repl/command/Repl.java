package qez.repl.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import qez.repl.prompt.Conversation;
import qez.repl.prompt.Pipe;
import qez.repl.terminal.Surroundings;
import qez.repl.terminal.Tty;
import qez.tactics.script.Engine;
import qez.toolkit.Prover;

@Command(name = "repl", description = "Start the prompt; piped input is run as a script.")
final class Repl implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "The specification to load, in order.")
  List<Path> files;

  @Option(names = "--ascii", description = "Show Z in ASCII.")
  boolean ascii;

  Repl(List<Path> files) {
    this.files = new ArrayList<>(files);
  }

  @Override
  public int run(Surroundings surroundings) {
    try {
      if (!surroundings.interactive()) {
        return Pipe.run(files, ascii, surroundings);
      }
      // Opening the terminal takes about as long as making the prover.
      CompletableFuture<Engine> engine =
          CompletableFuture.supplyAsync(Prover::engine, work -> new Thread(work).start());
      try (Tty tty = Tty.system()) {
        Conversation.run(engine.join(), files, ascii, surroundings, tty);
      }
      return 0;
    } catch (IOException e) {
      throw new CallException("cannot read the input: " + e.getMessage());
    }
  }
}
