package qez.repl.prompt;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import qez.notation.source.Source;
import qez.repl.files.StateDirectory;
import qez.repl.terminal.Editor;
import qez.repl.terminal.Style;
import qez.repl.terminal.Surroundings;
import qez.repl.terminal.Text;
import qez.repl.terminal.Tty;
import qez.tactics.script.Engine;
import qez.tactics.script.Proof;

/** The prompt at a terminal. */
public final class Conversation {
  private static final int LONGEST_NAME = 24;

  private Conversation() {}

  /** Talks until the user leaves. If the terminal goes away, the journal keeps the work. */
  public static void run(
      Engine engine, List<Path> files, boolean ascii, Surroundings surroundings, Tty tty)
      throws IOException {
    Path state = StateDirectory.open(surroundings.environment());
    Desk desk = new Desk(engine, surroundings, surroundings.out().withWidth(tty::width), ascii);
    tty.onInterrupt(desk.worker::stop);
    desk.out().say(Style.FAINT, "qez: `help` lists the commands, Tab completes, Ctrl-D leaves");
    Prompt prompt = new Prompt(desk, state);
    prompt.start(files);
    Editor editor =
        new Editor(
            tty, new Lexicon(desk), desk.out(), state == null ? null : state.resolve("history"));
    while (!prompt.isOver()) {
      String line = editor.read(label(desk));
      if (line == null) {
        prompt.leave();
      } else {
        prompt.take(Source.of("", line));
      }
    }
  }

  /** The prompt names the proof that is under way. */
  static String label(Desk desk) {
    Proof proof = desk.session().proof();
    return (proof == null ? "qez" : Text.clip(desk.spell(proof.item().name()), LONGEST_NAME))
        + "> ";
  }
}
