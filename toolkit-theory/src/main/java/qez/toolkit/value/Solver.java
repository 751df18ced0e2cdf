package qez.toolkit.value;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import qez.kernel.Terms;

/**
 * Finds values that satisfy constraints. It solves equations where it can, guesses the unknown with
 * the fewest candidates where it cannot, and goes back past the guesses that had no part in a
 * failure.
 */
final class Solver {
  /** Picks the candidates to try. */
  @FunctionalInterface
  interface Strategy {
    /** As {@link SetValue#members}, for an unknown that has a plan. */
    Walk choose(Choice choice, Predicate<Value> visitor);
  }

  /** An unknown that is to be given a value, after some guesses among too many to go through. */
  record Choice(Node variable, SetValue candidates, Plan plan, Env env, int guesses) {}

  /** An unknown's candidates, which all satisfy one literal, and what they depend on. */
  private record Pick(
      Plan.Option option, SetValue values, double size, @Nullable Literal settled, BitSet inputs) {
    boolean isLarge() {
      return size > SetValue.MOST;
    }

    int group() {
      if (option.isSetting()) {
        return -1;
      }
      return switch (option.rank()) {
        case INDEPENDENT, RESTRICTED_LATER -> isLarge() ? 1 : 0;
        case IMPLIED_LATER -> isLarge() ? 3 : 0;
        case DEFINED_LATER -> isLarge() ? 4 : 2;
      };
    }

    boolean isBefore(Pick other) {
      return group() != other.group()
          ? group() < other.group()
          : option.rank() == other.option.rank() && size < other.size;
    }
  }

  private final Evaluator evaluator;
  private final World world;
  private final Strategy strategy;
  private final BitSet wanted;
  private final Predicate<Env> visitor;

  /** Whether the walk is partial whatever happens, so that only sure solutions matter. */
  private boolean doubtful;

  /** Whether unknowns are taken in one order, whatever the sizes, so that few plans are made. */
  private boolean steady;

  private boolean shuffled;
  private int solutions;
  private int guesses;

  /** After a part of the search: the variables whose values kept it from finding more. */
  private BitSet conflict = new BitSet();

  /** The visitor sees each choice of the wanted variables that solves the constraints. */
  Solver(Evaluator evaluator, Strategy strategy, BitSet wanted, Predicate<Env> visitor) {
    this.evaluator = evaluator;
    this.world = evaluator.world;
    this.strategy = strategy;
    this.wanted = wanted;
    this.visitor = visitor;
  }

  /** Visits solutions, perhaps twice, until the visitor answers false. */
  Walk solve(Plan plan, Env env) {
    return search(plan, env, true);
  }

  /** The same for a search that gives up a path at the first doubt, and may shuffle cases. */
  Walk find(Plan plan, Env env, boolean shuffle) {
    doubtful = true;
    steady = true;
    shuffled = shuffle;
    return search(plan, env, true);
  }

  private Walk search(Plan plan, Env env, boolean wasSure) {
    world.spend(1);
    boolean sure = wasSure;
    for (Literal test : plan.tests) {
      Truth truth = evaluator.truth(test, env);
      if (truth == Truth.FALSE || (truth == Truth.UNKNOWN && doubtful)) {
        conflict = test.node().free;
        return Walk.of(truth == Truth.FALSE);
      }
      sure &= truth == Truth.TRUE;
    }
    if (!sure && (doubtful || plan.unknowns.isEmpty())) {
      doubtful = true;
      conflict = evaluator.nodes.all();
      return Walk.PARTIAL;
    }
    if (plan.unknowns.isEmpty()) {
      solutions++;
      conflict = wanted;
      return visitor.test(env) ? Walk.COMPLETE : Walk.STOPPED;
    }
    Pick pick = pick(plan, env);
    Literal split = pick.size > 1 && !pick.option.isSetting() ? plan.defining() : null;
    if (split == null && pick.isLarge() && !shuffled) {
      split = plan.disjunction();
      pick = split == null ? narrow(pick, plan, env) : pick;
    }
    return split == null ? guess(pick, plan, env, sure) : split(plan, split, env, sure);
  }

