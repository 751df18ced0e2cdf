package qez.tactics.simp;

import java.util.ArrayList;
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
import qez.tactics.limit.Budget;

/** Rewrites from the inside out until no step applies, and remembers what it has done. */
public abstract class Rewriter {
  /** How deep the conditions of conditions are pursued. */
  private static final int CONDITION_DEPTH = 24;

  /** How many steps may follow one another; only rules that go round in a circle take more. */
  private static final int CHAIN = 2000;

  final Budget budget;
  private final Map<Term, Equation> done = new HashMap<>();
  private int conditions;
  private int chain;

  Rewriter(Budget budget) {
    this.budget = budget;
  }

  /** The term as equal to its final form. */
  public final Equation rewrite(Term term) {
    Equation result = done.get(term);
    if (result != null) {
      return result;
    }
    budget.spend(2);
    result = whole(term);
    if (result == null) {
      result = inside(term);
      Equation step = chain < CHAIN ? step(result.right()) : null;
      if (step != null) {
        result = result.then(onward(step));
      }
    }
    if (!result.isTrivial()) {
      done.put(result.right(), Equation.refl(result.right()));
    }
    done.put(term, result);
    return result;
  }

  /** A step followed by the rewriting of its result. */
  final Equation onward(Equation step) {
    if (step.isTrivial()) {
      return step;
    }
    chain++;
    try {
      return step.then(rewrite(step.right()));
    } finally {
      chain--;
    }
  }

  /** Takes a term as final, so that it is not looked into again. */
  final Equation settled(Equation step) {
    done.putIfAbsent(step.right(), Equation.refl(step.right()));
    return step;
  }

  /** The final form of a term that is not rewritten from the inside out, and null for others. */
  abstract @Nullable Equation whole(Term term);

  /** One step at the top of a term whose arguments are final. */
  abstract @Nullable Equation step(Term term);

  /** The binder with its parts rewritten. */
  abstract Equation underBinder(Term binder);

  /** The term with its arguments rewritten. */
  public Equation inside(Term term) {
    if (term.op().isBinder()) {
      return underBinder(term);
    }
    List<Equation> args = new ArrayList<>(term.arity());
    for (int i = 0; i < term.arity(); i++) {
      args.add(rewrite(term.arg(i)));
    }
    return Equation.congruence(term, args);
  }

  /** A proof of a predicate that rewrites to true. */
  public @Nullable Deferred prove(Term condition) {
    if (condition.op() == Op.TRUE) {
      return Deferred.of(condition, Rules::trueI);
    }
    if (conditions >= CONDITION_DEPTH) {
      return null;
    }
    conditions++;
    try {
      Equation truth = rewrite(condition);
      return truth.right().op() == Op.TRUE
          ? Deferred.of(condition, () -> Logic.fromTrue(truth.theorem()))
          : null;
    } finally {
      conditions--;
    }
  }

  /** The first of the rules that applies; an equation is tried both ways round. */
  final @Nullable Equation first(List<RewriteRule> rules, Term term) {
    for (RewriteRule rule : rules) {
      budget.spend(1);
      Equation step = rule.apply(term, this::prove);
      if (step == null && term.op() == Op.EQUAL) {
        Equation turned = turn(term);
        step = rule.apply(turned.right(), this::prove);
        step = step == null ? null : turned.then(step);
      }
      if (step != null && !step.isTrivial()) {
        return step;
      }
    }
    return null;
  }

  /** a = b ⇔ b = a. */
  static Equation turn(Term equation) {
    Term turned = Terms.equal(equation.arg(1), equation.arg(0));
    return Equation.of(
        equation,
        turned,
        () -> Rules.iffI(Rules.symm(Rules.assume(equation)), Rules.symm(Rules.assume(turned))));
  }

  /** (a = a) ⇔ true. */
  static Equation reflexive(Term equation) {
    return Equation.of(equation, Terms.TRUE, () -> Logic.isTrue(Rules.refl(equation.arg(0))));
  }

  /** The equation of a law whose condition is met, if this rewriter can show that. */
  final @Nullable Equation conditional(@Nullable Deferred law) {
    Deferred met = law == null ? null : prove(law.statement().arg(0));
    if (law == null || met == null) {
      return null;
    }
    return Equation.of(
        law.derive(law.statement().arg(1), (Theorem t) -> Rules.impE(t, met.theorem())));
  }
}
