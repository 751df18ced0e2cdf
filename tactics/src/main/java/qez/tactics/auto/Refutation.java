package qez.tactics.auto;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.tactics.goal.Goal;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;
import qez.tactics.limit.Budget;
import qez.tactics.simp.Normalizer;
import qez.tactics.simp.RuleBook;
import qez.tactics.solver.Node;
import qez.tactics.solver.Solver;

/** One search for a contradiction between a goal's hypotheses and the denial of its conclusion. */
final class Refutation {
  private final Problem problem;
  private final Background background;
  private final List<Lemma> hints;
  private final Memberships memberships;
  private final Definitions definitions;
  private final Unfoldings unfoldings;
  private final Splits splits;
  private final Instances instances;
  private final Guesses guesses;
  private final Map<Node, Universal> universals = new HashMap<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<LawBook.Page> pages = new ArrayList<>();
  private final BitSet named = new BitSet();
  private boolean hasRemote;

  private boolean loaded;

  /**
   * Gets ready to search.
   *
   * @param hints lemmas to be used as readily as the facts are
   */
  Refutation(Goal goal, List<Lemma> hints, Budget budget) {
    Lemmas lemmas = goal.lemmas();
    Trace trace = new Trace(goal);
    trace.start();
    List<Deferred> all = new ArrayList<>();
    goal.assumptions().forEach(hypothesis -> all.add(Deferred.assume(hypothesis)));

    List<Term> statements = new ArrayList<>(List.of(goal.conclusion()));
    all.forEach(fact -> statements.add(fact.statement()));
    hints.forEach(hint -> statements.add(hint.statement()));
    background = new Background(goal.theory(), lemmas, statements);
    all.addAll(background.facts());
    this.hints = new ArrayList<>(background.generic());
    for (Lemma hint : hints) {
      if (hint.formals().isEmpty()) {
        all.add(hint.fact());
      } else {
        this.hints.add(hint);
      }
    }
    RuleBook book = RuleBook.of(lemmas).plus(background.graphs());
    Skolems skolems = new Skolems();
    Deferred denial = Deferred.assume(Terms.not(goal.conclusion()));
    Preparation prepared = new Preparation(all, denial, new Normalizer(book, budget), skolems);
    problem =
        new Problem(
            new Solver(budget), prepared.normalizer(), skolems, lemmas, background, budget, trace);
    prepared.denials().forEach(fact -> problem.add(fact, List.of(), 0));
    problem.solver().focus();
    prepared.facts().forEach(fact -> problem.add(fact, List.of(), 0));
    memberships = new Memberships(problem);
    definitions = new Definitions(problem, memberships);
    unfoldings = new Unfoldings(problem);
    splits = new Splits(problem);
    instances = new Instances(problem);
    guesses = new Guesses(problem, instances);
    hasRemote = background.remote().isEmpty();
  }

  /** False from the facts' hypotheses, or null if there is nothing left to try. */
  @Nullable Theorem run(int heaviest) {
    while (problem.solver().solve()) {
      if (!definitions.run() && !round(heaviest)) {
        return null;
      }
    }
    return problem.skolems().discharge(problem.solver().proof());
  }

  private boolean round(int heaviest) {
    View view = new View(problem.solver(), problem.budget());
    if (nameWitnesses(view)) {
      return true;
    }
    Agenda agenda = new Agenda();
    instances.startRound();
    List<Universal> quantifiers = new ArrayList<>();
    for (Node some : view.with(Op.EXISTS)) {
      if (some.value() < 0) {
        quantifiers.add(universals.computeIfAbsent(some, this::universal));
      }
    }
    int weight = Weights.LIKELY;
    for (; weight <= heaviest && (weight == Weights.LIKELY || agenda.needs(weight)); weight++) {

      proposeSteps(weight, view, agenda);
      for (Universal rule : quantifiers) {
        instances.match(rule, weight, view, agenda);
        if (!unfoldings.opens(rule.guard())) {
          guesses.propose(rule, weight, view, agenda);
        }
      }
      matchLemmas(weight, view, agenda);
    }
    problem.trace().round(view.nodes().size(), weight - 1, problem.budget().spent());
    agenda.run();
    return !agenda.isEmpty();
  }

  /** Names values for each true ∃ that no live terms satisfy, and says whether there was one. */
  private boolean nameWitnesses(View view) {
    List<Node> due = new ArrayList<>();
    for (Node some : view.with(Op.EXISTS)) {
      if (some.value() > 0 && !named.get(some.id()) && !isSatisfied(some, view)) {
        named.set(some.id());
        due.add(some);
      }
    }
    for (Node some : due) {
      Deferred choice = problem.skolems().choose(some.term());
      Equation normal = problem.normalizer().rewrite(choice.statement().arg(1));
      Equation whole = Equation.inArgument(choice.statement(), 1, normal);
      problem.add(choice.rewrite(whole), List.of(some), some.generation());
    }
    return !due.isEmpty();
  }

  private boolean isSatisfied(Node some, View view) {
    Universal rule = universals.computeIfAbsent(some, this::universal);
    return new Matcher(view, rule, problem).satisfies();
  }

  private Universal universal(Node some) {
    problem.budget().spend(some.term().size());
    return new Universal(some);
  }

  private void proposeSteps(int weight, View view, Agenda agenda) {
    if (weight == Weights.LIKELY) {
      memberships.propose(view, agenda);
      unfoldings.proposeLikely(view, agenda);
      splits.proposeIntegers(view, agenda);
      splits.proposeNearMisses(view, agenda);
    }
    if (weight == Weights.PLAUSIBLE) {
      splits.proposeCases(view, agenda);
    }
    if (weight == Weights.POSSIBLE) {
      splits.proposeSets(agenda);
      splits.proposeLists(view, agenda);
      if (!hasRemote) {
        agenda.propose(weight + 1, this::addRemote);
      }
    }
    if (weight == Weights.LAST) {
      unfoldings.proposeLast(view, agenda);
    }
  }

  private void addRemote() {
    hasRemote = true;
    for (Deferred fact : background.remote()) {
      problem.add(problem.normalizer().rewrite(fact), List.of(), Weights.PLAUSIBLE);
    }
  }

  private void matchLemmas(int weight, View view, Agenda agenda) {
    if (!loaded) {
      load();
    }
    problem.budget().spend((rules.size() + pages.size()) / 16);
    rules.forEach(rule -> instances.match(rule, weight, view, agenda));
    for (LawBook.Page page : pages) {
      if (page.weight() <= weight && page.mayMatch(view)) {
        page.rules().forEach(rule -> instances.match(rule, weight, view, agenda));
      }
    }
  }

  /** Many goals need no lemma, so none is looked at until then. */
  private void load() {
    loaded = true;
    Normalizer normalizer = problem.normalizer();
    hints.forEach(hint -> rules.addAll(LawRule.of(hint, normalizer, Weights.LIKELY, true)));
    for (Map.Entry<Constant, List<Lemma>> facts : background.constructors().entrySet()) {
      for (Lemma fact : facts.getValue()) {
        rules.addAll(LawRule.ofConstructor(fact, facts.getKey(), normalizer));
      }
    }
    pages.addAll(LawBook.of(problem.lemmas()).pages());
    pages.removeIf(page -> !page.concerns(background.vocabulary()));
  }
}
