package qez.toolkit.eval;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;

/**
 * Splits facts about some variables into cases, until each is contradictory or gives the variables
 * values. The caller proves false in each case of the second kind, and the search joins the proofs.
 *
 * <p>The cases cover every solution but need not be solutions, so a fact may always be dropped. A
 * null proof means that some case was left open.
 */
final class Search {
  /** The most cases that one choice may have. */
  static final int WIDEST = 10_000;

  /** What the search is for. */
  enum Aim {
    /** One solution, which may be guessed, or the proof that there is none. */
    WITNESS,
    /** Every member of a set; one open case ends the search. */
    MEMBERS,
    /** The same for an unknown set, within another search. */
    SUPERSET,
    /** The terms at which it is worth using a universal fact. */
    INSTANCES
  }

  /** What the caller makes of a case in which the variables have values. */
  interface Leaf {
    @Nullable Supplier<Theorem> close(Search search, List<Equation> solution);
  }

  final Evaluator evaluator;
  final Aim aim;
  private final Leaf leaf;
  private final Resorts resorts;
  private boolean stopped;

  Search(Evaluator evaluator, Aim aim, Leaf leaf) {
    this.evaluator = evaluator;
    this.aim = aim;
    this.leaf = leaf;
    this.resorts = new Resorts(this);
  }

  @Nullable Supplier<Theorem> run(List<Term> variables, List<Deferred> facts) {
    return refute(new Branch(evaluator, variables, facts));
  }

  void stop() {
    stopped = true;
  }

  boolean isStopped() {
    return stopped;
  }

  @Nullable Supplier<Theorem> refute(Branch branch) {
    Supplier<Theorem> proof = stopped ? null : proceed(branch);
    if (proof == null && (aim == Aim.MEMBERS || aim == Aim.SUPERSET)) {
      stop();
    }
    return proof == null ? null : branch.discharge(proof);
  }

  /** Goes on with a branch. The proof is from the facts that the branch has at the end. */
  @Nullable Supplier<Theorem> proceed(Branch branch) {
    branch.propagate();
    if (branch.absurdity() != null) {
      return branch.absurdity();
    }
    return branch.isSolved() ? close(branch) : choose(branch);
  }

  @Nullable Supplier<Theorem> close(Branch branch) {
    if (aim != Aim.MEMBERS) {
      return leaf.close(this, branch.solution);
    }
    return evaluator.solutions.hinted(branch.witnesses, () -> leaf.close(this, branch.solution));
  }

  /** Takes the finite choice that has the fewest cases: a display, a range or an enumeration. */
  private @Nullable Supplier<Theorem> choose(Branch branch) {
    Range range = Range.narrowest(branch);
    int fewest = range == null ? WIDEST + 1 : range.size();
    Deferred listed = null;
    for (Deferred fact : branch.facts()) {
      Term p = fact.statement();
      if (p.op() == Op.MEMBER && p.arg(1).op() == Op.DISPLAY && branch.hasUnknown(p)) {
        evaluator.budget.spend(1 + p.arg(1).arity() / 16);
        int possible = 0;
        for (Term member : p.arg(1).args()) {
          possible += Displays.clash(p.arg(0), member) ? 0 : 1;
        }
        if (possible < fewest) {
          listed = fact;
          fewest = possible;
        }
      }
    }
    for (Term unknown : branch.unknowns) {
      int size = evaluator.freeTypes.enumerated(unknown.type());
      if (size > 0 && size < fewest) {
        return split(branch, requireNonNull(evaluator.freeTypes.cases(unknown)));
      }
    }
    if (listed != null) {
      branch.remove(listed);
      return split(branch, listed.rewrite(requireNonNull(Equation.meaning(listed.statement()))));
    }
    return range != null ? range.enumerate(this, branch) : resorts.apply(branch);
  }

  /** Refutes each case of a disjunction. */
  @Nullable Supplier<Theorem> split(Branch branch, Deferred either) {
    branch.remove(either);
    Map<Term, Supplier<Theorem>> proofs = cases(branch, Logic.operands(Op.OR, either.statement()));
    return proofs == null
        ? null
        : () -> Steps.cases(either.theorem(), p -> requireNonNull(proofs.get(p)).get());
  }

  /** A proof of false from each of the assumptions, or null if one of them is left open. */
  @Nullable Map<Term, Supplier<Theorem>> cases(Branch branch, Iterable<Term> assumptions) {
    Map<Term, Supplier<Theorem>> proofs = new HashMap<>();
    boolean complete = true;
    for (Term assumption : assumptions) {
      if (stopped) {
        return null;
      }
      evaluator.budget.spend(4);
      if (resorts.hasGuessed()) {
        evaluator.stumble();
      }
      Supplier<Theorem> proof =
          assumption.op() == Op.EQUAL && Displays.clash(assumption.arg(0), assumption.arg(1))
              ? () -> Displays.refuteClash(Rules.assume(assumption))
              : refute(branch.assuming(assumption));
      if (proof == null) {
        complete = false;
      } else {
        proofs.put(assumption, proof);
      }
    }
    return complete ? proofs : null;
  }
}
