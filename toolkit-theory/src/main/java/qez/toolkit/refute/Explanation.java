package qez.toolkit.refute;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.tactics.goal.Goal;
import qez.toolkit.value.Model;
import qez.toolkit.value.Truth;

/** A counterexample in words: the given sets, the values, and the part of the goal that fails. */
final class Explanation {

  /** The value of a side is not shown if its term has more nodes than this. */
  private static final int MOST_SIZE = 400;

  private final Goal goal;
  private final Listing listing;
  private final Claim claim;
  private final List<Term> variables;
  private final List<String> lines = new ArrayList<>();

  private Model model;

  Explanation(Goal goal, Claim claim, Model model) {
    this.goal = goal;
    this.listing = new Listing(goal);
    this.claim = claim;
    this.variables = new ArrayList<>(claim.variables());
    this.model = model;
  }

  String text() {
    lines.addAll(
        listing.of(model, claim.variables(), Terms.and(claim.hypothesesAnd(claim.conclusion()))));
    Conjunct failing = failingPart(new Conjunct(claim.conclusion(), null));
    lines.add("fails" + failing.place() + ": " + goal.show(failing.predicate()));
    addReasons(failing.predicate());
    return String.join("\n", lines);
  }

  /** Goes down through conjunctions, schemas, ⇒ and ∀ to the smallest part that is false. */
  private Conjunct failingPart(Conjunct whole) {
    Term predicate = whole.predicate();
    if (predicate.op() == Op.IMPLIES) {
      return failingPart(whole.with(predicate.arg(1)));
    }
    if (predicate.op() == Op.FORALL) {
      List<Term> fresh = fresh(predicate);
      Term instance = Terms.instance(predicate, fresh);
      Model extended = model.extend(fresh, Terms.not(instance));
      if (extended != null) {
        model = extended;
        fresh.forEach(variable -> lines.add(listing.line(extended, variable)));
        return failingPart(whole.with(instance));
      }
    }
    for (Conjunct part : whole.parts(false)) {
      if (model.truth(part.predicate()) == Truth.FALSE) {
        return failingPart(part);
      }
    }
    return whole;
  }

  private List<Term> fresh(Term binder) {
    List<Term> fresh = goal.withVariables(variables).fresh(binder);
    variables.addAll(fresh);
    return fresh;
  }

  private void addReasons(Term failing) {
    Term atom = failing.op() == Op.NOT ? failing.arg(0) : failing;
    if (atom.op() == Op.IFF) {
      for (Term side : atom.args()) {
        Truth truth = model.truth(side);
        if (truth != Truth.UNKNOWN) {
          lines.add("  " + goal.show(side) + " is " + truth.name().toLowerCase(Locale.ROOT));
        }
        if (truth == Truth.FALSE) {
          addObstacle(side);
        }
      }
    } else if (atom.op() == Op.EQUAL || atom.op() == Op.MEMBER) {
      boolean infix = atom.arg(0).op() == Op.TUPLE && atom.arg(1).op() == Op.CONSTANT;
      List<Term> sides = infix ? atom.arg(0).args() : atom.args();
      sides.stream().filter(Explanation::isCompound).forEach(this::addSide);
    }
    addObstacle(failing);
  }

  private static boolean isCompound(Term side) {
    return side.op() != Op.CONSTANT && side.op() != Op.BINDING && side.arity() > 0;
  }

  private void addSide(Term side) {
    boolean calculus = side.type().isSchema() && side.op() != Op.APPLY;
    Term value = calculus ? null : model.value(side);
    if (value != null && value.size() <= MOST_SIZE && !goal.show(value).equals(goal.show(side))) {
      lines.add("  " + listing.equation(side, value));
    }
  }

  /**
   * Says why there is no after-state, or no witness: with the equations taken first, the first
   * conjunct that cannot be satisfied along with those before it.
   */
  private void addObstacle(Term predicate) {
    int before = variables.size();
    List<Conjunct> conjuncts = new ArrayList<>();
    flatten(new Conjunct(predicate, null), conjuncts);
    List<Term> hidden = List.copyOf(variables.subList(before, variables.size()));
    variables.removeAll(hidden);
    conjuncts.sort(Comparator.comparing(conjunct -> lateness(conjunct.predicate(), hidden)));
    List<Term> predicates = conjuncts.stream().map(Conjunct::predicate).toList();
    Model partial = hidden.isEmpty() ? null : model.extend(hidden, Terms.TRUE);
    int satisfied = 0;
    for (int high = conjuncts.size(); partial != null && high - satisfied > 1; ) {
      int middle = (satisfied + high) / 2;
      Model further = model.extend(hidden, Terms.and(predicates.subList(0, middle)));
      partial = further == null ? partial : further;
      satisfied = further == null ? satisfied : middle;
      high = further == null ? middle : high;
    }
    if (partial != null
        && conjuncts.size() > 1
        && partial.truth(predicates.get(satisfied)) == Truth.FALSE) {
      Conjunct obstacle = conjuncts.get(satisfied);
      lines.add("  cannot be met" + obstacle.place() + ": " + goal.show(obstacle.predicate()));
      for (Term variable : hidden) {
        Term value = obstacle.predicate().mentions(variable) ? partial.value(variable) : null;
        if (value != null) {
          lines.add("    " + listing.equation(variable, value));
        }
      }
    }
  }

  private static int lateness(Term predicate, List<Term> hidden) {
    if (hidden.stream().noneMatch(predicate::mentions)) {
      return 0;
    }
    return predicate.op() == Op.EQUAL && predicate.args().stream().anyMatch(hidden::contains)
        ? 1
        : 2;
  }

  private void flatten(Conjunct conjunct, List<Conjunct> all) {
    Term predicate = conjunct.predicate();
    List<Conjunct> parts =
        predicate.op() == Op.EXISTS
            ? List.of(conjunct.with(Terms.instance(predicate, fresh(predicate))))
            : conjunct.parts(true);
    if (parts.isEmpty() && predicate.op() != Op.TRUE) {
      all.add(conjunct);
    }
    parts.forEach(part -> flatten(part, all));
  }
}
