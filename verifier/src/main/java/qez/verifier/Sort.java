package qez.verifier;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A type. {@link Sorts} makes each one once, so equal types are one object. */
final class Sort {
  enum Kind {
    PREDICATE,
    INTEGER,
    STRING,
    GIVEN,
    VARIABLE,
    POWER,
    PRODUCT,
    SCHEMA
  }

  final Kind kind;

  /** The name of a given type or a type variable, or the sorted labels of a schema type. */
  final List<String> names;

  final List<Sort> parts;
  final boolean generic;

  Sort(Kind kind, List<String> names, List<Sort> parts) {
    this.kind = kind;
    this.names = names;
    this.parts = parts;
    this.generic = kind == Kind.VARIABLE || parts.stream().anyMatch(part -> part.generic);
  }

  Sort member() {
    Fault.check(kind == Kind.POWER, "a set is needed");
    return parts.get(0);
  }

  /** A schema type's components in order, in a new map. */
  Map<String, Sort> components() {
    Fault.check(kind == Kind.SCHEMA, "a schema is needed");
    Map<String, Sort> components = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      components.put(names.get(i), parts.get(i));
    }
    return components;
  }

  Sort component(String label) {
    int at = kind == Kind.SCHEMA ? names.indexOf(label) : -1;
    Fault.check(at >= 0, "there is no such component");
    return parts.get(at);
  }
}
