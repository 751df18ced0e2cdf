package qez.toolkit.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;

/**
 * A function that is computed from its equations. That they define one, with values in its declared
 * range, is for {@link Box#holds} to show.
 */
final class Defined extends Mapping {
  private static final int MOST_DEPTH = 150;
  private static final int FEW = 4;

  private final Evaluator evaluator;
  private final Definition.Cases definition;
  private final Env env;

  /** The arguments that a curried function has been given already. */
  private final List<Value> earlier;

  private final Map<Value, Value> results = new TreeMap<>(Values::compare);

  Defined(Evaluator evaluator, Definition.Cases definition, Env env, List<Value> earlier) {
    this.evaluator = evaluator;
    this.definition = definition;
    this.env = env;
    this.earlier = earlier;
  }

  private SetValue set(Term term) {
    return evaluator.set(evaluator.nodes.of(term), env);
  }

  @Override
  SetValue domain() {
    return set(definition.domains().get(earlier.size()));
  }

  @Override
  SetValue bound(World world) {
    SetValue bound = set(definition.range());
    for (int i = definition.domains().size() - 1; i > earlier.size(); i--) {
      bound = new Functions(set(definition.domains().get(i)), bound, Functions.Trait.TOTAL);
    }
    return bound;
  }

  @Override
  @Nullable Value at(Value argument, World world) {
    List<Value> all = new ArrayList<>(earlier);
    all.add(argument);
    if (all.size() < definition.domains().size()) {
      return new Defined(evaluator, definition, env, all);
    }
    Value whole = all.size() == 1 ? argument : new Tuple(all);
    Value plain = Values.plain(whole, world);
    Value result = plain == null || world.choices != null ? null : results.get(plain);
    if (result != null || world.depth >= MOST_DEPTH) {
      return result;
    }
    // Without sampling, the first match is the same one at every call.
    boolean sampling = world.sampling;
    world.sampling = false;
    world.depth++;
    try {
      result = compute(whole, plain, world);
    } finally {
      world.depth--;
      world.sampling = sampling;
    }
    if (plain != null && result != null) {
      results.put(plain, result);
    }
    return result;
  }

  private @Nullable Value compute(Value argument, @Nullable Value plain, World world) {
    boolean unmatched = true;
    for (Term clause : definition.clauses()) {
      Node node = evaluator.nodes.of(clause);
      List<Env> match = new ArrayList<>();
      Walk walk = evaluator.query(node).matches(argument, env, found -> !match.add(found));
      if (walk == Walk.STOPPED) {
        return evaluator.valueOrNull(node.arg(2).arg(1), match.get(0));
      }
      unmatched &= walk == Walk.COMPLETE;
    }
    return unmatched && plain != null ? choose(plain, world) : null;
  }

  /** Where no equation applies any value will do, so long as it is always the same. */
  private @Nullable Value choose(Value argument, World world) {
    int salt = world.scope.salt();
    List<Value> some = set(definition.range()).first(FEW, world);
    if (definition.decidesSet() || salt == Scope.NO_CHOICE || some.isEmpty()) {
      return definition.decidesSet() && salt != Scope.NO_CHOICE ? Int.of(0) : null;
    }
    int mixed = salt < FEW ? salt : new Random(31L * salt + Values.weight(argument)).nextInt();
    Value result = some.get(Math.floorMod(mixed, some.size()));
    if (world.choices != null) {
      world
          .choices
          .computeIfAbsent(definition.name(), name -> new TreeMap<>(Values::compare))
          .put(argument, result);
    }
    return result;
  }
}
