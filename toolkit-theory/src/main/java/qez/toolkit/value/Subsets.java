package qez.toolkit.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;

/** ℙ S, ℙ₁ S, 𝔽 S or 𝔽₁ S. */
final class Subsets extends SetValue {
  private final SetValue base;
  private final boolean finite;
  private final boolean inhabited;

  Subsets(SetValue base, boolean finite, boolean inhabited) {
    this.base = base;
    this.finite = finite;
    this.inhabited = inhabited;
  }

  static Subsets of(SetValue base) {
    return new Subsets(base, false, false);
  }

  SetValue base() {
    return base;
  }

  /** This set as a term, given the term for its base. */
  Term form(Term of, Background background) {
    if (!finite) {
      return inhabited ? background.term(Builtin.POWER1, of) : Terms.of(Op.POWER, of);
    }
    return background.term(inhabited ? Builtin.FINSET1 : Builtin.FINSET, of);
  }

  boolean hasOnlyFiniteMembers(World world) {
    return finite || base.isFinite(world) == Truth.TRUE;
  }

  @Override
  Truth contains(Value value, World world) {
    SetValue set = (SetValue) value;
    Truth result = Values.subset(set, base, world);
    if (finite && result != Truth.FALSE) {
      result = result.and(set.isFinite(world));
    }
    return inhabited ? result.and(set.isEmpty(world).not()) : result;
  }

  @Override
  double size(World world) {
    return Math.pow(2, base.size(world));
  }

  @Override
  Walk members(World world, Predicate<Value> visitor) {
    if (!inhabited && !visitor.test(FiniteSet.empty())) {
      return Walk.STOPPED;
    }
    boolean large = size(world) > MOST;
    if (large && base.isFinite(world) == Truth.FALSE && !finite && !visitor.test(base)) {
      return Walk.STOPPED;
    }
    Listing listing = large ? new Listing(base.first(4, world), false) : base.listing(world);
    FiniteSet pool = FiniteSet.ofPlain(listing.members(), world);
    List<Value> members = pool == null ? listing.members() : pool.elements();
    for (int count = 1; count <= members.size(); count++) {
      if (!choose(members, 0, count, new ArrayList<>(), world, visitor)) {
        return Walk.STOPPED;
      }
    }
    return Walk.of(listing.complete());
  }

  private static boolean choose(
      List<Value> pool,
      int from,
      int count,
      List<Value> chosen,
      World world,
      Predicate<Value> visitor) {
    if (count == 0) {
      return visitor.test(Display.of(List.copyOf(chosen), world));
    }
    boolean more = true;
    for (int i = from; more && i + count <= pool.size(); i++) {
      chosen.add(pool.get(i));
      more = choose(pool, i + 1, count - 1, chosen, world, visitor);
      chosen.remove(chosen.size() - 1);
    }
    return more;
  }

  @Override
  @Nullable Value sample(World world) {
    if (!finite && world.random.nextInt(16) == 0 && base.isFinite(world) == Truth.FALSE) {
      return base;
    }
    int rare = world.rareSize();
    if (rare > 0 && base.size(world) >= rare) {
      List<Value> first = base.first(rare, world);
      return first.isEmpty() ? null : Display.of(first, world);
    }
    int most = (int) Math.min(2 * base.size(world), world.random.nextBoolean() ? 3 : 6);
    List<Value> members = new ArrayList<>();
    for (int i = Math.max(world.random.nextInt(most + 1), inhabited ? 1 : 0); i > 0; i--) {
      Value member = base.sample(world);
      if (member != null) {
        members.add(member);
      }
    }
    return inhabited && members.isEmpty() ? null : Display.of(members, world);
  }

  @Override
  Truth isFinite(World world) {
    return base.isFinite(world);
  }

  @Override
  boolean isEvidentlyIn(SetValue other, World world) {
    return other instanceof Subsets that
        && (!that.finite || hasOnlyFiniteMembers(world))
        && (inhabited || !that.inhabited)
        && Values.subset(base, that.base, world) == Truth.TRUE;
  }
}
