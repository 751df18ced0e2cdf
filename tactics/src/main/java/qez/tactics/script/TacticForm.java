package qez.tactics.script;

import qez.tactics.goal.Tactic;

/** A tactic as scripts know it: its name and help, and how its arguments are read. */
public record TacticForm(Help help, Parser parser) {
  /** Reads what follows the tactic's name. Terms are typed later, in the goal at hand. */
  @FunctionalInterface
  public interface Parser {
    Tactic parse(Arguments arguments);
  }

  /** The name is the first word of the usage. */
  public static TacticForm of(String usage, String summary, String example, Parser parser) {
    return new TacticForm(Help.of(usage, summary, example), parser);
  }
}
