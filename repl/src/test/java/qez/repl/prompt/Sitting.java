package qez.repl.prompt;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import qez.notation.source.Source;
import qez.repl.Run;
import qez.repl.terminal.Surroundings;
import qez.toolkit.Prover;

/** Someone at the prompt, with no line editor between: commands in, plain text out. */
final class Sitting {
  final Desk desk;
  final Prompt prompt;
  private final Path directory;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /** Loads files of a directory, whose name is left out of all that is shown. */
  Sitting(Path directory, String... files) {
    this.directory = directory;
    Surroundings surroundings =
        Surroundings.of(InputStream.nullInputStream(), out, out, "01", Map.of("TERM", "dumb"));
    desk = new Desk(Prover.engine(), surroundings, surroundings.out(), false);
    prompt = new Prompt(desk, null);
    prompt.start(List.of(files).stream().map(directory::resolve).toList());
  }

  /** Enters each command, and gives what the last one showed. */
  String enter(String... commands) {
    for (String command : commands) {
      out.reset();
      prompt.take(Source.of("", command));
    }
    return shown();
  }

  String shown() {
    return Run.text(out).replace(directory + File.separator, "");
  }
}
