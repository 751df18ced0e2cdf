package qez.toolkit.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** seq S, seq₁ S or iseq S. */
final class Sequences extends SetValue {
  private final SetValue base;
  private final boolean inhabited;
  private final boolean injective;

  Sequences(SetValue base, boolean inhabited, boolean injective) {
    this.base = base;
    this.inhabited = inhabited;
    this.injective = injective;
  }

  Builtin kind() {
    if (injective) {
      return Builtin.ISEQ;
    }
    return inhabited ? Builtin.SEQ1 : Builtin.SEQ;
  }

  SetValue base() {
    return base;
  }

  @Override
  Truth contains(Value value, World world) {
    FiniteSet listed = ((SetValue) value).listed(world);
    if (listed == null) {
      return ((SetValue) value).isFinite(world).and(Truth.UNKNOWN);
    }
    List<Value> items = listed.items();
    if (items == null || !fits(items, world)) {
      return Truth.FALSE;
    }
    return listed.all(world, pair -> base.contains(Values.part(pair, 1), world));
  }

  private boolean fits(List<Value> items, World world) {
    return !(inhabited && items.isEmpty())
        && (!injective || FiniteSet.of(items, world).count() == items.size());
  }

  @Override
  double size(World world) {
    double count = base.size(world);
    if (count == 0) {
      return 1;
    }
    return injective ? 1 + Math.pow(count, count) : INFINITE;
  }

  @Override
  Walk members(World world, Predicate<Value> visitor) {
    Listing listing =
        size(world) > MOST ? new Listing(base.first(3, world), false) : base.listing(world);
    FiniteSet pool = FiniteSet.ofPlain(listing.members(), world);
    List<Value> items = pool == null ? List.of() : pool.elements();
    int longest = injective || items.isEmpty() ? items.size() : Integer.MAX_VALUE - 1;
    Predicate<int[]> row =
        digits -> {
          world.spend(1 + digits.length);
          List<Value> chosen = new ArrayList<>(digits.length);
          for (int digit : digits) {
            chosen.add(items.get(digit));
          }
          return !fits(chosen, world) || visitor.test(FiniteSet.sequence(chosen));
        };
    for (int length = 0; length <= longest; length++) {
      if (Odometer.count(length, items.size(), row) == Walk.STOPPED) {
        return Walk.STOPPED;
      }
    }
    return Walk.of(listing.complete() && pool != null);
  }

  @Override
  @Nullable Value sample(World world) {
    List<Value> items = new ArrayList<>();
    int most = world.random.nextInt(4) == 0 ? 6 : 3;
    int length = Math.max(world.random.nextInt(most + 1), injective ? 0 : world.rareSize());
    for (int i = Math.max(length, inhabited ? 1 : 0); i > 0; i--) {
      world.spend(1);
      Value item = base.sample(world);
      Value plain = item == null ? null : Values.plain(item, world);
      if (plain != null && !(injective && FiniteSet.of(items, world).has(plain))) {
        items.add(plain);
      }
    }
    return inhabited && items.isEmpty() ? null : FiniteSet.sequence(items);
  }

  @Override
  Truth isFinite(World world) {
    return injective ? base.isFinite(world) : base.isEmpty(world);
  }

  @Override
  boolean isEvidentlyIn(SetValue other, World world) {
    if (!(other instanceof Sequences that)) {
      return new Functions(Intervals.atLeast(BigInteger.ONE), base, Functions.Trait.FINITE)
          .isEvidentlyIn(other, world);
    }
    return (inhabited || !that.inhabited)
        && (injective || !that.injective)
        && Values.subset(base, that.base, world) == Truth.TRUE;
  }
}
