package qez.toolkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Structures;
import qez.rules.logic.Variables;
import qez.tactics.auto.Auto;
import qez.tactics.basic.Introduction;
import qez.tactics.basic.Names;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.lemma.Lemma;
import qez.tactics.limit.Budget;

/**
 * Proves a set of bindings finite because each component has finitely many values. No law can say
 * that, since a law cannot be generic in a signature.
 */
final class FiniteSchemas implements Tactic {
  /** Closes the goal, or leaves it as it is. */
  @Override
  public Step apply(Goal goal, Budget budget) {
    Step step = Introduction.strip(goal, Names.none()).then(open -> close(open, budget));
    return step.isClosed() ? step : Step.to(goal);
  }

  private static Step close(Goal goal, Budget budget) {
    Term p = goal.conclusion();
    Lemma law = isWanted(p, goal) ? goal.lemmas().find("finite_covered") : null;
    if (law == null || !p.arg(1).head().equals(finiteSets(law).head())) {
      return Step.to(goal);
    }
    Term set = p.arg(0);
    Type type = set.type().element();
    Term binding = Variables.fresh("b", type, set);
    List<Term> values = new ArrayList<>();
    List<Lemma> hints = new ArrayList<>();
    for (int i = 0; i < type.parts().size(); i++) {
      Term part = Terms.part(binding, i);
      Term member = Terms.member(binding, set);
      values.add(Terms.bind(Op.COMPREHENSION, List.of(binding), member, Terms.TRUE, part));
      Term finite = p.arg(1).with(List.of(Terms.universe(part.type())));
      Goal claim = goal.withConclusion(Terms.member(values.get(i), finite));
      Theorem proof = Auto.prove(claim, List.of(), budget);
      if (proof == null) {
        return Step.to(goal);
      }
      hints.add(new Lemma("component", proof, List.of(), Set.of()));
    }
    hints.add(new Lemma(law.name(), covering(law, set, values), List.of(), Set.of()));
    Theorem proof = Auto.prove(goal, hints, budget);
    return proof == null ? Step.to(goal) : Step.closed(proof);
  }

  private static boolean isWanted(Term p, Goal goal) {
    return p.op() == Op.MEMBER
        && p.arg(0).type().isSchema()
        && !p.arg(0).alphabet().isEmpty()
        && p.arg(1).op() == Op.CONSTANT
        && goal.lemmas().isOpaque(p.arg(1).constant());
  }

  private static Term finiteSets(Lemma law) {
    return law.statement().arg(2).arg(1);
  }

  /** The law for the function from nested pairs to bindings, and the product of the values. */
  private static Theorem covering(Lemma law, Term set, List<Term> values) {
    Type type = set.type().element();
    List<Term> parts = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      parts.add(Terms.variable("x", i, type.parts().get(i)));
    }
    Term tuple = nest(Op.TUPLE, parts);
    Term maplet = Terms.pair(tuple, Structures.display(type, parts));
    Term function = Terms.bind(Op.COMPREHENSION, parts, Terms.TRUE, Terms.TRUE, maplet);
    List<Term> actuals = List.of(Terms.universe(tuple.type()), Terms.universe(type));
    Theorem general =
        Rules.instantiate(law.theorem(), Substitution.ofActuals(law.formals(), actuals));
    return Rules.allE(general, List.of(function, nest(Op.PRODUCT, values), set));
  }

  private static Term nest(Op op, List<Term> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : Terms.of(op, parts.get(0), nest(op, parts.subList(1, parts.size())));
  }
}
