package qez.toolkit.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The functions from one set to another, of the kind that one of the arrows names. */
final class Functions extends SetValue {
  /** What an arrow asks for. */
  enum Trait {
    TOTAL,
    INJECTIVE,
    SURJECTIVE,
    FINITE
  }

  private static final int FEW = 3;

  private final SetValue from;
  private final SetValue to;
  private final Set<Trait> traits;

  Functions(SetValue from, SetValue to, Trait... traits) {
    this.from = from;
    this.to = to;
    this.traits = Set.of(traits);
  }

  @Override
  Truth contains(Value value, World world) {
    FiniteSet function = ((SetValue) value).listed(world);
    if (function == null && value instanceof Mapping mapping) {
      return containsMapping(mapping, world);
    }
    if (function == null) {
      return Values.subset((SetValue) value, new Product(List.of(from, to)), world)
          .and(Truth.UNKNOWN);
    }
    if (!function.isFunction()) {
      return Truth.FALSE;
    }
    Product pairs = new Product(List.of(from, to));
    Truth result = function.all(world, pair -> pairs.contains(pair, world));
    if (traits.contains(Trait.TOTAL)) {
      result = result.and(Values.subset(from, FiniteSet.ofSorted(function.sides(0)), world));
    }
    return result.and(hasRange(function, world));
  }

  private Truth containsMapping(Mapping mapping, World world) {
    SetValue domain = mapping.domain();
    if (domain == null) {
      return Truth.UNKNOWN;
    }
    Truth result = Values.subset(mapping, new Product(List.of(from, to)), world);
    if (traits.contains(Trait.TOTAL)) {
      result = result.and(Values.subset(from, domain, world));
    }
    if (traits.contains(Trait.FINITE)) {
      result = result.and(mapping.isFinite(world));
    }
    if (traits.contains(Trait.INJECTIVE)) {
      boolean infinite = mapping.isFinite(world) == Truth.FALSE;
      result = result.and(infinite ? mapping.isInjective() : Truth.UNKNOWN);
    }
    if (traits.contains(Trait.SURJECTIVE)) {
      SetValue range = SetOperations.range(mapping, world);
      Truth onto =
          range == null
              ? to.all(world, y -> mapping.section(1, y, world).isEmpty(world).not())
              : Values.subset(to, range, world);
      result = result.and(onto);
    }
    return result;
  }

  SetValue from() {
    return from;
  }

