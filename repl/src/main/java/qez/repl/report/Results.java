package qez.repl.report;

import java.util.ArrayList;
import java.util.List;
import qez.notation.typing.Checked;
import qez.repl.terminal.Screen;
import qez.repl.terminal.Style;
import qez.repl.terminal.Text;
import qez.tactics.query.Foundations;
import qez.tactics.query.Foundations.Doubt;
import qez.tactics.script.Item;
import qez.tactics.script.Result;
import qez.tactics.script.Result.Status;

/** The report for people: results under their paragraphs, and one line that sums them up. */
public final class Results {
  private static final String DETAIL = " ".repeat(6);
  private static final int STATUS_WIDTH = 9;
  private static final List<Status> BY_GRAVITY =
      List.of(Status.PROVED, Status.OPEN, Status.REFUTED, Status.FAILED);

  /** What is left of a large goal can fill pages, and the prompt shows it better. */
  private static final int MOST_LINES = 24;

  private final Screen screen;
  private final Foundations foundations;

  public Results(Screen screen, Foundations foundations) {
    this.screen = screen;
    this.foundations = foundations;
  }

  /** Shows each result and, if {@code explained}, why it is not proved. */
  public void list(List<Result> results, boolean explained) {
    String last = "";
    for (Result result : results) {
      String heading = heading(result);
      if (!heading.equals(last)) {
        screen.line(new Text().add(Style.HEADING, heading));
        last = heading;
      }
      entry(result, explained);
    }
  }

  /** Shows one result, without a heading. */
  public void entry(Result result, boolean explained) {
    row(result);
    if (explained) {
      explain(result);
    }
  }

  /** Those that are not proved, or that rest on an inconsistent paragraph. */
  public List<Result> notable(List<Result> results) {
    return results.stream().filter(result -> !result.isProved() || restsOnRefuted(result)).toList();
  }

  private String heading(Result result) {
    if (result.kind() == Item.Kind.CONJECTURE) {
      return "Conjectures";
    }
    Checked paragraph = foundations.paragraph(result);
    if (paragraph instanceof Checked.Conjecture) {
      return "Conjectures";
    }
    return paragraph == null ? "Obligations" : "Obligations of " + paragraph.name();
  }

  private void row(Result result) {
    String place = result.span().file() + ":" + result.span().line();
    screen.line(
        new Text()
            .add("  ")
            .add(style(result.status()), Text.pad(result.status().label(), STATUS_WIDTH))
            .add(result.name())
            .add(Style.FAINT, result.span().file().isEmpty() ? "" : "  " + place));
    for (Doubt doubt : foundations.doubts(result)) {
      if (doubt.status() == Status.REFUTED) {
        screen.say(
            Style.BAD,
            DETAIL + "WARNING: this rests on " + doubt.paragraph() + ", which is inconsistent");
      } else {
        screen.say(
            Style.DOUBTFUL,
            DETAIL + "this rests on " + doubt.paragraph() + ", whose consistency is not proved");
      }
    }
  }

  /** Shows the counterexample, the failing step, or what was left to prove. */
  public void explain(Result result) {
    if (result.counterexample() != null) {
      indented(result.counterexample().lines().toList());
    }
    if (result.detail() != null) {
      List<String> lines =
          new ArrayList<>(
              Text.wrap(result.detail(), screen.width() - DETAIL.length()).lines().toList());
      if (result.status() == Status.OPEN && lines.size() > MOST_LINES) {
        lines.subList(MOST_LINES / 2, lines.size() - MOST_LINES / 2).clear();
        lines.add(MOST_LINES / 2, "  ...");
      }
      indented(result.status() == Status.OPEN ? lines : result.detail().lines().toList());
    }
  }

  private void indented(List<String> lines) {
    for (String line : lines) {
      screen.line(line.isEmpty() ? "" : DETAIL + line);
    }
  }

  /** "3 proved, 1 open". */
  public static String tally(List<Result> results) {
    List<String> counts = new ArrayList<>();
    for (Status status : BY_GRAVITY) {
      long count = results.stream().filter(result -> result.status() == status).count();
      if (count > 0) {
        counts.add(count + " " + status.label());
      }
    }
    return results.isEmpty() ? "nothing to prove" : String.join(", ", counts);
  }

  /** Counts the results by their status, and the errors. */
  public void summary(List<Result> results, long errors) {
    int worst = results.stream().mapToInt(r -> BY_GRAVITY.indexOf(r.status())).max().orElse(0);
    Style style = style(BY_GRAVITY.get(worst));
    String line = tally(results);
    long hollow = results.stream().filter(this::restsOnRefuted).count();
    if (hollow > 0) {
      line += "; " + Text.count((int) hollow, "proof") + " from an inconsistent paragraph";
    }
    if (errors > 0) {
      line += "; " + Text.count((int) errors, "error");
    }
    screen.line(new Text().add(errors > 0 ? Style.BAD : style, line));
  }

  private boolean restsOnRefuted(Result result) {
    return foundations.doubts(result).stream().anyMatch(doubt -> doubt.status() == Status.REFUTED);
  }

  private static Style style(Status status) {
    return switch (status) {
      case PROVED -> Style.GOOD;
      case OPEN -> Style.DOUBTFUL;
      case REFUTED, FAILED -> Style.BAD;
    };
  }
}
