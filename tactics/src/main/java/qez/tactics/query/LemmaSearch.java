package qez.tactics.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.notation.typing.Global;
import qez.notation.typing.Pattern;
import qez.tactics.goal.Goal;
import qez.tactics.lemma.Law;
import qez.tactics.lemma.Lemma;
import qez.tactics.limit.Budget;
import qez.tactics.script.Language;
import qez.tactics.script.Quote;

/** Finds lemmas by their names, by the terms in them, and by what they do to a goal. */
public final class LemmaSearch {
  /** A lemma with a step that uses it. */
  public record Use(Lemma lemma, Trial trial) {}

  private static final long STEPS_FOR_ONE = 20_000;

  private LemmaSearch() {}

  /**
   * The lemmas that meet every query, the shortest first. A query is a pattern, or words of which
   * each is a part of the lemma's name or a name in its statement.
   */
  public static List<Lemma> matching(Goal goal, List<Quote> queries) {
    List<Lemma> found = inForce(goal);
    for (Quote query : queries) {
      found.removeIf(test(goal, query).negate());
    }
    String first = queries.get(0).span().text().toLowerCase(Locale.ROOT);
    found.sort(
        Comparator.comparing((Lemma lemma) -> !isNamed(lemma, first))
            .thenComparingInt(lemma -> lemma.statement().size()));
    return found;
  }

  private static List<Lemma> inForce(Goal goal) {
    Map<String, Lemma> latest = new LinkedHashMap<>();
    for (Lemma lemma : goal.lemmas().all()) {
      latest.put(lemma.name(), lemma);
    }
    return new ArrayList<>(latest.values());
  }

  private static Predicate<Lemma> test(Goal goal, Quote query) {
    String text = query.span().text();
    if (!text.matches("\\p{L}[\\p{L}\\p{N}_.]*(\\s+\\p{L}[\\p{L}\\p{N}_.]*)*")) {
      Pattern pattern = goal.elaborator().pattern(query.pattern(goal));
      return lemma -> pattern.occursIn(lemma.statement());
    }
    Predicate<Lemma> all = lemma -> true;
    for (String word : text.split("\\s+", -1)) {
      Global global = goal.context().specification().lookup(word);
      all =
          all.and(
              lemma ->
                  isNamed(lemma, word.toLowerCase(Locale.ROOT))
                      || (global != null && mentions(lemma.statement(), word)));
    }
    return all;
  }

  private static boolean isNamed(Lemma lemma, String part) {
    return lemma.name().toLowerCase(Locale.ROOT).contains(part);
  }

  private static boolean mentions(Term term, String name) {
    return (term.op() == Op.CONSTANT && term.name().equals(name))
        || term.args().stream().anyMatch(part -> mentions(part, name));
  }

  /** The lemmas that {@code apply} or {@code rewrite} can use on the goal, the likeliest first. */
  public static List<Use> applicable(Goal goal, Language language, Budget budget) {
    List<Use> uses = new ArrayList<>();
    for (Lemma lemma : inForce(goal)) {
      if (!hasAnchor(lemma, goal.conclusion())) {
        continue;
      }
      for (String tactic : List.of("apply ", "rewrite ")) {
        Trial trial = Trial.of(tactic + lemma.name(), goal, language, budget.part(STEPS_FOR_ONE));
        if (trial != null) {
          uses.add(new Use(lemma, trial));
          break;
        }
      }
    }
    uses.sort(
        Comparator.comparingInt((Use use) -> use.trial.left().size())
            .thenComparingInt(use -> use.trial.size()));
    return uses;
  }

  /** A law about any pair in any relation fits nearly every goal, and so says nothing of one. */
  private static boolean hasAnchor(Lemma lemma, Term goal) {
    for (Term conclusion : Law.conclusions(lemma.statement())) {
      boolean equation = conclusion.op() == Op.EQUAL || conclusion.op() == Op.IFF;
      Term pattern = equation ? conclusion.arg(0) : conclusion;
      if (isDistinctive(pattern) && hasConstantsOf(pattern, goal)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isDistinctive(Term pattern) {
    return switch (pattern.op()) {
      case VARIABLE, BOUND, UNIVERSE, MEMBER, TUPLE, APPLY, EQUAL, NOT ->
          pattern.args().stream().anyMatch(LemmaSearch::isDistinctive);
      default -> true;
    };
  }

  private static boolean hasConstantsOf(Term pattern, Term goal) {
    return pattern.op() == Op.CONSTANT
        ? mentions(goal, pattern.name())
        : pattern.args().stream().allMatch(part -> hasConstantsOf(part, goal));
  }
}
