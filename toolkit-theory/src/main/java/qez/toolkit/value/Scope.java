package qez.toolkit.value;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import qez.kernel.Type;

/**
 * The sizes of the given sets and generic parameters in one model. A set that is not empty is the
 * whole of its type; the type of an empty one has one member.
 *
 * @param sizes by type; a set that has none is not known
 * @param salt picks the values of functions at points where their equations say nothing
 */
record Scope(Map<Type, Integer> sizes, int salt) {
  /** The size of a set that is countably infinite. */
  static final int INFINITE = -1;

  /** The salt under which no value is picked. */
  static final int NO_CHOICE = -1;

  /** No given set is known. */
  static final Scope NONE = new Scope(Map.of(), NO_CHOICE);

  Scope {
    sizes = Collections.unmodifiableMap(new LinkedHashMap<>(sizes));
  }
}
