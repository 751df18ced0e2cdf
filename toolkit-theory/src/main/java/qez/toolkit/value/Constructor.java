package qez.toolkit.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A constructor of a free type. */
final class Constructor extends Mapping {
  private final int branch;
  private final SetValue domain;
  private final SetValue type;

  Constructor(int branch, SetValue domain, SetValue type) {
    this.type = type;
    this.branch = branch;
    this.domain = domain;
  }

  @Override
  SetValue domain() {
    return domain;
  }

  @Override
  @Nullable Value at(Value argument, World world) {
    Value plain = Values.plain(argument, world);
    return plain == null ? null : new Variant(branch, plain);
  }

  @Override
  SetValue section(int side, Value value, World world) {
    if (side == 0) {
      return super.section(side, value, world);
    }
    Variant variant = (Variant) value;
    Value argument = variant.branch() == branch ? variant.argument() : null;
    return argument == null ? FiniteSet.empty() : FiniteSet.ofSorted(List.of(argument));
  }

  @Override
  SetValue bound(World world) {
    return type;
  }

  @Override
  Truth isInjective() {
    return Truth.TRUE;
  }
}
