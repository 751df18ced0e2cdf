package qez.tactics.basic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Variables;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Step;
import qez.tactics.goal.TacticFailure;
import qez.tactics.goal.Unfolding;
import qez.tactics.script.Reference;

/** The tactics that add, remove and rename a goal's variables and hypotheses. */
public final class Locals {
  private Locals() {}

  /** Puts a value for a variable everywhere, by an equation that follows from the hypotheses. */
  static Step eliminate(Goal goal, Equation equation) {
    List<Term> variables = new ArrayList<>(goal.variables());
    variables.remove(equation.left());
    return replace(goal, equation).then(next -> Step.to(next.withVariables(variables)));
  }

  /** Rewrites the whole goal, and drops the hypotheses that are left saying nothing. */
  private static Step replace(Goal goal, Equation equation) {
    List<Equation> changes = new ArrayList<>();
    List<Hypothesis> kept = new ArrayList<>();
    for (Hypothesis hypothesis : goal.hypotheses()) {
      Equation change = Logic.replace(hypothesis.term(), List.of(equation));
      if (change.isTrivial() || Obvious.PURE.prove(change.right()) == null) {
        changes.add(change);
        kept.add(new Hypothesis(hypothesis.name(), change.right()));
      }
    }
    return Rewriting.convertHypotheses(goal.withHypotheses(kept), changes)
        .then(
            next ->
                Introduction.convert(next, Logic.replace(goal.conclusion(), List.of(equation))));
  }

  /** Removes the variable of an equation, or the variable named by any equation that fixes it. */
  static Step subst(Goal goal, Reference target) {
    Hypothesis named = target.find(goal);
    Term variable = named == null ? variable(goal, target) : null;
    Step step = subst(goal, named == null ? goal.hypotheses() : List.of(named), variable);
    if (step == null) {
      throw new TacticFailure(
          named == null
              ? "no hypothesis equates " + target.name() + " with a term that is free of it"
              : named.name()
                  + " does not equate a variable with a term that is free of it: "
                  + goal.show(named.term()));
    }
    return step;
  }

  /** Removes every variable that an equation fixes. */
  static Step substAll(Goal goal) {
    Step step = subst(goal, goal.hypotheses(), null);
    return step == null ? Step.to(goal) : step.then(Locals::substAll);
  }

  private static @Nullable Step subst(
      Goal goal, List<Hypothesis> candidates, @Nullable Term wanted) {
    for (Hypothesis hypothesis : candidates) {
      Term p = hypothesis.term();
      for (int side = 0; p.op() == Op.EQUAL && side < 2; side++) {
        Term x = p.arg(side);
        if ((wanted == null ? goal.variables().contains(x) : wanted.equals(x))
            && !p.arg(1 - side).mentions(x)) {
          Equation equation = Equation.of(Rules.assume(p));
          return eliminate(goal, side == 0 ? equation : equation.reversed());
        }
      }
    }
    return null;
  }

  /** A new variable for a term, which takes its place in the goal. */
  static Step let(Goal goal, String name, Term value, Names names) {
    Term x = new Names(List.of(name)).variables(goal, List.of(name), List.of(value.type())).get(0);
    Theorem defined = Rules.assume(Terms.equal(x, value));
    Term some = Terms.bind(Op.EXISTS, List.of(x), Terms.TRUE, Terms.TRUE, defined.conclusion());
    Theorem exists = Rules.existsI(some, List.of(value), Rules.refl(value));
    Names naming = names.isEmpty() ? new Names(List.of("h" + name)) : names;
    return Step.to(goal.declare(List.of(x)), use -> Rules.existsE(exists, List.of(x), use))
        .then(next -> replace(next, Equation.of(defined).reversed()))
        .then(next -> naming.assumeWhole(next, defined));
  }

  static Step revert(Goal goal, List<Reference> targets) {
    List<Term> variables = new ArrayList<>();
    List<Hypothesis> hypotheses = new ArrayList<>();
    for (Reference target : targets) {
      Hypothesis hypothesis = target.find(goal);
      if (hypothesis != null) {
        hypotheses.add(hypothesis);
      } else {
        variables.add(variable(goal, target));
      }
    }
    return revert(goal, variables.stream().distinct().toList(), hypotheses);
  }

