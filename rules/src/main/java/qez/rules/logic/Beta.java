package qez.rules.logic;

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

/** The value of a λ at an argument in its domain. */
public final class Beta {
  private final Term application;
  private final Term lambda;
  private final Term argument;
  private final List<Term> variables;
  private final Term pattern;

  private Beta(Term application) {
    this.application = application;
    this.lambda = application.arg(0);
    this.argument = application.arg(1);
    this.variables = Variables.of(lambda, List.of(argument));
    this.pattern = lambda.open(variables).get(2).arg(0);
  }

  /**
   * D ∧ P ⇒ (λ D | P • e) a = e, with the parts of a for the variables. Null if the term is no such
   * application, or if the characteristic tuple is not a pattern that has each variable once.
   */
  public static @Nullable Deferred of(Term application) {
    if (application.op() != Op.APPLY
        || application.arg(0).op() != Op.LAMBDA
        || application.arg(0).arg(2).op() != Op.TUPLE) {
      return null;
    }
    return new Beta(application).law();
  }

  private @Nullable Deferred law() {
    Map<Term, Term> parts = new HashMap<>();
    if (!bind(pattern, argument, parts) || parts.size() != variables.size()) {
      return null;
    }
    List<Term> values = new ArrayList<>();
    variables.forEach(x -> values.add(parts.get(x)));
    List<Term> opened = lambda.open(values);
    Term domain = Terms.and(opened.get(0), opened.get(1));
    Term statement = Terms.implies(domain, Terms.equal(application, opened.get(2).arg(1)));
    return Deferred.of(statement, () -> Rules.impI(domain, prove(domain, values)));
  }

  private boolean bind(Term part, Term value, Map<Term, Term> parts) {
    if (part.op() == Op.THETA) {
      return bind(part.arg(0), value, parts);
    }
    if (!Structures.isDisplay(part)) {
      return variables.contains(part) && parts.put(part, value) == null;
    }
    for (int i = 0; i < part.arity(); i++) {
      if (!bind(part.arg(i), Terms.part(value, i), parts)) {
        return false;
      }
    }
    return true;
  }

  private Theorem prove(Term domain, List<Term> values) {
    Term maplet = lambda.open(values).get(2);
    Term result = maplet.arg(1);
    Term pair = Terms.pair(argument, result);
    Theorem membership = Rules.meaning(Terms.member(pair, lambda));
    Term some = membership.conclusion().arg(1);
    Theorem same =
        Equation.inArgument(pair, 0, rebuild(pattern, argument, maplet.arg(0))).theorem();
    Theorem instance =
        Logic.select(Rules.andI(Rules.assume(domain), same), Terms.instance(some, values));
    Theorem maps = Logic.backwards(membership, Rules.existsI(some, values, instance));
    Theorem step = Rules.impE(Rules.allE(Rules.description(application), List.of(result)), maps);
    return Rules.impE(step, unique(step.conclusion().arg(0)));
  }

  /** The value is the pattern with its own parts put in, which is the target. */
  private static Equation rebuild(Term pattern, Term value, Term target) {
    if (pattern.op() == Op.THETA) {
      return rebuild(pattern.arg(0), value, target.arg(0))
          .then(Equation.of(Rules.meaning(target)).reversed());
    }
    if (!Structures.isDisplay(pattern)) {
      return Equation.refl(value);
    }
    Equation expansion = Structures.expand(value);
    List<Equation> parts = new ArrayList<>();
    for (int i = 0; i < pattern.arity(); i++) {
      parts.add(rebuild(pattern.arg(i), Terms.part(value, i), target.arg(i)));
    }
    return expansion.then(Equation.congruence(expansion.right(), parts));
  }

  /** ⊢ ∀ z | (a, z) ∈ λ … • z = e. */
  private Theorem unique(Term all) {
    List<Term> z = Variables.of(all, variables);
    Term maps = Terms.instance(all, z).arg(0);
    Theorem some = Rules.iffE(Rules.meaning(maps), Rules.assume(maps));
    Theorem instance = Rules.assume(Terms.instance(some.conclusion(), variables));
    while (instance.conclusion().op() == Op.AND) {
      instance = Rules.andEl(instance);
    }
    Equation pairs = Equation.of(instance);
    List<Equation> solved = new ArrayList<>();
    solve(Structures.parts(pairs, 0).reversed(), solved);
    Equation value = Structures.parts(pairs, 1);
    Theorem equal = value.then(Logic.replace(value.right(), solved)).theorem();
    return Rules.allI(all, z, Rules.impI(maps, Rules.existsE(some, variables, equal)));
  }

  private static void solve(Equation equation, List<Equation> solved) {
    Term part = equation.left();
    if (part.op() == Op.THETA) {
      solve(Equation.of(Rules.meaning(part)).reversed().then(equation), solved);
    } else if (Structures.isDisplay(part)) {
      for (int i = 0; i < part.arity(); i++) {
        solve(Structures.parts(equation, i), solved);
      }
    } else {
      solved.add(equation);
    }
  }
}
