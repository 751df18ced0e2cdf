package qez.repl.prompt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import qez.notation.source.Diagnostic;
import qez.notation.source.Span;
import qez.repl.report.Progress;
import qez.repl.report.Results;
import qez.repl.terminal.Style;
import qez.repl.terminal.Text;
import qez.tactics.check.Listener;
import qez.tactics.edit.Input;
import qez.tactics.edit.Workspace;
import qez.tactics.edit.Workspace.Outcome;
import qez.tactics.script.Item;
import qez.tactics.script.Proof;
import qez.tactics.script.Result;
import qez.tactics.script.Script;
import qez.tactics.script.Spelling;

/** The commands that state things and prove them, and what is shown after each. */
final class Proving {
  private static final int MOST_WAITING = 6;

  private final Desk desk;
  private final GoalView view;

  Proving(Desk desk) {
    this.desk = desk;
    this.view = new GoalView(desk);
  }

  /** Runs a command of the script language. */
  void run(Input input) {
    if (!desk.interactive && desk.now().attempt() != null && Script.opensProof(input.command())) {
      giveUp();
    }
    Workspace before = desk.now();
    if (desk.interactive && input.command().text().equals("abort") && before.attempt() != null) {
      desk.out().say("left " + desk.proof().item().name() + "; `undo` goes back into it");
      desk.timeline.advance(before.withdraw(), "abort");
      return;
    }
    Outcome outcome = step(input);
    if (outcome.failed()) {
      Workspace opened =
          desk.worker.run(() -> Optional.ofNullable(before.opened(input))).orElse(null);
      desk.report(outcome.diagnostics(), before.attempt() != null || opened != null ? 1 : 2);
      Proof proof = opened == null ? null : opened.session().proof();
      if (opened != null && proof != null) {
        glance(opened, proof.item());
      }
      return;
    }
    desk.report(outcome.diagnostics(), 2);
    for (String message : outcome.messages()) {
      desk.out().say(message.endsWith(" is proved") ? Style.GOOD : null, message);
    }
    if (desk.now() != before) {
      follow(before);
    }
  }

  /** In a pipe, a proof that was not finished does not stop the next. */
  void giveUp() {
    String message = "the proof of " + desk.proof().item().name() + " is not finished";
    desk.report(List.of(Diagnostic.error(Span.NONE, message)), 1);
    step(Input.of("abort").get(0));
  }

  private Outcome step(Input input) {
    Workspace before = desk.now();
    Outcome outcome = desk.worker.run(() -> before.run(input, desk.checker(Listener.NONE)));
    desk.timeline.advance(outcome.workspace(), input.command().text());
    return outcome;
  }

  /** Shows where a command has led, and looks for counterexamples to what it has stated. */
  private void follow(Workspace before) {
    Proof proof = desk.session().proof();
    if (proof != null) {
      view.show(proof, before.session().proof());
    }
    if (before.attempt() != null) {
      return;
    }
    List<Item> items = desk.session().items();
    List<Item> stated = items.subList(before.session().items().size(), items.size());
    List<String> untried = new ArrayList<>();
    for (Item item : proof != null ? List.of(proof.item()) : stated) {
      boolean quick = proof != null || item.kind() == Item.Kind.CONJECTURE;
      List<Result> refuted = quick ? glance(desk.now(), item) : List.of();
      if (desk.session().result(item) == null) {
        desk.timeline.amend(desk.now().withResults(refuted));
      }
      if (proof == null && desk.session().result(item) == null) {
        untried.add(item.name());
      }
    }
    if (!untried.isEmpty()) {
      desk.out().say("to prove: " + String.join(", ", untried));
    }
  }

  private List<Result> glance(Workspace workspace, Item item) {
    List<Result> refuted =
        desk.worker.run(() -> Optional.ofNullable(workspace.glance(item)).stream().toList());
    for (Result result : refuted) {
      desk.out().say(Style.BAD, item.name() + " is false. A counterexample:");
      desk.results().explain(result);
    }
    return refuted;
  }

  void resume(String name) {
    List<Input> steps = desk.now().draft().steps(name);
    if (steps.isEmpty()) {
      throw Desk.refusal(
          name + " has no script", "`list failed` names the proofs that no longer replay");
    }
    replay(steps, true);
  }

