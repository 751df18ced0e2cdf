package qez.tactics.basic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.kernel.Type;
import qez.rules.annexf.AnnexF;
import qez.rules.annexf.Inference;
import qez.rules.annexf.Operands;
import qez.rules.annexf.Rule;
import qez.rules.annexf.Sequent;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.TacticFailure;
import qez.tactics.script.Arguments;
import qez.tactics.script.Quote;
import qez.tactics.script.Reference;
import qez.tactics.script.TacticForm;

/** The rules of Annex F as tactics. They take just their one step, and close nothing else. */
final class RuleTactics {
  private RuleTactics() {}

  static List<TacticForm> all() {
    return AnnexF.rules().stream().map(RuleTactics::form).toList();
  }

  private static TacticForm form(Rule rule) {
    String usage = (rule.name() + " " + rule.operands()).strip();
    String summary = rule.figure() + (rule.proviso().isEmpty() ? "" : ", where " + rule.proviso());
    return TacticForm.of(usage, summary, example(rule), arguments -> parse(rule, arguments));
  }

  private static String example(Rule rule) {
    String operands = rule.operands().startsWith("[") ? "" : rule.operands();
    String filled =
        operands
            .replace("HYPOTHESIS [HYPOTHESIS]", "h k")
            .replace("HYPOTHESIS", "h")
            .replace("NAME[ACTUALS]", "empty[ℤ]")
            .replace("VALUE, ...", "0")
            .replace("S • P", "n : ℤ • P")
            .replace("P", "n = 0")
            .replace("Q", "n = 1");
    return (rule.name() + " " + filled).strip();
  }

  private static Tactic parse(Rule rule, Arguments arguments) {
    boolean values = arguments.accept("with");
    boolean bare =
        values || rule.operands().isEmpty() || arguments.atEnd() || arguments.atWord("as");
    Quote subject = bare ? null : arguments.term("with");
    List<Quote> given = values || arguments.accept("with") ? arguments.terms() : List.of();
    List<String> names = arguments.as();
    return (goal, budget) -> {
      Sequent sequent =
          new Sequent(goal.theory(), goal.variables(), goal.assumptions(), goal.conclusion());
      Inference inference = rule.apply(sequent, new Given(rule, goal, arguments, subject, given));
      List<Goal> goals =
          inference.premises().stream().map(premise -> goal(goal, premise, names)).toList();
      return new Step(goals, inference.forwards()::apply);
    };
  }

  /** The premise as a goal. Hypotheses keep their names, and new ones take those given. */
  private static Goal goal(Goal old, Sequent premise, List<String> names) {
    List<Hypothesis> kept = new ArrayList<>();
    List<Hypothesis> unused = new ArrayList<>(old.hypotheses());
    List<Term> added = new ArrayList<>();
    for (Term term : premise.hypotheses()) {
      unused.stream()
          .filter(hypothesis -> hypothesis.term().equals(term))
          .findFirst()
          .ifPresentOrElse(
              hypothesis -> kept.add(unused.remove(unused.indexOf(hypothesis))),
              () -> added.add(term));
    }
    Goal goal =
        old.withVariables(premise.variables())
            .withHypotheses(kept)
            .withConclusion(premise.conclusion());
    for (int i = 0; i < added.size(); i++) {
      goal = i < names.size() ? goal.assume(names.get(i), added.get(i)) : goal.assume(added.get(i));
    }
    return goal;
  }

  /** What follows a rule's name, read as the rule needs it. */
  private record Given(
      Rule rule, Goal goal, Arguments arguments, @Nullable Quote subject, List<Quote> given)
      implements Operands {
    @Override
    public boolean isEmpty() {
      return subject == null;
    }

    private Quote quote() {
      if (subject == null) {
        throw new TacticFailure("write it as `" + rule.name() + " " + rule.operands() + "`");
      }
      return subject;
    }

    /** A hypothesis's name stands for its predicate. */
    @Override
    public Term predicate() {
      Hypothesis named = goal.hypothesis(quote().span().text());
      return named != null ? named.term() : quote().predicate(goal);
    }

    @Override
    public Term expression() {
      return quote().expression(goal);
    }

    private List<Reference> references() {
      Arguments part = arguments.within(quote().span());
      List<Reference> references = part.references();
      part.finish();
      return references;
    }

    @Override
    public List<Term> hypotheses() {
      return references().stream().map(reference -> reference.hypothesis(goal).term()).toList();
    }

    @Override
    public List<Term> variables() {
      return references().stream().map(reference -> Locals.variable(goal, reference)).toList();
    }

    @Override
    public List<Term> values(List<Type> types) {
      if (given.size() != types.size()) {
        throw new TacticFailure(
            "it needs `with` and a value for each of " + types.size() + " variables");
      }
      List<Term> values = new ArrayList<>();
      for (int i = 0; i < types.size(); i++) {
        values.add(given.get(i).expression(goal, types.get(i)));
      }
      return values;
    }
  }
}
