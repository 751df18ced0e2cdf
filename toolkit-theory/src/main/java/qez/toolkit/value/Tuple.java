package qez.toolkit.value;

import java.util.List;

/** A tuple or a binding. */
record Tuple(List<Value> parts) implements Value {
  static Tuple pair(Value first, Value second) {
    return new Tuple(List.of(first, second));
  }

  Value part(int i) {
    return parts.get(i);
  }
}
