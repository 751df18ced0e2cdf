package qez.tactics.basic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.rules.logic.Tableau;
import qez.rules.logic.Tautology;
import qez.rules.logic.Variables;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Step;
import qez.tactics.goal.TacticFailure;
import qez.tactics.goal.Unfolding;

/** The tactics that take a hypothesis or a value apart. */
public final class Elimination {
  private static final Set<Op> FORMS =
      Set.of(Op.OR, Op.AND, Op.EXISTS, Op.FALSE, Op.IMPLIES, Op.IFF, Op.NOT);
  private static final List<String> COMPONENTS = List.of("x", "y", "z");

  private Elimination() {}

  /** Replaces a hypothesis by its cases, its conjuncts or its witnesses. */
  static Step cases(Goal start, Hypothesis hypothesis, List<String> given) {
    Theorem fact = Rules.assume(hypothesis.term());
    Equation unfolded = Unfolding.until(hypothesis.term(), FORMS, Obvious.in(start));
    Theorem plain = unfolded == null ? null : positive(Rules.iffE(unfolded.theorem(), fact));
    if (plain == null) {
      boolean all = hypothesis.term().op() == Op.FORALL;
      throw new TacticFailure(
          hypothesis.name()
              + " has no cases or parts: "
              + start.show(hypothesis.term())
              + (all ? "\n    `use " + hypothesis.name() + "(…)` gives an instance of it" : ""));
    }
    Goal goal = start.without(hypothesis);
    Term p = plain.conclusion();
    Names names = new Names(given);
    Step step =
        switch (p.op()) {
          case OR ->
              disjuncts(
                  goal,
                  plain,
                  (branch, disjunct) ->
                      (names.isEmpty() ? new Names(List.of(hypothesis.name())) : names.one())
                          .assumeWhole(branch, disjunct));
          case AND -> names.assume(goal, plain);
          case EXISTS -> witnesses(goal, plain, Names.none(), names);
          case FALSE -> Step.closed(Rules.falseE(plain, goal.conclusion()));
          default -> names.assumeWhole(goal, plain);
        };
    names.finish();
    return step;
  }

  /** The fact with a negation moved inwards, and ⇒ or ⇔ as a disjunction; null for a literal. */
  private static @Nullable Theorem positive(Theorem fact) {
    Term p = fact.conclusion();
    if (p.op() == Op.IMPLIES) {
      Term either = Terms.or(Terms.not(p.arg(0)), p.arg(1));
      return Rules.impE(Tableau.prove(Terms.implies(p, either), Set.copyOf(p.args())), fact);
    }
    if (p.op() != Op.NOT && p.op() != Op.IFF) {
      return fact;
    }
    if (p.op() == Op.NOT && p.arg(0).op() == Op.FORALL) {
      return counterexample(fact);
    }
    Equation moved = Tautology.conjunctive(p);
    moved = moved != null ? moved : Tautology.disjunctive(p);
    return moved == null ? null : Rules.iffE(moved.theorem(), fact);
  }

  /** ⊢ ¬ ∀ D | P • Q ⟹ ⊢ ∃ D | P • ¬ Q. */
  private static Theorem counterexample(Theorem denial) {
    Term all = denial.conclusion().arg(0);
    List<Term> x = Variables.of(all);
    List<Term> parts = all.open(x);
    Term some = Terms.bind(Op.EXISTS, x, parts.get(0), parts.get(1), Terms.not(parts.get(2)));
    Term instance = Terms.instance(all, x);
    Term exception = Terms.instance(some, x);
    Term step = Terms.implies(Terms.not(instance), exception);
    Theorem found =
        Rules.impE(
            Tableau.prove(
                step, Set.copyOf(parts.stream().filter(part -> part.op() != Op.TRUE).toList())),
            Rules.assume(Terms.not(instance)));
    Theorem clash = Rules.absurd(Rules.existsI(some, x, found), Rules.assume(Terms.not(some)));
    return Rules.notE(some, Rules.absurd(Rules.allI(all, x, Rules.notE(instance, clash)), denial));
  }

  /** A branch for each disjunct of the fact, which the function is given as an assumption. */
  public static Step disjuncts(Goal goal, Theorem fact, BiFunction<Goal, Theorem, Step> branch) {
    Term p = fact.conclusion();
    if (p.op() != Op.OR) {
      return branch.apply(goal, fact);
    }
    Step left = disjuncts(goal, Rules.assume(p.arg(0)), branch);
    Step right = disjuncts(goal, Rules.assume(p.arg(1)), branch);
    return new Step(List.of(goal, goal), both -> Rules.orE(fact, both.get(0), both.get(1)))
        .refine(List.of(left, right));
  }

  /** New variables of which the fact, an ∃, holds. */
  static Step obtain(Goal goal, Theorem fact, Names variables, Names hypotheses) {
    Equation unfolded =
        Unfolding.until(fact.conclusion(), Set.of(Op.EXISTS, Op.NOT), Obvious.in(goal));
    Theorem some = unfolded == null ? null : positive(Rules.iffE(unfolded.theorem(), fact));
    if (some == null || some.conclusion().op() != Op.EXISTS) {
      throw new TacticFailure("this is not an ∃: " + goal.show(fact.conclusion()));
    }
    Step step = witnesses(goal, some, variables, hypotheses);
    variables.finish();
    hypotheses.finish();
    return step;
  }

  private static Step witnesses(Goal goal, Theorem fact, Names variables, Names hypotheses) {
    Term some = fact.conclusion();
    List<Term> fresh = variables.variables(goal, some);
    List<Term> parts = some.open(fresh);
    Theorem instance = Rules.assume(Terms.instance(some, fresh));
    List<Theorem> known = parts.stream().map(part -> Logic.select(instance, part)).toList();
    return Step.to(goal.declare(fresh), use -> Rules.existsE(fact, fresh, use))
        .then(next -> hypotheses.assumeRange(next, known.get(0), known.subList(1, 3)));
  }

