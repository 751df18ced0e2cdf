package qez.toolkit.eval;

import static java.util.Objects.requireNonNull;
import static qez.kernel.Terms.member;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Axiom;
import qez.kernel.Integers;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.rules.logic.Variables;

/** Says what e ∈ S comes to, one step at a time, and without listing S. */
final class Membership {
  private final Evaluator evaluator;
  private final Map<Term, @Nullable Equation> unfolded = new HashMap<>();

  Membership(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  @Nullable Equation unfold(Term p) {
    Equation listed = evaluator.knownValue(p.arg(1));
    return listed != null && !listed.isTrivial()
        ? Equation.inArgument(p, 1, listed)
        : evaluator.remember(unfolded, p, this::find);
  }

  private @Nullable Equation find(Term p) {
    Term set = p.arg(1);
    if (isWhole(set)) {
      return Equation.of(p, Terms.TRUE, () -> Logic.isTrue(inWhole(p)));
    }
    Equation element = evaluator.reduce(p.arg(0));
    if (!element.isTrivial()) {
      return Equation.inArgument(p, 0, element);
    }
    if (set.equals(Integers.AT_MOST)
        || Evaluator.isPrimitive(set)
        || evaluator.freeTypes.isConstructor(set)) {
      return primitive(p);
    }
    Equation rewritten = evaluator.recipes.rewrite(p);
    if (rewritten != null || evaluator.sizes.isFiniteness(p)) {
      return rewritten;
    }
    Equation step = evaluator.step(set);
    if (step != null) {
      return Equation.inArgument(p, 1, step);
    }
    return switch (set.op()) {
      case GIVEN -> null;
      case COMPREHENSION, LAMBDA -> evaluator.templates.membership(p);
      default -> Equation.meaning(p);
    };
  }

  /** Membership of ≤, of an operation on integers, or of a constructor. */
  private @Nullable Equation primitive(Term p) {
    Term pair = p.arg(0);
    Term relation = p.arg(1);
    if (pair.op() != Op.TUPLE) {
      return Equation.inArgument(p, 0, Structures.expand(pair));
    }
    if (relation.equals(Integers.AT_MOST)) {
      return Equation.meaning(p);
    }
    if (!Evaluator.isPrimitive(relation)) {
      return evaluator.freeTypes.graph(p);
    }
    Term operands = pair.arg(0);
    if (relation.equals(Integers.NEGATE)) {
      return graph(Axiom.NEGATE_GRAPH, operands, operands, pair.arg(1));
    }
    if (operands.op() != Op.TUPLE) {
      return Equation.inArgument(p, 0, Equation.inArgument(pair, 0, Structures.expand(operands)));
    }
    Axiom axiom = relation.equals(Integers.PLUS) ? Axiom.PLUS_GRAPH : Axiom.TIMES_GRAPH;
    return graph(axiom, operands.arg(0), operands.arg(1), pair.arg(1));
  }

  private static Equation graph(Axiom axiom, Term a, Term b, Term c) {
    return Equation.of(
        Steps.instantiate(Rules.axiom(axiom), Map.of(Integers.A, a, Integers.B, b, Integers.C, c)));
  }

  /** Whether the set is plainly the whole of its type. */
  boolean isWhole(Term set) {
    return switch (set.op()) {
      case UNIVERSE -> true;
      case POWER, PRODUCT -> areWhole(set.args());
      case GIVEN -> evaluator.freeTypes.inhabited(set) != null;
      case CONSTANT -> {
        Term body = set.constant().body();
        yield body != null
            && (body.op() == Op.POWER || body.op() == Op.PRODUCT || body.arity() == 0)
            && isWhole(requireNonNull(Meaning.of(set)));
      }
      default -> false;
    };
  }

  private boolean areWhole(List<Term> sets) {
    for (Term set : sets) {
      if (!isWhole(set)) {
        return false;
      }
    }
    return true;
  }

  /** Proves e ∈ S for a whole S, or a conjunction of such predicates. */
  Theorem inWhole(Term p) {
    if (p.op() == Op.AND) {
      return Rules.andI(inWhole(p.arg(0)), inWhole(p.arg(1)));
    }
    Term set = p.arg(1);
    if (set.op() == Op.CONSTANT) {
      Theorem body = Rules.meaning(set);
      return Steps.moveSet(Rules.symm(body), inWhole(member(p.arg(0), body.conclusion().arg(1))));
    }
    Theorem meaning = Rules.meaning(p);
    Term claim = meaning.conclusion().arg(1);
    return Logic.backwards(
        meaning,
        switch (set.op()) {
          case UNIVERSE -> Rules.trueI();
          case GIVEN -> requireNonNull(evaluator.freeTypes.inhabited(set)).theorem();
          case POWER -> {
            List<Term> x = Variables.of(claim);
            Term instance = Terms.instance(claim, x);
            yield Rules.allI(claim, x, Rules.impI(instance.arg(0), inWhole(instance.arg(1))));
          }
          default -> inWhole(claim);
        });
  }
}
