package qez.tactics.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The commands, tactics and rules that scripts may use; the one source of help and manual. */
public final class Language {
  private static final List<Help> TACTICALS =
      List.of(
          new Help(
              "then",
              "TACTIC then TACTIC",
              "Runs the second tactic on every goal that the first leaves.",
              "split then trivial"),
          new Help(
              "or",
              "TACTIC or TACTIC",
              "Runs the second tactic if the first fails. It binds more tightly than `then`.",
              "split then trivial or contradiction"),
          Help.of("try TACTIC", "Runs the tactic, and does nothing if it fails.", "try trivial"),
          Help.of(
              "repeat TACTIC",
              "Runs the tactic again on all that it leaves, until it fails or changes nothing.",
              "repeat (intro or split)"),
          Help.of("all TACTIC", "Runs the tactic on every open goal of the proof.", "all trivial"),
          Help.of(
              "next [N]",
              "Puts the current goal last, or makes goal N the current one.",
              "next 2"));

  private final Map<String, TacticForm> tactics;
  private final Map<String, TacticForm> rules;
  private final Map<String, CommandForm> commands;

  private Language(
      Map<String, TacticForm> tactics,
      Map<String, TacticForm> rules,
      Map<String, CommandForm> commands) {
    this.tactics = tactics;
    this.rules = rules;
    this.commands = commands;
  }

  /** The commands and tacticals, with no tactic. */
  public static Language core() {
    Language language = new Language(Map.of(), Map.of(), Map.of());
    for (CommandForm command : Commands.all()) {
      language = language.with(command);
    }
    return language;
  }

  /** Adds a tactic, in place of any that has its name. */
  public Language with(TacticForm tactic) {
    return withTactics(List.of(tactic));
  }

  public Language with(CommandForm command) {
    Map<String, CommandForm> all = new LinkedHashMap<>(commands);
    all.put(command.help().name(), command);
    return new Language(tactics, rules, all);
  }

  public Language withTactics(List<TacticForm> more) {
    return new Language(plus(tactics, more), rules, commands);
  }

  /** Adds inference rules, which are used as tactics and listed apart. */
  public Language withRules(List<TacticForm> more) {
    return new Language(tactics, plus(rules, more), commands);
  }

  private static Map<String, TacticForm> plus(Map<String, TacticForm> old, List<TacticForm> more) {
    Map<String, TacticForm> all = new LinkedHashMap<>(old);
    for (TacticForm form : more) {
      all.put(form.help().name(), form);
    }
    return all;
  }

  public List<TacticForm> tactics() {
    return List.copyOf(tactics.values());
  }

  public List<Help> tacticals() {
    return TACTICALS;
  }

  public List<Help> rules() {
    return rules.values().stream().map(TacticForm::help).toList();
  }

  public List<Help> commands() {
    return commands.values().stream().map(CommandForm::help).toList();
  }

  @Nullable TacticForm tactic(String name) {
    TacticForm form = tactics.get(name);
    return form != null ? form : rules.get(name);
  }

  @Nullable CommandForm command(String name) {
    return commands.get(name);
  }

  /** Whether a tactic can begin with this word. */
  boolean startsTactic(String word) {
    return tactic(word) != null || word.equals("try") || word.equals("repeat");
  }

  /** Every word that can begin a command. */
  public List<String> words() {
    List<String> words = new ArrayList<>(commands.keySet());
    words.addAll(tactics.keySet());
    words.addAll(List.of("try", "repeat", "all", "next"));
    words.addAll(rules.keySet());
    return words;
  }
}