  /** The cases of a predicate, of a value of a free type, or of a tuple or a binding. */
  static Step cases(Goal goal, Term term, List<String> given) {
    if (term.isPredicate()) {
      Names names = new Names(given.size() == 1 ? List.of(given.get(0), given.get(0)) : given);
      Step step =
          disjuncts(
              goal,
              Tautology.excludedMiddle(term),
              (branch, side) -> names.one().assumeWhole(branch, side));
      names.finish();
      return step;
    }
    Names names = new Names(given);
    Step step =
        Structures.isStructured(term.type())
            ? components(goal, term, names)
            : branches(goal, term, names);
    names.finish();
    return step;
  }

  /** Gives names to the parts of a tuple or a binding. */
  static Step components(Goal goal, Term whole, Names names) {
    Type type = whole.type();
    List<String> usual = new ArrayList<>(type.labels());
    for (int i = usual.size(); i < type.parts().size(); i++) {
      usual.add(COMPONENTS.get(i % COMPONENTS.size()));
    }
    List<Term> fresh = names.variables(goal, usual, type.parts());
    Term equation = Terms.equal(whole, Structures.display(type, fresh));
    Term some = Terms.bind(Op.EXISTS, fresh, Terms.TRUE, Terms.TRUE, equation);
    Equation expansion = Structures.expand(whole);
    Theorem exists = Rules.existsI(some, expansion.right().args(), expansion.theorem());
    return Step.to(goal.declare(fresh), use -> Rules.existsE(exists, fresh, use))
        .then(next -> equate(next, Rules.assume(equation)));
  }

  private static Step branches(Goal goal, Term value, Names names) {
    Theorem cases = freeTypeFact(goal.theory(), value.type(), "cases");
    if (cases == null) {
      throw new TacticFailure(
          goal.show(value)
              + " is not a hypothesis, a predicate, a tuple, a binding or a value of a free type");
    }
    Theorem instance = Rules.allE(cases, List.of(value));
    Term declared = instance.conclusion().arg(0);
    Theorem either = Rules.impE(instance, Rules.assume(declared));
    Step step = disjuncts(goal, either, (branch, fact) -> branch(branch, fact, names));
    return Conditions.before(goal, List.of(declared), step);
  }

  private static Step branch(Goal goal, Theorem fact, Names names) {
    Term some = fact.conclusion();
    if (some.op() != Op.EXISTS) {
      return equate(goal, fact);
    }
    List<Term> fresh = names.variables(goal, some);
    Theorem instance = Rules.assume(Terms.instance(some, fresh));
    return Step.to(goal.declare(fresh), use -> Rules.existsE(fact, fresh, use))
        .then(next -> Names.none().assume(next, Rules.andEr(instance)))
        .then(next -> equate(next, Rules.andEl(instance)));
  }

  /** A fact such as {@code cases} or {@code induction} about a type, if it is a free type. */
  public static @Nullable Theorem freeTypeFact(Theory last, Type type, String fact) {
    for (Theory theory = last; theory != null; theory = theory.parent()) {
      if (theory.givens().contains(type)) {
        return theory.facts().get(type.name() + "." + fact);
      }
    }
    return null;
  }

  /** Uses a = b to remove a if it is a variable, and otherwise assumes it. */
  private static Step equate(Goal goal, Theorem equation) {
    return goal.variables().contains(equation.conclusion().arg(0))
        ? Locals.eliminate(goal, Equation.of(equation))
        : Names.none().assumeWhole(goal, equation);
  }

  /** Closes the goal if its hypotheses have false, or something obvious negated. */
  static Step contradiction(Goal goal) {
    Obvious obvious = Obvious.in(goal);
    for (Term fact : obvious.facts()) {
      Equation plain = Unfolding.until(fact, Set.of(Op.NOT, Op.FALSE), Obvious.PURE);
      if (plain != null) {
        Theorem denial = Rules.iffE(plain.theorem(), Objects.requireNonNull(obvious.prove(fact)));
        if (plain.right().op() == Op.FALSE) {
          return Step.closed(Rules.falseE(denial, goal.conclusion()));
        }
        Theorem denied = obvious.prove(plain.right().arg(0));
        if (denied != null) {
          return Step.closed(Rules.falseE(Rules.absurd(denied, denial), goal.conclusion()));
        }
      }
    }
    throw new TacticFailure("no hypothesis is false, or the negation of another");
  }

  /** Assumes the opposite of the conclusion, and asks for false or a hypothesis's opposite. */
  static Step contradict(Goal goal, @Nullable Hypothesis target, Names names) {
    Term p = goal.conclusion();
    Goal absurd = goal.withConclusion(Terms.FALSE);
    Step step =
        p.op() == Op.FALSE
            ? Step.to(goal)
            : Step.to(absurd, q -> Logic.byContradiction(p, q))
                .then(next -> names.assumeWhole(next, Rules.assume(Logic.opposite(p))));
    if (target == null) {
      return step;
    }
    Theorem held = Rules.assume(target.term());
    Equation plain = Unfolding.until(target.term(), Set.of(Op.NOT), Obvious.PURE);
    Theorem fact = plain == null ? held : Rules.iffE(plain.theorem(), held);
    return step.then(
        next ->
            Step.to(
                next.without(target).withConclusion(Logic.opposite(fact.conclusion())),
                q -> Logic.clash(q, fact)));
  }
}
