package qez.tactics.script;

import qez.kernel.Term;
import qez.kernel.Type;
import qez.notation.parse.Reader;
import qez.notation.source.Span;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;
import qez.tactics.goal.Goal;

/** Z text in a command. It is typed in the goal to which the command is applied. */
public record Quote(Span span) {
  public Phrase phrase(Goal goal) {
    return Reader.phrase(span, goal.context().specification().vocabulary());
  }

  /** The phrase, in which {@code _} stands for any part. */
  public Phrase pattern(Goal goal) {
    return Reader.pattern(span, goal.context().specification().vocabulary());
  }

  public SchemaText schemaText(Goal goal) {
    return Reader.schemaText(span, goal.context().specification().vocabulary());
  }

  public Term predicate(Goal goal) {
    return goal.elaborator().predicate(phrase(goal));
  }

  public Term expression(Goal goal) {
    return goal.elaborator().expression(phrase(goal));
  }

  public Term expression(Goal goal, Type expected) {
    return goal.elaborator().expression(phrase(goal), expected);
  }

  /** A predicate or an expression, whichever it is. */
  public Term term(Goal goal) {
    return goal.elaborator().term(phrase(goal));
  }

  /** Whether it is {@code _}, which leaves a value to be found by matching. */
  public boolean isBlank() {
    return span.text().equals("_");
  }
}
