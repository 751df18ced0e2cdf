package qez.tactics.simp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.tactics.arith.Arithmetic;
import qez.tactics.arith.Polynomials;
import qez.tactics.limit.Budget;

/** Integer terms as rewriting and instantiation see them. */
public final class Sums {
  private Sums() {}

  /** Whether the term is a sum, a product or a negation. */
  public static boolean isCompound(Term term) {
    if (term.op() != Op.APPLY || term.arg(0).op() != Op.CONSTANT) {
      return false;
    }
    return term.arg(0).equals(Integers.NEGATE)
        || isBinary(term, Integers.PLUS)
        || isBinary(term, Integers.TIMES);
  }

  /** Whether the term is one of the kernel's operators on integers. */
  public static boolean isOperator(Term term) {
    return term.equals(Integers.PLUS)
        || term.equals(Integers.TIMES)
        || term.equals(Integers.NEGATE)
        || term.equals(Integers.AT_MOST);
  }

  /** Whether x stands in the term under nothing but additions and negations. */
  public static boolean isSummand(Term x, Term sum) {
    if (isBinary(sum, Integers.PLUS)) {
      return isSummand(x, sum.arg(1).arg(0)) || isSummand(x, sum.arg(1).arg(1));
    }
    if (isBinary(sum, Integers.TIMES)) {
      return sum.arg(1).arg(0).equals(Terms.number(-1)) && sum.arg(1).arg(1).equals(x);
    }
    return isCompound(sum) ? isSummand(x, sum.arg(1)) : sum.equals(x);
  }

  private static boolean isBinary(Term term, Term operator) {
    return term.op() == Op.APPLY && term.arg(0).equals(operator) && term.arg(1).op() == Op.TUPLE;
  }

  /** Whether the predicate is a ≤ b. */
  public static boolean isComparison(Term p) {
    return p.op() == Op.MEMBER && p.arg(1).equals(Integers.AT_MOST) && p.arg(0).op() == Op.TUPLE;
  }

  static @Nullable Equation polynomial(Term term, Rewriter rewriter) {
    return last(Polynomials.normalize(term), rewriter);
  }

  static @Nullable Equation comparison(Term atom, Rewriter rewriter) {
    return last(Polynomials.normalizeAtom(atom), rewriter);
  }

  /** An equation that defines one of its terms stays as it is, for congruence and one-point. */
  static @Nullable Equation equation(Term atom, Rewriter rewriter) {
    if (defines(atom.arg(0), atom.arg(1)) || defines(atom.arg(1), atom.arg(0))) {
      return null;
    }
    Equation step = Polynomials.normalizeAtom(atom);
    Term result = step.right();
    boolean plain =
        result.op() == Op.EQUAL && !isCompound(result.arg(0)) && !isCompound(result.arg(1));
    return plain ? step : last(step, rewriter);
  }

  private static boolean defines(Term left, Term right) {
    return left.op() != Op.NUMBER && !isCompound(left) && !Logic.occurs(left, right);
  }

  private static @Nullable Equation last(Equation step, Rewriter rewriter) {
    rewriter.budget.spend(4);
    return step.isTrivial() ? null : rewriter.settled(step);
  }

  /** The value of x that makes the sides equal, if x is a summand of one and occurs just once. */
  public static @Nullable Term solve(Term x, Term left, Term right) {
    if (!x.type().equals(Type.INTEGER) || !left.type().equals(Type.INTEGER)) {
      return null;
    }
    Term difference = Polynomials.normalize(Integers.plus(left, Integers.negate(right))).right();
    Term rest = new Substitution(Map.of(), Map.of(x, Integers.ZERO)).apply(difference);
    Term own = Polynomials.normalize(Integers.plus(difference, Integers.negate(rest))).right();
    if (own.equals(x)) {
      return Polynomials.normalize(Integers.negate(rest)).right();
    }
    boolean negative = Polynomials.normalize(Integers.negate(own)).right().equals(x);
    return negative ? Polynomials.normalize(rest).right() : null;
  }

  /** The facts x = e that follow from an equation between integers, for these variables. */
  static List<Deferred> solutions(Deferred fact, List<Term> variables) {
    Term p = fact.statement();
    List<Deferred> found = new ArrayList<>();
    if (p.op() == Op.EQUAL && (isCompound(p.arg(0)) || isCompound(p.arg(1)))) {
      for (Term x : variables) {
        Term value = p.mentions(x) ? solve(x, p.arg(0), p.arg(1)) : null;
        if (value != null) {
          Term solved = Terms.equal(x, value);
          found.add(fact.derive(solved, equation -> rearrange(equation, solved)));
        }
      }
    }
    return found;
  }

  private static Theorem rearrange(Theorem equation, Term solved) {
    List<Term> literals = List.of(equation.conclusion(), Terms.not(solved));
    Theorem absurdity = Arithmetic.refute(literals, Budget.unlimited());
    if (absurdity == null) {
      throw new IllegalStateException("not a rearrangement: " + literals);
    }
    return Rules.cut(equation, Rules.notE(solved, absurdity));
  }
}
