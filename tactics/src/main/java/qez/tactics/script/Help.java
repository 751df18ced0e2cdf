package qez.tactics.script;

/** What {@code help} and the manual say about a command, a tactic or a rule. */
public record Help(String name, String usage, String summary, String example) {
  /** The name is the first word of the usage. */
  public static Help of(String usage, String summary, String example) {
    int space = usage.indexOf(' ');
    return new Help(space < 0 ? usage : usage.substring(0, space), usage, summary, example);
  }
}
