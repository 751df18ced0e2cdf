package qez.tactics.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.limit.Budget;
import qez.tactics.script.Engine;
import qez.tactics.script.Language;

/** Tries the likely tactics on a goal. */
public final class Hints {
  private static final long STEPS_TO_SEARCH = 2_000_000;
  private static final long STEPS_TO_MOVE = 200_000;
  private static final int MOST_LEMMAS = 3;
  private static final int MOST_HYPOTHESES = 20;
  private static final int MOST_SHOWN = 10;

  /** These are worth showing only if they close the goal. */
  private static final List<String> CLOSERS =
      List.of("trivial", "contradiction", "left", "right", "congr", "eval", "auto");

  private static final List<String> MOVES =
      List.of("intro", "split", "simp", "subst", "onepoint", "expand", "expand at *", "ext");

  private final Goal goal;
  private final Language language;
  private final List<Trial> found = new ArrayList<>();
  private final Set<List<Term>> outcomes = new HashSet<>();

  private Hints(Goal goal, Language language) {
    this.goal = goal;
    this.language = language;
  }

  /** The tactics that close the goal, then those that advance it, each in a different way. */
  public static List<Trial> of(Goal goal, Language language) {
    return new Hints(goal, language).search();
  }

  /** A counterexample to the goal, if a short search finds one. */
  public static @Nullable String counterexample(Goal goal, Engine engine) {
    try {
      return engine.refuter().refute(goal, Budget.of(STEPS_TO_MOVE));
    } catch (Budget.Exhausted | StackOverflowError e) {
      return null;
    }
  }

  private List<Trial> search() {
    for (String tactic : CLOSERS) {
      close(tactic);
    }
    for (String tactic : MOVES) {
      move(tactic);
    }
    List<Hypothesis> all = goal.hypotheses();
    for (Hypothesis hypothesis :
        all.subList(Math.max(0, all.size() - MOST_HYPOTHESES), all.size())) {
      use(hypothesis);
    }
    LemmaSearch.applicable(goal, language, Budget.unlimited()).stream()
        .limit(MOST_LEMMAS)
        .forEach(use -> keep(use.trial()));
    if (found.stream().noneMatch(Trial::closes)) {
      searchDeeper();
    }
    found.sort(Comparator.comparing(trial -> !trial.closes()));
    return List.copyOf(found.subList(0, Math.min(found.size(), MOST_SHOWN)));
  }

  private void use(Hypothesis hypothesis) {
    Op op = hypothesis.term().op();
    if (op == Op.OR || op == Op.EXISTS) {
      move("cases " + hypothesis.name());
    } else if (op == Op.EQUAL || op == Op.IFF) {
      move("rewrite " + hypothesis.name());
    } else {
      move("apply " + hypothesis.name());
    }
  }

  /** Two steps: one that search does not take by itself, and then search. */
  private void searchDeeper() {
    List<String> firsts = new ArrayList<>();
    for (Term variable : goal.variables()) {
      firsts.add("induction " + variable.name());
    }
    for (Trial trial : found) {
      if (trial.text().matches("(apply|rewrite|ext).*")) {
        firsts.add(trial.text());
      }
    }
    Budget budget = Budget.of(2 * STEPS_TO_SEARCH);
    for (String first : firsts) {
      Trial trial =
          Trial.of(first + " then auto", goal, language, budget.part(STEPS_TO_SEARCH / 2));
      if (trial != null && trial.closes()) {
        found.add(trial);
        return;
      }
    }
  }

  private void close(String tactic) {
    Trial trial = Trial.of(tactic, goal, language, Budget.of(STEPS_TO_SEARCH));
    if (trial != null && trial.closes()) {
      found.add(trial);
    }
  }

  private void move(String tactic) {
    Trial trial = Trial.of(tactic, goal, language, Budget.of(STEPS_TO_MOVE));
    if (trial != null) {
      keep(trial);
    }
  }

  private void keep(Trial trial) {
    if (trial.closes() || outcomes.add(trial.left().stream().map(Goal::closure).toList())) {
      found.add(trial);
    }
  }
}
