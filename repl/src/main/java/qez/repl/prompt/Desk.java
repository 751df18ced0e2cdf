package qez.repl.prompt;

import java.util.List;
import qez.notation.markup.AsciiSpelling;
import qez.notation.markup.Markup;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;
import qez.notation.typing.Specification;
import qez.notation.typing.TermPrinter;
import qez.repl.report.Results;
import qez.repl.terminal.Screen;
import qez.repl.terminal.Style;
import qez.repl.terminal.Surroundings;
import qez.rules.export.ProofStore;
import qez.tactics.check.Checker;
import qez.tactics.check.Listener;
import qez.tactics.check.Options;
import qez.tactics.edit.Workspace;
import qez.tactics.goal.Goal;
import qez.tactics.query.Foundations;
import qez.tactics.script.Engine;
import qez.tactics.script.Proof;
import qez.tactics.script.Session;

/** What all the prompt's commands share: the work, the screen, and how Z is shown on it. */
final class Desk {
  final Engine engine;
  final Timeline timeline;
  final Worker worker = new Worker();
  final boolean interactive;

  private final ProofStore store;
  private final Screen out;
  private final Screen err;
  private boolean ascii;
  private int status;
  private int mistakes;

  Desk(Engine engine, Surroundings surroundings, Screen screen, boolean ascii) {
    this.engine = engine;
    this.timeline = new Timeline(Workspace.empty(engine.start()));
    this.interactive = surroundings.interactive();
    this.store = ProofStore.inCache(surroundings.environment());
    this.out = screen.withSpelling(this::spell);
    this.err = interactive ? out : surroundings.err().withSpelling(this::spell);
    this.ascii = ascii;
  }

  Workspace now() {
    return timeline.now();
  }

  Session session() {
    return now().session();
  }

  Screen out() {
    return out;
  }

  /** Where errors and progress go. */
  Screen err() {
    return err;
  }

  Checker checker(Listener listener) {
    return new Checker(engine, Options.standard(), listener, store);
  }

  Results results() {
    return new Results(out, new Foundations(session()));
  }

  Proof proof() {
    Proof proof = session().proof();
    if (proof == null) {
      throw refusal("no proof is under way", "`prove NAME` or `lemma NAME: PREDICATE` starts one");
    }
    return proof;
  }

  /** The current goal of the proof under way. */
  Goal goal() {
    if (proof().goals().isEmpty()) {
      throw refusal("no goal is left", "`qed` ends the proof");
    }
    return proof().goals().get(0);
  }

  /** The current goal or, if there is none, an empty one at the end of the specification. */
  Goal scope() {
    return session().scope();
  }

  static DiagnosticException refusal(String message, String hint) {
    return new DiagnosticException(Diagnostic.error(Span.NONE, message).withHint(hint));
  }

  /** Shows diagnostics; an error among them makes the exit status of a pipe at least this. */
  void report(List<Diagnostic> diagnostics, int failure) {
    for (Diagnostic diagnostic : diagnostics) {
      err.show(diagnostic);
      if (diagnostic.isError()) {
        status = Math.max(status, failure);
        mistakes++;
      }
    }
  }

  /** Says that Ctrl-C has done its work. */
  void stopped() {
    err.status("");
    err.say(Style.DOUBTFUL, "stopped; nothing is lost");
    mistakes++;
  }

  /** How many errors and stops there have been. */
  int mistakes() {
    return mistakes;
  }

  int status() {
    return status;
  }

  void showAscii(boolean on) {
    ascii = on;
  }

  TermPrinter printer(Specification specification) {
    return specification.printer().withMarkup(ascii ? Markup.EMAIL : Markup.UNICODE);
  }

  /** Terms are printed in ASCII when that is chosen; this is for the symbols in messages. */
  String spell(String text) {
    if (!ascii) {
      return text;
    }
    StringBuilder spelt = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int next = text.offsetByCodePoints(at, 1);
      next += text.startsWith("₁", next) && text.charAt(at) > 127 ? 1 : 0;
      String symbol = text.substring(at, next);
      String sign = symbol.charAt(0) < 128 ? null : AsciiSpelling.signFor(symbol);
      boolean joins =
          sign != null
              && Character.isLetterOrDigit(sign.charAt(sign.length() - 1))
              && next < text.length()
              && Character.isLetterOrDigit(text.charAt(next));
      spelt.append(sign == null ? plain(symbol) : sign).append(joins ? " " : "");
      at = next;
    }
    return spelt.toString();
  }

  private static String plain(String symbol) {
    char c = symbol.charAt(0);
    return switch (c) {
      case '←' -> "<-";
      case '…' -> "...";
      case '−' -> "-";
      default -> c >= '₀' && c <= '₉' ? "_" + (c - '₀') : symbol;
    };
  }
}
