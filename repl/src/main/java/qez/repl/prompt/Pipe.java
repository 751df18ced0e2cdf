package qez.repl.prompt;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import qez.notation.source.Source;
import qez.repl.terminal.Surroundings;
import qez.tactics.edit.Input;
import qez.toolkit.Prover;

/** The prompt without a terminal: it runs its input as a script, and answers as it goes. */
public final class Pipe {
  private final Prompt prompt;
  private final StringBuilder pending = new StringBuilder();
  private int line = 1;

  private Pipe(Prompt prompt) {
    this.prompt = prompt;
  }

  /** Runs all the input, and gives the exit status. */
  public static int run(List<Path> files, boolean ascii, Surroundings surroundings)
      throws IOException {
    Prompt prompt =
        new Prompt(new Desk(Prover.engine(), surroundings, surroundings.out(), ascii), null);
    prompt.start(files);
    new Pipe(prompt)
        .read(new BufferedReader(new InputStreamReader(surroundings.in(), StandardCharsets.UTF_8)));
    return prompt.finish();
  }

  /** A whole command waits for the next line, which may continue it, only if that is on its way. */
  private void read(BufferedReader in) throws IOException {
    for (String next = in.readLine(); next != null && !prompt.isOver(); next = in.readLine()) {
      pending.append(next.replace("\uFEFF", "")).append('\n');
      if (Prompt.isOneLine(next) || (!in.ready() && isComplete())) {
        flush();
        if (prompt.isOver()) {
          return;
        }
      }
    }
    flush();
  }

  private boolean isComplete() {
    List<Input> inputs = Input.of(pending.toString());
    return inputs.isEmpty() || Prompt.isComplete(inputs.get(inputs.size() - 1).command().text());
  }

  private void flush() {
    String text = pending.toString();
    pending.setLength(0);
    prompt.take(Source.fragment("<stdin>", text, line, 1));
    line += (int) text.lines().count();
  }
}
