package qez.toolkit.value;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.kernel.Type;
import qez.notation.typing.Specification;
import qez.tactics.limit.Budget;

/**
 * Looks for a model of a specification in which some predicates hold. It goes through scopes from
 * the smallest, in rounds with ever more steps: first in order, and then at random.
 */
public final class ModelSearch {
  private static final long FIRST_STEPS = 1500;
  private static final long STEPS_FOR_A_CONSTRAINT = 100;
  private static final int GROWTH = 3;
  private static final int ROUNDS = 10;
  private static final int MIXED_SCOPES = 4;
  private static final int MOST_SINGLED_OUT = 6;

  private final World world;
  private final List<Term> constants;
  private final List<Type> sets = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Set<List<?>> exhausted = new HashSet<>();

  /**
   * Are there sets for the generic formals, and values for the variables, with these properties?
   */
  public record Question(List<Term> formals, List<Term> variables, List<Term> constraints) {}

  /** The search spends from the budget, and throws {@link Budget.Exhausted} when that is empty. */
  public ModelSearch(Specification specification, Question question, Budget budget) {
    world = new World(budget);
    Background background = new Background(specification);
    Footprint footprint = new Footprint(background);
    question.variables.forEach(footprint::add);
    question.constraints.forEach(footprint::add);
    constants = footprint.constants();
    footprint.close();
    footprint.inform(world);
    sets.addAll(footprint.givenSets());
    question.formals.forEach(formal -> sets.add(formal.type().element()));
    if (footprint.hasModel()) {
      problems.add(new Problem(background, footprint, question, true, world));
      if (problems.get(0).readsBoxes()) {
        problems.add(new Problem(background, footprint, question, false, world));
      }
    }
  }

  /** A model that has been made as small as could be; null if there is nothing more to try. */
  public @Nullable Model find() {
    return find(true);
  }

  /** The same for one who wants a model soon, however large. */
  public @Nullable Model findAny() {
    return find(false);
  }

  private @Nullable Model find(boolean small) {
    boolean open = true;
    long steps =
        problems.isEmpty()
            ? 0
            : Math.max(FIRST_STEPS, STEPS_FOR_A_CONSTRAINT * problems.get(0).size());
    for (int round = 0; open && round < ROUNDS; round++, steps *= GROWTH) {
      open = false;
      for (Problem problem : problems) {
        boolean spare = problem != problems.get(0);
        for (Map<Type, Integer> sizes :
            spare && round == 0 ? List.<Map<Type, Integer>>of() : scopes(round)) {
          if (!exhausted.contains(List.of(problem, sizes))) {
            open = true;
            Problem.Solution solution = search(problem, sizes, round, spare ? steps / 4 : steps);
            if (solution != null) {
              return problem.model(
                  small ? new Shrinker(problem).shrink(solution) : solution, constants);
            }
          }
        }
      }
      open |= round < 2;
    }
    return null;
  }

  private Problem.@Nullable Solution search(
      Problem problem, Map<Type, Integer> sizes, int round, long steps) {
    long start = world.budget.spent();
    Problem.Outcome outcome =
        problem.enumerate(new Scope(sizes, 0), round == 0 || sets.isEmpty() ? steps : steps / 2);
    boolean salted = problem.hasDefinitions();
    int salt = 0;
    while (outcome.solution() == null
        && (!outcome.exhausted() || (salted && salt < 2 * (round + 1)))
        && world.budget.spent() - start < 2 * steps) {
      world.spend(4);
      salt += salted ? 1 : 0;
      outcome =
          problem.probe(
              new Scope(sizes, salt),
              Math.min(steps / 2, (long) Math.sqrt((double) steps * FIRST_STEPS))
                  + STEPS_FOR_A_CONSTRAINT * problem.size());
    }
    if (outcome.exhausted() && (!salted || round > 1)) {
      exhausted.add(List.of(problem, sizes));
    }
    return outcome.solution();
  }

  /** The sizes to try in a round. */
  private Set<Map<Type, Integer>> scopes(int round) {
    Set<Map<Type, Integer>> scopes = new LinkedHashSet<>();
    for (int size : round == 0 ? List.of(1, 2, 0, 3) : List.of(1, 2, 0, 3, Scope.INFINITE)) {
      scopes.add(sizes(set -> size));
    }
    if (round > 0) {
      for (Type single : sets.subList(0, Math.min(sets.size(), MOST_SINGLED_OUT))) {
        scopes.add(sizes(set -> set.equals(single) ? 0 : 1));
      }
    }
    if (round > 1) {
      scopes.add(sizes(set -> round + 2));
      List<Integer> choices = List.of(0, 1, 1, 2, 2, 3, 4, Scope.INFINITE);
      for (int i = 0; sets.size() > 1 && i < MIXED_SCOPES; i++) {
        scopes.add(sizes(set -> choices.get(world.random.nextInt(choices.size()))));
      }
    }
    return scopes;
  }

  private Map<Type, Integer> sizes(Function<Type, Integer> size) {
    Map<Type, Integer> sizes = new LinkedHashMap<>();
    sets.forEach(set -> sizes.put(set, size.apply(set)));
    return sizes;
  }
}
