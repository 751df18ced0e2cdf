package qez.tactics.arith;

import static qez.kernel.Rules.assume;
import static qez.kernel.Rules.symm;
import static qez.tactics.arith.Inequalities.fact;
import static qez.tactics.arith.Inequalities.moved;
import static qez.tactics.arith.Inequalities.tighten;
import static qez.tactics.arith.Shapes.left;
import static qez.tactics.arith.Shapes.right;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;

/** Canonical, readable forms of integer terms and of the relations ≤ and = between them. */
public final class Polynomials {
  private Polynomials() {}

  /** Multiplies out, collects like monomials and sorts them. Atoms are not looked into. */
  public static Equation normalize(Term integer) {
    Term normal = Shapes.isLeaf(integer) ? integer : Polynomial.of(integer).readable();
    return normal.equals(integer)
        ? Equation.refl(integer)
        : Equation.of(integer, normal, () -> Ring.equal(integer, normal));
  }

  /**
   * Turns a ≤ b or a = b into true, false, or the same relation with positive coefficients that
   * have no common factor. An equation between two atoms or literals keeps its direction, and any
   * other predicate is left alone.
   */
  public static Equation normalizeAtom(Term atom) {
    if (!Arithmetic.isAtom(atom) || isPlain(atom)) {
      return Equation.refl(atom);
    }
    Polynomial difference = Polynomial.difference(atom);
    Term normal = atom.op() == Op.EQUAL ? equation(difference) : inequality(difference);
    return normal.equals(atom)
        ? Equation.refl(atom)
        : Equation.of(atom, normal, () -> prove(atom, difference, normal));
  }

  /** Turns an equation into x = e, where e lacks x; null unless x's coefficient is 1 or −1. */
  public static @Nullable Equation isolate(Term equation, Term x) {
    if (equation.op() != Op.EQUAL || !Arithmetic.isAtom(equation)) {
      return null;
    }
    Polynomial difference = Polynomial.difference(equation);
    BigInteger coefficient = difference.coefficients().get(x);
    if (coefficient == null || !coefficient.abs().equals(BigInteger.ONE)) {
      return null;
    }
    Term rest = Polynomial.of(x).plus(coefficient.negate(), difference).readable();
    Term solved = Terms.equal(x, rest);
    return rest.mentions(x)
        ? null
        : Equation.of(equation, solved, () -> prove(equation, difference, solved));
  }

  private static boolean isPlain(Term atom) {
    Term a = left(atom);
    Term b = right(atom);
    return Shapes.isLeaf(a)
        && Shapes.isLeaf(b)
        && !a.equals(b)
        && !(Shapes.isNumber(a) && Shapes.isNumber(b));
  }

  private static Term inequality(Polynomial difference) {
    if (difference.isConstant()) {
      return difference.constant().signum() >= 0 ? Terms.TRUE : Terms.FALSE;
    }
    return difference.tightened().nonNegative();
  }

  private static Term equation(Polynomial difference) {
    if (difference.isConstant()) {
      return difference.constant().signum() == 0 ? Terms.TRUE : Terms.FALSE;
    }
    if (difference.constant().mod(difference.content()).signum() != 0) {
      return Terms.FALSE;
    }
    Polynomial reduced = difference.tightened();
    List<Term> sides = (reduced.leadsPositive() ? reduced.negate() : reduced).sides();
    return Terms.equal(sides.get(0), sides.get(1));
  }

  private static Theorem prove(Term atom, Polynomial difference, Term normal) {
    if (difference.isConstant()) {
      Theorem moved = moved(atom);
      return Rules.trans(moved, Rules.meaning(Calculation.result(moved)));
    }
    if (normal.op() == Op.FALSE) {
      Theorem both =
          Inequalities.add(tighten(fact(assume(atom))), tighten(fact(symm(assume(atom)))));
      return Rules.iffI(Inequalities.absurd(both), Rules.falseE(assume(normal), atom));
    }
    boolean turned = difference.leadsPositive() != Polynomial.difference(normal).leadsPositive();
    Term aligned = turned ? Terms.equal(normal.arg(1), normal.arg(0)) : normal;
    Theorem same =
        difference.content().equals(BigInteger.ONE)
            ? Rules.trans(moved(atom), symm(moved(aligned)))
            : Rules.iffI(derive(atom, aligned), derive(aligned, atom));
    return turned
        ? Rules.trans(same, Rules.iffI(symm(assume(aligned)), symm(assume(normal))))
        : same;
  }

  /** One relation from another that differs by a positive factor. */
  private static Theorem derive(Term from, Term to) {
    Theorem below = Inequalities.conclude(Integers.atMost(left(to), right(to)), fact(assume(from)));
    if (to.op() != Op.EQUAL) {
      return below;
    }
    Term converse = Integers.atMost(right(to), left(to));
    return Inequalities.squeeze(below, Inequalities.conclude(converse, fact(symm(assume(from)))));
  }
}
