package qez.toolkit.value;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import qez.toolkit.value.Primitive.Outside;

/** The toolkit's functions on numbers. */
final class Arithmetic {
  private static final int MOST_BITS = 1 << 20;

  private Arithmetic() {}

  /** Division that rounds down. */
  static BigInteger divide(BigInteger dividend, BigInteger divisor) {
    BigInteger[] parts = dividend.divideAndRemainder(divisor);
    return parts[1].signum() * divisor.signum() < 0 ? parts[0].subtract(BigInteger.ONE) : parts[0];
  }

  /** The result, or {@link Outside#DOMAIN}; null if there is no direct way to it. */
  static @Nullable Value apply(Builtin builtin, Value argument, World world) {
    if (argument instanceof Int operand) {
      return new Int(operand.number().negate());
    }
    if (argument instanceof SetValue set) {
      return builtin == Builtin.SIZE ? size(set, world) : extreme(builtin, set, world);
    }
    BigInteger a = Values.number(Values.part(argument, 0));
    BigInteger b = Values.number(Values.part(argument, 1));
    int bits = a.bitLength() + b.bitLength();
    if (bits > MOST_BITS) {
      throw Unknown.tooLarge();
    }
    world.spend(bits / 256);
    return switch (builtin) {
      case PLUS -> new Int(a.add(b));
      case MINUS -> new Int(a.subtract(b));
      case TIMES -> new Int(a.multiply(b));
      case DIV -> b.signum() == 0 ? Outside.DOMAIN : new Int(divide(a, b));
      case MOD -> b.signum() == 0 ? Outside.DOMAIN : new Int(a.subtract(divide(a, b).multiply(b)));
      case UPTO -> Intervals.range(a, b);
      default -> throw new IllegalStateException(builtin + " does not take two numbers");
    };
  }

  private static @Nullable Value size(SetValue set, World world) {
    SetValue normal = set.normal(world);
    if (normal instanceof FiniteSet listed) {
      return Int.of(listed.count());
    }
    BigInteger count = normal instanceof Intervals intervals ? intervals.count() : null;
    if (count != null) {
      return new Int(count);
    }
    return set.isFinite(world) == Truth.FALSE ? Outside.DOMAIN : null;
  }

  private static @Nullable Value extreme(Builtin builtin, SetValue set, World world) {
    Intervals numbers = Intervals.from(set.normal(world));
    if (numbers == null) {
      return null;
    }
    BigInteger extreme = builtin == Builtin.MIN ? numbers.least() : numbers.greatest();
    return extreme == null ? Outside.DOMAIN : new Int(extreme);
  }
}
