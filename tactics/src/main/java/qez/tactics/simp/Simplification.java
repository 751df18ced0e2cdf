package qez.tactics.simp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;
import qez.tactics.basic.Introduction;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Step;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;
import qez.tactics.lemma.Mark;
import qez.tactics.limit.Budget;
import qez.tactics.script.Location;

/**
 * The tactic {@code simp}.
 *
 * @param cited lemmas to rewrite with, whatever their marks
 * @param marked whether the lemmas marked for it are used too
 */
public record Simplification(List<Lemma> cited, boolean marked, Conditions conditions) {
  /** Tries to prove the condition of a rewrite rule. */
  @FunctionalInterface
  public interface Conditions {
    @Nullable Theorem prove(Goal goal, Budget budget);
  }

  /** Simplifies each hypothesis in the light of the others, and then the conclusion. */
  public Step apply(Goal goal, Location location, Budget budget) {
    Step step = Step.to(goal);
    for (Hypothesis hypothesis : location.hypotheses(goal)) {
      if (cited.stream().noneMatch(lemma -> lemma.name().equals(hypothesis.name()))) {
        step = step.then(next -> simplify(next, hypothesis, budget));
      }
    }
    if (location.conclusion()) {
      step =
          step.then(next -> Introduction.convert(next, equation(next, next.conclusion(), budget)));
    }
    return step.then(Obvious::close);
  }

  private Step simplify(Goal goal, Hypothesis hypothesis, Budget budget) {
    Equation same = equation(goal.without(hypothesis), hypothesis.term(), budget);
    if (same.right().op() == Op.TRUE) {
      return Step.to(goal.without(hypothesis));
    }
    return same.isTrivial()
        ? Step.to(goal)
        : Step.to(
            goal.replace(hypothesis, same.right()),
            p -> Rules.cut(Rules.iffE(same.theorem(), Rules.assume(hypothesis.term())), p));
  }

  /** A term as equal to a simpler one, under the goal's hypotheses. */
  public Equation equation(Goal goal, Term term, Budget budget) {
    List<Lemma> rules = new ArrayList<>();
    for (Lemma lemma : cited) {
      rules.add(new Lemma(lemma.name(), lemma.fact(), lemma.formals(), Set.of(Mark.SIMP)));
    }
    RuleBook all = RuleBook.of(goal.lemmas());
    RuleBook book = (marked ? all : RuleBook.of(Lemmas.NONE)).plus(rules);
    Knowledge known = new Knowledge(goal, new Normalizer(all, budget), conditions);
    return new Simplifier(book, known, budget).rewrite(term);
  }
}
