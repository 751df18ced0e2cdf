package qez.tactics.calculate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Variables;
import qez.rules.obligation.Signature;
import qez.tactics.auto.Auto;
import qez.tactics.goal.Goal;
import qez.tactics.limit.Budget;
import qez.tactics.simp.Simplification;

/** Simplifies schemas. Each answer is a theorem, in which only the scope's formals are free. */
public record Calculator(Goal scope, Budget budget) {
  /** ⊢ ∀ components • S ⇔ D ∧ P, where D declares the components and P names no schema. */
  public Theorem flat(Term schema) {
    List<Term> components = Signature.of(schema);
    Term whole = Signature.holds(schema);
    Equation flat = new Flattening(budget).of(whole);
    Map<Term, Theorem> common = common(Rules.assume(flat.right()));
    List<Term> others = new ArrayList<>(common.keySet());
    List<Term> declarations = Flattening.declarations(components, others);
    others.removeAll(declarations);
    others.add(flat.right());
    common.put(flat.right(), Rules.assume(flat.right()));
    Equation simple = simplify(assuming(components, declarations), Terms.and(others));
    Term declared = Terms.and(declarations);
    Term result = Terms.and(declared, simple.right());

    Theorem declares = Logic.assemble(declared, common);
    Theorem constrains = Rules.iffE(simple.theorem(), Logic.assemble(simple.left(), common));
    Theorem forward = Rules.andI(declares, discharge(declares, constrains));
    Theorem given = Rules.assume(result);
    Theorem back = discharge(given, Logic.backwards(simple.theorem(), Rules.andEl(given)));
    Theorem same = Rules.iffI(forward, Logic.select(back, flat.right()));
    return generalise(components, Terms.TRUE, Rules.trans(flat.theorem(), same));
  }

  /** The conjuncts that every case of a predicate has. */
  private static Map<Term, Theorem> common(Theorem fact) {
    Term p = fact.conclusion();
    Map<Term, Theorem> found = new LinkedHashMap<>();
    if (p.op() == Op.AND) {
      found.putAll(common(Rules.andEr(fact)));
      common(Rules.andEl(fact)).forEach(found::putIfAbsent);
    } else if (p.op() == Op.OR) {
      Map<Term, Theorem> right = common(Rules.assume(p.arg(1)));
      common(Rules.assume(p.arg(0)))
          .forEach(
              (q, left) -> {
                Theorem other = right.get(q);
                if (other != null) {
                  found.put(q, Rules.orE(fact, left, other));
                }
              });
    } else {
      found.put(p, fact);
    }
    return found;
  }

  /** ⊢ ∀ State; inputs • pre Op ⇔ P, with P as short as simplification and search can make it. */
  public Theorem precondition(Term operation) {
    Term pre = Terms.of(Op.PRE, operation);
    List<Term> before = Signature.of(pre);
    List<Term> declarations = context(operation, before);
    Goal goal = assuming(before, declarations);
    Equation same = new Flattening(budget).of(Signature.holds(pre));
    same = same.then(simplify(goal, same.right()));
    same = same.then(new Pruning(budget.part(budget.remaining() / 2)).of(goal, same.right()));
    same = same.then(simplify(goal, same.right()));
    return generalise(before, Terms.and(declarations), same.theorem());
  }

  /** The state schemas that the operation includes, then a declaration of each other component. */
  private List<Term> context(Term operation, List<Term> before) {
    Set<Term> declared = declared(Signature.holds(operation), Signature.of(operation), false);
    List<Term> context = new ArrayList<>();
    List<Term> left = new ArrayList<>(before);
    for (Term p : declared) {
      if (p.arg(0).op() == Op.BINDING && left.removeAll(p.arg(0).args())) {
        context.add(p);
      }
    }
    context.addAll(Flattening.declarations(left, List.copyOf(declared)));
    context.removeIf(p -> Variables.anyFreeIn(Signature.of(operation), p.arg(1)));
    return context;
  }

  /** The memberships that declarations state in every case; predicate parts are not read. */
  private Set<Term> declared(Term p, List<Term> components, boolean included) {
    budget.spend(10);
    Set<Term> found = new LinkedHashSet<>();
    if (p.op() == Op.AND || p.op() == Op.OR) {
      found.addAll(declared(p.arg(0), components, included));
      Set<Term> right = declared(p.arg(1), components, included);
      if (p.op() == Op.AND) {
        found.addAll(right);
      } else {
        found.retainAll(right);
      }
    } else if (p.op() == Op.EXISTS) {
      List<Term> hidden = Variables.of(p, components);
      found.addAll(declared(Terms.instance(p, hidden), components, included));
      found.removeIf(q -> Variables.anyFreeIn(hidden, q));
    } else if (p.op() == Op.MEMBER) {
      Equation unfolded = included && isState(p, components) ? null : Flattening.unfold(p);
      if (unfolded == null) {
        found.add(p);
      } else if (p.arg(1).op() == Op.SCHEMA) {
        found.addAll(declared(declarationPart(p), components, true));
      } else {
        found.addAll(declared(unfolded.right(), components, included));
      }
    }
    return found;
  }

  private static Term declarationPart(Term member) {
    Term binding = member.arg(0);
    List<Term> values = new ArrayList<>();
    for (String name : member.arg(1).head().names()) {
      values.add(binding.arg(binding.type().position(name)));
    }
    return member.arg(1).open(values).get(0);
  }

  /** Whether it is a named schema with no decorated component, as a state is. */
  private static boolean isState(Term member, List<Term> components) {
    Term binding = member.arg(0);
    return binding.op() == Op.BINDING
        && member.arg(1).op() == Op.CONSTANT
        && binding.args().stream()
            .allMatch(x -> components.contains(x) && !x.name().matches(".*['?!]"));
  }

  private Goal assuming(List<Term> variables, List<Term> assumptions) {
    Goal goal = scope.declare(variables);
    for (Term assumption : assumptions) {
      goal = goal.assume(assumption);
    }
    return goal;
  }

  private Equation simplify(Goal goal, Term p) {
    try {
      return new Simplification(List.of(), true, Auto::proveCondition)
          .equation(goal, p, budget.part(budget.remaining() / 2));
    } catch (Budget.Exhausted e) {
      return Equation.refl(p);
    }
  }

  /** The theorem, with the conjuncts of the fact taken out of its hypotheses. */
  private static Theorem discharge(Theorem fact, Theorem theorem) {
    Theorem result = theorem;
    for (Term conjunct : Logic.operands(Op.AND, fact.conclusion())) {
      result = Rules.cut(Logic.select(fact, conjunct), result);
    }
    return result;
  }

  private static Theorem generalise(List<Term> variables, Term declaration, Theorem theorem) {
    if (variables.isEmpty()) {
      return theorem;
    }
    Term all = Terms.bind(Op.FORALL, variables, declaration, Terms.TRUE, theorem.conclusion());
    Theorem instance =
        declaration.op() == Op.TRUE
            ? theorem
            : Rules.impI(declaration, discharge(Rules.assume(declaration), theorem));
    return Rules.allI(all, variables, instance);
  }
}
