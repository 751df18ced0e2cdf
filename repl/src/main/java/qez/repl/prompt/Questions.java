package qez.repl.prompt;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import qez.kernel.Assumption;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.notation.typing.Global;
import qez.notation.typing.Specification;
import qez.notation.typing.TermPrinter;
import qez.repl.terminal.Style;
import qez.repl.terminal.Text;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Mark;
import qez.tactics.limit.Budget;
import qez.tactics.query.Definitions;
import qez.tactics.query.Foundations;
import qez.tactics.query.Hints;
import qez.tactics.query.LemmaSearch;
import qez.tactics.query.Trial;
import qez.tactics.script.Item;
import qez.tactics.script.Quote;
import qez.tactics.script.Result;
import qez.tactics.script.Spelling;

/** Shows the answers to questions about the specification, the lemmas and the goal. */
final class Questions {
  private static final int MOST_LEMMAS = 12;
  private static final int MOST_NAMES = 60;

  private final Desk desk;
  private final GoalView view;

  Questions(Desk desk) {
    this.desk = desk;
    this.view = new GoalView(desk);
  }

  void type(Quote quote) {
    Goal scope = desk.scope();
    Global global = Definitions.lookup(scope.context().specification(), quote.span().text());
    Term generic = global == null || global.formals().isEmpty() ? null : global.term();
    Term term = generic != null ? generic : desk.worker.run(() -> quote.term(scope));
    TermPrinter printer = view.printer(scope).withWidth(desk.out().width() - 3);
    String formals = global == null || generic == null ? "" : Definitions.formals(global.formals());
    String type = term.isPredicate() ? "a predicate" : printer.print(term.type());
    desk.out().line("  " + Text.hang((formals + " " + type).strip(), 2));
  }

  /** A name may mean several things, such as a box and the constant that it declares. */
  void show(String name) {
    Goal scope = desk.scope();
    Specification specification = desk.session().specification();
    TermPrinter printer = desk.printer(specification);
    Hypothesis hypothesis = scope.hypothesis(name);
    Global global = Definitions.lookup(specification, name);
    List<Result> results = named(name);
    Lemma lemma = global == null && results.isEmpty() ? scope.context().lemma(name) : null;
    if (hypothesis != null) {
      view.row(printer, name + ":", hypothesis.term());
    } else if (lemma != null) {
      lemma(printer, lemma);
    } else if (global == null && results.isEmpty()) {
      throw unknown(name);
    }
    for (Definitions.Line line :
        global == null ? List.<Definitions.Line>of() : Definitions.of(global, printer)) {
      if (line.term() == null) {
        desk.out().say("  " + line.words());
      } else {
        view.row(printer, line.words(), line.term());
      }
    }
    for (Result result : results) {
      Item item = result.item();
      if (item != null) {
        String label = name + Definitions.formals(item.formals()) + ":";
        view.row(desk.printer(item.scope()), label, item.statement());
      }
      desk.results().entry(result, true);
    }
  }

  private List<Result> named(String name) {
    return desk.session().results().stream().filter(result -> result.name().equals(name)).toList();
  }

  private RuntimeException unknown(String name) {
    String hint = Spelling.suggest(name, new Lexicon(desk).after("show"));
    return Desk.refusal(
        "nothing is called " + name, Objects.requireNonNullElse(hint, "`find` looks for lemmas"));
  }

  private void lemma(TermPrinter printer, Lemma lemma) {
    view.row(printer, lemma.name() + Definitions.formals(lemma.formals()) + ":", lemma.statement());
    List<String> marks = lemma.marks().stream().sorted().map(Mark::word).toList();
    if (!marks.isEmpty()) {
      desk.out().say(Style.FAINT, "  marked " + String.join(", ", marks));
    }
  }

  void rests(String name) {
    List<Result> results = named(name);
    Lemma lemma = results.isEmpty() ? desk.session().context().lemma(name) : null;
    if (lemma != null) {
      assumptions(desk.worker.run(lemma::theorem));
    } else if (results.isEmpty()) {
      throw unknown(name);
    }
    for (Result result : results) {
      Theorem theorem = result.theorem();
      if (theorem == null) {
        desk.results().entry(result, true);
      } else {
        assumptions(theorem);
      }
    }
  }

