package qez.verifier;

import static qez.verifier.Fault.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import qez.verifier.Sort.Kind;

/** The table of types. */
final class Sorts {
  private record Key(Kind kind, List<String> names, List<Sort> parts) {}

  private final Map<Key, Sort> table = new HashMap<>();

  final Sort predicate = make(Kind.PREDICATE, List.of(), List.of());
  final Sort integer = make(Kind.INTEGER, List.of(), List.of());
  final Sort string = make(Kind.STRING, List.of(), List.of());

  /** The type of this shape; a given type is new each time. */
  Sort make(Kind kind, List<String> names, List<Sort> parts) {
    Key key = new Key(kind, names, parts);
    Sort known = table.get(key);
    if (known != null) {
      return known;
    }
    check(isWellFormed(key), "the type is malformed");
    check(parts.stream().noneMatch(part -> part.kind == Kind.PREDICATE), "a value is needed");
    Sort sort = new Sort(kind, names, parts);
    if (kind != Kind.GIVEN) {
      table.put(key, sort);
    }
    return sort;
  }

  private static boolean isWellFormed(Key key) {
    int names = key.names.size();
    int parts = key.parts.size();
    return switch (key.kind) {
      case PREDICATE, INTEGER, STRING -> names == 0 && parts == 0;
      case GIVEN, VARIABLE -> names == 1 && parts == 0;
      case POWER -> names == 0 && parts == 1;
      case PRODUCT -> names == 0 && parts >= 2;
      case SCHEMA -> names == parts && List.copyOf(new TreeSet<>(key.names)).equals(key.names);
    };
  }

  Sort variable(String name) {
    return make(Kind.VARIABLE, List.of(name), List.of());
  }

  Sort power(Sort member) {
    return make(Kind.POWER, List.of(), List.of(member));
  }

  Sort product(List<Sort> parts) {
    return make(Kind.PRODUCT, List.of(), parts);
  }

  Sort relation(Sort from, Sort to) {
    return power(product(List.of(from, to)));
  }

  Sort schema(Map<String, Sort> components) {
    Map<String, Sort> sorted = new TreeMap<>(components);
    return make(Kind.SCHEMA, List.copyOf(sorted.keySet()), List.copyOf(sorted.values()));
  }

  /** Replaces type variables; the map also remembers the results. */
  Sort replace(Sort sort, Map<Sort, Sort> images) {
    Sort image = images.get(sort);
    if (image == null && sort.generic) {
      image = make(sort.kind, sort.names, replace(sort.parts, images));
      images.put(sort, image);
    }
    return image == null ? sort : image;
  }

  List<Sort> replace(List<Sort> sorts, Map<Sort, Sort> images) {
    return sorts.isEmpty() ? sorts : sorts.stream().map(sort -> replace(sort, images)).toList();
  }
}
