package qez.toolkit.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A union of intervals of integers, of which the first and the last may be endless. */
final class Intervals extends SetValue {
  /** Whether all numbers below the first cut are members. */
  private final boolean fromBelow;

  /** In order, each number whose membership differs from that of the number before. */
  private final List<BigInteger> cuts;

  private @Nullable FiniteSet listed;

  private Intervals(boolean fromBelow, List<BigInteger> cuts) {
    this.fromBelow = fromBelow;
    this.cuts = cuts;
  }

  /** All integers, or none. */
  static Intervals of(boolean all) {
    return new Intervals(all, List.of());
  }

  static Intervals only(BigInteger number) {
    return range(number, number);
  }

  static Intervals atLeast(BigInteger low) {
    return new Intervals(false, List.of(low));
  }

  static Intervals atMost(BigInteger high) {
    return new Intervals(true, List.of(high.add(BigInteger.ONE)));
  }

  static Intervals range(BigInteger low, BigInteger high) {
    return low.compareTo(high) > 0
        ? of(false)
        : new Intervals(false, List.of(low, high.add(BigInteger.ONE)));
  }

  /** The set as intervals, if it is such already or is a listed set of integers. */
  static @Nullable Intervals from(@Nullable SetValue set) {
    if (!(set instanceof FiniteSet finite)) {
      return set instanceof Intervals intervals ? intervals : null;
    }
    List<BigInteger> cuts = new ArrayList<>();
    for (Value element : finite.elements()) {
      if (!(element instanceof Int member)) {
        return null;
      }
      if (!cuts.isEmpty() && cuts.get(cuts.size() - 1).equals(member.number())) {
        cuts.remove(cuts.size() - 1);
      } else {
        cuts.add(member.number());
      }
      cuts.add(member.number().add(BigInteger.ONE));
    }
    return new Intervals(false, cuts);
  }

  boolean isEmpty() {
    return !fromBelow && cuts.isEmpty();
  }

  boolean has(BigInteger number) {
    int found = Collections.binarySearch(cuts, number);
    int passed = found >= 0 ? found + 1 : -found - 1;
    return fromBelow ^ (passed % 2 == 1);
  }

  @Nullable BigInteger least() {
    return fromBelow || cuts.isEmpty() ? null : cuts.get(0);
  }

  @Nullable BigInteger greatest() {
    return toAbove() || cuts.isEmpty() ? null : cuts.get(cuts.size() - 1).subtract(BigInteger.ONE);
  }

  /** The member, if there is just one. */
  @Nullable BigInteger single() {
    BigInteger least = least();
    return least != null && least.equals(greatest()) ? least : null;
  }

  private boolean toAbove() {
    return fromBelow ^ (cuts.size() % 2 == 1);
  }

  /** The number of members; null if they are infinitely many. */
  @Nullable BigInteger count() {
    if (fromBelow || toAbove()) {
      return null;
    }
    BigInteger count = BigInteger.ZERO;
    for (int i = 0; i < cuts.size(); i += 2) {
      count = count.add(cuts.get(i + 1).subtract(cuts.get(i)));
    }
    return count;
  }

  /** The intervals, one by one. */
  List<Intervals> pieces() {
    List<Intervals> pieces = new ArrayList<>();
    for (int i = fromBelow ? -1 : 0; i < cuts.size(); i += 2) {
      pieces.add(new Intervals(i < 0, cuts.subList(Math.max(i, 0), Math.min(i + 2, cuts.size()))));
    }
    return pieces;
  }

  Intervals complement() {
    return new Intervals(!fromBelow, cuts);
  }

  Intervals meet(Intervals other) {
    Set<BigInteger> candidates = new TreeSet<>(cuts);
    candidates.addAll(other.cuts);
    List<BigInteger> kept = new ArrayList<>();
    boolean inside = fromBelow && other.fromBelow;
    for (BigInteger cut : candidates) {
      if ((has(cut) && other.has(cut)) != inside) {
        kept.add(cut);
        inside = !inside;
      }
    }
    return new Intervals(fromBelow && other.fromBelow, kept);
  }

  Intervals join(Intervals other) {
    return complement().minus(other).complement();
  }

  Intervals minus(Intervals other) {
    return meet(other.complement());
  }

