package qez.toolkit.value;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A set with some known members, which need not be plain, and perhaps with others. */
final class Display extends SetValue {
  private final List<Value> known;
  private final boolean complete;

  private Display(List<Value> known, boolean complete) {
    this.known = known;
    this.complete = complete;
  }

  /** The set of just these members. */
  static SetValue of(List<Value> members, World world) {
    FiniteSet listed = FiniteSet.ofPlain(members, world);
    return listed != null ? listed : new Display(members, true);
  }

  /** The set of one member, which is left in the form that it has. */
  static SetValue just(Value member) {
    return new Display(List.of(member), true);
  }

  /** The member of a set that was made by {@link #just}. */
  static @Nullable Value single(SetValue set) {
    return set instanceof Display display && display.complete && display.known.size() == 1
        ? display.known.get(0)
        : null;
  }

  /** A set that has these members, and of which no more is known. */
  static SetValue including(List<Value> members) {
    return new Display(members, false);
  }

  @Override
  Truth contains(Value value, World world) {
    return all(world, member -> Values.equal(member, value, world).not()).not();
  }

  @Override
  double size(World world) {
    return complete ? known.size() : INFINITE;
  }

  @Override
  Walk members(World world, Predicate<Value> visitor) {
    return Walk.over(known, visitor).then(Walk.of(complete));
  }

  @Override
  Truth isFinite(World world) {
    return complete ? Truth.TRUE : Truth.UNKNOWN;
  }

  @Override
  boolean isEvidentlyIn(SetValue other, World world) {
    return complete && all(world, member -> other.contains(member, world)) == Truth.TRUE;
  }
}
