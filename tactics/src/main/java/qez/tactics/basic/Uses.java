package qez.tactics.basic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Match;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Schematic;
import qez.tactics.goal.Step;
import qez.tactics.goal.TacticFailure;
import qez.tactics.script.Citation;
import qez.tactics.script.Reference;

/** The tactics that use a lemma, a hypothesis, or a claim that is made on the spot. */
final class Uses {
  private Uses() {}

  /** Proves the conclusion by the first reading of what is cited that matches it. */
  static Step apply(Goal goal, Citation cited) {
    Schematic rule = cited.schematic(goal);
    Obvious obvious = Obvious.in(goal);
    Term wanted = goal.conclusion();
    Schematic vague = null;
    for (Schematic reading : withSymmetry(rule.readings())) {
      Match match = reading.match();
      if (match.term(reading.conclusion(), wanted)) {
        Schematic solved = reading.solve(match, obvious, false);
        if (solved.isDetermined()) {
          return Conditions.before(goal, solved.premises(), Step.closed(solved.theorem()));
        }
        vague = vague == null ? solved : vague;
      }
    }
    if (vague == null && (wanted.op() == Op.FORALL || wanted.op() == Op.IMPLIES)) {
      return Introduction.once(goal, Names.none(), Names.none()).then(next -> apply(next, cited));
    }
    if (vague != null) {
      throw undetermined(cited, vague);
    }
    throw new TacticFailure(
        cited.name()
            + " concludes\n    "
            + Schematic.show(rule.stripped().conclusion(), goal)
            + "\n  which does not match\n    "
            + goal.show(wanted));
  }

  private static List<Schematic> withSymmetry(List<Schematic> readings) {
    List<Schematic> all = new ArrayList<>(readings);
    for (Schematic reading : readings) {
      if (reading.conclusion().op() == Op.EQUAL || reading.conclusion().op() == Op.IFF) {
        all.add(reading.concluding(Rules.symm(reading.theorem())));
      }
    }
    return all;
  }

  static TacticFailure undetermined(Citation cited, Schematic rule) {
    return new TacticFailure(
        "nothing here tells what "
            + rule.undetermined()
            + " in "
            + cited.name()
            + " should be; give values as "
            + cited.name()
            + "(x := e), and generic actuals as "
            + cited.name()
            + "[S]");
  }

  /** Goes on with an instance of what is cited, after goals for its premises. */
  static Step use(Goal goal, Citation cited, List<Reference> from, Function<Theorem, Step> next) {
    Schematic rule = cited.schematic(goal);
    if (!from.isEmpty()) {
      rule = forward(goal, cited, rule, from);
    } else if (cited.values().isEmpty() && !rule.isDetermined()) {
      rule = rule.stripped();
    }
    while (rule.conclusion().op() == Op.IMPLIES) {
      rule = Objects.requireNonNull(rule.strip());
    }
    Schematic solved = rule.solve(rule.match(), Obvious.in(goal), false);
    if (!solved.isDetermined()) {
      throw undetermined(cited, solved);
    }
    return Conditions.before(goal, solved.premises(), next.apply(solved.theorem()));
  }

  /** The least weakening of the rule that has each of the hypotheses among its premises. */
  private static Schematic forward(
      Goal goal, Citation cited, Schematic rule, List<Reference> from) {
    List<Hypothesis> given = from.stream().map(reference -> reference.hypothesis(goal)).toList();
    for (Schematic reading : rule.readings()) {
      Match match = fit(reading.premises(), given, reading.match());
      if (match != null) {
        return reading.with(match.substitution());
      }
    }
    List<String> names = given.stream().map(Hypothesis::name).toList();
    throw new TacticFailure(
        "the premises of "
            + cited.name()
            + " do not match "
            + String.join(", ", names)
            + "; they are\n    "
            + Schematic.show(Terms.and(rule.stripped().premises()), goal));
  }

  /** Matches each hypothesis with a premise of its own, taking declarations last. */
  private static @Nullable Match fit(List<Term> premises, List<Hypothesis> given, Match match) {
    if (given.isEmpty()) {
      return match;
    }
    List<Term> order = new ArrayList<>(premises);
    order.sort(Comparator.comparing(Uses::isTypeDeclaration));
    for (Term premise : order) {
      Match longer = match.copy();
      if (longer.term(premise, given.get(0).term())) {
        List<Term> others = new ArrayList<>(premises);
        others.remove(premise);
        Match whole = fit(others, given.subList(1, given.size()), longer);
        if (whole != null) {
          return whole;
        }
      }
    }
    return null;
  }

  /** Whether the premise is x ∈ X for a formal X, which any membership would match. */
  private static boolean isTypeDeclaration(Term premise) {
    return premise.op() == Op.MEMBER && Schematic.isFormal(premise.arg(1));
  }

  /** Adds an instance in which the premises that are not obvious stay as an implication. */
  static Step instantiate(Goal goal, Citation cited, Names names) {
    Obvious obvious = Obvious.in(goal);
    Schematic rule = cited.schematic(goal);
    Schematic solved = rule.solve(rule.match(), obvious, true);
    if (!solved.formals().isEmpty()) {
      throw undetermined(cited, solved);
    }
    return names.assumeWhole(goal, solved.generalised(obvious));
  }

  /** First the claim, then the goal with the claim as a hypothesis. */
  static Step have(Goal goal, Term claim, Function<Theorem, Step> next) {
    return Conditions.before(goal, List.of(claim), next.apply(Rules.assume(claim)));
  }

  /** First the goal with the claim as a hypothesis, then the claim. */
  static Step suffices(Goal goal, Term claim, Names names) {
    Step given = names.assumeWhole(goal, Rules.assume(claim));
    Goal rest = goal.withConclusion(claim);
    return new Step(List.of(goal, rest), both -> Rules.cut(both.get(1), both.get(0)))
        .refine(List.of(given, Step.to(rest)));
  }

  static Step describe(Goal goal, Term term, Names names) {
    if (term.op() != Op.APPLY && term.op() != Op.MU) {
      throw new TacticFailure(goal.show(term) + " is neither an application nor a μ");
    }
    return names.assumeWhole(goal, Rules.description(term));
  }

  /** Takes the goal for granted, so that all that rests on it is open. */
  static Step sorry(Goal goal) {
    return Step.closed(goal.theory().unproved("sorry", goal.conclusion()));
  }
}
