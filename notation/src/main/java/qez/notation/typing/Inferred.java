package qez.notation.typing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import qez.kernel.Type;

/**
 * A type during inference, of which parts may be unknown. A kernel type is taken apart only as far
 * as unification looks into it, so the use of a large schema costs no more than its signature.
 */
final class Inferred {
  /** ERROR is the type of a phrase whose fault has been reported; it agrees with every type. */
  enum Form {
    UNKNOWN,
    ERROR,
    BASIC,
    POWER,
    PRODUCT,
    SCHEMA
  }

  /** A few definitions can double a type until no walk over it would end. */
  static final int MOST_PARTS = 100_000;

  static final Inferred ERROR = new Inferred(Form.ERROR, List.of(), List.of(), null);
  static final Inferred INTEGER = of(Type.INTEGER);
  static final Inferred PREDICATE = of(Type.PREDICATE);

  private final Form form;
  private final List<String> labels;
  private @Nullable List<Inferred> parts;
  private @Nullable Type exact;
  private @Nullable Inferred solution;

  private Inferred(
      Form form, List<String> labels, @Nullable List<Inferred> parts, @Nullable Type exact) {
    this.form = form;
    this.labels = labels;
    this.parts = parts;
    this.exact = exact;
  }

  static Inferred of(Type type) {
    return switch (type.kind()) {
      case POWER -> new Inferred(Form.POWER, List.of(), null, type);
      case PRODUCT -> new Inferred(Form.PRODUCT, List.of(), null, type);
      case SCHEMA -> new Inferred(Form.SCHEMA, type.labels(), null, type);
      default -> new Inferred(Form.BASIC, List.of(), List.of(), type);
    };
  }

  static Inferred unknown() {
    return new Inferred(Form.UNKNOWN, List.of(), List.of(), null);
  }

  static Inferred power(Inferred element) {
    return new Inferred(Form.POWER, List.of(), List.of(element), null);
  }

  static Inferred product(List<Inferred> parts) {
    return new Inferred(Form.PRODUCT, List.of(), parts, null);
  }

  static Inferred pair(Inferred first, Inferred second) {
    return product(List.of(first, second));
  }

  static Inferred binding(SortedMap<String, Inferred> signature) {
    return new Inferred(
        Form.SCHEMA, List.copyOf(signature.keySet()), List.copyOf(signature.values()), null);
  }

  private Inferred solved() {
    Inferred type = this;
    while (type.solution != null) {
      type = type.solution;
    }
    return type;
  }

  Form form() {
    return solved().form;
  }

  List<String> labels() {
    return solved().labels;
  }

  List<Inferred> parts() {
    Inferred type = solved();
    if (type.parts == null) {
      List<Inferred> made = new ArrayList<>();
      for (Type part : type.toType().parts()) {
        made.add(of(part));
      }
      type.parts = made;
    }
    return type.parts;
  }

  Inferred part(int i) {
    return parts().get(i);
  }

  /** The type of a binding's component; null if it has none of that name. */
  @Nullable Inferred component(String name) {
    int position = Collections.binarySearch(labels(), name);
    return position < 0 ? null : part(position);
  }

  /** A binding's components, in a new map. */
  SortedMap<String, Inferred> signature() {
    SortedMap<String, Inferred> signature = new TreeMap<>();
    for (int i = 0; i < labels().size(); i++) {
      signature.put(labels().get(i), part(i));
    }
    return signature;
  }

  boolean isSetOf(Form element) {
    return form() == Form.POWER && part(0).form() == element;
  }

  boolean isPredicate() {
    return form() == Form.BASIC && toType().isPredicate();
  }

  boolean isRelation() {
    return isSetOf(Form.PRODUCT) && part(0).parts().size() == 2;
  }

  boolean isTooLarge() {
    return spare(MOST_PARTS) < 0;
  }

  /** What is left of an allowance of nodes; negative as soon as the type has more. */
  private int spare(int allowance) {
    Inferred type = solved();
    if (type.exact != null) {
      return allowance - type.exact.size();
    }
    int left = allowance - 1;
    for (int i = 0; left >= 0 && i < type.parts().size(); i++) {
      left = type.part(i).spare(left);
    }
    return left;
  }

