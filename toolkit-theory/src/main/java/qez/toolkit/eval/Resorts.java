package qez.toolkit.eval;

import static java.util.Objects.requireNonNull;
import static qez.kernel.Rules.assume;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Tautology;
import qez.toolkit.eval.Search.Aim;

/** What a search tries, in order, when no fact gives an unknown a plain finite range. */
final class Resorts {
  private static final int DEEPEST = 64;
  private static final int MOST_CONSTRUCTIONS = 4;
  private static final int NEIGHBOURS = 24;
  private static final int MOST_GUESSES = 150;

  /** How many cases may be left open before a search that could go on gives up. */
  private static final int MOST_DEAD_ENDS = 40;

  private final Search search;
  private final Evaluator evaluator;
  private int guesses;
  private int deadEnds;

  Resorts(Search search) {
    this.search = search;
    this.evaluator = search.evaluator;
  }

  boolean hasGuessed() {
    return guesses > 0;
  }

  @Nullable Supplier<Theorem> apply(Branch branch) {
    evaluator.budget.spend(10 + 2 * branch.facts().size());
    if (search.aim == Aim.INSTANCES && branch.solveEquation()) {
      return search.proceed(branch);
    }
    if (boundQuotients(branch)) {
      return search.proceed(branch);
    }
    Bounds bounds = new Bounds(branch, evaluator.budget);
    Supplier<Theorem> contradiction = bounds.contradiction();
    if (contradiction != null) {
      return contradiction;
    }
    Range range = bounds.range();
    if (range != null) {
      return range.enumerate(search, branch);
    }
    for (Deferred fact : branch.facts()) {
      if (fact.statement().op() == Op.OR) {
        return search.split(branch, fact);
      }
    }
    if (branch.resorts++ >= DEEPEST) {
      return guess(branch, bounds);
    }
    if (unfold(branch, true)) {
      branch.unbounded.removeIf(unknown -> search.aim == Aim.SUPERSET);
      return search.proceed(branch);
    }
    Subsets subsets = subsets(branch);
    if (subsets != null) {
      return subsets.enumerate(search, branch);
    }
    if (unfold(branch, false) || makeDisjunction(branch)) {
      return search.proceed(branch);
    }
    if (search.aim != Aim.SUPERSET) {
      evaluator.stumble();
    }
    if (instantiate(branch) || construct(branch)) {
      return search.proceed(branch);
    }
    return guess(branch, bounds);
  }

  private boolean boundQuotients(Branch branch) {
    boolean added = false;
    for (Deferred fact : branch.facts()) {
      added |= evaluator.division.addBounds(fact.statement(), branch);
    }
    return added;
  }

  /** Unfolds the memberships and the equations between sets that were put off, of one polarity. */
  private boolean unfold(Branch branch, boolean positive) {
    boolean changed = false;
    for (Deferred fact : branch.facts()) {
      Term atom = Steps.atom(fact.statement());
      if (positive == (fact.statement().op() != Op.NOT)) {
        Equation unfolded =
            atom.op() == Op.MEMBER
                ? evaluator.membership.unfold(atom)
                : atom.op() == Op.EQUAL ? Equation.meaning(atom) : null;
        if (unfolded != null) {
          branch.replace(fact, Steps.inAtom(fact, unfolded));
          changed = true;
        }
      }
    }
    return changed;
  }

  private @Nullable Subsets subsets(Branch branch) {
    if (search.aim == Aim.INSTANCES) {
      return null;
    }
    for (Term unknown : branch.unknowns) {
      // Within the search for a superset, only smaller types are tried, so that the nesting ends.
      boolean wanted = search.aim != Aim.SUPERSET || branch.isAskedFor(unknown);
      if (wanted && unknown.type().isSet() && !branch.unbounded.contains(unknown)) {
        Subsets subsets = Subsets.of(evaluator, branch, unknown);
        if (subsets != null) {
          return subsets;
        }
        branch.unbounded.add(unknown);
      }
    }
    return null;
  }

  /** Restates one fact as a disjunction. */
  private static boolean makeDisjunction(Branch branch) {
    for (Deferred fact : branch.facts()) {
      Deferred plain =
          fact.statement().op() == Op.IMPLIES
              ? fact.rewrite(requireNonNull(Tautology.eliminate(fact.statement())))
              : fact;
      Equation either = Tautology.disjunctive(plain.statement());
      Term conditional = either == null ? conditionalIn(fact.statement()) : null;
      if (either != null) {
        branch.replace(fact, plain.rewrite(either));
        return true;
      }
      if (conditional != null) {
        branch.replace(fact, byCondition(fact, conditional));
        return true;
      }
    }
    return false;
  }

