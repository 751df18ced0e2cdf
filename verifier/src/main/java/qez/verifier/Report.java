package qez.verifier;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What an accepted file shows: each theorem follows from the assumptions that are listed for it.
 *
 * @param steps how many steps the proofs have
 * @param assumptions all that some theorem uses
 */
public record Report(int steps, List<Theorem> theorems, List<Assumption> assumptions) {
  /** Where an assumption comes from. */
  public enum Origin {
    AXIOM,
    PARAGRAPH,
    SNAPSHOT,
    UNPROVED
  }

  /** Something taken without proof, with what it says unless it is built in. */
  public record Assumption(Origin origin, String name, List<String> statements) {}

  /** A statement that follows from its assumptions. */
  public record Theorem(String name, String statement, List<Assumption> assumptions) {}

  /** Whether no theorem rests on an unproved claim. */
  public boolean isComplete() {
    return count(assumptions, Origin.UNPROVED) == 0;
  }

  /** The report as lines that are safe for a terminal. */
  public String text(boolean withStatements) {
    List<String> lines = new ArrayList<>();
    for (Theorem theorem : theorems) {
      boolean open = count(theorem.assumptions, Origin.UNPROVED) > 0;
      lines.add((open ? "open      " : "verified  ") + theorem.name + basis(theorem.assumptions));
      if (withStatements) {
        lines.add("    " + theorem.statement);
      }
    }
    lines.add(assumptions.isEmpty() ? "No assumption is used." : "Assumptions used:");
    long loaded = count(assumptions, Origin.SNAPSHOT);
    for (Assumption assumption : assumptions) {
      if (withStatements || assumption.origin != Origin.SNAPSHOT) {
        String origin = assumption.origin.name().toLowerCase(Locale.ROOT);
        boolean skipped = assumption.origin.compareTo(Origin.SNAPSHOT) >= 0;
        lines.add((skipped ? "  NOT CHECKED: " : "  ") + origin + " " + assumption.name);
      }
      if (withStatements) {
        assumption.statements.forEach(statement -> lines.add("    " + statement));
      }
    }
    if (loaded > 0) {
      String advice = " from the toolkit snapshot (export with --recheck-toolkit to check them)";
      lines.add("  NOT CHECKED: " + counted(loaded, "law") + advice);
    }
    lines.add(counted(theorems.size(), "theorem") + ", " + counted(steps, "step") + ".");
    return String.join("\n", lines.stream().map(Display::safe).toList()) + "\n";
  }

  private static String basis(List<Assumption> uses) {
    List<String> names = new ArrayList<>();
    for (Assumption each : uses) {
      if (each.origin != Origin.SNAPSHOT) {
        names.add(each.origin == Origin.UNPROVED ? "unproved " + each.name : each.name);
      }
    }
    long loaded = count(uses, Origin.SNAPSHOT);
    if (loaded > 0) {
      names.add(counted(loaded, "unchecked law"));
    }
    return names.isEmpty() ? "" : ", from " + String.join(", ", names);
  }

  private static long count(List<Assumption> uses, Origin origin) {
    return uses.stream().filter(each -> each.origin == origin).count();
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