  void proceed() {
    desk.proof();
    Workspace.Attempt attempt = desk.now().attempt();
    if (attempt == null || attempt.rest().isEmpty()) {
      throw Desk.refusal("no step is waiting", "`resume NAME` opens a proof from the script");
    }
    replay(attempt.rest(), true);
  }

  /** Runs steps in silence as far as they go, short of the end, and leaves the others waiting. */
  void replay(List<Input> steps, boolean stopsAtSorry) {
    int done = 0;
    boolean failed = false;
    while (done < steps.size() && !failed) {
      Input step = steps.get(done++);
      if (step.endsProof() || (stopsAtSorry && step.command().text().matches("(all )?sorry"))) {
        break;
      }
      Outcome outcome = step(step);
      failed = outcome.failed();
      if (failed) {
        desk.report(outcome.diagnostics(), 0);
      }
      if (desk.session().proof() == null) {
        return;
      }
      desk.timeline.amend(desk.now().withRest(steps.subList(done, steps.size())));
    }
    List<Input> rest =
        steps.subList(done, steps.size()).stream().filter(step -> !step.endsProof()).toList();
    desk.timeline.amend(desk.now().withRest(rest));
    view.show(desk.proof(), null);
    if (!rest.isEmpty()) {
      desk.out()
          .say("after this step, `continue` runs the " + Text.count(rest.size(), "other") + ":");
      for (Input step : rest.subList(0, Math.min(rest.size(), MOST_WAITING))) {
        desk.out().line(new Text().add(Style.FAINT, "  " + step.command().text()));
      }
    }
  }

  void undo(int count) {
    moved("undone", desk.timeline.undo(count), "there is nothing to undo");
  }

  void redo(int count) {
    moved("redone", desk.timeline.redo(count), "there is nothing to redo");
  }

  private void moved(String verb, List<String> causes, String otherwise) {
    if (causes.isEmpty()) {
      desk.out().say(otherwise);
      return;
    }
    for (String cause : causes) {
      String line = verb + ": " + cause.replaceAll("\\s+", " ");
      desk.out().line(new Text().add(Style.FAINT, Text.clip(line, desk.out().width() - 1)));
    }
    Proof proof = desk.session().proof();
    if (proof != null) {
      view.show(proof, null);
    }
  }

  void list(List<String> words) {
    List<Result> chosen = chosen(words);
    Results results = desk.results();
    results.list(chosen, false);
    results.summary(chosen, 0);
  }

  void check(List<String> words) {
    List<String> names = chosen(words).stream().map(Result::name).toList();
    Workspace before = desk.now();
    Predicate<Item> wanted = item -> names.contains(item.name());
    try (Progress progress = new Progress(desk.err())) {
      Workspace after = desk.worker.runOrPart(() -> before.check(desk.checker(progress), wanted));
      desk.timeline.advance(after, "check");
    }
    List<Result> chosen =
        desk.session().results().stream().filter(result -> names.contains(result.name())).toList();
    Results results = desk.results();
    if (desk.worker.isStopped()) {
      desk.stopped();
    } else {
      results.list(chosen, true);
    }
    results.summary(chosen, 0);
  }

  /** A whole name means that item; any other word narrows the choice. */
  private List<Result> chosen(List<String> words) {
    List<Result> all = desk.session().results();
    List<String> names = all.stream().map(Result::name).toList();
    if (!words.isEmpty() && names.containsAll(words)) {
      return all.stream().filter(result -> words.contains(result.name())).toList();
    }
    List<Result> chosen = new ArrayList<>(all);
    for (String word : words) {
      chosen.removeIf(
          result ->
              !result.status().label().equals(word)
                  && !result.kind().label().equals(word)
                  && !result.name().contains(word));
    }
    if (chosen.isEmpty() && !words.isEmpty() && !words.stream().allMatch(Proving::isLabel)) {
      String hint = Spelling.suggest(words.get(0), names);
      throw Desk.refusal(
          "no conjecture or obligation fits " + String.join(" ", words),
          hint == null ? "`list` shows them all" : hint);
    }
    return chosen;
  }

  private static boolean isLabel(String word) {
    return Lexicon.labels().contains(word);
  }
}
