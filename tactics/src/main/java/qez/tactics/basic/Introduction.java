package qez.tactics.basic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.rules.logic.Variables;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Step;
import qez.tactics.goal.TacticFailure;
import qez.tactics.goal.Unfolding;
import qez.tactics.script.Citation;
import qez.tactics.script.Quote;

/** The tactics that take a conclusion apart. */
public final class Introduction {
  private static final Set<Op> OPENED = Set.of(Op.FORALL, Op.IMPLIES, Op.NOT);

  private Introduction() {}

  /** Goes on with the other side of an equivalence whose left side is the conclusion. */
  public static Step convert(Goal goal, Equation equivalence) {
    return equivalence.isTrivial()
        ? Step.to(goal)
        : Step.to(
            goal.withConclusion(equivalence.right()),
            p -> Logic.backwards(equivalence.theorem(), p));
  }

  /** Unfolds the conclusion until it has one of the forms, and goes on with that. */
  private static Step as(Goal goal, Set<Op> forms, String what, Function<Goal, Step> next) {
    Equation unfolded = Unfolding.until(goal.conclusion(), forms, Obvious.in(goal));
    if (unfolded == null) {
      throw new TacticFailure(
          "the conclusion is not " + what + ": " + goal.show(goal.conclusion()));
    }
    return convert(goal, unfolded).then(next);
  }

  /** Takes as many steps as use up the names, for variables and hypotheses alike. */
  static Step intro(Goal goal, Names names) {
    return as(goal, OPENED, "a ∀, an implication or a negation", open -> once(open, names, names))
        .then(next -> names.isEmpty() ? Step.to(next) : intro(next, names));
  }

  /** Takes one step, and then one for each ∀ and ⇒ that comes to the top. */
  static Step introAll(Goal goal, Names hypotheses) {
    return as(
            goal,
            OPENED,
            "a ∀, an implication or a negation",
            open -> once(open, Names.none(), hypotheses))
        .then(next -> strip(next, hypotheses));
  }

  /** Introduces every outer ∀ and ⇒, if there are any. */
  public static Step strip(Goal goal, Names hypotheses) {
    Op op = goal.conclusion().op();
    if (op != Op.FORALL && op != Op.IMPLIES) {
      return Step.to(goal);
    }
    return once(goal, Names.none(), hypotheses).then(next -> strip(next, hypotheses));
  }

  /** One step on a conclusion that is a ∀, an implication or a negation. */
  public static Step once(Goal goal, Names variables, Names hypotheses) {
    Term p = goal.conclusion();
    if (p.op() != Op.FORALL) {
      boolean negation = p.op() == Op.NOT;
      return Step.to(
              goal.withConclusion(negation ? Terms.FALSE : p.arg(1)),
              q -> negation ? Rules.notI(p.arg(0), q) : Rules.impI(p.arg(0), q))
          .then(next -> hypotheses.assume(next, Rules.assume(p.arg(0))));
    }
    List<Term> fresh = variables.variables(goal, p);
    List<Term> parts = p.open(fresh);
    Step opened =
        Step.to(
            goal.declare(fresh).withConclusion(parts.get(2)),
            q -> Rules.allI(p, fresh, given(parts.get(0), given(parts.get(1), q))));
    return opened.then(
        next ->
            hypotheses.assumeRange(
                next, Rules.assume(parts.get(0)), List.of(Rules.assume(parts.get(1)))));
  }

  private static Theorem given(Term condition, Theorem q) {
    return condition.op() == Op.TRUE ? Rules.cut(Rules.trueI(), q) : Rules.impI(condition, q);
  }

  static Step split(Goal start) {
    return as(
        start,
        Set.of(Op.AND, Op.IFF),
        "a conjunction or an equivalence",
        goal -> {
          Term p = goal.conclusion();
          return p.op() == Op.AND
              ? conjuncts(goal)
              : convert(goal, Equation.of(Rules.meaning(p))).then(Introduction::conjuncts);
        });
  }

  /** A goal for each conjunct of the conclusion. */
  public static Step conjuncts(Goal goal) {
    List<Term> parts = Logic.operands(Op.AND, goal.conclusion()).stream().distinct().toList();
    return new Step(
        parts.stream().map(goal::withConclusion).toList(),
        proved -> {
          Map<Term, Theorem> known = new HashMap<>();
          proved.forEach(part -> known.put(part.conclusion(), part));
          return Logic.assemble(goal.conclusion(), known);
        });
  }

  /** The conclusion without its obvious conjuncts. */
  static Step prune(Goal goal) {
    Obvious obvious = Obvious.in(goal);
    List<Term> hard = new ArrayList<>();
    Map<Term, Theorem> easy = new HashMap<>();
    for (Term conjunct : Logic.operands(Op.AND, goal.conclusion())) {
      Theorem proof = obvious.prove(conjunct);
      if (proof == null) {
        hard.add(conjunct);
      } else {
        easy.put(conjunct, proof);
      }
    }
    return Step.to(
        goal.withConclusion(Unfolding.conjunction(hard)),
        rest -> {
          Map<Term, Theorem> known = new HashMap<>(easy);
          hard.forEach(conjunct -> known.put(conjunct, Logic.select(rest, conjunct)));
          return Logic.assemble(goal.conclusion(), known);
        });
  }

