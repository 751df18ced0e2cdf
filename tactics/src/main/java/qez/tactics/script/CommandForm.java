package qez.tactics.script;

/** A command of scripts that is not a tactic: its name and help, and what it does. */
public record CommandForm(Help help, Action action) {
  /** Reads the arguments, and throws {@code DiagnosticException} if the command cannot be run. */
  @FunctionalInterface
  public interface Action {
    Session run(Session session, Arguments arguments);
  }

  /** The name is the first word of the usage. */
  public static CommandForm of(String usage, String summary, String example, Action action) {
    return new CommandForm(Help.of(usage, summary, example), action);
  }
}
