package qez.repl.terminal;

import java.util.Collection;
import java.util.Map;
import java.util.Set;

/** What the editor must know of the language, as it stands when a key is pressed. */
public interface Words {
  /** The commands and tactics, which may start a line. */
  Set<String> commands();

  /** The names that may follow a command or a tactic. */
  Collection<String> after(String command);

  /** Each LaTeX command, backslash included, with its Unicode symbol. */
  Map<String, String> symbols();

  /** Whether Enter ends the command, and does not start another line of it. */
  boolean isComplete(String text);
}