  private void assumptions(Theorem theorem) {
    Foundations foundations = new Foundations(desk.session());
    if (theorem.restsOn().isEmpty()) {
      desk.out().say("  only the rules of the logic");
    }
    for (Assumption assumption : theorem.restsOn()) {
      Foundations.Doubt doubt = foundations.doubt(assumption);
      String what =
          switch (assumption.kind()) {
            case AXIOM -> "a built-in axiom";
            case SNAPSHOT -> "laws that were proved when qez was built";
            case UNPROVED -> "a claim that is not proved";
            case PARAGRAPH ->
                doubt == null
                    ? "a paragraph of the specification"
                    : "a paragraph whose consistency is " + doubt.status().label();
          };
      desk.out().line(new Text().add(Style.LABEL, "  " + assumption.name() + ": ").add(what));
    }
  }

  void find(List<Quote> queries) {
    Goal scope = desk.scope();
    List<Lemma> found = desk.worker.run(() -> LemmaSearch.matching(scope, queries));
    for (Lemma lemma : found.subList(0, Math.min(found.size(), MOST_LEMMAS))) {
      view.row(view.printer(scope), lemma.name() + ":", lemma.statement());
    }
    others(found.stream().map(Lemma::name).toList());
  }

  void findApplicable() {
    Goal goal = desk.goal();
    List<LemmaSearch.Use> found =
        desk.worker.run(
            () -> LemmaSearch.applicable(goal, desk.engine.language(), Budget.unlimited()));
    for (LemmaSearch.Use use : found.subList(0, Math.min(found.size(), MOST_LEMMAS))) {
      trial(use.trial(), 0);
      view.row(view.printer(goal), "   ", use.lemma().statement());
    }
    others(found.stream().map(use -> use.lemma().name()).toList());
  }

  private void others(List<String> names) {
    if (names.isEmpty()) {
      desk.out().say("no lemma is found");
    } else if (names.size() > MOST_LEMMAS) {
      List<String> rest =
          new ArrayList<>(names.subList(MOST_LEMMAS, Math.min(names.size(), MOST_NAMES)));
      if (names.size() > MOST_NAMES) {
        rest.add("...");
      }
      String count = "and " + (names.size() - MOST_LEMMAS) + " more: ";
      desk.out().say(Style.FAINT, count + String.join(", ", rest));
    }
  }

  void hint() {
    Goal goal = desk.goal();
    String counterexample =
        desk.worker
            .run(() -> Optional.ofNullable(Hints.counterexample(goal, desk.engine)))
            .orElse(null);
    if (counterexample != null) {
      desk.out().say(Style.BAD, "this goal is false, so no tactic can close it:");
      desk.out().line("      " + Text.hang(counterexample, 6));
      return;
    }
    List<Trial> trials;
    desk.err().status("trying tactics; Ctrl-C stops");
    try {
      trials = desk.worker.run(() -> Hints.of(goal, desk.engine.language()));
    } finally {
      desk.err().status("");
    }
    int width = trials.stream().mapToInt(trial -> Text.width(trial.text())).max().orElse(0);
    trials.forEach(trial -> trial(trial, width));
    if (trials.isEmpty()) {
      desk.out().say("no tactic that was tried makes progress; `have` proves a step on the way");
    }
  }

  /** What the tactic does is a comment, so that the whole line can be pasted. */
  private void trial(Trial trial, int width) {
    String start = "  " + Text.pad(trial.text(), width) + "  ";
    String effect = "closes the goal";
    if (trial.left().size() == 1) {
      Goal left = trial.left().get(0);
      effect =
          left.conclusion().equals(desk.goal().conclusion())
              ? "changes the hypotheses"
              : desk.spell("leaves ⊢ ") + view.printer(left).print(left.conclusion());
    } else if (!trial.closes()) {
      effect = "leaves " + trial.left().size() + " goals";
    }
    String comment = Text.clip("% " + effect, desk.out().width() - 1 - Text.width(start));
    desk.out().line(new Text().add(start).add(trial.closes() ? Style.GOOD : Style.FAINT, comment));
  }
}