  /** The numbers x such that factor * x + offset is a member. */
  Intervals before(BigInteger factor, BigInteger offset) {
    if (factor.signum() == 0) {
      return of(has(offset));
    }
    boolean rising = factor.signum() > 0;
    List<BigInteger> moved = new ArrayList<>();
    for (int i = 0; i < cuts.size(); i++) {
      BigInteger gap = cuts.get(rising ? i : cuts.size() - 1 - i).subtract(offset);
      BigInteger cut =
          rising
              ? Arithmetic.divide(gap.negate(), factor).negate()
              : Arithmetic.divide(gap, factor).add(BigInteger.ONE);
      if (!moved.isEmpty() && moved.get(moved.size() - 1).equals(cut)) {
        moved.remove(moved.size() - 1);
      } else {
        moved.add(cut);
      }
    }
    return new Intervals(rising ? fromBelow : toAbove(), moved);
  }

  int order(Intervals other) {
    int order = Boolean.compare(fromBelow, other.fromBelow);
    order = order != 0 ? order : Integer.compare(cuts.size(), other.cuts.size());
    for (int i = 0; order == 0 && i < cuts.size(); i++) {
      order = cuts.get(i).compareTo(other.cuts.get(i));
    }
    return order;
  }

  @Override
  Truth contains(Value value, World world) {
    return Truth.of(has(Values.number(value)));
  }

  @Override
  double size(World world) {
    BigInteger count = count();
    return count == null ? INFINITE : count.doubleValue();
  }

  /** Visits the members nearest to zero first, and so ends only if they are finitely many. */
  @Override
  Walk members(World world, Predicate<Value> visitor) {
    BigInteger up = next(BigInteger.ZERO, true);
    BigInteger down = next(BigInteger.ONE.negate(), false);
    while (up != null || down != null) {
      BigInteger member = down == null || (up != null && up.add(down).signum() <= 0) ? up : down;
      if (!visitor.test(new Int(Objects.requireNonNull(member)))) {
        return Walk.STOPPED;
      }
      if (member.signum() >= 0) {
        up = next(member.add(BigInteger.ONE), true);
      } else {
        down = next(member.subtract(BigInteger.ONE), false);
      }
    }
    return Walk.COMPLETE;
  }

  /** The first member at or beyond a number, going up or down. */
  private @Nullable BigInteger next(BigInteger from, boolean upwards) {
    if (has(from)) {
      return from;
    }
    int found = Collections.binarySearch(cuts, from);
    int passed = found >= 0 ? found + 1 : -found - 1;
    if (upwards) {
      return passed < cuts.size() ? cuts.get(passed) : null;
    }
    return passed > 0 ? cuts.get(passed - 1).subtract(BigInteger.ONE) : null;
  }

  @Override
  @Nullable Value sample(World world) {
    Random random = world.random;
    int kind = random.nextInt(10);
    BigInteger near = null;
    if (kind < 2 && !world.landmarks.isEmpty()) {
      near = world.landmarks.get(random.nextInt(world.landmarks.size()));
    } else if (kind == 2 && !cuts.isEmpty()) {
      near = cuts.get(random.nextInt(cuts.size())).subtract(BigInteger.valueOf(random.nextInt(2)));
    } else if (kind == 3) {
      BigInteger start = cuts.isEmpty() ? BigInteger.ZERO : cuts.get(random.nextInt(cuts.size()));
      BigInteger distance = BigInteger.valueOf(random.nextInt(1 << random.nextInt(10)));
      near =
          has(start) && (!fromBelow || random.nextBoolean())
              ? start.add(distance)
              : start.subtract(distance);
    }
    if (near != null && has(near)) {
      return new Int(near);
    }
    List<Value> small = first(3 + random.nextInt(5), world);
    return small.isEmpty() ? null : small.get(random.nextInt(small.size()));
  }

  @Override
  Truth isFinite(World world) {
    return Truth.of(!fromBelow && !toAbove());
  }

  @Override
  SetValue normalise(World world) {
    return this;
  }

  @Override
  @Nullable FiniteSet listed(World world) {
    if (listed == null && size(world) <= MOST) {
      listed = FiniteSet.of(listing(world).members(), world);
    }
    return listed;
  }
}
