package qez.toolkit.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Term;
import qez.kernel.Theory;
import qez.tactics.limit.Budget;

/** One reading of a specification's boxes, with the constraints that a model must satisfy. */
final class Problem {
  /** How many values a probe tries for a variable before it goes back. */
  private static final int RETRIES = 3;

  private static final int STEPS_FOR_A_MEMBER = 16;
  private static final int STEPS_FOR_A_CHECK = 200_000;
  private static final int MODESTY = 4;

  final Evaluator evaluator;
  private final World world;
  private final List<Box> boxes = new ArrayList<>();
  private final List<Term> constants = new ArrayList<>();
  private final List<Node> constraints = new ArrayList<>();
  private final List<Node> unknowns;
  private @Nullable Plan plan;

  /** For each scope, whether the boxes that depend on nothing else hold in it. */
  private final Map<Scope, Boolean> admitted = new HashMap<>();

  /** The variables that had several candidates in the current run. */
  private final Set<Node> guessed = new LinkedHashSet<>();

  /** Out of {@link #MODESTY}, how often the current probe first tries the least candidate. */
  private int modesty;

  /** Values that satisfy the constraints and the boxes. */
  record Solution(Scope scope, Env env, List<Node> guessed) {}

  /** How a search of one scope ended: with a solution, or with the knowledge that it has none. */
  record Outcome(@Nullable Solution solution, boolean exhausted) {}

  Problem(
      Background background,
      Footprint footprint,
      ModelSearch.Question question,
      boolean define,
      World world) {
    this.world = world;
    Map<Constant, Definition> definitions = new HashMap<>();
    for (Theory paragraph : footprint.boxes()) {
      Box box = new Box(paragraph, background, define);
      boxes.add(box);
      box.definitions.forEach(known -> definitions.put(known.name().constant(), known));
    }
    Nodes nodes = new Nodes(background, question.formals(), definitions);
    evaluator = new Evaluator(background, nodes, world);
    for (Term constant : footprint.constants()) {
      if (!definitions.containsKey(constant.constant())) {
        constants.add(constant);
      }
    }
    unknowns = nodes.of(constants);
    unknowns.addAll(nodes.of(question.variables()));
    boxes.forEach(box -> constraints.addAll(nodes.of(box.constraints())));
    constraints.addAll(nodes.of(question.constraints()));
  }

  /** Whether a box is read as more than constraints, so that another reading may have models. */
  boolean readsBoxes() {
    return boxes.stream().anyMatch(Box::isRead);
  }

  /** Whether the scope's salt can matter. */
  boolean hasDefinitions() {
    return boxes.stream().anyMatch(box -> !box.definitions.isEmpty());
  }

  List<Node> unknowns() {
    return unknowns;
  }

  /** How many constraints there are, once schemas are unfolded. */
  int size() {
    return plan().pending.size();
  }

  /** Does the work that is the same in every scope, so that no one attempt pays for it. */
  private Plan plan() {
    if (plan == null) {
      plan = Plan.of(evaluator, unknowns, constraints.stream().map(Literal::of).toList());
    }
    return plan;
  }

  /** Goes through the candidates in order, so that the first solution is a small one. */
  Outcome enumerate(Scope scope, long steps) {
    return run(
        scope,
        steps,
        false,
        (choice, visitor) -> choice.candidates().walk(width(choice), world, visitor));
  }

  private int width(Solver.Choice choice) {
    boolean large = choice.candidates().size(world) > SetValue.MOST;
    return large ? Math.max(RETRIES, world.width >> choice.guesses()) : Integer.MAX_VALUE;
  }

  /** Takes one path at random, with a few second tries. */
  Outcome probe(Scope scope, long steps) {
    modesty = world.random.nextInt(MODESTY);
    world.longest = steps / STEPS_FOR_A_MEMBER;
    return run(scope, steps, true, this::sample);
  }

