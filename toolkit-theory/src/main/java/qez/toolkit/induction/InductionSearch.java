package qez.toolkit.induction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import qez.kernel.FreeType;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.tactics.basic.Introduction;
import qez.tactics.basic.Names;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.TacticFailure;
import qez.tactics.goal.Tacticals;
import qez.tactics.goal.Unfolding;
import qez.tactics.limit.Budget;

/**
 * Looks for one induction whose cases {@code auto} proves. It tries only subjects that a hypothesis
 * ties to a principle, and those that the conclusion says most about first.
 *
 * @param steps what the whole search may cost, which is little since most goals need no induction
 */
record InductionSearch(Induction induction, long steps) implements Tactic {
  private static final int MOST_SUBJECTS = 3;
  private static final int MOST_PRINCIPLES = 3;

  /** A case is given up when it has taken more than one in this many of the steps. */
  private static final int SHARE_OF_A_CASE = 6;

  /** A subject, and the principles that its hypotheses point to. */
  private record Candidate(Term subject, List<Principle.Fit> fits) {}

  /** Closes the goal, or leaves it as it is. */
  @Override
  public Step apply(Goal goal, Budget budget) {
    Tactic search = (start, part) -> open(start).then(next -> search(next, part));
    Step step = Induction.attempt(search, goal, budget.part(steps));
    return step == null ? Step.to(goal) : step;
  }

  /** Takes the outer ∀ and ⇒, and writes the maplets of hypotheses as pairs. */
  private static Step open(Goal goal) {
    return Introduction.strip(goal, Names.none())
        .then(
            opened -> {
              Step step = Step.to(opened);
              for (Hypothesis hypothesis : opened.hypotheses()) {
                if (hypothesis.term().op() == Op.MEMBER
                    && hypothesis.term().arg(0).op() == Op.APPLY) {
                  step = step.then(next -> Induction.withPair(next, hypothesis));
                }
              }
              return step;
            });
  }

  private Step search(Goal goal, Budget budget) {
    List<Tactic> attempts = new ArrayList<>(mutual(goal));
    attempts.addAll(attempts(goal, subjects(goal), budget));
    attempts.add(this::byParts);
    return first(attempts, goal, budget);
  }

  /** Takes apart an inclusion, an equation of sets or an equivalence, for the subjects in it. */
  private Step byParts(Goal goal, Budget budget) {
    List<Term> tried = subjects(goal);
    Step parts = parts(goal);
    if (parts.keeps(goal)) {
      throw new TacticFailure("the conclusion has no parts");
    }
    return parts.then(
        part -> {
          List<Term> subjects = subjects(part).stream().filter(x -> !tried.contains(x)).toList();
          List<Tactic> attempts = new ArrayList<>(List.of((same, rest) -> Step.to(same)));
          attempts.addAll(attempts(part, subjects, budget));
          return first(attempts, part, budget);
        });
  }

  private static Step parts(Goal goal) {
    Term p = goal.conclusion();
    if (p.op() == Op.AND) {
      return Introduction.conjuncts(goal).then(InductionSearch::open);
    }
    Equation plain =
        p.op() == Op.IFF || (p.op() == Op.EQUAL && p.arg(0).type().isSet())
            ? Equation.meaning(p)
            : Unfolding.until(p, Set.of(Op.FORALL), Obvious.PURE);
    return plain == null
        ? Step.to(goal)
        : Introduction.convert(goal, plain)
            .then(InductionSearch::open)
            .then(next -> p.op() == Op.MEMBER ? Step.to(next) : parts(next));
  }

  /** The first of the tactics whose goals {@code auto} proves. */
  Step first(List<Tactic> attempts, Goal goal, Budget budget) {
    for (Tactic attempt : attempts) {
      Step step = Tacticals.attempt(Tacticals.then(attempt, this::close), goal, budget);
      if (step != null) {
        return step;
      }
    }
    throw new TacticFailure("no induction was found");
  }

  Step close(Goal branch, Budget budget) {
    Step step = Induction.attempt(induction.auto(), branch, budget.part(steps / SHARE_OF_A_CASE));
    if (step == null || !step.isClosed()) {
      // This ends the whole search if its own steps have run out.
      budget.spend(1);
      throw new TacticFailure("a case is left");
    }
    return step;
  }

  /**
   * The tuples that hypotheses put in sets, then the variables by how often the conclusion has
   * them.
   */
  private static List<Term> subjects(Goal goal) {
    Stream<Term> tuples =
        goal.assumptions().stream()
            .filter(p -> p.op() == Op.MEMBER && p.arg(0).op() == Op.TUPLE)
            .map(p -> p.arg(0));
    Stream<Term> variables =
        goal.variables().stream()
            .filter(goal.conclusion()::mentions)
            .sorted(Comparator.comparingInt(x -> -count(x, goal.conclusion())));
    return Stream.concat(tuples, variables).distinct().toList();
  }

  private static int count(Term variable, Term term) {
    if (term.arity() == 0 || !term.mentions(variable)) {
      return term.equals(variable) ? 1 : 0;
    }
    return term.args().stream().mapToInt(arg -> count(variable, arg)).sum();
  }

  /** Each subject by its best principle, then by the next; each with nothing varied, then all. */
  List<Tactic> attempts(Goal goal, List<Term> subjects, Budget budget) {
    List<Principle> principles = Principle.marked(goal);
    List<Candidate> candidates = new ArrayList<>();
    for (Term subject : subjects) {
      if (candidates.size() < MOST_SUBJECTS && !isFlat(goal, subject.type())) {
        List<Principle.Fit> fits =
            induction.fits(goal, subject, principles, goal.assumptions(), budget).stream()
                .filter(Principle.Fit::isIndicated)
                .toList();
        if (!fits.isEmpty()) {
          candidates.add(new Candidate(subject, fits));
        }
      }
    }
    List<Tactic> attempts = new ArrayList<>();
    for (int rank = 0; rank < MOST_PRINCIPLES; rank++) {
      for (Candidate candidate : candidates) {
        if (rank < candidate.fits().size()) {
          Term subject = candidate.subject();
          Principle.Fit fit = candidate.fits().get(rank);
          List<Term> others =
              goal.variables().stream()
                  .filter(x -> !subject.mentions(x) && goal.conclusion().mentions(x))
                  .toList();
          for (List<Term> varying : Stream.of(List.<Term>of(), others).distinct().toList()) {
            attempts.add((start, part) -> Induction.on(start, subject, fit, varying, List.of()));
          }
        }
      }
    }
    return attempts;
  }

  /** Whether it is a free type that is not recursive, whose cases {@code auto} has tried. */
  private static boolean isFlat(Goal goal, Type type) {
    Theory paragraph = FreeTypePrinciple.paragraph(goal.theory(), type);
    if (paragraph == null) {
      return false;
    }
    List<Term> wholes = paragraph.givens().stream().map(Terms::given).toList();
    return paragraph.freeTypeGroup().stream()
        .flatMap(member -> member.branches().stream())
        .map(FreeType.Branch::domain)
        .noneMatch(domain -> domain != null && Members.uses(domain, wholes));
  }

  /** Mutual induction, if the conclusion is a conjunction of ∀. */
  private List<Tactic> mutual(Goal goal) {
    List<Term> conjuncts = Logic.operands(Op.AND, goal.conclusion());
    if (conjuncts.size() < 2 || conjuncts.stream().anyMatch(p -> p.op() != Op.FORALL)) {
      return List.of();
    }
    List<String> names = conjuncts.stream().map(all -> goal.fresh(all).get(0).name()).toList();
    return List.of((start, part) -> induction.mutual(start, names, List.of(), part));
  }
}
