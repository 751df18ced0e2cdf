package qez.toolkit.refute;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.notation.source.DiagnosticException;
import qez.tactics.goal.Goal;
import qez.tactics.goal.TacticFailure;
import qez.tactics.limit.Budget;
import qez.tactics.script.Arguments;
import qez.tactics.script.CommandForm;
import qez.tactics.script.Limits;
import qez.tactics.script.Quote;
import qez.tactics.script.Session;
import qez.toolkit.value.Model;
import qez.toolkit.value.ModelSearch;
import qez.toolkit.value.Truth;

/** The value of a term in a small model, worked out without proof. */
public final class Calculator {
  private Calculator() {}

  static CommandForm command() {
    return CommandForm.of(
        "calculate TERM",
        "Works out an expression or a predicate without proof. If the specification or the goal"
            + " leaves the value open, it finds a small model and shows the value in that.",
        "calculate #{s : iseq (1 .. 5) | #s = 3}",
        Calculator::run);
  }

  private static Session run(Session session, Arguments arguments) {
    Goal goal = session.scope();
    Quote quote = new Quote(arguments.rest());
    try {
      return session.say(calculate(goal, quote.term(goal), Limits.command()));
    } catch (TacticFailure failure) {
      throw new DiagnosticException(quote.span(), Objects.requireNonNull(failure.getMessage()));
    }
  }

  /**
   * The value as text, followed by the model if it depends on one. The goal's hypotheses hold
   * there.
   *
   * @throws TacticFailure with the reason, if no value was found
   */
  public static String calculate(Goal goal, Term term, Budget budget) {
    Term mention = Terms.same(term, term);
    boolean local = term.hasFreeVariables();
    List<Term> variables = local ? goal.variables() : List.of();
    List<Term> constraints = new ArrayList<>(local ? goal.assumptions() : List.of());
    // True whatever the term is, and it brings the term's paragraphs into the model.
    constraints.add(Terms.or(Terms.TRUE, mention));
    ModelSearch.Question question =
        new ModelSearch.Question(local ? goal.formals() : List.of(), variables, constraints);
    Model model = Witnesses.model(goal, question, budget.part(Limits.refutation().remaining()));
    if (model == null) {
      throw new TacticFailure(
          "no model was found of the paragraphs and hypotheses that this needs");
    }
    model = model.spending(budget, budget.remaining() / 2);
    String value = value(goal, term, model);
    List<String> lines =
        new Listing(goal).of(model, variables, term.isPredicate() ? term : nonempty(term));
    return lines.isEmpty()
        ? value
        : value + "\nin a model where\n" + String.join("\n", lines).indent(2).stripTrailing();
  }

  /** A predicate whose evaluation needs the term's value. */
  private static Term nonempty(Term term) {
    return Terms.member(term, Terms.display(term.type(), List.of()));
  }

  private static String value(Goal goal, Term term, Model model) {
    if (term.isPredicate()) {
      Truth truth = model.truth(term);
      if (truth == Truth.UNKNOWN) {
        throw new TacticFailure("an undefined term or an infinite set leaves this undecided");
      }
      return goal.show(truth == Truth.TRUE ? Terms.TRUE : Terms.FALSE);
    }
    Term value = model.value(term);
    if (value == null) {
      throw new TacticFailure(model.describe(term, goal::show));
    }
    return goal.show(value);
  }
}
