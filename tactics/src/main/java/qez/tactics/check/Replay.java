package qez.tactics.check;

import java.util.List;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;
import qez.tactics.goal.Context;
import qez.tactics.goal.Goal;
import qez.tactics.limit.Budget;
import qez.tactics.script.Item;
import qez.tactics.script.Language;
import qez.tactics.script.Limits;
import qez.tactics.script.Proof;
import qez.tactics.script.Result;
import qez.tactics.script.Script;

/** Runs the written proof of one item. */
record Replay(Item item, Plan.Written script, Language language) {
  Result run(Context context) {
    Proof proof = Proof.of(item, context);
    for (Span step : script.steps()) {
      List<Goal> goals = proof.goals();
      boolean all = Script.firstWord(step.text()).equals("all");
      List<Goal> shown = all || goals.isEmpty() ? goals : goals.subList(0, 1);
      try {
        proof = proof.run(step, language, Limits.command());
      } catch (DiagnosticException e) {
        return Result.failed(item, "script", describe(e.diagnostic(), shown));
      } catch (Budget.Exhausted e) {
        return Result.open(
            item, describe(Diagnostic.note(step, "the step ran out of its limit"), shown));
      }
    }
    try {
      if (!script.ended()) {
        throw new DiagnosticException(script.end(), "the proof has no `qed`");
      }
      return proof.finish(script.end());
    } catch (DiagnosticException e) {
      return Result.failed(item, "script", describe(e.diagnostic(), proof.goals()));
    }
  }

  private static String describe(Diagnostic fault, List<Goal> goals) {
    if (goals.isEmpty()) {
      return fault.render();
    }
    return fault.render() + (goals.size() == 1 ? "\ngoal:\n" : "\ngoals:\n") + Goal.render(goals);
  }
}
