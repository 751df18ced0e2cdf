package qez.rules.logic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;

/** Small derived rules, drawn as in {@link Rules}. */
public final class Logic {
  private Logic() {}

  /** ⊢ P ⟹ ⊢ P ⇔ true. */
  public static Theorem isTrue(Theorem p) {
    return Rules.iffI(Rules.trueI(), p);
  }

  /** ⊢ ¬ P ⟹ ⊢ P ⇔ false. */
  public static Theorem isFalse(Theorem negation) {
    Term p = negation.conclusion().arg(0);
    return Rules.iffI(
        Rules.absurd(Rules.assume(p), negation), Rules.falseE(Rules.assume(Terms.FALSE), p));
  }

  /** ⊢ P ⇔ true ⟹ ⊢ P. */
  public static Theorem fromTrue(Theorem equivalence) {
    return backwards(equivalence, Rules.trueI());
  }

  /** ⊢ P ⇔ Q and ⊢ Q ⟹ ⊢ P. */
  public static Theorem backwards(Theorem equivalence, Theorem q) {
    return Rules.iffE(Rules.symm(equivalence), q);
  }

  /** P for ¬ P, and ¬ P for any other P. */
  public static Term opposite(Term p) {
    return p.op() == Op.NOT ? p.arg(0) : Terms.not(p);
  }

  /** ⊢ P and ⊢ ¬ P, in either order ⟹ ⊢ false. */
  public static Theorem clash(Theorem one, Theorem other) {
    Term second = other.conclusion();
    boolean inOrder = second.op() == Op.NOT && second.arg(0).equals(one.conclusion());
    return inOrder ? Rules.absurd(one, other) : Rules.absurd(other, one);
  }

  /** The {@link #opposite} of P ⊢ false ⟹ ⊢ P. */
  public static Theorem byContradiction(Term p, Theorem absurdity) {
    return p.op() == Op.NOT ? Rules.notI(p.arg(0), absurdity) : Rules.notE(p, absurdity);
  }

  /** P ⊢ Q and ¬ P ⊢ Q ⟹ ⊢ Q. */
  public static Theorem byCases(Term p, Theorem whenTrue, Theorem whenFalse) {
    return Rules.orE(Tautology.excludedMiddle(p), whenTrue, whenFalse);
  }

  /** Whether the part is the whole or occurs in it. */
  public static boolean occurs(Term part, Term whole) {
    boolean found = whole.equals(part);
    for (int i = 0; !found && i < whole.arity() && whole.size() > part.size(); i++) {
      found = occurs(part, whole.arg(i));
    }
    return found;
  }

  /** The operands of nested uses of a binary connective, from left to right. */
  public static List<Term> operands(Op connective, Term term) {
    List<Term> found = new ArrayList<>();
    addOperands(connective, term, found);
    return found;
  }

  private static void addOperands(Op connective, Term term, List<Term> found) {
    if (term.op() == connective) {
      addOperands(connective, term.arg(0), found);
      addOperands(connective, term.arg(1), found);
    } else {
      found.add(term);
    }
  }

  /** ⊢ P ⟹ ⊢ Q, where each conjunct of Q is true or is a conjunct of P. */
  public static Theorem select(Theorem p, Term q) {
    Map<Term, Theorem> known = new HashMap<>();
    takeApart(p, known);
    return assemble(q, known);
  }

  /** Records the theorem, and each conjunct at any depth. */
  static void takeApart(Theorem theorem, Map<Term, Theorem> known) {
    known.put(theorem.conclusion(), theorem);
    if (theorem.conclusion().op() == Op.AND) {
      takeApart(Rules.andEr(theorem), known);
      takeApart(Rules.andEl(theorem), known);
    }
  }

  /** Proves a conjunction from its conjuncts; one that is not known becomes a hypothesis. */
  public static Theorem assemble(Term conjunction, Map<Term, Theorem> known) {
    Theorem whole = known.get(conjunction);
    if (whole != null) {
      return whole;
    }
    return switch (conjunction.op()) {
      case TRUE -> Rules.trueI();
      case AND ->
          Rules.andI(assemble(conjunction.arg(0), known), assemble(conjunction.arg(1), known));
      default -> Rules.assume(conjunction);
    };
  }

  /** The term with the left side of each equation replaced by the right, wherever it occurs. */
  public static Equation replace(Term term, Collection<Equation> equations) {
    Map<Term, Equation> done = new HashMap<>();
    List<Term> avoided = new ArrayList<>();
    List<Term> sought = new ArrayList<>();
    for (Equation equation : equations) {
      done.put(equation.left(), equation);
      sought.add(equation.left());
      avoided.add(equation.right());
      avoided.add(equation.left());
      avoided.addAll(equation.theorem().hypotheses());
    }
    boolean variablesOnly = sought.stream().allMatch(left -> left.op() == Op.VARIABLE);
    return replace(term, done, variablesOnly ? sought : List.of(), avoided);
  }

  private static Equation replace(
      Term term, Map<Term, Equation> done, List<Term> variables, List<Term> avoided) {
    Equation result = done.get(term);
    if (result != null) {
      return result;
    }
    if (term.arity() == 0 || !(variables.isEmpty() || Variables.anyFreeIn(variables, term))) {
      return Equation.refl(term);
    }
    boolean binder = term.op().isBinder();
    List<Term> bound = binder ? Variables.of(term, avoided) : List.of();
    List<Equation> parts = new ArrayList<>();
    for (Term part : binder ? term.open(bound) : term.args()) {
      parts.add(replace(part, done, variables, avoided));
    }
    result = binder ? Equation.underBinder(term, bound, parts) : Equation.congruence(term, parts);
    done.put(term, result);
    return result;
  }
}
