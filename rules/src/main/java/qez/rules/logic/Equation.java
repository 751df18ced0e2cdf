package qez.rules.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;

/** An equation between expressions or an equivalence of predicates, proved when it is asked for. */
public final class Equation {
  private final Term left;
  private final Term right;
  private final @Nullable Supplier<Theorem> proof;
  private @Nullable Theorem theorem;

  private Equation(Term left, Term right, @Nullable Supplier<Theorem> proof) {
    this.left = left;
    this.right = right;
    this.proof = proof;
  }

  public static Equation of(Term left, Term right, Supplier<Theorem> proof) {
    return left.equals(right) ? refl(left) : new Equation(left, right, proof);
  }

  public static Equation of(Theorem equation) {
    return of(Deferred.of(equation));
  }

  public static Equation of(Deferred equation) {
    return of(equation.statement().arg(0), equation.statement().arg(1), equation::theorem);
  }

  public static Equation refl(Term term) {
    return new Equation(term, term, null);
  }

  /** P ⇔ true from P, and P ⇔ false from ¬ P. */
  public static Equation truthOf(Deferred fact) {
    Term p = fact.statement();
    return p.op() == Op.NOT
        ? of(p.arg(0), Terms.FALSE, () -> Logic.isFalse(fact.theorem()))
        : of(p, Terms.TRUE, () -> Logic.isTrue(fact.theorem()));
  }

  /** One step of the kernel's unfolding, if the term has one. */
  public static @Nullable Equation meaning(Term term) {
    Term unfolded = Meaning.of(term);
    return unfolded == null ? null : of(term, unfolded, () -> Rules.meaning(term));
  }

  /** The term, which is no binder, with each argument rewritten. */
  public static Equation congruence(Term term, List<Equation> args) {
    return allTrivial(args)
        ? refl(term)
        : of(term, term.with(rights(args)), () -> Rules.congruence(term, theorems(args)));
  }

  /** The term, which is no binder, with one argument rewritten. */
  public static Equation inArgument(Term term, int position, Equation arg) {
    List<Equation> args = new ArrayList<>(term.arity());
    for (int i = 0; i < term.arity(); i++) {
      args.add(i == position ? arg : refl(term.arg(i)));
    }
    return congruence(term, args);
  }

  /** The binder with its three parts, as opened at the variables, rewritten. */
  public static Equation underBinder(Term binder, List<Term> variables, List<Equation> parts) {
    if (allTrivial(parts)) {
      return refl(binder);
    }
    return of(
        binder,
        Terms.bind(binder.head(), variables, rights(parts)),
        () -> Rules.binderCongruence(binder, variables, theorems(parts)));
  }

  private static boolean allTrivial(List<Equation> equations) {
    for (Equation equation : equations) {
      if (!equation.isTrivial()) {
        return false;
      }
    }
    return true;
  }

  private static List<Term> rights(List<Equation> equations) {
    List<Term> rights = new ArrayList<>(equations.size());
    for (Equation equation : equations) {
      rights.add(equation.right);
    }
    return rights;
  }

  private static List<Theorem> theorems(List<Equation> equations) {
    List<Theorem> theorems = new ArrayList<>(equations.size());
    for (Equation equation : equations) {
      theorems.add(equation.theorem());
    }
    return theorems;
  }

  public Term left() {
    return left;
  }

  public Term right() {
    return right;
  }

  /** Whether the two sides are the same. */
  public boolean isTrivial() {
    return proof == null;
  }

  public Theorem theorem() {
    Theorem known = theorem;
    if (known == null) {
      known = proof == null ? Rules.refl(left) : proof.get();
      Term proved = known.conclusion();
      if (proved.arity() != 2 || !proved.arg(0).equals(left) || !proved.arg(1).equals(right)) {
        throw new IllegalStateException("promised " + this + ", proved " + known);
      }
      theorem = known;
    }
    return known;
  }

  /** This equation followed by one that starts at its right side. */
  public Equation then(Equation next) {
    if (isTrivial() || next.isTrivial()) {
      return next.isTrivial() ? this : next;
    }
    return of(left, next.right, () -> Rules.trans(theorem(), next.theorem()));
  }

  public Equation reversed() {
    return isTrivial() ? this : new Equation(right, left, () -> Rules.symm(theorem()));
  }

  /** The equation as a predicate. */
  public Deferred stated() {
    return Deferred.of(Terms.same(left, right), this::theorem);
  }

  @Override
  public String toString() {
    return left + " ≡ " + right;
  }
}