  private Pick pick(Plan plan, Env env) {
    Pick best = null;
    for (Plan.Option option : plan.options()) {
      if (best != null && best.group() <= 0 && (steady || best.option.rank() != option.rank())) {
        break;
      }
      Pick pick = candidates(option, plan, env);
      if (pick.size <= 1) {
        return pick;
      }
      best = best == null || pick.isBefore(best) ? pick : best;
    }
    return Objects.requireNonNull(best);
  }

  private Pick candidates(Plan.Option option, Plan plan, Env env) {
    world.spend(1);
    Pick best = null;
    for (Origin origin : option.origins()) {
      SetValue values = origin.candidates(evaluator, plan, env);
      if (values == null) {
        continue;
      }
      Literal settled = origin.isExact() ? origin.literal : null;
      Pick pick = new Pick(option, values, size(values), settled, origin.inputs(plan));
      best = best == null ? pick : both(best, pick);
      if (best.size <= 1) {
        return best;
      }
    }
    if (best != null) {
      return best;
    }
    Node universe = evaluator.nodes.of(Terms.universe(option.variable().term.type()));
    SetValue all =
        evaluator.valueOrNull(universe, env) instanceof SetValue set ? set : new Opaque(true);
    return new Pick(option, all, size(all), null, universe.free);
  }

  private double size(SetValue set) {
    try {
      return set.size(world);
    } catch (Unknown unknown) {
      return SetValue.INFINITE;
    }
  }

  private Pick both(Pick one, Pick other) {
    if (one.values instanceof Intervals a && other.values instanceof Intervals b) {
      Intervals common = a.meet(b);
      BitSet inputs = Nodes.union(one.inputs, other.inputs);
      return new Pick(one.option, common, common.size(world), one.settled, inputs);
    }
    return other.size < one.size ? other : one;
  }

  /** Cuts down candidates that are too many, by what all the pending literals say together. */
  private Pick narrow(Pick pick, Plan plan, Env env) {
    Hull hull = Hull.of(evaluator, plan, env);
    SetValue values = pick.values;
    if (hull.isImpossible()) {
      values = FiniteSet.empty();
    } else if (pick.option.variable().isInteger() && values instanceof Intervals numbers) {
      values = hull.narrow(pick.option.variable(), numbers);
    }
    double size = size(values);
    return size > SetValue.MOST
        ? pick
        : new Pick(
            pick.option, values, size, pick.settled, Nodes.union(pick.inputs, plan.inputs()));
  }

  private Walk guess(Pick pick, Plan plan, Env env, boolean sure) {
    Node variable = pick.option.variable();
    Plan next = plan.after(variable, pick.settled);
    BitSet blame = (BitSet) pick.inputs.clone();
    Walk[] result = {Walk.COMPLETE};
    boolean[] decided = {false};
    Predicate<Value> attempt =
        value -> {
          Walk walk = search(next, env.with(variable, value), sure);
          decided[0] = walk == Walk.STOPPED || !conflict.get(variable.number);
          result[0] = decided[0] ? walk : result[0].then(walk);
          blame.or(conflict);
          return !decided[0];
        };
    int before = guesses;
    guesses += pick.isLarge() ? 1 : 0;
    Walk walk;
    try {
      walk = strategy.choose(new Choice(variable, pick.values, plan, env, before), attempt);
    } catch (Unknown unknown) {
      walk = Walk.PARTIAL;
    }
    guesses = before;
    if (decided[0]) {
      return result[0];
    }
    blame.clear(variable.number);
    conflict = blame;
    return result[0].then(walk);
  }

  private Walk split(Plan plan, Literal disjunction, Env env, boolean sure) {
    List<Plan> cases = plan.cases(disjunction);
    int first = shuffled ? world.random.nextInt(cases.size()) : 0;
    int before = solutions;
    BitSet blame = new BitSet();
    Walk result = Walk.COMPLETE;
    for (int i = 0; i < cases.size(); i++) {
      Walk walk = search(cases.get((first + i) % cases.size()), env, sure);
      if (walk == Walk.STOPPED) {
        return walk;
      }
      if (solutions > before && !wanted.intersects(plan.unbound)) {
        conflict = wanted;
        return Walk.COMPLETE;
      }
      result = result.then(walk);
      blame.or(conflict);
    }
    conflict = blame;
    return result;
  }
}
