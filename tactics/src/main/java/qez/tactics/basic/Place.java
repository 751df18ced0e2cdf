package qez.tactics.basic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Variables;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Step;

/**
 * A place inside a term: the binders and the assumptions on the way to it. All the places in one
 * goal share a list of the side conditions that rewriting has come to need.
 */
final class Place {
  private final Goal goal;
  private final @Nullable Place outer;
  private final List<Term> variables;
  private final Term assumption;
  private final boolean declaration;

  /** Each condition, closed over its place, with the number of steps on the way to that place. */
  private final Map<Term, Integer> conditions;

  private @Nullable Obvious obvious;

  private Place(
      Goal goal,
      @Nullable Place outer,
      List<Term> variables,
      Term assumption,
      boolean declaration,
      Map<Term, Integer> conditions) {
    this.goal = goal;
    this.outer = outer;
    this.variables = variables;
    this.assumption = assumption;
    this.declaration = declaration;
    this.conditions = conditions;
  }

  /** The top of any predicate of the goal. */
  static Place top(Goal goal) {
    return new Place(goal, null, List.of(), Terms.TRUE, false, new LinkedHashMap<>());
  }

  /** The place of a binder's declaration, with new variables for it. */
  Place under(Term binder) {
    List<Term> taken = new ArrayList<>();
    for (Place place = this; place != null; place = place.outer) {
      taken.addAll(place.variables);
    }
    return new Place(goal, this, Variables.of(binder, taken), Terms.TRUE, true, conditions);
  }

  List<Term> variables() {
    return variables;
  }

  /** Whether this is within a binder's declaration, and in no binder inside that. */
  boolean isDeclaration() {
    return declaration;
  }

  /** The place after a binder's declaration or constraint. */
  Place after(Term part) {
    return new Place(goal, this, List.of(), part, false, conditions);
  }

  Place assuming(Term predicate) {
    return predicate.op() == Op.TRUE
        ? this
        : new Place(goal, this, List.of(), predicate, declaration, conditions);
  }

  /** Knows the goal's hypotheses and what is assumed on the way here. */
  Obvious obvious() {
    if (obvious == null) {
      obvious = outer == null ? Obvious.in(goal) : outer.obvious().assuming(List.of(assumption));
    }
    return obvious;
  }

  /** A proof of the predicate here. Unless it is obvious, the proof assumes a side condition. */
  Theorem require(Term predicate) {
    Theorem proof = obvious().prove(predicate);
    return proof != null ? proof : assume(predicate, 0);
  }

  private Theorem assume(Term predicate, int steps) {
    if (outer == null || conditions.containsKey(predicate)) {
      conditions.putIfAbsent(predicate, steps);
      return Rules.assume(predicate);
    }
    if (assumption.op() != Op.TRUE) {
      Theorem implication = outer.assume(Terms.implies(assumption, predicate), steps + 1);
      return Rules.impE(implication, Rules.assume(assumption));
    }
    if (variables.isEmpty()) {
      return outer.assume(predicate, steps);
    }
    Term all = Terms.bind(Op.FORALL, variables, Terms.TRUE, Terms.TRUE, predicate);
    return Rules.allE(outer.assume(all, steps + 1), variables);
  }

  /** The main step, after a goal for each side condition in the scope where it arose. */
  Step withConditions(Step main) {
    List<Step> sides = new ArrayList<>();
    conditions.forEach(
        (condition, steps) -> {
          Step side = Step.to(goal.withConclusion(condition));
          for (int i = 0; i < steps; i++) {
            side = side.then(next -> Introduction.once(next, Names.none(), Names.none()));
          }
          sides.add(side);
        });
    return Conditions.after(sides, goal, main);
  }
}
