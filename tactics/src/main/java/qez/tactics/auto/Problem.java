package qez.tactics.auto;

import java.util.List;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.tactics.lemma.Lemmas;
import qez.tactics.limit.Budget;
import qez.tactics.simp.Normalizer;
import qez.tactics.simp.Sums;
import qez.tactics.solver.Node;
import qez.tactics.solver.Solver;

/** What the parts of one search share. */
record Problem(
    Solver solver,
    Normalizer normalizer,
    Skolems skolems,
    Lemmas lemmas,
    Background background,
    Budget budget,
    Trace trace) {

  /** Whether the function has laws of its own, so that what holds of any is not worth saying. */
  boolean isOperator(Term function) {
    return function.op() == Op.CONSTANT
        && (lemmas.isOpaque(function.constant())
            || Sums.isOperator(function)
            || background.isPartOfFreeType(function.constant()));
  }

  /** Adds a fact that is in normal form. */
  Node add(Deferred fact, List<Node> anchors, int generation) {
    trace.fact(fact.statement(), generation);
    return solver.add(fact, anchors, generation);
  }

  /** Adds an equation, with its right side put in normal form. */
  void define(Equation equation, List<Node> anchors, int generation) {
    add(equation.then(normalizer.rewrite(equation.right())).stated(), anchors, generation);
  }

  /** Adds C ⇒ a = b, with C and b put in normal form. */
  void defineIf(Deferred law, List<Node> anchors, int generation) {
    Equation condition = normalizer.rewrite(law.statement().arg(0));
    Equation value = normalizer.rewrite(law.statement().arg(1).arg(1));
    Equation sides = Equation.inArgument(law.statement().arg(1), 1, value);
    Equation both = Equation.congruence(law.statement(), List.of(condition, sides));
    add(law.rewrite(both), anchors, generation);
  }
}
