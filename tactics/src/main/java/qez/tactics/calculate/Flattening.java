package qez.tactics.calculate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Existential;
import qez.rules.logic.Logic;
import qez.rules.logic.Variables;
import qez.tactics.goal.Unfolding;
import qez.tactics.limit.Budget;

/** Expands the schemas in a predicate, and removes hidden variables by the one-point rule. */
record Flattening(Budget budget) {
  Equation of(Term p) {
    budget.spend(10);
    Equation step = unfold(p);
    if (step != null) {
      return step.then(of(step.right()));
    }
    return switch (p.op()) {
      case AND, OR, NOT, IMPLIES, IFF ->
          Equation.congruence(p, p.args().stream().map(this::of).toList());
      case EXISTS -> {
        Existential some = Existential.open(p);
        yield eliminate(some.rewrite(of(some.body())));
      }
      case FORALL, EXISTS1 -> {
        List<Term> variables = Variables.of(p);
        List<Term> parts = p.open(variables);
        yield Equation.underBinder(
            p, variables, List.of(Equation.refl(parts.get(0)), of(parts.get(1)), of(parts.get(2))));
      }
      default -> Equation.refl(p);
    };
  }

  /** One step, for a schema that is used as a predicate and for an equation between θs. */
  static @Nullable Equation unfold(Term p) {
    if (p.op() == Op.EQUAL && isBinding(p.arg(0)) && isBinding(p.arg(1))) {
      return Unfolding.parts(p);
    }
    if (p.op() != Op.MEMBER || p.arg(0).op() != Op.BINDING) {
      return null;
    }
    if (p.arg(1).op() != Op.CONSTANT) {
      return Unfolding.membership(p);
    }
    Equation body = Equation.meaning(p.arg(1));
    return body == null ? null : Equation.inArgument(p, 1, body);
  }

  private static boolean isBinding(Term term) {
    return term.op() == Op.THETA || term.op() == Op.BINDING;
  }

  private Equation eliminate(Existential some) {
    budget.spend(some.body().size());
    Existential next = some.onePoint(Deferred.assume(some.body()).conjuncts());
    next = next != null ? next : some.absorb();
    if (next != null) {
      return eliminate(next);
    }
    for (Term conjunct : Logic.operands(Op.AND, some.body())) {
      if (conjunct.op() == Op.OR && fixesAny(conjunct, some.variables())) {
        Equation cases = some.distribute(Equation.refl(conjunct));
        return cases.then(of(cases.right()));
      }
    }
    Equation narrow = some.narrow();
    Equation done = narrow != null ? narrow : some.close();
    return done.then(declare(done.right()));
  }

  /** Only then is it worth copying the other conjuncts into each case. */
  private static boolean fixesAny(Term p, List<Term> variables) {
    return switch (p.op()) {
      case AND, OR -> fixesAny(p.arg(0), variables) || fixesAny(p.arg(1), variables);
      case EQUAL -> variables.contains(p.arg(0)) || variables.contains(p.arg(1));
      default -> false;
    };
  }

  /** Gives each ∃ its declarations again, so that it reads as Z. */
  private static Equation declare(Term p) {
    if (p.op() == Op.AND) {
      return Equation.congruence(p, List.of(declare(p.arg(0)), declare(p.arg(1))));
    }
    if (p.op() != Op.EXISTS) {
      return Equation.refl(p);
    }
    List<Term> variables = Variables.of(p);
    List<Term> rest = new ArrayList<>(Logic.operands(Op.AND, Terms.instance(p, variables)));
    List<Term> declarations = declarations(variables, rest);
    rest.removeAll(declarations);
    Term declared =
        Terms.bind(Op.EXISTS, variables, Terms.and(declarations), Terms.TRUE, Terms.and(rest));
    return Equation.of(
        p,
        declared,
        () -> Rules.iffI(carry(p, declared, variables), carry(declared, p, variables)));
  }

  /**
   * For each variable, the first of the predicates that declares it, at best as more than a type.
   */
  static List<Term> declarations(List<Term> variables, List<Term> predicates) {
    List<Term> declarations = new ArrayList<>();
    for (Term variable : variables) {
      predicates.stream()
          .filter(p -> p.op() == Op.MEMBER && p.arg(0).equals(variable))
          .filter(p -> !Variables.anyFreeIn(variables, p.arg(1)))
          .min(Comparator.comparing(p -> p.arg(1).equals(Terms.carrier(variable.type()))))
          .ifPresent(declarations::add);
    }
    return declarations;
  }

  private static Theorem carry(Term from, Term to, List<Term> variables) {
    Theorem body = Rules.assume(Terms.instance(from, variables));
    Theorem other = Logic.select(body, Terms.instance(to, variables));
    return Rules.existsE(Rules.assume(from), variables, Rules.existsI(to, variables, other));
  }
}
