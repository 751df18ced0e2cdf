package qez.toolkit.value;

import java.math.BigInteger;

/** The injection that adds a constant to each of infinitely many numbers. */
final class Shift extends Mapping {
  private final Intervals domain;
  private final BigInteger distance;

  Shift(Intervals domain, BigInteger distance) {
    this.domain = domain;
    this.distance = distance;
  }

  BigInteger distance() {
    return distance;
  }

  @Override
  SetValue domain() {
    return domain;
  }

  @Override
  Value at(Value argument, World world) {
    return new Int(Values.number(argument).add(distance));
  }

  /** It is exactly the range. */
  @Override
  Intervals bound(World world) {
    return domain.before(BigInteger.ONE, distance.negate());
  }

  @Override
  SetValue section(int side, Value value, World world) {
    return side == 0
        ? super.section(side, value, world)
        : new Shift(bound(world), distance.negate()).section(0, value, world);
  }

  @Override
  Truth isInjective() {
    return Truth.TRUE;
  }
}
