package qez.toolkit.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.rules.logic.Deferred;
import qez.rules.logic.Match;
import qez.rules.logic.Variables;

/**
 * A law read as a rule: under some conditions, its left side equals its right.
 *
 * @param law the conditions as antecedents and then the equation, with free variables
 * @param variables those of the law's quantifiers
 * @param recursive whether the right side uses the name that the left is about
 */
record Recipe(
    Deferred law,
    Term left,
    List<Term> variables,
    List<Term> formals,
    Set<Type> types,
    boolean recursive) {
  /** The recipes among the conjuncts of a fact. */
  static List<Recipe> of(Deferred fact, List<Term> formals) {
    List<Recipe> found = new ArrayList<>();
    collect(fact, List.of(), List.of(), formals, found);
    return found;
  }

  private static void collect(
      Deferred fact,
      List<Term> conditions,
      List<Term> variables,
      List<Term> formals,
      List<Recipe> found) {
    Term p = fact.statement();
    switch (p.op()) {
      case AND -> {
        collect(fact.derive(p.arg(0), Rules::andEr), conditions, variables, formals, found);
        collect(fact.derive(p.arg(1), Rules::andEl), conditions, variables, formals, found);
      }
      case FORALL -> {
        List<Term> more = Variables.of(p, variables);
        collect(Steps.specialize(fact, more), conditions, join(variables, more), formals, found);
      }
      case IMPLIES -> {
        Deferred consequent = Steps.detach(fact, Deferred.assume(p.arg(0)));
        collect(consequent, join(conditions, List.of(p.arg(0))), variables, formals, found);
      }
      case EQUAL, IFF -> {
        Deferred law = fact;
        for (int i = conditions.size() - 1; i >= 0; i--) {
          Term condition = conditions.get(i);
          law =
              law.derive(Terms.implies(condition, law.statement()), q -> Rules.impI(condition, q));
        }
        found.add(
            new Recipe(
                law,
                p.arg(0),
                variables,
                formals,
                law.statement().typeVariables(),
                occurs(p.arg(0), p.arg(1))));
      }
      default -> {}
    }
  }

  /** The name that is applied, or that is the set of a membership. */
  static Term head(Term left) {
    return switch (left.op()) {
      case MEMBER -> head(left.arg(1));
      case APPLY -> head(left.arg(0));
      default -> left;
    };
  }

  /** Whether the term uses the name as the left side does: as a set, or else as a function. */
  private static boolean occurs(Term left, Term term) {
    return (term.op() == left.op() && head(term).equals(head(left)))
        || term.args().stream().anyMatch(arg -> occurs(left, arg));
  }

  private static List<Term> join(List<Term> first, List<Term> second) {
    List<Term> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  /** Whether the argument, or the member, on the left side may be anything. */
  boolean isGeneral() {
    return left.op() == Op.CONSTANT || left.arg(left.op() == Op.MEMBER ? 0 : 1).op() == Op.VARIABLE;
  }

  /** The values that make the left side the term. */
  @Nullable Substitution match(Term term) {
    Match match = new Match(join(variables, formals), types);
    if (!match.term(left, term)) {
      return null;
    }
    match.widen(formals);
    return match.isComplete() ? match.substitution() : null;
  }

  Deferred at(Substitution values) {
    return Steps.instantiate(law, values);
  }
}