  /** The kernel's type; null while any part is unknown or in error. */
  @Nullable Type exact() {
    Inferred type = solved();
    if (type.exact != null || type.form == Form.UNKNOWN || type.form == Form.ERROR) {
      return type.exact;
    }
    List<Type> known = new ArrayList<>();
    for (Inferred part : type.parts()) {
      Type exactPart = part.exact();
      if (exactPart == null) {
        return null;
      }
      known.add(exactPart);
    }
    type.exact = type.assemble(known);
    return type.exact;
  }

  private Type assemble(List<Type> known) {
    if (form != Form.SCHEMA) {
      return form == Form.POWER ? Type.power(known.get(0)) : Type.product(known);
    }
    SortedMap<String, Type> signature = new TreeMap<>();
    for (int i = 0; i < labels.size(); i++) {
      signature.put(labels.get(i), known.get(i));
    }
    return Type.schema(signature);
  }

  /** The kernel's type, once inference has succeeded. */
  Type toType() {
    Type type = exact();
    if (type == null) {
      throw new IllegalStateException("a type is not determined");
    }
    return type;
  }

  /** Replaces the types of generic parameters. */
  Inferred substitute(Map<Type, Inferred> actuals) {
    Inferred type = solved();
    if (type.exact != null && !type.exact.isGeneric()) {
      return type;
    }
    if (type.parts().isEmpty()) {
      return type.exact == null ? type : actuals.getOrDefault(type.exact, type);
    }
    List<Inferred> changed = new ArrayList<>();
    for (Inferred part : type.parts()) {
      changed.add(part.substitute(actuals));
    }
    return new Inferred(type.form, type.labels, changed, null);
  }

  /** Some part that is still unknown, or null. */
  @Nullable Inferred anUnknown() {
    Inferred type = solved();
    if (type.form == Form.UNKNOWN) {
      return type;
    }
    if (type.exact() == null) {
      for (Inferred part : type.parts()) {
        Inferred found = part.anUnknown();
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** Gives up on the unknown parts, so that no later error is blamed on them. */
  Inferred abandoned() {
    for (Inferred open = anUnknown(); open != null; open = anUnknown()) {
      open.solution = ERROR;
    }
    return this;
  }

  /** Makes the two types equal, or changes nothing and returns false. */
  boolean unify(Inferred other) {
    List<Inferred> trail = new ArrayList<>();
    if (unify(this, other, trail)) {
      return true;
    }
    for (Inferred unknown : trail) {
      unknown.solution = null;
    }
    return false;
  }

  private static boolean unify(Inferred one, Inferred other, List<Inferred> trail) {
    Inferred left = one.solved();
    Inferred right = other.solved();
    if (left == right) {
      return true;
    }
    if (left.form == Form.UNKNOWN || right.form == Form.UNKNOWN) {
      return right.form == Form.UNKNOWN ? right.solve(left, trail) : left.solve(right, trail);
    }
    if (left.form == Form.ERROR || right.form == Form.ERROR) {
      return true;
    }
    if (left.exact != null && right.exact != null) {
      return left.exact.equals(right.exact);
    }
    if (left.form != right.form
        || !left.labels.equals(right.labels)
        || left.parts().size() != right.parts().size()) {
      return false;
    }
    for (int i = 0; i < left.parts().size(); i++) {
      if (!unify(left.part(i), right.part(i), trail)) {
        return false;
      }
    }
    return true;
  }

  private boolean solve(Inferred value, List<Inferred> trail) {
    if (value.contains(this)) {
      return false;
    }
    solution = value;
    trail.add(this);
    return true;
  }

  private boolean contains(Inferred unknown) {
    Inferred type = solved();
    if (type.exact == null) {
      for (Inferred part : type.parts()) {
        if (part.contains(unknown)) {
          return true;
        }
      }
    }
    return type == unknown;
  }
}
