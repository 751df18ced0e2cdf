package qez.tactics.basic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Match;
import qez.rules.logic.OnePoint;
import qez.rules.logic.Tautology;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.Schematic;
import qez.tactics.goal.Step;
import qez.tactics.goal.TacticFailure;
import qez.tactics.limit.Budget;
import qez.tactics.script.Citation;
import qez.tactics.script.Location;

/** The tactics that replace equals by equals. */
final class Rewriting {
  private Rewriting() {}

  /** Rewrites the outermost instances of an equation's left side, or of its right. */
  static Step rewrite(
      Goal goal, Citation cited, boolean reversed, Location location, Budget budget) {
    List<Schematic> rules = new ArrayList<>();
    addEquations(cited.schematic(goal), reversed, rules);
    List<Match> empty = rules.stream().map(Schematic::match).toList();
    Traversal.Conversion conversion =
        (term, place) -> {
          for (int i = 0; i < rules.size(); i++) {
            Match match = empty.get(i).copy();
            if (match.term(rules.get(i).conclusion().arg(0), term)) {
              return instance(rules.get(i).solve(match, place.obvious(), false), cited, place);
            }
          }
          return null;
        };
    List<Hypothesis> targets = new ArrayList<>(location.hypotheses(goal));
    if (location.everywhere()) {
      targets.remove(cited.reference().find(goal));
    }
    Traversal traversal = new Traversal(Traversal.Order.ONCE, conversion, budget);
    Step step = convert(goal, targets, location.conclusion(), traversal);
    if (step == null) {
      List<String> sides =
          rules.stream().map(rule -> Schematic.show(rule.conclusion().arg(0), goal)).toList();
      throw new TacticFailure(
          "nothing in " + location.describe() + " has the form " + String.join("  or  ", sides));
    }
    return step;
  }

  /** Any other P rewrites to true, and ¬ P rewrites P to false. */
  private static void addEquations(Schematic lemma, boolean reversed, List<Schematic> rules) {
    Schematic rule = lemma.stripped();
    Theorem theorem = rule.theorem();
    Op op = rule.conclusion().op();
    if (op == Op.AND) {
      addEquations(rule.concluding(Rules.andEr(theorem)), reversed, rules);
      addEquations(rule.concluding(Rules.andEl(theorem)), reversed, rules);
    } else if (op == Op.EQUAL || op == Op.IFF) {
      rules.add(reversed ? rule.concluding(Rules.symm(theorem)) : rule);
    } else {
      rules.add(rule.concluding(Equation.truthOf(Deferred.of(theorem)).theorem()));
    }
  }

  private static Equation instance(Schematic solved, Citation cited, Place place) {
    if (!solved.isDetermined()) {
      throw Uses.undetermined(cited, solved);
    }
    Theorem equation = solved.theorem();
    for (Term premise : solved.premises()) {
      equation = Rules.cut(place.require(premise), equation);
    }
    return Equation.of(equation);
  }

  /** Removes quantified variables that equations fix, and the trivial equations left behind. */
  static Step onePoint(Goal goal, Location location, Budget budget) {
    Traversal traversal =
        new Traversal(Traversal.Order.UPWARDS, (term, place) -> onePoint(term), budget);
    Step step = convert(goal, location.hypotheses(goal), location.conclusion(), traversal);
    if (step == null) {
      throw new TacticFailure("no equation fixes a quantified variable in " + location.describe());
    }
    return step;
  }

  private static @Nullable Equation onePoint(Term term) {
    if (term.op() == Op.EQUAL && term.arg(0).equals(term.arg(1))) {
      return Equation.truthOf(Deferred.of(Rules.refl(term.arg(0))));
    }
    if (term.op() == Op.MEMBER
        && term.arg(1).op() == Op.UNIVERSE
        && term.arg(0).op() != Op.VARIABLE) {
      return Equation.meaning(term);
    }
    Equation reduced = Tautology.reduce(term);
    return reduced != null ? reduced : OnePoint.apply(term);
  }

  /**
   * The side conditions, then the goal with the traversal applied; null if that changes nothing.
   */
  static @Nullable Step convert(
      Goal goal, List<Hypothesis> targets, boolean conclusion, Traversal traversal) {
    Place top = Place.top(goal);
    List<Equation> changes = new ArrayList<>();
    Goal next = goal;
    for (Hypothesis hypothesis : targets) {
      Equation change = traversal.apply(hypothesis.term(), top);
      if (!change.isTrivial()) {
        changes.add(change);
        next = next.replace(hypothesis, change.right());
      }
    }
    Equation last =
        conclusion ? traversal.apply(goal.conclusion(), top) : Equation.refl(goal.conclusion());
    if (changes.isEmpty() && last.isTrivial()) {
      return null;
    }
    Goal changed = next;
    Step step =
        Introduction.convert(goal, last)
            .then(same -> convertHypotheses(changed.withConclusion(last.right()), changes));
    return top.withConditions(step);
  }

  /** The step to a goal whose hypotheses are the right sides of equivalences, from their left. */
  static Step convertHypotheses(Goal next, List<Equation> changes) {
    return Step.to(
        next,
        use -> {
          Theorem result = use;
          for (Equation change : changes) {
            if (!change.isTrivial() && use.hypotheses().contains(change.right())) {
              result = Rules.cut(Rules.iffE(change.theorem(), Rules.assume(change.left())), result);
            }
          }
          return result;
        });
  }
}