  SetValue to() {
    return to;
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether a function into the target is as injective and as surjective as the arrow asks. */
  private Truth hasRange(FiniteSet function, World world) {
    if (!traits.contains(Trait.INJECTIVE) && !traits.contains(Trait.SURJECTIVE)) {
      return Truth.TRUE;
    }
    FiniteSet range = FiniteSet.of(function.sides(1), world);
    if (traits.contains(Trait.INJECTIVE) && range.count() < function.count()) {
      return Truth.FALSE;
    }
    return traits.contains(Trait.SURJECTIVE) ? Values.subset(to, range, world) : Truth.TRUE;
  }

  @Override
  double size(World world) {
    double choices = to.size(world) + (traits.contains(Trait.TOTAL) ? 0 : 1);
    return choices == 1 ? 1 : Math.pow(choices, from.size(world));
  }

  @Override
  Walk members(World world, Predicate<Value> visitor) {
    boolean total = traits.contains(Trait.TOTAL);
    if (to.isEmpty(world) == Truth.TRUE) {
      Truth fits = contains(FiniteSet.empty(), world);
      return fits == Truth.TRUE
          ? Walk.over(List.of(FiniteSet.empty()), visitor)
          : Walk.of(fits == Truth.FALSE);
    }
    FiniteSet domain = from.listed(world);
    if (domain == null && total) {
      return tables(world, visitor);
    }
    if (domain == null && !has(Trait.FINITE) && !visitEmptyAndTotal(world, visitor)) {
      return Walk.STOPPED;
    }
    boolean large = size(world) > MOST;
    FiniteSet points = domain != null ? domain : FiniteSet.ofPlain(from.first(FEW, world), world);
    if (points == null) {
      return Walk.PARTIAL;
    }
    int enough = traits.contains(Trait.INJECTIVE) ? Math.max(FEW, points.count()) : FEW;
    Listing targets = large ? new Listing(to.first(enough, world), false) : to.listing(world);
    Walk walk = graphs(points.elements(), targets.members(), world, visitor);
    return walk.then(Walk.of(domain != null && (targets.complete() || domain.count() == 0)));
  }

  /** The two extremes, since what holds of finite functions may fail for an infinite one. */
  private boolean visitEmptyAndTotal(World world, Predicate<Value> visitor) {
    FiniteSet empty = FiniteSet.empty();
    if (contains(empty, world) == Truth.TRUE && !visitor.test(empty)) {
      return false;
    }
    boolean[] more = {true};
    tables(
        world,
        total -> {
          more[0] = visitor.test(total);
          return false;
        });
    return more[0];
  }

  private Walk graphs(
      List<Value> points, List<Value> targets, World world, Predicate<Value> visitor) {
    int absent = traits.contains(Trait.TOTAL) ? 0 : 1;
    boolean[] sure = {true};
    Predicate<int[]> row =
        digits -> {
          world.spend(1 + digits.length / 4);
          List<Value> pairs = new ArrayList<>(digits.length);
          for (int i = 0; i < digits.length; i++) {
            if (digits[i] >= absent) {
              pairs.add(Tuple.pair(points.get(i), targets.get(digits[i] - absent)));
            }
          }
          FiniteSet graph = FiniteSet.ofPlain(pairs, world);
          Truth fits = graph == null ? Truth.UNKNOWN : hasRange(graph, world);
          sure[0] &= fits != Truth.UNKNOWN;
          return fits != Truth.TRUE || visitor.test(graph);
        };
    return Odometer.count(points.size(), targets.size() + absent, row).then(Walk.of(sure[0]));
  }

  /** Of the total functions on a set that cannot be listed, some that are constant or shifts. */
  private Walk tables(World world, Predicate<Value> visitor) {
    if (traits.contains(Trait.INJECTIVE)
        && from.isFinite(world) == Truth.FALSE
        && to.isFinite(world) == Truth.TRUE) {
      return Walk.COMPLETE;
    }
    List<Value> some = new ArrayList<>();
    for (Value target : to.first(FEW, world)) {
      Value plain = Values.plain(target, world);
      if (plain != null) {
        some.add(new Table(from, plain, FiniteSet.empty()));
      }
    }
    if (from.normal(world) instanceof Intervals points && to.normal(world) instanceof Intervals) {
      for (int distance : new int[] {0, 1, -1}) {
        some.add(new Shift(points, BigInteger.valueOf(distance)));
      }
    }
    some.removeIf(function -> contains(function, world) != Truth.TRUE);
    return Walk.over(some, visitor).then(Walk.PARTIAL);
  }

  @Override
  @Nullable Value sample(World world) {
    FiniteSet domain = traits.contains(Trait.TOTAL) ? from.listed(world) : null;
    Value some = domain != null ? domain : new Subsets(from, true, false).sample(world);
    if (!(some instanceof FiniteSet points)) {
      return null;
    }
    List<Value> pairs = new ArrayList<>();
    List<Value> used = new ArrayList<>();
    for (Value point : points.elements()) {
      Value target = target(used, world);
      if (target != null) {
        used.add(target);
        pairs.add(Tuple.pair(point, target));
      }
    }
    SetValue function = FiniteSet.ofSorted(pairs);
    Value usual = domain == null && traits.contains(Trait.TOTAL) ? target(used, world) : null;
    if (usual != null) {
      function = new Table(from, usual, FiniteSet.ofSorted(pairs));
    }
    if (contains(function, world) == Truth.TRUE) {
      return function;
    }
    return domain == null ? super.sample(world) : null;
  }

  /** A plain member of the target, and if the arrow is injective, one that is not used. */
  private @Nullable Value target(List<Value> used, World world) {
    for (int attempt = 0; attempt < 2 * FEW + used.size(); attempt++) {
      Value value = to.sample(world);
      Value plain = value == null ? null : Values.plain(value, world);
      if (plain == null
          || !traits.contains(Trait.INJECTIVE)
          || !FiniteSet.of(used, world).has(plain)) {
        return plain;
      }
    }
    return null;
  }

  @Override
  boolean isEvidentlyIn(SetValue other, World world) {
    if (!(other instanceof Functions that)) {
      return new Subsets(new Product(List.of(from, to)), has(Trait.FINITE), false)
          .isEvidentlyIn(other, world);
    }
    return traits.containsAll(that.traits)
        && from.isWithin(that.from, world)
        && to.isWithin(that.to, world)
        && (!that.has(Trait.TOTAL) || that.from.isWithin(from, world))
        && (!that.has(Trait.SURJECTIVE) || that.to.isWithin(to, world));
  }
}
