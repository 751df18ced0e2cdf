package qez.toolkit.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A set. Most are known by a rule, and list their members only when asked. */
abstract class SetValue implements Value {
  /** The most members that a set is listed with. */
  static final int MOST = 100_000;

  static final double INFINITE = Double.POSITIVE_INFINITY;

  private @Nullable SetValue normal;
  private boolean tried;

  /** Some members of a set, and whether they are all. */
  record Listing(List<Value> members, boolean complete) {}

  abstract Truth contains(Value value, World world);

  /** About how many members a walk would visit. It guides search, and decides no answer. */
  abstract double size(World world);

  /** Visits members, small ones first and some perhaps twice, until the visitor answers false. */
  abstract Walk members(World world, Predicate<Value> visitor);

  /** Visits all members, or a few if they are too many. */
  final Walk walk(World world, Predicate<Value> visitor) {
    return walk(size(world) > MOST ? world.width : Integer.MAX_VALUE, world, visitor);
  }

  /** Visits no more than a number of members. */
  final Walk walk(int most, World world, Predicate<Value> visitor) {
    int[] left = {most};
    Walk walk =
        members(
            world,
            member -> {
              world.spend(1);
              return left[0]-- > 0 && visitor.test(member);
            });
    return left[0] < 0 ? Walk.PARTIAL : walk;
  }

  /** The members that a walk visits. */
  final Listing listing(World world) {
    List<Value> members = new ArrayList<>();
    return new Listing(members, walk(world, members::add) == Walk.COMPLETE);
  }

  /** The first members, no more than a number. */
  final List<Value> first(int most, World world) {
    List<Value> members = new ArrayList<>();
    members(world, member -> members.add(member) && members.size() < most);
    world.spend(members.size());
    return members;
  }

  /** A member picked at random, with a leaning to small ones; null if none was found. */
  @Nullable Value sample(World world) {
    List<Value> some = first(world.width, world);
    return some.isEmpty() ? null : some.get(world.random.nextInt(some.size()));
  }

  /** Whether every member has a property. */
  final Truth all(World world, Function<Value, Truth> property) {
    Truth[] result = {Truth.TRUE};
    Walk walk =
        walk(
            world,
            member -> {
              result[0] = result[0].and(property.apply(member));
              return result[0] != Truth.FALSE;
            });
    return walk == Walk.PARTIAL ? result[0].and(Truth.UNKNOWN) : result[0];
  }

  final Truth isEmpty(World world) {
    return members(world, member -> false).found().not();
  }

  Truth isFinite(World world) {
    SetValue known = normal(world);
    return known == null ? Truth.UNKNOWN : known.isFinite(world);
  }

  /** Whether the forms of the two sets show that this is a subset of the other. */
  boolean isEvidentlyIn(SetValue other, World world) {
    return false;
  }

  /** Of the pairs in this relation that have the value on one side (0 or 1), the other sides. */
  SetValue section(int side, Value value, World world) {
    return new Section(this, side, value);
  }

  /** Whether this is certainly a subset of the other. */
  final boolean isWithin(SetValue other, World world) {
    return Values.subset(this, other, world) == Truth.TRUE;
  }

  /** The one value that this relation gives an argument, or else {@link Unknown}. */
  Value apply(Value argument, World world) {
    List<Value> found = new ArrayList<>();
    boolean[] sure = {true};
    Predicate<Value> same =
        result -> {
          Truth equal = found.isEmpty() ? Truth.TRUE : Values.equal(found.get(0), result, world);
          sure[0] &= equal != Truth.UNKNOWN;
          return found.add(result) && equal != Truth.FALSE;
        };
    Walk walk = section(0, argument, world).walk(world, same).then(Walk.of(sure[0]));
    if (walk != Walk.COMPLETE || found.isEmpty()) {
      throw walk == Walk.PARTIAL ? Unknown.tooLarge() : Unknown.undefined();
    }
    return found.get(0);
  }

  /** The same set as a {@link FiniteSet} or as {@link Intervals}, if it can be had so. */
  final @Nullable SetValue normal(World world) {
    if (!tried) {
      normal = normalise(world);
      tried = true;
    }
    return normal;
  }

  @Nullable SetValue normalise(World world) {
    if (size(world) > MOST) {
      return null;
    }
    Listing listing = listing(world);
    return listing.complete() ? FiniteSet.ofPlain(listing.members(), world) : null;
  }

  /** The same set with its members listed, if it can be had so. */
  @Nullable FiniteSet listed(World world) {
    SetValue known = normal(world);
    return known == null ? null : known.listed(world);
  }
}