  private Walk sample(Solver.Choice choice, Predicate<Value> visitor) {
    SetValue candidates = choice.candidates();
    if (candidates.size(world) <= RETRIES) {
      SetValue.Listing listing = candidates.listing(world);
      Collections.shuffle(listing.members(), world.random);
      return Walk.over(listing.members(), visitor).then(Walk.of(listing.complete()));
    }
    boolean least = world.random.nextInt(MODESTY) < modesty;
    if (least && Walk.over(candidates.first(1, world), visitor) == Walk.STOPPED) {
      return Walk.STOPPED;
    }
    for (int i = least ? 1 : 0; i < RETRIES; i++) {
      world.spend(2);
      Value value = Hunch.sample(evaluator, choice);
      if (value != null && !visitor.test(value)) {
        return Walk.STOPPED;
      }
    }
    return Walk.PARTIAL;
  }

  /** Keeps each value that is still a candidate, and else tries the first few candidates. */
  Outcome adjust(Scope scope, Env wished, long steps) {
    Solver.Strategy keep =
        (choice, visitor) -> {
          Value value = wished.get(choice.variable().number);
          SetValue candidates = choice.candidates();
          boolean fits =
              value != null
                  && candidates.size(world) > 1
                  && evaluator.inhabits(value, choice.variable().term.type(), choice.env())
                  && candidates.contains(value, world) == Truth.TRUE;
          return fits
              ? Walk.over(List.of(value), visitor).then(Walk.PARTIAL)
              : candidates.walk(RETRIES, world, visitor);
        };
    return run(scope, steps, false, keep);
  }

  private Outcome run(Scope scope, long steps, boolean random, Solver.Strategy strategy) {
    Plan start = plan();
    evaluator.enter(scope);
    world.sampling = random;
    if (Boolean.FALSE.equals(admitted.get(scope))) {
      return new Outcome(null, true);
    }
    guessed.clear();
    world.sampled = false;
    Solver.Strategy watched =
        (choice, visitor) -> {
          if (choice.candidates().size(world) > 1) {
            guessed.add(choice.variable());
          }
          return strategy.choose(choice, visitor);
        };
    List<Env> found = new ArrayList<>();
    Budget whole = world.budget;
    Solver solver =
        new Solver(
            evaluator,
            watched,
            evaluator.nodes.all(),
            env -> !(isModel(scope, env, whole) && found.add(env)));
    Walk walk = world.within(steps, () -> solver.find(start, Env.EMPTY, random));
    if (!found.isEmpty()) {
      Env env = found.get(0);
      guessed.removeIf(variable -> env.get(variable.number) == null);
      return new Outcome(new Solution(scope, env, List.copyOf(guessed)), false);
    }
    return new Outcome(
        null,
        walk == Walk.COMPLETE || (walk != null && random && guessed.isEmpty() && !world.sampled));
  }

  /** The boxes are checked last, since most searches end without a solution. */
  private boolean isModel(Scope scope, Env env, Budget whole) {
    Budget limited = world.budget;
    world.budget = whole;
    try {
      return admitted.computeIfAbsent(scope, unused -> hold(true, Env.EMPTY))
          && hold(false, env)
          && !isShown(
              () ->
                  constraints.stream().anyMatch(node -> evaluator.truth(node, env) == Truth.FALSE));
    } finally {
      world.budget = limited;
    }
  }

  private boolean hold(boolean closed, Env env) {
    return boxes.stream()
        .allMatch(
            box ->
                box.isClosed(evaluator.nodes) != closed
                    || isShown(() -> box.holds(evaluator, env)));
  }

  private boolean isShown(Supplier<@Nullable Boolean> test) {
    return Boolean.TRUE.equals(world.within(STEPS_FOR_A_CHECK, test));
  }

  Model model(Solution solution, List<Term> shown) {
    List<Term> searched = shown.stream().filter(constants::contains).toList();
    return new Model(evaluator, solution.scope, solution.env, searched);
  }
}
