package qez.tactics.auto;

import java.util.ArrayList;
import java.util.List;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Deferred;

/** Names the values that an ∃ speaks of, by hypotheses that are discharged at the end. */
final class Skolems {
  /** Above the serial numbers of a goal's variables, and below those of internal ones. */
  private static final int FIRST = 500_000_000;

  /** How the first digits of those numbers are printed. */
  static final String PREFIX = "₅₀₀₀₀₀";

  private record Choice(Term hypothesis, List<Term> variables) {}

  private final List<Choice> choices = new ArrayList<>();
  private int serial = FIRST;

  /** (∃ x • P) ⇒ P, for new variables x. */
  Deferred choose(Term some) {
    List<Term> variables = new ArrayList<>();
    for (int i = 0; i < some.binds(); i++) {
      variables.add(
          Terms.variable(some.head().names().get(i), serial++, some.head().types().get(i)));
    }
    Term hypothesis = Terms.implies(some, Terms.instance(some, variables));
    choices.add(new Choice(hypothesis, variables));
    return Deferred.assume(hypothesis);
  }

  /** A proof of false, without those hypotheses. */
  Theorem discharge(Theorem absurdity) {
    Theorem result = absurdity;
    for (int i = choices.size() - 1; i >= 0; i--) {
      Choice choice = choices.get(i);
      if (result.hypotheses().contains(choice.hypothesis)) {
        Term some = choice.hypothesis.arg(0);
        Term instance = choice.hypothesis.arg(1);
        Theorem whenChosen = Rules.cut(Rules.impI(some, Rules.assume(instance)), result);
        Theorem never = Rules.existsE(Rules.assume(some), choice.variables, whenChosen);
        result = Rules.cut(Rules.impI(some, Rules.falseE(never, instance)), result);
      }
    }
    return result;
  }
}
