package qez.toolkit.value;

import java.util.function.Predicate;

/** The other sides of the pairs of a relation that have a value on one side. */
final class Section extends SetValue {
  private final SetValue relation;
  private final int side;
  private final Value fixed;

  Section(SetValue relation, int side, Value fixed) {
    this.relation = relation;
    this.side = side;
    this.fixed = fixed;
  }

  @Override
  Truth contains(Value value, World world) {
    Value pair = side == 0 ? Tuple.pair(fixed, value) : Tuple.pair(value, fixed);
    return relation.contains(pair, world);
  }

  @Override
  double size(World world) {
    return relation.size(world);
  }

  @Override
  Walk members(World world, Predicate<Value> visitor) {
    boolean[] sure = {true};
    Walk walk =
        relation.walk(
            world,
            pair -> {
              Truth matches = Values.equal(Values.part(pair, side), fixed, world);
              sure[0] &= matches != Truth.UNKNOWN;
              return matches != Truth.TRUE || visitor.test(Values.part(pair, 1 - side));
            });
    return walk.then(Walk.of(sure[0]));
  }
}
