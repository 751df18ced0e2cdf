package qez.repl.prompt;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import qez.kernel.Term;
import qez.notation.markup.LatexSpelling;
import qez.notation.typing.Global;
import qez.repl.terminal.Words;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.lemma.Lemma;
import qez.tactics.script.Item;
import qez.tactics.script.Result;

/** The words that completion and highlighting know, as things stand on the desk. */
final class Lexicon implements Words {
  /** After these, the hundreds of laws would hide the few names that make sense. */
  private static final Set<String> WITHOUT_LEMMAS =
      Set.of(
          "expand",
          "type",
          "value",
          "pre",
          "cases",
          "clear",
          "keep",
          "revert",
          "subst",
          "induction",
          "witness",
          "rename",
          "lemma",
          "def",
          "have");

  private final Desk desk;

  Lexicon(Desk desk) {
    this.desk = desk;
  }

  /** The statuses and the kinds. */
  static List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (Result.Status status : Result.Status.values()) {
      labels.add(status.label());
    }
    for (Item.Kind kind : Item.Kind.values()) {
      labels.add(kind.label());
    }
    return labels;
  }

  @Override
  public Set<String> commands() {
    Set<String> words = new TreeSet<>(desk.engine.language().words());
    for (Verb verb : Verb.values()) {
      words.add(verb.help().name());
    }
    return words;
  }

  @Override
  public Collection<String> after(String command) {
    Set<String> names = new TreeSet<>();
    switch (command) {
      case "help" -> names.addAll(new Manual(desk.engine.language()).topics());
      case "display" -> names.addAll(List.of("ascii", "unicode"));
      case "prove", "resume", "rests" -> addItems(names);
      case "list", "check" -> {
        addItems(names);
        names.addAll(labels());
      }
      default -> addNames(names, !WITHOUT_LEMMAS.contains(command));
    }
    return names;
  }

  private void addItems(Set<String> names) {
    desk.session().results().forEach(result -> names.add(result.name()));
  }

  private void addNames(Set<String> names, boolean lemmas) {
    Goal scope = desk.scope();
    scope.hypotheses().stream().map(Hypothesis::name).forEach(names::add);
    scope.variables().stream().map(Term::name).forEach(names::add);
    for (Global global : scope.context().specification().globals()) {
      if (Character.isLetter(global.name().codePointAt(0)) && !global.name().contains(" ")) {
        names.add(global.name());
      }
    }
    if (lemmas) {
      addItems(names);
      scope.lemmas().all().stream().map(Lemma::name).forEach(names::add);
    }
  }

  @Override
  public Map<String, String> symbols() {
    Map<String, String> symbols = new HashMap<>();
    LatexSpelling.all().forEach((command, symbol) -> symbols.put("\\" + command, symbol));
    return symbols;
  }

  @Override
  public boolean isComplete(String text) {
    return Prompt.isComplete(text);
  }
}