  /**
   * Moves variables and hypotheses into the conclusion, with all hypotheses about the variables.
   */
  public static Step revert(Goal goal, List<Term> variables, List<Hypothesis> hypotheses) {
    List<Term> declarations = new ArrayList<>();
    List<Term> constraints = new ArrayList<>();
    List<Hypothesis> kept = new ArrayList<>();
    List<Term> undeclared = new ArrayList<>(variables);
    for (Hypothesis hypothesis : goal.hypotheses()) {
      Term p = hypothesis.term();
      if (p.op() == Op.MEMBER
          && !Variables.anyFreeIn(variables, p.arg(1))
          && undeclared.remove(p.arg(0))) {
        declarations.add(p);
      } else if (hypotheses.contains(hypothesis) || Variables.anyFreeIn(variables, p)) {
        constraints.add(p);
      } else {
        kept.add(hypothesis);
      }
    }
    Term constraint = Unfolding.conjunction(constraints);
    Term whole =
        variables.isEmpty()
            ? Terms.implies(constraint, goal.conclusion())
            : Terms.bind(
                Op.FORALL, variables, Terms.and(declarations), constraint, goal.conclusion());
    List<Term> others = new ArrayList<>(goal.variables());
    others.removeAll(variables);
    Obvious obvious = Obvious.in(goal);
    return Step.to(
        goal.withVariables(others).withHypotheses(kept).withConclusion(whole),
        all -> {
          Theorem result = variables.isEmpty() ? all : Rules.allE(all, variables);
          while (!result.conclusion().equals(goal.conclusion())) {
            result =
                Rules.impE(
                    result, Objects.requireNonNull(obvious.prove(result.conclusion().arg(0))));
          }
          return result;
        });
  }

  /** A variable goes with all the hypotheses about it. */
  static Step clear(Goal start, List<Reference> targets) {
    Goal goal = start;
    for (Reference target : targets) {
      Hypothesis hypothesis = target.find(goal);
      if (hypothesis != null) {
        goal = goal.without(hypothesis);
        continue;
      }
      Term x = variable(goal, target);
      if (goal.conclusion().mentions(x)) {
        throw new TacticFailure(x.name() + " is in the conclusion");
      }
      goal =
          goal.withVariables(goal.variables().stream().filter(other -> !other.equals(x)).toList())
              .withHypotheses(
                  goal.hypotheses().stream().filter(h -> !h.term().mentions(x)).toList());
    }
    return Step.to(goal);
  }

  /** Keeps the hypotheses named, and those that declare a variable. */
  static Step keep(Goal goal, List<Reference> targets) {
    List<Hypothesis> named = targets.stream().map(target -> target.hypothesis(goal)).toList();
    List<Term> undeclared = new ArrayList<>(goal.variables());
    List<Hypothesis> kept = new ArrayList<>();
    for (Hypothesis hypothesis : goal.hypotheses()) {
      Term p = hypothesis.term();
      if ((p.op() == Op.MEMBER && undeclared.remove(p.arg(0))) || named.contains(hypothesis)) {
        kept.add(hypothesis);
      }
    }
    return Step.to(goal.withHypotheses(kept));
  }

  static Step rename(Goal goal, Reference target, String name) {
    Hypothesis hypothesis = target.find(goal);
    if (hypothesis != null) {
      return Step.to(goal.without(hypothesis).assume(name, hypothesis.term()));
    }
    Term old = variable(goal, target);
    Term x = new Names(List.of(name)).variables(goal, List.of(name), List.of(old.type())).get(0);
    Substitution there = new Substitution(Map.of(), Map.of(old, x));
    Goal renamed =
        goal.withVariables(goal.variables().stream().map(there::apply).toList())
            .withHypotheses(
                goal.hypotheses().stream()
                    .map(h -> new Hypothesis(h.name(), there.apply(h.term())))
                    .toList())
            .withConclusion(there.apply(goal.conclusion()));
    return Step.to(renamed, p -> Rules.instantiate(p, new Substitution(Map.of(), Map.of(x, old))));
  }

  static Term variable(Goal goal, Reference target) {
    Term variable = goal.variable(String.valueOf(target.name()));
    if (variable == null) {
      throw new TacticFailure("no hypothesis or variable is called " + target.name());
    }
    return variable;
  }
}