  private static @Nullable Term conditionalIn(Term term) {
    if (term.op().isBinder() || !term.hasFreeVariables()) {
      return null;
    }
    Term found = term.op() == Op.IF ? term : null;
    for (int i = 0; found == null && i < term.arity(); i++) {
      found = conditionalIn(term.arg(i));
    }
    return found;
  }

  /** From P(if c then a else b), that c ∧ P(a) or ¬ c ∧ P(b). */
  private static Deferred byCondition(Deferred fact, Term conditional) {
    Term condition = conditional.arg(0);
    List<Deferred> cases = new ArrayList<>();
    for (Term assumed : List.of(condition, Terms.not(condition))) {
      Equation truth = new Verdict(cases.isEmpty(), Deferred.assume(assumed)).equation();
      Equation decided = Equation.inArgument(conditional, 0, truth);
      Equation chosen = decided.then(requireNonNull(Equation.meaning(decided.right())));
      Deferred rest = fact.rewrite(Logic.replace(fact.statement(), List.of(chosen)));
      cases.add(
          rest.derive(Terms.and(assumed, rest.statement()), p -> Rules.andI(assume(assumed), p)));
    }
    Deferred yes = cases.get(0);
    Deferred no = cases.get(1);
    return Deferred.of(
        Terms.or(yes.statement(), no.statement()),
        () ->
            Logic.byCases(
                condition,
                Rules.orIr(yes.theorem(), no.statement()),
                Rules.orIl(yes.statement(), no.theorem())));
  }

  /** Replaces each universal fact by those of its instances that may be false. */
  private boolean instantiate(Branch branch) {
    boolean changed = false;
    for (Deferred fact : branch.facts()) {
      Term quantifier = Steps.atom(fact.statement());
      if (search.aim != Aim.INSTANCES
          && (quantifier.op() == Op.FORALL || quantifier.op() == Op.EXISTS)) {
        for (List<Term> values : Instances.of(search, branch, quantifier)) {
          branch.replace(fact, Steps.specialize(fact, values));
          changed = true;
        }
      }
    }
    return changed;
  }

  /** Splits an unknown of a free type by its branches. */
  private boolean construct(Branch branch) {
    for (Term unknown : branch.unknowns) {
      Deferred cases = evaluator.freeTypes.cases(unknown);
      if (cases != null && branch.constructions++ < MOST_CONSTRUCTIONS) {
        branch.add(cases);
        return true;
      }
    }
    return false;
  }

  /** Leaves the case open, but may come upon a witness. */
  private @Nullable Supplier<Theorem> guess(Branch branch, Bounds bounds) {
    if (++deadEnds > MOST_DEAD_ENDS) {
      search.stop();
    }
    if (search.aim != Aim.WITNESS) {
      return null;
    }
    for (Term unknown : branch.unknowns) {
      List<Term> values = values(unknown, branch, bounds);
      if (!values.isEmpty() && branch.isAskedFor(unknown)) {
        for (int i = 0; i < values.size() && guesses++ < MOST_GUESSES; i++) {
          search.refute(branch.assuming(Terms.equal(unknown, values.get(i))));
        }
        return null;
      }
    }
    return search.close(branch);
  }

  private static List<Term> values(Term unknown, Branch branch, Bounds bounds) {
    Type type = unknown.type();
    List<Term> values = new ArrayList<>();
    if (type.isSet()) {
      List<Term> members = new ArrayList<>();
      for (Deferred fact : branch.facts()) {
        Term p = fact.statement();
        if (p.op() == Op.MEMBER && p.arg(1).equals(unknown) && !p.arg(0).mentions(unknown)) {
          members.add(p.arg(0));
        }
      }
      values.add(Terms.display(type.element(), members));
      values.add(Terms.universe(type.element()));
    } else if (type.equals(Type.INTEGER)) {
      BigInteger centre = bounds.near(unknown);
      for (int i = 0; i < NEIGHBOURS; i++) {
        values.add(Terms.number(centre.add(BigInteger.valueOf(i % 2 == 0 ? -i / 2 : (i + 1) / 2))));
      }
    }
    return values;
  }
}
