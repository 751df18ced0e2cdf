package qez.toolkit.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A function that has one usual value, except at finitely many members of its domain. */
final class Table extends Mapping {
  private final SetValue domain;
  private final Value usual;
  private final FiniteSet exceptions;

  /** The usual value is plain, and the pairs are a function on a part of the domain. */
  Table(SetValue domain, Value usual, FiniteSet pairs) {
    this.domain = domain;
    this.usual = usual;
    List<Value> unusual = new ArrayList<>(pairs.elements());
    unusual.removeIf(pair -> Values.compare(Values.part(pair, 1), usual) == 0);
    this.exceptions = FiniteSet.ofSorted(unusual);
  }

  Value usual() {
    return usual;
  }

  FiniteSet exceptions() {
    return exceptions;
  }

  /** The range; if the usual value is not known to be taken, only its certain part. */
  SetValue values(World world) {
    FiniteSet points = FiniteSet.ofSorted(exceptions.sides(0));
    boolean usualIsTaken = Values.subset(domain, points, world) == Truth.FALSE;
    return usualIsTaken ? bound(world) : Display.including(exceptions.sides(1));
  }

  @Override
  SetValue domain() {
    return domain;
  }

  @Override
  @Nullable Value at(Value argument, World world) {
    Value plain = Values.plain(argument, world);
    if (plain == null) {
      return null;
    }
    List<Value> image = exceptions.image(plain);
    return image.isEmpty() ? usual : image.get(0);
  }

  @Override
  Walk members(World world, Predicate<Value> visitor) {
    return exceptions.members(world, visitor) == Walk.STOPPED
        ? Walk.STOPPED
        : super.members(world, visitor);
  }

  @Override
  boolean isEvidentlyIn(SetValue other, World world) {
    if (!(other instanceof Table that)) {
      return super.isEvidentlyIn(other, world);
    }
    return Values.compare(usual, that.usual) == 0
        && Values.compare(exceptions, that.exceptions) == 0
        && Values.subset(domain, that.domain, world) == Truth.TRUE;
  }

  @Override
  SetValue bound(World world) {
    List<Value> values = exceptions.sides(1);
    values.add(usual);
    return FiniteSet.of(values, world);
  }

  @Override
  Truth isInjective() {
    return Truth.FALSE;
  }
}
