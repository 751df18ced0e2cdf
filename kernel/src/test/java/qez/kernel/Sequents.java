package qez.kernel;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Premises for tests of the rules. */
final class Sequents {
  private Sequents() {}

  /** Any sequent, true or not, as an unproved claim. */
  static Theorem claim(List<Term> hypotheses, Term conclusion) {
    Term statement = conclusion;
    for (int i = hypotheses.size() - 1; i >= 0; i--) {
      statement = Terms.implies(hypotheses.get(i), statement);
    }
    Theorem claim = Theory.BASE.unproved("claim", statement);
    for (Term hypothesis : hypotheses) {
      claim = Rules.impE(claim, Rules.assume(hypothesis));
    }
    return claim;
  }

  static Theorem claim(Term conclusion) {
    return claim(List.of(), conclusion);
  }

  static void refused(String message, ThrowingCallable attempt) {
    assertThatThrownBy(attempt).isInstanceOf(Refusal.class).hasMessageContaining(message);
  }
}
