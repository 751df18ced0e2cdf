package qez.toolkit.induction;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.rules.logic.Deferred;
import qez.rules.logic.Logic;
import qez.rules.logic.Match;
import qez.rules.logic.Variables;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Schematic;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Mark;

/**
 * An induction principle, taken apart. Its conclusion is t ∈ W for an unknown set W. The premises
 * that mention W are its <em>cases</em>, and the others that mention t are its <em>targets</em>,
 * which say what t must be.
 */
record Principle(Schematic rule) {
  /**
   * A principle at a subject.
   *
   * @param used the facts that prove its targets
   * @param distance how far the farthest of them is from a hypothesis
   * @param complete whether every target is obvious or among those facts
   */
  record Fit(Principle principle, List<Deferred> used, int distance, boolean complete) {
    /** Whether the hypotheses point to this principle, and not just the subject's type. */
    boolean isIndicated() {
      return complete && !used.isEmpty();
    }
  }

  /** The principle that a lemma states; null if it does not conclude that something is in a W. */
  static @Nullable Principle of(Schematic lemma) {
    for (Schematic reading : lemma.readings()) {
      Term p = reading.conclusion();
      if (p.op() == Op.MEMBER
          && reading.unknowns().contains(p.arg(1))
          && !Schematic.isFormal(p.arg(1))) {
        return new Principle(reading);
      }
    }
    return null;
  }

  /** The principles among the goal's lemmas, oldest first. */
  static List<Principle> marked(Goal goal) {
    List<Principle> principles = new ArrayList<>();
    for (Lemma lemma : goal.lemmas().all()) {
      Principle principle = lemma.has(Mark.INDUCTION) ? of(Schematic.of(lemma)) : null;
      if (principle != null) {
        principles.add(principle);
      }
    }
    return principles;
  }

  /** The unknown W. */
  Term set() {
    return rule.conclusion().arg(1);
  }

  private boolean isCase(Term premise) {
    return premise.mentions(set());
  }

  /** The set C of the declaration W : ℙ C, if there is one. */
  @Nullable Term bound() {
    for (Term premise : rule.premises()) {
      if (premise.op() == Op.MEMBER && premise.arg(0).equals(set())) {
        Term power = premise.arg(1);
        while (power != null && power.op() == Op.CONSTANT) {
          power = Meaning.of(power);
        }
        return power != null && power.op() == Op.POWER ? power.arg(0) : null;
      }
    }
    return null;
  }

  /** Whether the cases depend on a variable, which must then stay fixed. */
  boolean fixes(Term variable) {
    return rule.premises().stream().anyMatch(p -> isCase(p) && p.mentions(variable));
  }

  /** The principle of a free type, which is at its subject already. */
  Fit fit(List<Evidence> facts) {
    List<Deferred> used =
        facts.stream()
            .map(Evidence::fact)
            .filter(fact -> rule.premises().contains(fact.statement()))
            .toList();
    return new Fit(this, used, 0, true);
  }

  /** The principle at a subject, with its other unknowns found from the facts; null if it fails. */
  @Nullable Fit fit(Term subject, List<Evidence> facts, Obvious obvious) {
    Term pattern = rule.conclusion().arg(0);
    Match match = rule.match();
    if (!match.term(pattern, subject)) {
      return null;
    }
    List<Deferred> used = new ArrayList<>();
    int distance = 0;
    boolean complete = true;
    for (Term premise : rule.premises()) {
      if (isCase(premise)
          || !Variables.anyFreeIn(pattern.freeVariables(), premise)
          || saysNothing(premise)) {
        continue;
      }
      Evidence found = first(facts, premise, match, subject);
      complete &= found != null;
      if (found != null) {
        match.term(premise, found.fact().statement());
        used.add(found.fact());
        distance = Math.max(distance, found.distance());
      }
    }
    Principle fitted = new Principle(rule.solve(match, obvious, true));
    boolean determined = fitted.rule.unknowns().equals(List.of(fitted.set()));
    return determined ? new Fit(fitted, used, distance, complete) : null;
  }

  /** Any membership would match x ∈ X for a formal X. */
  private static boolean saysNothing(Term premise) {
    return Obvious.PURE.prove(premise) != null
        || (premise.op() == Op.MEMBER && Schematic.isFormal(premise.arg(1)));
  }

  /**
   * The first fact that is the target, and gives no parameter a value that has the subject in it.
   */
  private @Nullable Evidence first(List<Evidence> facts, Term target, Match match, Term subject) {
    for (Evidence evidence : facts) {
      Match longer = match.copy();
      if (longer.term(target, evidence.fact().statement())
          && rule.unknowns().stream()
              .filter(x -> match.value(x) == null)
              .map(longer::value)
              .noneMatch(value -> value != null && Logic.occurs(subject, value))) {
        return evidence;
      }
    }
    return null;
  }
}
