package qez.toolkit.value;

import java.util.List;
import qez.kernel.Substitution;
import qez.kernel.Term;

/** What a box's equations make of one of its constants. */
sealed interface Definition {
  /** The constant, at the generic actuals that the definition is for. */
  Term name();

  /** The same for other actuals. */
  Definition at(List<Term> actuals);

  Value value(Evaluator evaluator, Env env);

  /** A generic constant that is equal to an expression. */
  record Explicit(Term name, Term body) implements Definition {
    @Override
    public Explicit at(List<Term> actuals) {
      Substitution substitution = Substitution.ofActuals(name.args(), actuals);
      return new Explicit(substitution.apply(name), substitution.apply(body));
    }

    @Override
    public Value value(Evaluator evaluator, Env env) {
      return evaluator.value(evaluator.nodes.of(body), env);
    }
  }

  /**
   * A total function, curried if it has several domains. Each clause is the comprehension of the
   * pairs that one equation gives: of all the arguments, as a tuple, and the result. If it decides
   * a set, the constant is not the function but the set of the points at which that is 1.
   */
  record Cases(Term name, List<Term> domains, Term range, List<Term> clauses, boolean decidesSet)
      implements Definition {
    @Override
    public Cases at(List<Term> actuals) {
      if (actuals.isEmpty()) {
        return this;
      }
      Substitution substitution = Substitution.ofActuals(name.args(), actuals);
      return new Cases(
          substitution.apply(name),
          domains.stream().map(substitution::apply).toList(),
          substitution.apply(range),
          clauses.stream().map(substitution::apply).toList(),
          decidesSet);
    }

    @Override
    public SetValue value(Evaluator evaluator, Env env) {
      return decidesSet ? new Decided(function(evaluator, env)) : function(evaluator, env);
    }

    Defined function(Evaluator evaluator, Env env) {
      return new Defined(evaluator, this, env, List.of());
    }
  }
}
