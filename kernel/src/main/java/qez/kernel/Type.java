package qez.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A type of Z, or {@link #PREDICATE}, which no value has. */
public final class Type {
  /** The forms of type. A VARIABLE is the type of the members of a generic parameter. */
  public enum Kind {
    PREDICATE,
    INTEGER,
    STRING,
    GIVEN,
    VARIABLE,
    POWER,
    PRODUCT,
    SCHEMA
  }

  public static final Type PREDICATE = basic(Kind.PREDICATE, "predicate");
  public static final Type INTEGER = basic(Kind.INTEGER, "ℤ");
  public static final Type STRING = basic(Kind.STRING, "String");

  private final Kind kind;
  private final String name;
  private final List<String> labels;
  private final List<Type> parts;
  private final int hash;
  private final int size;
  private final boolean generic;

  private Type(Kind kind, String name, List<String> labels, List<Type> parts) {
    this.kind = kind;
    this.name = name;
    this.labels = List.copyOf(labels);
    this.parts = List.copyOf(parts);
    int mixed = (kind.ordinal() * 31 + name.hashCode()) * 31 + this.labels.hashCode();
    boolean variable = kind == Kind.VARIABLE;
    long nodes = 1;
    for (Type part : this.parts) {
      nodes += part.size;
      Refusal.unless(!part.isPredicate(), "Typing", "a predicate is not a value");
      mixed = Integer.rotateLeft(mixed, 7) * 1_000_003 + part.hash;
      variable |= part.generic;
    }
    this.hash = mixed;
    this.size = (int) Math.min(nodes, Integer.MAX_VALUE);
    this.generic = variable;
  }

  private static Type basic(Kind kind, String name) {
    return new Type(kind, name, List.of(), List.of());
  }

  /** A new given type, different from every other, even one of the same name. */
  public static Type given(String name) {
    return basic(Kind.GIVEN, name);
  }

  public static Type variable(String name) {
    return basic(Kind.VARIABLE, name);
  }

  public static Type power(Type element) {
    return new Type(Kind.POWER, "", List.of(), List.of(element));
  }

  public static Type product(List<Type> parts) {
    Refusal.unless(parts.size() >= 2, "Typing", "a product has at least two parts");
    return new Type(Kind.PRODUCT, "", List.of(), parts);
  }

  /** The type of the bindings with this signature. */
  public static Type schema(Map<String, Type> signature) {
    SortedMap<String, Type> sorted = new TreeMap<>(signature);
    return new Type(Kind.SCHEMA, "", List.copyOf(sorted.keySet()), List.copyOf(sorted.values()));
  }

  public Kind kind() {
    return kind;
  }

  /** The name of a basic type, and otherwise empty. */
  public String name() {
    return name;
  }

  /** A schema type's component names, sorted. */
  public List<String> labels() {
    return labels;
  }

  /** The types that this one is built from; a schema type's are in the order of its labels. */
  public List<Type> parts() {
    return parts;
  }

  /** The number of nodes, counted as a tree. */
  public int size() {
    return size;
  }

  public boolean isPredicate() {
    return kind == Kind.PREDICATE;
  }

  public boolean isSet() {
    return kind == Kind.POWER;
  }

  /** Whether this is the type of a set of bindings. */
  public boolean isSchema() {
    return isSet() && element().kind == Kind.SCHEMA;
  }

  /** Whether a type variable occurs in it. */
  public boolean isGeneric() {
    return generic;
  }

  public Type element() {
    Refusal.unless(isSet(), "Typing", "a set is needed");
    return parts.get(0);
  }

  /** Where a component stands among the labels; negative if there is none of that name. */
  public int position(String label) {
    return Collections.binarySearch(labels, label);
  }

  /** A schema type's components, in a new map. */
  public SortedMap<String, Type> signature() {
    Refusal.unless(kind == Kind.SCHEMA, "Typing", "a schema is needed");
    SortedMap<String, Type> signature = new TreeMap<>();
    for (int i = 0; i < labels.size(); i++) {
      signature.put(labels.get(i), parts.get(i));
    }
    return signature;
  }

  /** Replaces type variables. */
  public Type substitute(Map<Type, Type> types) {
    if (!generic) {
      return this;
    }
    if (kind == Kind.VARIABLE) {
      Type replacement = types.getOrDefault(this, this);
      Refusal.unless(!replacement.isPredicate(), "Typing", "a predicate is not a value");
      return replacement;
    }
    List<Type> changed = new ArrayList<>(parts.size());
    for (Type part : parts) {
      changed.add(part.substitute(types));
    }
    return new Type(kind, name, labels, changed);
  }

  void addVariables(Set<Type> found) {
    if (kind == Kind.VARIABLE) {
      found.add(this);
    } else if (generic) {
      for (Type part : parts) {
        part.addVariables(found);
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Type that
            && hash == that.hash
            && kind == that.kind
            && kind != Kind.GIVEN
            && name.equals(that.name)
            && labels.equals(that.labels)
            && parts.equals(that.parts));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return switch (kind) {
      case POWER -> "ℙ" + parts;
      case PRODUCT -> "×" + parts;
      case SCHEMA -> signature().toString();
      default -> name;
    };
  }
}
