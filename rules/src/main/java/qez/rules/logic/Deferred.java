package qez.rules.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;

/** A predicate with the means to prove it. Search makes many, and asks for the proofs of few. */
public final class Deferred {
  private final Term statement;
  private final Supplier<Theorem> proof;
  private @Nullable Theorem theorem;

  private Deferred(Term statement, Supplier<Theorem> proof) {
    this.statement = statement;
    this.proof = proof;
  }

  public static Deferred of(Term statement, Supplier<Theorem> proof) {
    return new Deferred(statement, proof);
  }

  public static Deferred of(Theorem theorem) {
    return of(theorem.conclusion(), () -> theorem);
  }

  public static Deferred assume(Term hypothesis) {
    return of(hypothesis, () -> Rules.assume(hypothesis));
  }

  public Term statement() {
    return statement;
  }

  public Theorem theorem() {
    Theorem known = theorem;
    if (known == null) {
      known = proof.get();
      if (!known.conclusion().equals(statement)) {
        throw new IllegalStateException("promised " + statement + ", proved " + known);
      }
      theorem = known;
    }
    return known;
  }

  /** What a rule makes of this one. */
  public Deferred derive(Term consequence, UnaryOperator<Theorem> rule) {
    return of(consequence, () -> rule.apply(theorem()));
  }

  /** The right side of an equivalence whose left side this is. */
  public Deferred rewrite(Equation equivalence) {
    return equivalence.isTrivial()
        ? this
        : derive(equivalence.right(), p -> Rules.iffE(equivalence.theorem(), p));
  }

  /** The conjuncts, also those of a negated implication, disjunction or negation. */
  public List<Deferred> conjuncts() {
    List<Deferred> found = new ArrayList<>();
    addConjuncts(found);
    return found;
  }

  private void addConjuncts(List<Deferred> found) {
    if (statement.op() == Op.AND) {
      derive(statement.arg(0), Rules::andEr).addConjuncts(found);
      derive(statement.arg(1), Rules::andEl).addConjuncts(found);
      return;
    }
    Equation inward = statement.op() == Op.NOT ? Tautology.conjunctive(statement) : null;
    if (inward != null) {
      rewrite(inward).addConjuncts(found);
    } else if (!statement.equals(Terms.TRUE)) {
      found.add(this);
    }
  }
}
