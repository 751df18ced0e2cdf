package qez.toolkit.induction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import qez.kernel.Head;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Variables;
import qez.tactics.basic.Conditions;
import qez.tactics.basic.Introduction;
import qez.tactics.basic.Names;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Step;
import qez.tactics.goal.TacticFailure;
import qez.tactics.goal.Unfolding;

/** A principle at the motives of a goal: its cases as goals, and what they prove. */
final class Cases {
  private static final String HYPOTHESIS = "ih";

  private final List<Principle.Fit> fits;
  private final List<Motive> motives;
  private final Deque<String> names;
  private final List<Term> sets = new ArrayList<>();
  private final Substitution atSets;

  /**
   * There is a fit for each motive, and all have the same premises. The names are for the variables
   * of the cases, in order.
   */
  Cases(List<Principle.Fit> fits, List<Motive> motives, List<String> names) {
    this.fits = fits;
    this.motives = motives;
    this.names = new ArrayDeque<>(names);
    Map<Term, Term> values = new HashMap<>();
    for (Principle.Fit fit : fits) {
      Term set = motives.get(sets.size()).set(fit.principle().bound());
      sets.add(set);
      values.put(fit.principle().set(), set);
    }
    this.atSets = new Substitution(Map.of(), values);
  }

  /** The theorem of a motive's goal. It assumes the principle's premises. */
  Theorem conclusion(int index) {
    Principle.Fit fit = fits.get(index);
    Theorem member = Rules.instantiate(fit.principle().rule().theorem(), atSets);
    for (Deferred fact : fit.used()) {
      member = Rules.cut(fact.theorem(), member);
    }
    return motives.get(index).conclude(member);
  }

  /**
   * The main step after the side conditions, which are proved in the goal, and the cases, which are
   * proved in the rest of it.
   */
  Step before(Goal goal, Goal rest, Step main) {
    List<Step> sides = new ArrayList<>();
    List<Step> cases = new ArrayList<>();
    List<Term> proved =
        fits.stream().flatMap(fit -> fit.used().stream()).map(Deferred::statement).toList();
    for (Term general : fits.get(0).principle().rule().premises()) {
      Term premise = atSets.apply(general);
      if (Members.uses(premise, sets)) {
        boolean declares = premise.op() == Op.MEMBER && sets.contains(premise.arg(0));
        Theorem declared = declares ? Members.subset(premise) : null;
        cases.add(declared != null ? Step.closed(declared) : open(rest.withConclusion(premise)));
      } else if (!proved.contains(premise)) {
        sides.add(Step.to(goal.withConclusion(premise)));
      }
    }
    if (!names.isEmpty()) {
      throw new TacticFailure("nothing is left to be called " + String.join(", ", names));
    }
    sides.addAll(cases);
    return Conditions.after(sides, goal, main).then(Obvious::close);
  }

  private Step open(Goal goal) {
    Term p = goal.conclusion();
    if (p.op() == Op.MEMBER && sets.contains(p.arg(1))) {
      Motive motive = motives.get(sets.indexOf(p.arg(1)));
      return hypotheses(goal).then(next -> conclude(next, motive));
    }
    return switch (p.op()) {
      case FORALL -> Introduction.once(goal, variables(goal), Names.none()).then(this::open);
      case IMPLIES -> Introduction.once(goal, Names.none(), Names.none()).then(this::open);
      case AND -> Introduction.conjuncts(goal).then(this::open);
      default -> {
        Equation unfolded = Unfolding.until(p, Set.of(Op.FORALL), Obvious.PURE);
        yield unfolded != null
            ? Introduction.convert(goal, unfolded).then(this::open)
            : hypotheses(goal).then(next -> Introduction.convert(next, Members.openAll(p, sets)));
      }
    };
  }

  /** The one variable that has the subject's type takes the subject's name. */
  private Names variables(Goal goal) {
    Head binder = goal.conclusion().head();
    Goal taken = goal;
    List<String> usual = new ArrayList<>(binder.names());
    for (Motive motive : motives) {
      taken = taken.declare(motive.varied());
      Term subject = motive.variables().get(0);
      if (motive.variables().size() == 1
          && Collections.frequency(binder.types(), subject.type()) == 1) {
        usual.set(binder.types().indexOf(subject.type()), subject.name());
      }
    }
    List<String> chosen = new ArrayList<>();
    for (Term x : taken.fresh(usual, binder.types())) {
      String given = names.isEmpty() ? "_" : names.remove();
      chosen.add(given.equals("_") ? x.name() : given);
    }
    return new Names(chosen);
  }

  /** Spells out the induction hypotheses, and calls them ih, or ih1, ih2 and so on. */
  private Step hypotheses(Goal goal) {
    List<Hypothesis> inductive =
        goal.hypotheses().stream().filter(h -> Members.uses(h.term(), sets)).toList();
    Goal plain =
        goal.withHypotheses(
            goal.hypotheses().stream().filter(h -> !inductive.contains(h)).toList());
    List<Theorem> facts = new ArrayList<>();
    int number = inductive.size() == 1 && plain.hypothesis(HYPOTHESIS) == null ? 0 : 1;
    for (Hypothesis hypothesis : inductive) {
      Equation opened = Members.openAll(hypothesis.term(), sets);
      facts.add(Rules.iffE(opened.theorem(), Rules.assume(hypothesis.term())));
      while (number > 0 && plain.hypothesis(HYPOTHESIS + number) != null) {
        number++;
      }
      plain = plain.assume(number == 0 ? HYPOTHESIS : HYPOTHESIS + number, opened.right());
    }
    return Step.to(
        plain, use -> facts.stream().reduce(use, (sofar, fact) -> Rules.cut(fact, sofar)));
  }

  /**
   * Where the principle bounds its set, that the value lies within the bound is a goal of its own.
   */
  private Step conclude(Goal goal, Motive motive) {
    Equation meaning = Members.meaning(goal.conclusion());
    boolean bounded = Obvious.PURE.prove(range(goal.conclusion().arg(1))) == null;
    return Introduction.convert(goal, meaning)
        .then(next -> bounded ? Introduction.conjuncts(next) : Step.to(next))
        .then(motive::restore);
  }

  private static Term range(Term set) {
    return set.open(Variables.of(set)).get(0);
  }
}
