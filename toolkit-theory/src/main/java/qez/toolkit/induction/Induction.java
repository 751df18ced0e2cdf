package qez.toolkit.induction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.rules.logic.Equation;
import qez.tactics.basic.Introduction;
import qez.tactics.basic.Names;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.TacticFailure;
import qez.tactics.goal.Tacticals;
import qez.tactics.goal.Unfolding;
import qez.tactics.limit.Budget;

/** Induction on the subjects of a goal. {@code auto} proves what nested free types need. */
record Induction(Tactic auto) {
  /** The tactic's step; null if it fails or uses up the budget, which is a part of another. */
  static @Nullable Step attempt(Tactic tactic, Goal goal, Budget part) {
    try {
      return Tacticals.attempt(tactic, goal, part);
    } catch (Budget.Exhausted e) {
      return null;
    }
  }

  /**
   * The ways to do induction on a subject, best first: its free type's, then the principles that
   * the nearest hypotheses point to, then those that need no hypothesis, then the others. For a
   * term that is no variable, such as a measure, the last two keep the order of their laws.
   */
  List<Principle.Fit> fits(
      Goal goal, Term subject, List<Principle> marked, List<Term> hypotheses, Budget budget) {
    Theory paragraph = FreeTypePrinciple.paragraph(goal.theory(), subject.type());
    List<Evidence> facts = Evidence.about(subject, hypotheses, budget);
    if (paragraph != null) {
      return List.of(
          FreeTypePrinciple.of(goal, paragraph, List.of(subject), auto, budget).get(0).fit(facts));
    }
    Obvious obvious = Obvious.in(goal);
    boolean variable = subject.op() == Op.VARIABLE;
    return marked.stream()
        .map(principle -> principle.fit(subject, facts, obvious))
        .filter(Objects::nonNull)
        .sorted(
            Comparator.comparing((Principle.Fit fit) -> !fit.isIndicated())
                .thenComparing(fit -> variable && !fit.complete())
                .thenComparing(Principle.Fit::distance))
        .toList();
  }

  /** The names are for the variables of the cases. */
  static Step on(
      Goal goal, Term subject, Principle.Fit fit, List<Term> varying, List<String> names) {
    Motive motive = new Motive(goal, subject, fit.principle(), varying, hypothesis -> false);
    Cases cases = new Cases(List.of(fit), List.of(motive), names);
    return cases.before(goal, motive.rest(), Step.closed(cases.conclusion(0)));
  }

  /**
   * Induction on a variable of each conjunct of the conclusion, of types that are defined together.
   */
  Step mutual(Goal goal, List<String> subjects, List<String> names, Budget budget) {
    Step conjuncts = Introduction.conjuncts(goal);
    if (conjuncts.subgoals().size() != subjects.size()) {
      throw new TacticFailure(
          "the conclusion must have a conjunct for each of " + String.join(", ", subjects));
    }
    List<Step> opened = new ArrayList<>();
    List<Term> variables = new ArrayList<>();
    for (Goal conjunct : conjuncts.subgoals()) {
      String name = subjects.get(opened.size());
      opened.add(introduce(conjunct, name));
      Term variable = opened.get(opened.size() - 1).subgoals().get(0).variable(name);
      if (variable == null || goal.variable(name) != null) {
        throw new TacticFailure(
            name
                + " must be a variable of the ∀ in conjunct "
                + opened.size()
                + ", and not of the goal");
      }
      variables.add(variable);
    }
    List<Type> types = variables.stream().map(Term::type).distinct().toList();
    Theory paragraph = FreeTypePrinciple.paragraph(goal.theory(), types.get(0));
    if (paragraph == null
        || types.size() < variables.size()
        || !paragraph.givens().containsAll(types)) {
      throw new TacticFailure("the variables must be of different free types of one paragraph");
    }
    List<Motive> motives = new ArrayList<>();
    List<Principle.Fit> fits = new ArrayList<>();
    for (Principle principle : FreeTypePrinciple.of(goal, paragraph, variables, auto, budget)) {
      Goal inner = opened.get(fits.size()).subgoals().get(0);
      Term subject = variables.get(fits.size());
      Principle.Fit fit = principle.fit(Evidence.about(subject, inner.assumptions(), budget));
      if (!fit.isIndicated()) {
        throw new TacticFailure(
            subject.name() + " must be declared to be in " + subject.type().name());
      }
      List<Term> local =
          inner.variables().stream().filter(x -> !goal.variables().contains(x)).toList();
      fits.add(fit);
      motives.add(new Motive(inner, subject, principle, local, p -> !goal.assumes(p)));
    }
    Cases cases = new Cases(fits, motives, names);
    List<Step> closed = new ArrayList<>();
    for (Step step : opened) {
      closed.add(step.refine(List.of(Step.closed(cases.conclusion(closed.size())))));
    }
    return cases.before(goal, goal, conjuncts.refine(closed));
  }

  /** Writes a hypothesis x ↦ y ∈ S with a pair. */
  static Step withPair(Goal goal, Hypothesis membership) {
    Term p = membership.term();
    Equation plain = Equation.inArgument(p, 0, Unfolding.display(p.arg(0)));
    return Step.to(
        goal.replace(membership, plain.right()),
        use -> Rules.cut(Rules.iffE(plain.theorem(), Rules.assume(p)), use));
  }

  /** Takes the outer ∀ and ⇒ of the conclusion until the goal has something of this name. */
  static Step introduce(Goal goal, String name) {
    Op op = goal.conclusion().op();
    if (goal.variable(name) != null
        || goal.hypothesis(name) != null
        || (op != Op.FORALL && op != Op.IMPLIES)) {
      return Step.to(goal);
    }
    return Introduction.once(goal, Names.none(), Names.none()).then(next -> introduce(next, name));
  }
}
