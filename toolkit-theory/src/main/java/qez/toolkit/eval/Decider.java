package qez.toolkit.eval;

import static qez.kernel.Rules.assume;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.rules.logic.Equation;
import qez.rules.logic.Structures;

/**
 * Decides predicates. An operand that is not decided does no harm if the other settles the case.
 */
final class Decider {
  private final Evaluator evaluator;
  private final Map<Term, @Nullable Verdict> verdicts = new HashMap<>();

  Decider(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  @Nullable Verdict decide(Term p) {
    return evaluator.remember(verdicts, p, this::find);
  }

  private @Nullable Verdict find(Term p) {
    return switch (p.op()) {
      case TRUE -> Verdict.proved(p, Rules::trueI);
      case FALSE -> Verdict.refuted(p, () -> assume(p));
      case NOT -> negation(p);
      case AND -> conjunction(p);
      case OR -> disjunction(p);
      case IMPLIES -> implication(p);
      case EQUAL -> equation(p);
      case MEMBER -> membership(p);
      case FORALL, EXISTS -> p.hasFreeVariables() ? null : evaluator.solutions.decide(p);
      case IFF, EXISTS1 -> through(Equation.meaning(p));
      default -> through(evaluator.step(p));
    };
  }

  private @Nullable Verdict through(@Nullable Equation equivalence) {
    Verdict verdict = equivalence == null ? null : decide(equivalence.right());
    return equivalence == null || verdict == null ? null : verdict.before(equivalence);
  }

  private @Nullable Verdict negation(Term p) {
    Verdict inner = decide(p.arg(0));
    if (inner == null) {
      return null;
    }
    return inner.holds()
        ? Verdict.refuted(p, () -> Rules.absurd(inner.theorem(), assume(p)))
        : new Verdict(true, inner.fact());
  }

  private @Nullable Verdict conjunction(Term p) {
    Verdict left = decide(p.arg(0));
    if (left != null && !left.holds()) {
      return Verdict.refuted(p, () -> left.deny(Rules.andEr(assume(p))));
    }
    Verdict right = decide(p.arg(1));
    if (right != null && !right.holds()) {
      return Verdict.refuted(p, () -> right.deny(Rules.andEl(assume(p))));
    }
    return left == null || right == null
        ? null
        : Verdict.proved(p, () -> Rules.andI(left.theorem(), right.theorem()));
  }

  private @Nullable Verdict disjunction(Term p) {
    Verdict left = decide(p.arg(0));
    if (left != null && left.holds()) {
      return Verdict.proved(p, () -> Rules.orIr(left.theorem(), p.arg(1)));
    }
    Verdict right = decide(p.arg(1));
    if (right != null && right.holds()) {
      return Verdict.proved(p, () -> Rules.orIl(p.arg(0), right.theorem()));
    }
    return left == null || right == null
        ? null
        : Verdict.refuted(
            p,
            () -> Rules.orE(assume(p), left.deny(assume(p.arg(0))), right.deny(assume(p.arg(1)))));
  }

  private @Nullable Verdict implication(Term p) {
    Verdict left = decide(p.arg(0));
    if (left != null && !left.holds()) {
      return Verdict.proved(
          p, () -> Rules.impI(p.arg(0), Rules.falseE(left.deny(assume(p.arg(0))), p.arg(1))));
    }
    Verdict right = decide(p.arg(1));
    if (right != null && right.holds()) {
      return Verdict.proved(p, () -> Rules.impI(p.arg(0), right.theorem()));
    }
    return left == null || right == null
        ? null
        : Verdict.refuted(p, () -> right.deny(Rules.impE(assume(p), left.theorem())));
  }

  private @Nullable Verdict equation(Term p) {
    if (p.arg(0).equals(p.arg(1))) {
      return Verdict.proved(p, () -> Rules.refl(p.arg(0)));
    }
    Equation reduced = evaluator.reduceArguments(p);
    if (!reduced.isTrivial()) {
      return through(reduced);
    }
    if (Structures.isStructured(p.arg(0).type())) {
      return through(Equation.meaning(p));
    }
    Equation values = values(p);
    if (values == null) {
      return through(Equation.meaning(p));
    }
    Term same = values.right();
    return same.arg(0).equals(same.arg(1))
        ? through(values)
        : Verdict.refuted(same, () -> evaluator.displays.distinguish(assume(same))).before(values);
  }

  private @Nullable Verdict membership(Term p) {
    Equation values = p.arg(1).op() == Op.DISPLAY ? values(p) : null;
    if (values != null) {
      return evaluator.displays.lookUp(values.right()).before(values);
    }
    return through(evaluator.membership.unfold(p));
  }

  /** The relation between the values of its two operands. */
  private @Nullable Equation values(Term p) {
    Equation left = evaluator.value(p.arg(0));
    Equation right = left == null ? null : evaluator.value(p.arg(1));
    return left == null || right == null ? null : Equation.congruence(p, List.of(left, right));
  }
}
