package qez.toolkit.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** All strings. Those that can be written are infinitely many, and need not be all. */
final class Strings extends SetValue {
  private static final int LETTERS = 26;

  @Override
  Truth contains(Value value, World world) {
    return Truth.TRUE;
  }

  @Override
  double size(World world) {
    return INFINITE;
  }

  @Override
  Walk members(World world, Predicate<Value> visitor) {
    List<Value> some = new ArrayList<>();
    for (int i = 0; i < LETTERS; i++) {
      some.add(new Text(Character.toString('a' + i)));
    }
    return Walk.over(some, visitor).then(Walk.PARTIAL);
  }

  @Override
  Truth isFinite(World world) {
    return Truth.FALSE;
  }

  @Override
  boolean isEvidentlyIn(SetValue other, World world) {
    return other instanceof Strings;
  }
}
