package qez.toolkit.induction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.tactics.basic.Conditions;
import qez.tactics.basic.Names;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.Step;
import qez.tactics.goal.TacticFailure;

/** The branches of a free type are disjoint, and its constructors are injective. */
final class Injection {
  private Injection() {}

  /** Uses a hypothesis that equates two branches. That their arguments are in range comes first. */
  static Step apply(Goal goal, Hypothesis hypothesis, Names names) {
    Term p = hypothesis.term();
    Theory paragraph =
        p.op() == Op.EQUAL ? FreeTypePrinciple.paragraph(goal.theory(), p.arg(0).type()) : null;
    if (paragraph == null || !p.args().stream().allMatch(side -> isBuilt(paragraph, side))) {
      throw new TacticFailure(
          hypothesis.name() + " does not equate two branches of a free type: " + goal.show(p));
    }
    List<Term> conditions = new ArrayList<>();
    Theorem equal = Rules.assume(p);
    if (!branch(p.arg(0)).equals(branch(p.arg(1)))) {
      Theorem left = instance(paragraph, "index", List.of(p.arg(0)), conditions);
      Theorem right = instance(paragraph, "index", List.of(p.arg(1)), conditions);
      Theorem same = Equation.inArgument(left.conclusion().arg(0), 1, Equation.of(equal)).theorem();
      Theorem numbers = Rules.trans(Rules.symm(left), Rules.trans(same, right));
      Theorem absurd = Rules.iffE(Rules.meaning(numbers.conclusion()), numbers);
      return Conditions.before(
          goal, conditions, Step.closed(Rules.falseE(absurd, goal.conclusion())));
    }
    if (p.arg(0).op() == Op.CONSTANT) {
      return Step.to(goal.without(hypothesis));
    }
    Theorem arguments = Rules.impE(instance(paragraph, "injective", p.args(), conditions), equal);
    if (arguments.conclusion().args().stream().allMatch(Structures::isDisplay)) {
      arguments = Rules.iffE(Rules.meaning(arguments.conclusion()), arguments);
    }
    return Conditions.before(goal, conditions, names.assume(goal.without(hypothesis), arguments));
  }

  private static Term branch(Term value) {
    return value.op() == Op.APPLY ? value.arg(0) : value;
  }

  private static boolean isBuilt(Theory paragraph, Term value) {
    Term branch = branch(value);
    return branch.op() == Op.CONSTANT && paragraph.constants().contains(branch.constant());
  }

  /** A fact about a branch, at the arguments of values that it builds. */
  private static Theorem instance(
      Theory paragraph, String kind, List<Term> values, List<Term> conditions) {
    Theorem fact =
        Objects.requireNonNull(paragraph.facts().get(branch(values.get(0)).name() + "." + kind));
    if (fact.conclusion().op() != Op.FORALL) {
      return fact;
    }
    Theorem at = Rules.allE(fact, values.stream().map(value -> value.arg(1)).toList());
    conditions.addAll(Logic.operands(Op.AND, at.conclusion().arg(0)));
    return Rules.impE(at, Logic.assemble(at.conclusion().arg(0), Map.of()));
  }
}