  static Step side(Goal start, boolean left) {
    return as(
        start,
        Set.of(Op.OR),
        "a disjunction",
        goal -> {
          Term p = goal.conclusion();
          return left
              ? Step.to(goal.withConclusion(p.arg(0)), q -> Rules.orIr(q, p.arg(1)))
              : Step.to(goal.withConclusion(p.arg(1)), q -> Rules.orIl(p.arg(0), q));
        });
  }

  /** Variables that are given no value stay under the quantifier. */
  static Step witness(Goal start, List<Citation.Value> values) {
    return as(
        start,
        Set.of(Op.EXISTS),
        "an ∃",
        goal -> {
          Term some = goal.conclusion();
          List<Citation.Value> left = new ArrayList<>(values);
          List<Term> witnesses = new ArrayList<>(Variables.of(some));
          List<Term> open = new ArrayList<>();
          for (int i = 0; i < witnesses.size(); i++) {
            Term x = witnesses.get(i);
            Quote value = Citation.take(left, x.name());
            if (value == null || value.isBlank()) {
              open.add(x);
            } else {
              witnesses.set(i, value.expression(goal, x.type()));
            }
          }
          if (!left.isEmpty()) {
            String name = left.get(0).name();
            String fault =
                name == null ? "there are too many values" : "there is no variable " + name;
            throw new TacticFailure(
                fault + "; the ∃ binds " + String.join(", ", some.head().names()));
          }
          return exhibit(goal, witnesses, open);
        });
  }

  private static Step exhibit(Goal goal, List<Term> witnesses, List<Term> open) {
    Term some = goal.conclusion();
    Term instance = Terms.instance(some, witnesses);
    if (open.isEmpty()) {
      return Step.to(goal.withConclusion(instance), p -> Rules.existsI(some, witnesses, p))
          .then(Introduction::prune);
    }
    List<Term> parts = some.open(witnesses);
    Term rest = Terms.bind(Op.EXISTS, open, parts.get(0), parts.get(1), parts.get(2));
    return Step.to(
        goal.withConclusion(rest),
        p -> Rules.existsE(p, open, Rules.existsI(some, witnesses, Rules.assume(instance))));
  }

  /** Sets by their members, where a member that is a tuple is split unless it has just one name. */
  static Step ext(Goal goal, List<String> given) {
    Term p = goal.conclusion();
    if (p.op() == Op.EQUAL && Structures.isStructured(p.arg(0).type())) {
      return convert(goal, Unfolding.parts(p)).then(Introduction::conjuncts);
    }
    if (p.op() != Op.EQUAL || !p.arg(0).type().isSet()) {
      throw new TacticFailure(
          "the conclusion is not an equation between sets, tuples or bindings: " + goal.show(p));
    }
    Type element = p.arg(0).type().element();
    boolean whole = element.kind() != Type.Kind.PRODUCT || given.size() == 1;
    Names names = new Names(given);
    Step step =
        convert(goal, Equation.of(Rules.meaning(p)))
            .then(all -> once(all, whole ? names : new Names(List.of("a member")), Names.none()));
    if (!whole) {
      step =
          step.then(
              open ->
                  Elimination.components(
                      open, open.variables().get(open.variables().size() - 1), names));
    }
    names.finish();
    return step;
  }

  /** The equations between the arguments at which two sides with one operator differ. */
  static Step congr(Goal goal) {
    Term p = goal.conclusion();
    if ((p.op() != Op.EQUAL && p.op() != Op.IFF) || !isParallel(p.arg(0), p.arg(1))) {
      throw new TacticFailure(
          "the conclusion is not an equation whose sides have one operator: " + goal.show(p));
    }
    return arguments(goal);
  }

  private static Step arguments(Goal goal) {
    Term left = goal.conclusion().arg(0);
    Term right = goal.conclusion().arg(1);
    List<Goal> goals = new ArrayList<>();
    for (int i = 0; i < left.arity(); i++) {
      goals.add(goal.withConclusion(Terms.same(left.arg(i), right.arg(i))));
    }
    return new Step(goals, proved -> Rules.congruence(left, proved))
        .then(
            part -> {
              Term sides = part.conclusion();
              boolean tuples = sides.arg(0).op() == Op.TUPLE && sides.arg(1).op() == Op.TUPLE;
              return tuples ? arguments(part) : Obvious.close(part);
            });
  }

  private static boolean isParallel(Term left, Term right) {
    return !left.op().isBinder()
        && left.arity() > 0
        && left.head().equals(right.head())
        && left.args().stream()
            .map(Term::type)
            .toList()
            .equals(right.args().stream().map(Term::type).toList());
  }
}
