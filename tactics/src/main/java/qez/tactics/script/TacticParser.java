package qez.tactics.script;

import qez.kernel.Refusal;
import qez.kernel.Term;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.TacticFailure;
import qez.tactics.goal.Tacticals;

/** The grammar of tacticals: {@code then} is loosest, then {@code or}, then the prefixes. */
final class TacticParser {
  private final Arguments arguments;

  TacticParser(Arguments arguments) {
    this.arguments = arguments;
  }

  Tactic sequence() {
    Tactic tactic = choice();
    while (arguments.accept("then")) {
      tactic = Tacticals.then(tactic, choice());
    }
    return tactic;
  }

  private Tactic choice() {
    Tactic tactic = single();
    while (arguments.accept("or")) {
      tactic = Tacticals.or(tactic, single());
    }
    return tactic;
  }

  private Tactic single() {
    if (arguments.accept("(")) {
      Tactic tactic = sequence();
      arguments.expect(")");
      return tactic;
    }
    if (arguments.accept("try")) {
      return Tacticals.optional(single());
    }
    if (arguments.accept("repeat")) {
      return Tacticals.repeat(single());
    }
    String name = arguments.peek();
    TacticForm form = arguments.language().tactic(name);
    if (form == null) {
      throw unknown(name);
    }
    arguments.expect(name);
    try {
      Tactic tactic = form.parser().parse(arguments);
      if (!arguments.atEnd() || arguments.peek().equals("by")) {
        arguments.finish();
      }
      return named(name, tactic);
    } catch (DiagnosticException e) {
      Diagnostic error = e.diagnostic();
      throw error.hint() != null
          ? e
          : new DiagnosticException(error.withHint("usage: " + form.help().usage()));
    }
  }

  private DiagnosticException unknown(String name) {
    String message =
        name.isEmpty() ? "a tactic is needed here" : "there is no tactic called `" + name + "`";
    String hint = Spelling.suggest(name, arguments.language().words());
    return new DiagnosticException(arguments.error(message).diagnostic().withHint(hint));
  }

  /** The tactic, with its name before the message of any failure. */
  private static Tactic named(String name, Tactic tactic) {
    String prefix = name + ": ";
    return (goal, budget) -> {
      try {
        return tactic.apply(goal, budget);
      } catch (TacticFailure failure) {
        String message = String.valueOf(failure.getMessage());
        throw new TacticFailure(message.startsWith(name) ? message : prefix + message, goal);
      } catch (Refusal refusal) {
        throw new TacticFailure(prefix + explain(refusal, goal), goal);
      }
    };
  }

  static String explain(Refusal refusal, Goal goal) {
    StringBuilder out = new StringBuilder(refusal.reason());
    for (Term term : refusal.terms()) {
      if (term.isClosed()) {
        out.append("\n    ").append(goal.show(term));
      }
    }
    return out.toString();
  }
}
