package qez.toolkit.obligation;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.rules.obligation.Operators;

/**
 * Turns recursion over s ⁀ t or S ∪ T into recursion that adds one member at a time, by taking one
 * operand to be the singleton of another case. The original clauses then follow by induction.
 */
record Joins(Deduction deduction, Problem problem, List<Case> cases) {

  /** The problem with that step in the place of the two cases; null if it has no such cases. */
  @Nullable Problem stepwise() {
    for (Case join : cases) {
      for (Case single : cases) {
        if (isJoin(join.pattern()) && isSingleton(single.pattern())) {
          List<Term> replaced = List.of(join.clause().statement(), single.clause().statement());
          return problem.through(List.of(), List.of(step(join, single)), replaced);
        }
      }
    }
    return null;
  }

  private boolean isJoin(Term pattern) {
    Operators operators = deduction.operators();
    return (operators.applies(pattern, "_ ⁀ _") || operators.applies(pattern, "_ ∪ _"))
        && pattern.arg(1).op() == Op.TUPLE
        && pattern.arg(1).args().stream().allMatch(operand -> operand.op() == Op.VARIABLE);
  }

  private boolean isSingleton(Term pattern) {
    boolean isSequence = deduction.operators().applies(pattern, "⟨ ,, ⟩");
    Term display = isSequence ? pattern.arg(1) : pattern;
    return display.op() == Op.DISPLAY && display.arity() == 1 && display.hasFreeVariables();
  }

  private Term step(Case join, Case single) {
    Term operand = join.pattern().arg(1).arg(0);
    Term value = Objects.requireNonNull(single.value());
    List<Term> variables = Lists.concat(single.outer().variables(), join.outer().variables());
    variables.remove(operand);
    Clause whole =
        new Clause(
            variables,
            Lists.concat(single.outer().guards(), join.outer().guards()),
            join.outer().body());
    return whole
        .map(term -> Abstractions.substitute(term, operand, single.pattern()))
        .map(term -> Abstractions.exchange(term, single.head(), value))
        .statement();
  }
}
