package qez.tactics.simp;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Match;
import qez.tactics.lemma.Law;

/** A law that concludes an equation, used from left to right. */
public final class RewriteRule {
  private final Law law;
  private final Term left;
  private final Term right;
  private final boolean permutes;
  private final boolean mayRecur;

  RewriteRule(Law law) {
    this.law = law;
    this.left = law.conclusion().arg(0);
    this.right = law.conclusion().arg(1);
    this.permutes = match().term(left, right) && match().term(right, left);
    this.mayRecur = hasKey(right, Keys.exact(left)) || hasKey(law.condition(), Keys.exact(left));
  }

  public Law law() {
    return law;
  }

  /** Whether the two sides differ only in the order of their variables. */
  public boolean permutes() {
    return permutes;
  }

  private Match match() {
    return new Match(law.variables(), law.types());
  }

  private static boolean hasKey(Term term, int key) {
    boolean found = Keys.exact(term) == key;
    for (int i = 0; !found && i < term.arity(); i++) {
      found = hasKey(term.arg(i), key);
    }
    return found;
  }

  /** A quick test that spares most matches: the operators agree as far as the pattern has any. */
  private static boolean fits(Term pattern, Term term) {
    if (pattern.op() == Op.VARIABLE) {
      return true;
    }
    boolean fits =
        pattern.op() == term.op()
            && pattern.arity() == term.arity()
            && (pattern.op() != Op.CONSTANT || pattern.constant() == term.constant());
    for (int i = 0; fits && i < pattern.arity(); i++) {
      fits = fits(pattern.arg(i), term.arg(i));
    }
    return fits;
  }

  /**
   * Rewrites the term, unless that would lead back to it.
   *
   * @param prover proves the condition, or gives null
   */
  @Nullable Equation apply(Term term, Function<Term, @Nullable Deferred> prover) {
    if (!fits(left, term)) {
      return null;
    }
    Match match = match();
    if (!match.term(left, term) || !match.isComplete()) {
      return null;
    }
    Substitution substitution = match.substitution();
    Term result = substitution.apply(right);
    Term condition = substitution.apply(law.condition());
    if (permutes
        ? result.fingerprint() >= term.fingerprint()
        : mayRecur && (Logic.occurs(term, result) || Logic.occurs(term, condition))) {
      return null;
    }
    Deferred met = prover.apply(condition);
    if (met == null || result.equals(term)) {
      return null;
    }
    return Equation.of(
        term,
        result,
        () -> Rules.impE(Rules.instantiate(law.fact().theorem(), substitution), met.theorem()));
  }
}
