package qez.repl.prompt;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.notation.typing.TermPrinter;
import qez.repl.terminal.Changes;
import qez.repl.terminal.Style;
import qez.repl.terminal.Text;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.query.Definitions;
import qez.tactics.query.ProofTree;
import qez.tactics.script.Proof;

/** Shows goals, laid out to the screen's width. */
final class GoalView {
  /** After a longer label, a term that needs several lines starts on the next. */
  private static final int LONGEST_HANG = 16;

  private final Desk desk;

  GoalView(Desk desk) {
    this.desk = desk;
  }

  /** Shows the current goal, marking what the step from the earlier proof changed. */
  void show(Proof proof, @Nullable Proof earlier) {
    List<Goal> goals = proof.goals();
    if (goals.isEmpty()) {
      desk.out().say(Style.GOOD, "no goal is left: `qed` ends the proof");
      return;
    }
    List<Goal> old = earlier == null ? List.of() : earlier.goals();
    boolean moved = old.isEmpty() || old.contains(goals.get(0));
    show(goals, 0, moved ? null : old.get(0));
  }

  void show(List<Goal> goals, int index, @Nullable Goal before) {
    Goal goal = goals.get(index);
    String title = goals.size() == 1 ? "1 goal" : "goal " + (index + 1) + " of " + goals.size();
    desk.out().line(new Text().add(Style.HEADING, title));
    if (!goal.formals().isEmpty()) {
      desk.out().line("  " + Definitions.formals(goal.formals()));
    }
    TermPrinter printer = printer(goal);
    for (Term variable : goal.variables()) {
      if (!goal.isDeclared(variable)) {
        boolean fresh = before != null && !before.variables().contains(variable);
        String declaration = printer.print(variable) + " : " + printer.print(variable.type());
        desk.out().line(gutter(fresh).add(fresh ? Style.CHANGED : null, declaration));
      }
    }
    for (Hypothesis hypothesis : goal.hypotheses()) {
      String label = hypothesis.name() + ":";
      if (before == null || before.hypotheses().contains(hypothesis)) {
        row(printer, label, hypothesis.term());
      } else {
        Hypothesis old = before.hypothesis(hypothesis.name());
        changed(printer, label, hypothesis.term(), old == null ? "" : printer.print(old.term()));
      }
    }
    if (before == null || before.conclusion().equals(goal.conclusion())) {
      row(printer, "⊢", goal.conclusion());
    } else {
      changed(printer, "⊢", goal.conclusion(), printer.print(before.conclusion()));
    }
  }

  TermPrinter printer(Goal goal) {
    return desk.printer(goal.context().specification());
  }

  /** A term after its label. */
  void row(TermPrinter printer, String label, Term term) {
    desk.out().line(gutter(false).add(Style.LABEL, label).add(beside(printer, label, term)));
  }

  private void changed(TermPrinter printer, String label, Term term, String old) {
    Text line = gutter(true).add(Style.LABEL, label);
    desk.out().line(Changes.mark(line, old, beside(printer, label, term)));
  }

  /** The star tells what is new also where there is no colour. */
  private static Text gutter(boolean changed) {
    return new Text().add(changed ? Style.CHANGED : null, changed ? "* " : "  ");
  }

  private String beside(TermPrinter printer, String label, Term term) {
    int indent = 3 + Text.width(desk.spell(label));
    int width = desk.out().width() - 1;
    String line = printer.print(term);
    if (indent + Text.width(line) <= width) {
      return " " + line;
    }
    return indent <= LONGEST_HANG
        ? " " + Text.hang(printer.withWidth(width - indent).print(term), indent)
        : Text.hang("\n" + printer.withWidth(width - 6).print(term), 6);
  }

  /** The conclusion of each goal, by its number. */
  void list(List<Goal> goals) {
    for (int i = 0; i < goals.size(); i++) {
      row(printer(goals.get(i)), (i + 1) + " ⊢", goals.get(i).conclusion());
    }
  }

  /** Steps in a column; each branch starts with a dash, and is indented. */
  void tree(ProofTree tree, String first, String others) {
    List<Text> lines = new ArrayList<>();
    for (String step : tree.steps()) {
      lines.add(new Text().add(lines.isEmpty() ? first : others).add(step.replaceAll("\\s+", " ")));
    }
    Goal open = tree.open();
    if (open != null) {
      String label = "goal " + tree.number() + " ⊢ ";
      int room = desk.out().width() - 1 - others.length() - Text.width(desk.spell(label));
      lines.add(
          new Text()
              .add(lines.isEmpty() ? first : others)
              .add(Style.DOUBTFUL, label)
              .add(Text.clip(printer(open).print(open.conclusion()), room)));
    }
    lines.forEach(desk.out()::line);
    for (ProofTree branch : tree.branches()) {
      tree(branch, others + "- ", others + "  ");
    }
  }
}
