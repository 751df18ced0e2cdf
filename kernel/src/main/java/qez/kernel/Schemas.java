package qez.kernel;

import static qez.kernel.Terms.TRUE;
import static qez.kernel.Terms.and;
import static qez.kernel.Terms.member;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The schema calculus: for each operator, which bindings are its members. */
final class Schemas {
  private Schemas() {}

  /** What b ∈ S means, or null if S is not built by a schema operator. */
  static @Nullable Term membership(Term b, Term schema) {
    return switch (schema.op()) {
      case SCHEMA -> {
        List<Term> values = new ArrayList<>();
        for (String name : schema.head().names()) {
          values.add(get(b, name));
        }
        List<Term> parts = schema.open(values);
        yield parts.get(1).op() == Op.TRUE ? parts.get(0) : and(parts.get(0), parts.get(1));
      }
      case SCHEMA_NOT -> Terms.not(member(b, schema.arg(0)));
      case SCHEMA_AND, CARRIED -> connect(Op.AND, b, schema);
      case SCHEMA_OR -> connect(Op.OR, b, schema);
      case SCHEMA_IMPLIES -> connect(Op.IMPLIES, b, schema);
      case SCHEMA_IFF -> connect(Op.IFF, b, schema);
      case RENAME, DECORATE -> {
        Type old = schema.arg(0).type().element();
        List<String> names = renamed(schema.head(), old);
        Map<String, Term> values = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
          values.put(old.labels().get(i), get(b, names.get(i)));
        }
        yield member(Terms.binding(values), schema.arg(0));
      }
      case HIDE, PRE, PROJECT -> hide(b, schema);
      case COMPOSE, PIPE -> link(b, schema);
      case SCHEMA_FORALL -> quantify(Op.FORALL, b, schema);
      case SCHEMA_EXISTS -> quantify(Op.EXISTS, b, schema);
      case SCHEMA_EXISTS1 -> quantify(Op.EXISTS1, b, schema);
      default -> null;
    };
  }

  static Term get(Term binding, String name) {
    return Terms.part(binding, binding.type().position(name));
  }

  /** The schema holds of the named bound variables, and of b for its other components. */
  private static Term holds(Term schema, List<String> bound, Term b) {
    Type type = schema.type().element();
    if (bound.isEmpty() && type.equals(b.type())) {
      return member(b, schema);
    }
    Map<String, Term> values = new HashMap<>();
    for (int i = 0; i < type.labels().size(); i++) {
      String name = type.labels().get(i);
      int index = bound.indexOf(name);
      values.put(name, index < 0 ? get(b, name) : Terms.bound(index, type.parts().get(i)));
    }
    return member(Terms.binding(values), schema);
  }

  private static Term connect(Op op, Term b, Term schema) {
    return Terms.of(op, holds(schema.arg(0), List.of(), b), holds(schema.arg(1), List.of(), b));
  }

  private static Term quantify(Op op, Term b, Term schema) {
    return Meaning.requantify(op, schema, holds(schema.arg(2), schema.head().names(), b));
  }

  /** The first operand's components that the result lacks exist; a second operand holds too. */
  private static Term hide(Term b, Term schema) {
    List<String> hidden = new ArrayList<>(schema.arg(0).alphabet());
    hidden.removeAll(schema.alphabet());
    Term first = exists(hidden, schema.arg(0), holds(schema.arg(0), hidden, b));
    return schema.op() == Op.PROJECT ? and(first, member(b, schema.arg(1))) : first;
  }

  private static Term link(Term b, Term schema) {
    Term left = schema.arg(0);
    Term right = schema.arg(1);
    Map<String, String> links = links(schema.op(), left.type().element(), right.type().element());
    List<String> outputs = List.copyOf(links.keySet());
    List<String> inputs = List.copyOf(links.values());
    return exists(outputs, left, and(holds(left, outputs, b), holds(right, inputs, b)));
  }

  private static Term exists(List<String> names, Term schema, Term body) {
    Type signature = schema.type().element();
    List<Type> types = new ArrayList<>();
    for (String name : names) {
      types.add(signature.parts().get(signature.position(name)));
    }
    return names.isEmpty() ? body : Terms.binder(Op.EXISTS, names, types, TRUE, TRUE, body);
  }

  /** The components that a precondition hides. */
  static List<String> afterState(Type signature) {
    List<String> hidden = new ArrayList<>();
    for (String name : signature.labels()) {
      if (name.endsWith("'") || name.endsWith("!")) {
        hidden.add(name);
      }
    }
    return hidden;
  }

  /** The new names of the components, in the order of the old ones. */
  static List<String> renamed(Head head, Type signature) {
    if (head.op() == Op.RENAME) {
      return head.names();
    }
    List<String> names = new ArrayList<>();
    for (String name : signature.labels()) {
      names.add(name + head.names().get(0));
    }
    return names;
  }

  /** Composition links x' on the left to x on the right, and piping x! to x?. */
  static Map<String, String> links(Op op, Type left, Type right) {
    Map<String, String> links = new LinkedHashMap<>();
    for (String output : left.labels()) {
      if (output.endsWith(op == Op.COMPOSE ? "'" : "!")) {
        String input = output.substring(0, output.length() - 1) + (op == Op.COMPOSE ? "" : "?");
        if (right.position(input) >= 0) {
          links.put(output, input);
        }
      }
    }
    return links;
  }
}
