package qez.toolkit.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.kernel.Type;
import qez.tactics.limit.Budget;

/** Makes a solution smaller, by one change at a time, for as long as it stays a solution. */
final class Shrinker {
  private static final long STEPS = 100_000;
  private static final int ATTEMPTS = 8;

  /** The size that is tried in place of an infinite set. */
  private static final int FINITE_SIZE = 5;

  private final Problem problem;
  private final World world;

  Shrinker(Problem problem) {
    this.problem = problem;
    this.world = problem.evaluator.world;
  }

  /** It has steps of its own, so that a solution which was found is not lost. */
  Problem.Solution shrink(Problem.Solution found) {
    Problem.Solution best = found;
    Budget outer = world.budget;
    world.budget = Budget.of(STEPS);
    try {
      for (Problem.Solution next = improve(best); next != null; next = improve(best)) {
        best = next;
      }
      return best;
    } catch (Budget.Exhausted exhausted) {
      return best;
    } finally {
      world.budget = outer;
    }
  }

  private Problem.@Nullable Solution improve(Problem.Solution solution) {
    Scope scope = solution.scope();
    for (Type set : scope.sizes().keySet()) {
      Problem.Solution smaller = withSmallerSet(solution, set);
      if (smaller != null) {
        return smaller;
      }
    }
    int weight = weight(solution);
    for (Node unknown : solution.guessed()) {
      for (Value value : lighter(Objects.requireNonNull(solution.env().get(unknown.number)))) {
        Problem.Solution other = attempt(scope, solution.env().with(unknown, value));
        if (other != null && weight(other) < weight) {
          return other;
        }
      }
    }
    return null;
  }

  private Problem.@Nullable Solution withSmallerSet(Problem.Solution solution, Type set) {
    Map<Type, Integer> sizes = new LinkedHashMap<>(solution.scope().sizes());
    int size = Objects.requireNonNull(sizes.get(set));
    sizes.put(set, size == Scope.INFINITE ? FINITE_SIZE : size - 1);
    Scope scope = new Scope(sizes, solution.scope().salt());
    Problem.Solution found = size == Scope.INFINITE ? attempt(scope, solution.env()) : null;
    for (int gone = size; found == null && size > 1 && gone > 0; gone--) {
      Env wished = Env.EMPTY;
      for (Node unknown : solution.guessed()) {
        Value old = Objects.requireNonNull(solution.env().get(unknown.number));
        Value value = without(old, unknown.term.type(), set, BigInteger.valueOf(gone));
        wished = value == null ? wished : wished.with(unknown, value);
      }
      found = attempt(scope, wished);
    }
    return found;
  }

  /** The value when a member of a given set is struck out; null if it cannot do without that. */
  private @Nullable Value without(Value value, Type type, Type set, BigInteger gone) {
    if (type.equals(set)) {
      int order = Values.number(value).compareTo(gone);
      return order == 0
          ? null
          : order < 0 ? value : new Int(Values.number(value).subtract(BigInteger.ONE));
    }
    if (value instanceof Variant variant && variant.argument() != null) {
      Term domain = problem.evaluator.background.branches(type).get(variant.branch()).domain();
      Type inner = Objects.requireNonNull(domain).type().element();
      Value argument = without(variant.argument(), inner, set, gone);
      return argument == null ? null : new Variant(variant.branch(), argument);
    }
    List<Value> parts = new ArrayList<>();
    if (value instanceof Tuple tuple) {
      for (int i = 0; i < tuple.parts().size(); i++) {
        Value part = without(tuple.part(i), type.parts().get(i), set, gone);
        if (part == null) {
          return null;
        }
        parts.add(part);
      }
      return new Tuple(parts);
    }
    if (value instanceof FiniteSet members) {
      for (Value member : members.elements()) {
        Value kept = without(member, type.element(), set, gone);
        if (kept != null) {
          parts.add(kept);
        }
      }
      return FiniteSet.of(parts, world);
    }
    return value;
  }

  private Problem.@Nullable Solution attempt(Scope scope, Env wished) {
    return problem.adjust(scope, wished, STEPS / ATTEMPTS).solution();
  }

  private int weight(Problem.Solution solution) {
    int weight = 0;
    for (Node unknown : problem.unknowns()) {
      weight += Values.weight(Objects.requireNonNull(solution.env().get(unknown.number)));
    }
    return weight;
  }

  /** Values of the same shape that are a little lighter. They need not be in any set. */
  private List<Value> lighter(Value value) {
    List<Value> lighter = new ArrayList<>();
    if (value instanceof Int number && number.number().signum() != 0) {
      BigInteger n = number.number();
      BigInteger step = BigInteger.valueOf(n.signum());
      for (BigInteger near :
          List.of(BigInteger.ZERO, step, n.divide(BigInteger.TWO), n.subtract(step))) {
        if (!near.equals(n) && !lighter.contains(new Int(near))) {
          lighter.add(new Int(near));
        }
      }
    } else if (value instanceof Tuple tuple) {
      vary(tuple.parts()).forEach(parts -> lighter.add(new Tuple(parts)));
    } else if (value instanceof Variant variant && variant.argument() != null) {
      lighter(variant.argument()).forEach(x -> lighter.add(new Variant(variant.branch(), x)));
    } else if (value instanceof FiniteSet set) {
      addSets(set, lighter);
    }
    return lighter;
  }

  private void addSets(FiniteSet set, List<Value> lighter) {
    boolean indexed =
        set.count() > 0
            && set.elements().get(0) instanceof Tuple pair
            && pair.parts().size() == 2
            && pair.part(0) instanceof Int;
    for (int i = set.count() - 1; i >= 0; i--) {
      List<Value> rest = new ArrayList<>(set.elements());
      rest.remove(i);
      FiniteSet fewer = FiniteSet.ofSorted(rest);
      lighter.add(fewer);
      if (indexed && i < rest.size() && set.items() != null) {
        lighter.add(FiniteSet.sequence(fewer.sides(1)));
      }
    }
    vary(set.elements()).forEach(members -> lighter.add(FiniteSet.of(members, world)));
  }

  private List<List<Value>> vary(List<Value> parts) {
    List<List<Value>> lists = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      for (Value part : lighter(parts.get(i))) {
        world.spend(1 + parts.size() / 4);
        List<Value> changed = new ArrayList<>(parts);
        changed.set(i, part);
        lists.add(changed);
      }
    }
    return lists;
  }
}
