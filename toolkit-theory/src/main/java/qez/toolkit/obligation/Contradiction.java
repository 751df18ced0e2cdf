package qez.toolkit.obligation;

import static qez.toolkit.obligation.Lists.concat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Logic;
import qez.rules.obligation.Consistency;
import qez.tactics.goal.Goal;

/**
 * Refutes a statement of consistency by a proof of false from its conjuncts, and finds a few of
 * them that clash. A given set that the statement takes to be infinite is here only inhabited.
 */
final class Contradiction {
  /** How many values of each type the quantifiers are tried at, in each round. */
  private static final List<Integer> WIDTHS = List.of(0, 3, 8);

  private static final long STEPS = 250_000;

  /** Sets for the generic formals to stand for, and the conjuncts with them. */
  private record Reading(List<Term> actuals, UnaryOperator<Term> at) {}

  private final Deduction deduction;
  private final List<Term> inhabited = new ArrayList<>();

  Contradiction(Deduction deduction) {
    this.deduction = deduction;
  }

  /** The reason why the statement is false, as the user reads it; null if none was proved. */
  @Nullable String refute(Term statement, boolean isOfFreeType) {
    if (isOfFreeType) {
      return infinitary(statement);
    }
    Term claim = statement;
    if (Consistency.assumesInfinity(claim, deduction.operators())) {
      Logic.operands(Op.AND, claim.arg(0)).forEach(declared -> inhabit(declared.arg(1).arg(1)));
      claim = claim.arg(2);
    }
    if (claim.op() == Op.EXISTS) {
      claim = Terms.instance(claim, deduction.root().fresh(claim));
    }
    List<Term> conjuncts = new ArrayList<>(new LinkedHashSet<>(Logic.operands(Op.AND, claim)));
    for (int width : WIDTHS) {
      for (Reading reading : readings()) {
        List<Term> used = clash(conjuncts, reading, width);
        if (used != null) {
          return report(least(used, reading, width), reading, width);
        }
      }
    }
    return null;
  }

  private void inhabit(Term given) {
    inhabited.add(Terms.member(deduction.fresh("some", given.type().element()), given));
  }

  private @Nullable String infinitary(Term statement) {
    Set<Term> givens = new LinkedHashSet<>();
    addGivens(statement, givens);
    givens.stream()
        .filter(set -> Subterms.of(set.type().element(), deduction) == null)
        .forEach(this::inhabit);
    for (Term condition : Logic.operands(Op.AND, statement)) {
      String fault = Infinitary.refute(condition, inhabited, deduction);
      if (fault != null) {
        return fault;
      }
    }
    return null;
  }

  private static void addGivens(Term term, Set<Term> givens) {
    if (term.op() == Op.GIVEN) {
      givens.add(term);
    }
    term.args().forEach(arg -> addGivens(arg, givens));
  }

  /** All formals alike as ∅, {0} or ℤ; and each one empty while the others are not. */
  private List<Reading> readings() {
    List<Term> formals = deduction.root().formals();
    Term empty = Terms.display(Type.INTEGER, List.of());
    Term single = Terms.display(Type.INTEGER, List.of(Terms.number(0)));
    Set<List<Term>> choices = new LinkedHashSet<>();
    choices.add(Collections.nCopies(formals.size(), empty));
    for (Term formal : formals) {
      choices.add(formals.stream().map(other -> other.equals(formal) ? empty : single).toList());
    }
    choices.add(Collections.nCopies(formals.size(), single));
    choices.add(Collections.nCopies(formals.size(), Terms.universe(Type.INTEGER)));
    return choices.stream()
        .map(actuals -> new Reading(actuals, Substitution.ofActuals(formals, actuals)::apply))
        .toList();
  }

  /** Those of the conjuncts from which false was proved; null if it was not. */
  private @Nullable List<Term> clash(List<Term> conjuncts, Reading reading, int width) {
    Theorem absurdity = absurdity(inhabited, conjuncts, reading, width);
    return absurdity == null
        ? null
        : conjuncts.stream()
            .filter(one -> absurdity.hypotheses().contains(reading.at.apply(one)))
            .toList();
  }

  private @Nullable Theorem absurdity(
      List<Term> given, List<Term> conjuncts, Reading reading, int width) {
    List<Term> facts = concat(given, conjuncts.stream().map(reading.at).toList());
    List<Theorem> instances = new ArrayList<>();
    if (width > 0) {
      Samples samples = new Samples(deduction, facts, Terms.and(facts), width);
      facts.forEach(fact -> instances.addAll(samples.of(Rules.assume(fact))));
    }
    List<Term> known = concat(facts, instances.stream().map(Theorem::conclusion).toList());
    Theorem absurdity = deduction.attempt(known, Terms.FALSE, STEPS);
    for (Theorem instance : instances) {
      if (absurdity != null && absurdity.hypotheses().contains(instance.conclusion())) {
        absurdity = Rules.cut(instance, absurdity);
      }
    }
    return absurdity;
  }

  /** Leaves out each conjunct without which there is still a clash, while the steps last. */
  private List<Term> least(List<Term> conjuncts, Reading reading, int width) {
    List<Term> kept = conjuncts;
    for (Term conjunct : conjuncts) {
      List<Term> rest = new ArrayList<>(kept);
      if (rest.remove(conjunct) && hasSteps()) {
        List<Term> fewer = clash(rest, reading, width);
        kept = fewer == null ? kept : fewer;
      }
    }
    return kept;
  }

  private boolean hasSteps() {
    return deduction.budget().remaining() > 2 * STEPS;
  }

  /** With no conjunct left, the fault is in an earlier paragraph. */
  private @Nullable String report(List<Term> clash, Reading reading, int width) {
    if (clash.isEmpty()) {
      return null;
    }
    Goal goal = deduction.goal(clash, Terms.FALSE);
    StringBuilder text =
        new StringBuilder(clash.size() == 1 ? "this cannot hold" : "these cannot all hold");
    for (int i = 0; i < reading.actuals.size(); i++) {
      text.append(i == 0 ? " when " : " and ").append(goal.formals().get(i).name());
      Term actual = reading.actuals.get(i);
      text.append(" = ")
          .append(actual.op() == Op.DISPLAY && actual.arity() == 0 ? "∅" : goal.show(actual));
    }
    if (!inhabited.isEmpty()
        && (!hasSteps() || absurdity(List.of(), clash, reading, width) == null)) {
      List<String> sets = inhabited.stream().map(fact -> goal.show(fact.arg(1))).toList();
      text.append(", unless ").append(String.join(" or ", sets)).append(" is empty");
    }
    text.append(':');
    clash.forEach(conjunct -> text.append("\n  ").append(goal.show(conjunct)));
    return text.toString();
  }
}
