package qez.toolkit.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A set of plain values, listed in order. */
final class FiniteSet extends SetValue {
  private final List<Value> elements;

  private FiniteSet(List<Value> elements) {
    if (elements.size() > MOST) {
      throw Unknown.tooLarge();
    }
    this.elements = elements;
  }

  static FiniteSet empty() {
    return new FiniteSet(List.of());
  }

  /** From plain values that are in order already, and distinct. */
  static FiniteSet ofSorted(List<Value> elements) {
    return new FiniteSet(elements);
  }

  /** From plain values. */
  static FiniteSet of(Collection<Value> values, World world) {
    world.spend(1 + values.size() / 2);
    List<Value> sorted = new ArrayList<>(values);
    sorted.sort(Values::compare);
    List<Value> distinct = new ArrayList<>(sorted.size());
    for (Value value : sorted) {
      if (distinct.isEmpty() || Values.compare(distinct.get(distinct.size() - 1), value) != 0) {
        distinct.add(value);
      }
    }
    return new FiniteSet(distinct);
  }

  /** From any values; null if one has no plain form. */
  static @Nullable FiniteSet ofPlain(List<Value> values, World world) {
    List<Value> plain = new ArrayList<>(values.size());
    for (Value value : values) {
      Value form = Values.plain(value, world);
      if (form == null) {
        return null;
      }
      plain.add(form);
    }
    return of(plain, world);
  }

  /** The sequence of these plain values. */
  static FiniteSet sequence(List<Value> items) {
    List<Value> pairs = new ArrayList<>(items.size());
    for (Value item : items) {
      pairs.add(Tuple.pair(Int.of(pairs.size() + 1L), item));
    }
    return new FiniteSet(pairs);
  }

  List<Value> elements() {
    return elements;
  }

  int count() {
    return elements.size();
  }

  boolean has(Value plain) {
    return Collections.binarySearch(elements, plain, Values::compare) >= 0;
  }

  /** One side (0 or 1) of each pair, in the order of the pairs. */
  List<Value> sides(int side) {
    List<Value> parts = new ArrayList<>(elements.size());
    for (Value pair : elements) {
      parts.add(Values.part(pair, side));
    }
    return parts;
  }

  /** The items of this relation from integers, if it is a sequence. */
  @Nullable List<Value> items() {
    for (int i = 0; i < elements.size(); i++) {
      if (!Values.part(elements.get(i), 0).equals(Int.of(i + 1L))) {
        return null;
      }
    }
    return sides(1);
  }

  boolean isFunction() {
    for (int i = 1; i < elements.size(); i++) {
      if (Values.compare(Values.part(elements.get(i - 1), 0), Values.part(elements.get(i), 0))
          == 0) {
        return false;
      }
    }
    return true;
  }

  /** The members with a property; null if it is unknown of one. */
  @Nullable FiniteSet filter(World world, Function<Value, Truth> property) {
    world.spend(1 + elements.size() / 2);
    List<Value> kept = new ArrayList<>();
    for (Value element : elements) {
      Truth holds = property.apply(element);
      if (holds == Truth.UNKNOWN) {
        return null;
      }
      if (holds == Truth.TRUE) {
        kept.add(element);
      }
    }
    return new FiniteSet(kept);
  }

  /** What this relation takes a plain value to, in order. */
  List<Value> image(Value plain) {
    int low = 0;
    int high = elements.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Values.compare(Values.part(elements.get(middle), 0), plain) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    List<Value> image = new ArrayList<>(1);
    while (low < elements.size() && Values.compare(Values.part(elements.get(low), 0), plain) == 0) {
      image.add(Values.part(elements.get(low++), 1));
    }
    return image;
  }

  @Override
  Truth contains(Value value, World world) {
    Value plain = Values.plain(value, world);
    return plain != null
        ? Truth.of(has(plain))
        : all(world, element -> Values.equal(element, value, world).not()).not();
  }

  @Override
  double size(World world) {
    return elements.size();
  }

  @Override
  Walk members(World world, Predicate<Value> visitor) {
    return Walk.over(elements, visitor);
  }

  @Override
  @Nullable Value sample(World world) {
    return elements.isEmpty() ? null : elements.get(world.random.nextInt(elements.size()));
  }

  @Override
  Truth isFinite(World world) {
    return Truth.TRUE;
  }

  @Override
  SetValue section(int side, Value value, World world) {
    Value plain = side == 0 ? Values.plain(value, world) : null;
    return plain == null ? super.section(side, value, world) : new FiniteSet(image(plain));
  }

  @Override
  SetValue normalise(World world) {
    return this;
  }

  @Override
  FiniteSet listed(World world) {
    return this;
  }
}
