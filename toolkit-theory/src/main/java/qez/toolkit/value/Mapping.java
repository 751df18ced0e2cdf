package qez.toolkit.value;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A function that is known by its domain and by a rule for its values. */
abstract class Mapping extends SetValue {
  /** The domain; null if that is not known. */
  abstract @Nullable SetValue domain();

  /** The value at a member of the domain; null if that is not known. */
  abstract @Nullable Value at(Value argument, World world);

  /** A set that holds all its values. */
  abstract SetValue bound(World world);

  /** Whether its form shows it to be an injection, if its domain is infinite. */
  Truth isInjective() {
    return Truth.UNKNOWN;
  }

  @Override
  boolean isEvidentlyIn(SetValue other, World world) {
    return other instanceof Product product && maps(product.factor(0), product.factor(1), world);
  }

  /** Whether its domain and its values are certainly in these sets. */
  final boolean maps(SetValue from, SetValue to, World world) {
    SetValue domain = domain();
    return domain != null && domain.isWithin(from, world) && bound(world).isWithin(to, world);
  }

  @Override
  final Truth contains(Value pair, World world) {
    return section(0, Values.part(pair, 0), world).contains(Values.part(pair, 1), world);
  }

  @Override
  final double size(World world) {
    SetValue domain = domain();
    return domain == null ? INFINITE : domain.size(world);
  }

  @Override
  Walk members(World world, Predicate<Value> visitor) {
    SetValue domain = domain();
    if (domain == null) {
      return Walk.PARTIAL;
    }
    boolean[] sure = {true};
    Walk walk =
        domain.walk(
            world,
            argument -> {
              Value result = at(argument, world);
              sure[0] &= result != null;
              return result == null || visitor.test(Tuple.pair(argument, result));
            });
    return walk.then(Walk.of(sure[0]));
  }

  @Override
  final Truth isFinite(World world) {
    SetValue domain = domain();
    return domain == null ? Truth.UNKNOWN : domain.isFinite(world);
  }

  @Override
  SetValue section(int side, Value value, World world) {
    if (side == 1) {
      return super.section(side, value, world);
    }
    SetValue domain = domain();
    Truth inside = domain == null ? Truth.UNKNOWN : domain.contains(value, world);
    Value result = inside == Truth.TRUE ? at(value, world) : null;
    if (result != null) {
      return Display.just(result);
    }
    return inside == Truth.FALSE ? FiniteSet.empty() : Display.including(List.of());
  }
}
