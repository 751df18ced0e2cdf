package qez.tactics.simp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.tactics.goal.Goal;

/** What holds at a place in a goal, kept in normal form so that its wording does not matter. */
final class Knowledge {
  private final @Nullable Knowledge outer;
  private final Goal goal;
  private final Normalizer normalizer;
  private final Simplification.Conditions conditions;
  private final Map<Term, Deferred> facts = new HashMap<>();

  Knowledge(Goal goal, Normalizer normalizer, Simplification.Conditions conditions) {
    this(null, goal, normalizer, conditions);
    goal.assumptions().forEach(hypothesis -> learn(Deferred.assume(hypothesis)));
  }

  private Knowledge(
      @Nullable Knowledge outer,
      Goal goal,
      Normalizer normalizer,
      Simplification.Conditions conditions) {
    this.outer = outer;
    this.goal = goal;
    this.normalizer = normalizer;
    this.conditions = conditions;
  }

  Knowledge assuming(Term p) {
    Knowledge inner = new Knowledge(this, goal.assume(p), normalizer, conditions);
    inner.learn(Deferred.assume(p));
    return inner;
  }

  private void learn(Deferred given) {
    for (Deferred fact : normalizer.rewrite(given).conjuncts()) {
      Term p = fact.statement();

      if (find(p) == null) {
        facts.put(p, fact);
        Equation body = Normalizer.isFolded(p) ? Normalizer.expansion(p) : null;
        if (body != null) {
          learn(fact.rewrite(body));
        }
      }
    }
  }

  private @Nullable Deferred find(Term p) {
    Deferred fact = facts.get(p);
    return fact != null || outer == null ? fact : outer.find(p);
  }

  /** The variables that a binder must not be opened at are those of these terms. */
  List<Term> assumptions() {
    return goal.assumptions();
  }

  Equation normal(Term term) {
    return normalizer.rewrite(term);
  }

  /** The predicate as equivalent to true or false, if its normal form shows which. */
  @Nullable Equation decide(Term p) {
    Equation normal = normalizer.rewrite(p);
    Term q = normal.right();
    if (Normalizer.isDecided(q)) {
      return normal;
    }
    Deferred holds = show(q);
    Deferred fails = holds == null ? show(Logic.opposite(q)) : null;
    if (holds != null) {
      return normal.then(Equation.of(q, Terms.TRUE, () -> Logic.isTrue(holds.theorem())));
    }
    return fails == null
        ? null
        : normal.then(
            Equation.of(
                q,
                Terms.FALSE,
                () -> Logic.isFalse(Rules.notI(q, Logic.clash(Rules.assume(q), fails.theorem())))));
  }

  private @Nullable Deferred show(Term p) {
    Deferred known = find(p);
    if (known != null || p.op() != Op.AND) {
      return known;
    }
    Deferred left = show(p.arg(0));
    Deferred right = left == null ? null : show(p.arg(1));
    return left == null || right == null
        ? null
        : Deferred.of(p, () -> Rules.andI(left.theorem(), right.theorem()));
  }

  /** A proof of the predicate, by a short search if need be. */
  @Nullable Deferred prove(Term p) {
    Equation truth = decide(p);
    if (truth != null) {
      return truth.right().op() == Op.TRUE
          ? Deferred.of(p, () -> Logic.fromTrue(truth.theorem()))
          : null;
    }
    Theorem found = conditions.prove(goal.withConclusion(p), normalizer.budget);
    return found == null ? null : Deferred.of(found);
  }
}
