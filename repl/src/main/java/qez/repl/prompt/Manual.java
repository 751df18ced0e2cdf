package qez.repl.prompt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import qez.notation.markup.AsciiSpelling;
import qez.notation.markup.LatexSpelling;
import qez.repl.terminal.Screen;
import qez.repl.terminal.Style;
import qez.repl.terminal.Text;
import qez.tactics.script.Help;
import qez.tactics.script.Language;
import qez.tactics.script.Spelling;
import qez.tactics.script.TacticForm;

/** What {@code help} prints. */
final class Manual {
  /** Each key, and what it does. */
  static final List<List<String>> KEYS =
      List.of(
          List.of("Tab", "Completes a command, a name or a path, and turns `\\forall` into `∀`."),
          List.of(
              "Enter",
              "Runs the command, unless a bracket or a box is open or the line ends in a"
                  + " connective. Two empty lines end it even so."),
          List.of(
              "Up, Ctrl-R", "Go back through, or search, the commands of this and earlier runs."),
          List.of(
              "Ctrl-C", "Stops the command that is running, or drops the line. Nothing is lost."),
          List.of("Ctrl-D", "Leaves. If there is unsaved work, it warns the first time."));

  private static final int KEY_WIDTH = 14;
  private static final int SYMBOL_WIDTH = 26;

  private final Map<String, List<Help>> sections = new LinkedHashMap<>();

  Manual(Language language) {
    for (Verb verb : Verb.values()) {
      sections.computeIfAbsent(verb.group.title, title -> new ArrayList<>()).add(verb.help());
    }
    sections.put(
        "Stating and proving",
        language.commands().stream().filter(help -> !help.name().equals("load")).toList());
    sections.put("Tactics", language.tactics().stream().map(TacticForm::help).toList());
    sections.put("Tacticals", language.tacticals());
    sections.put("Rules of Annex F", language.rules());
  }

  List<String> topics() {
    List<String> topics =
        new ArrayList<>(List.of("keys", "symbols", "commands", "tactics", "rules"));
    sections.values().forEach(section -> section.forEach(help -> topics.add(help.name())));
    return topics;
  }

  void contents(Screen screen) {
    sections.forEach(
        (title, section) -> {
          screen.line(new Text().add(Style.HEADING, title));
          screen.say("  " + String.join(" ", section.stream().map(Help::name).toList()));
        });
    screen.say(
        "`help NAME` explains one. There is also help on commands, tactics, rules, keys and symbols.");
  }

  void topic(String name, Screen screen) {
    switch (name) {
      case "keys" -> keys(screen);
      case "symbols" -> symbols(screen.withSpelling(text -> text));
      case "commands", "tactics", "rules" -> usages(name, screen);
      default -> entry(name, screen);
    }
  }

  private void usages(String kind, Screen screen) {
    sections.forEach(
        (title, section) -> {
          String own =
              title.startsWith("Tactic")
                  ? "tactics"
                  : title.startsWith("Rules") ? "rules" : "commands";
          if (own.equals(kind)) {
            screen.line(new Text().add(Style.HEADING, title));
            section.forEach(help -> screen.say("  " + help.usage()));
          }
        });
  }

  private void entry(String name, Screen screen) {
    List<Help> found =
        sections.values().stream()
            .flatMap(List::stream)
            .filter(help -> help.name().equals(name))
            .toList();
    if (found.isEmpty()) {
      String hint =
          Objects.requireNonNullElse(Spelling.suggest(name, topics()), "`help` lists all");
      throw Desk.refusal("there is no help on " + name, hint);
    }
    for (Help help : found) {
      screen.say(Style.HEADING, help.usage());
      screen.say("  " + Text.hang(help.summary(), 2));
      screen.line(new Text().add(Style.FAINT, "  example: ").add(Text.hang(help.example(), 11)));
    }
  }

  private static void keys(Screen screen) {
    for (List<String> key : KEYS) {
      Text label = new Text().add(Style.LABEL, Text.pad("  " + key.get(0), KEY_WIDTH));
      screen.beside(label, KEY_WIDTH, key.get(1));
    }
  }

  private static void symbols(Screen screen) {
    screen.say("Each symbol, its LaTeX command (Tab converts it) and its ASCII:");
    Map<String, String> cells = new TreeMap<>();
    LatexSpelling.all()
        .forEach(
            (command, symbol) -> {
              String sign = AsciiSpelling.signFor(symbol);
              boolean greek = sign != null && sign.equals("%" + command) && symbol.matches("[Α-ω]");
              if (sign != null && !greek && command.equals(LatexSpelling.commandFor(symbol))) {
                cells.put(command, "  " + symbol + " " + Text.pad("\\" + command, 11) + sign);
              }
            });
    StringBuilder line = new StringBuilder();
    for (String cell : cells.values()) {
      if (Text.width(line.toString()) + SYMBOL_WIDTH > screen.width()) {
        screen.line(line.toString().stripTrailing());
        line.setLength(0);
      }
      line.append(Text.pad(cell, SYMBOL_WIDTH));
    }
    screen.line(line.toString().stripTrailing());
    screen.say("Words serve too: forall, exists, not, and, or, in, power, union, subseteq, nat.");
  }
}
