package qez.notation.typing;

import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.kernel.Type;
import qez.notation.typing.Inferred.Form;

/**
 * A type as a message shows it: in Z, with {@code ?} for what is unknown, a schema's name for its
 * type, and cut short if it is long.
 */
final class TypeText {
  private static final int LONGEST = 240;

  private final Specification specification;
  private final StringBuilder out = new StringBuilder();

  TypeText(Specification specification) {
    this.specification = specification;
  }

  String of(Inferred type) {
    append(type, false);
    return out.length() > LONGEST ? out.append(" …").toString() : out.toString();
  }

  private void append(Inferred type, boolean operand) {
    if (out.length() > LONGEST) {
      return;
    }
    boolean bracketed = operand && type.form() == Form.PRODUCT;
    out.append(bracketed ? "(" : "");
    switch (type.form()) {
      case BASIC ->
          out.append(type.toType().kind() == Type.Kind.STRING ? "𝕊" : type.toType().name());
      case POWER -> {
        boolean nested = type.part(0).form() == Form.POWER;
        out.append(nested ? "ℙ (" : "ℙ ");
        append(type.part(0), true);
        out.append(nested ? ")" : "");
      }
      case PRODUCT -> {
        for (int i = 0; i < type.parts().size() && out.length() <= LONGEST; i++) {
          out.append(i == 0 ? "" : " × ");
          append(type.part(i), true);
        }
      }
      case SCHEMA -> appendSignature(type);
      default -> out.append('?');
    }
    out.append(bracketed ? ")" : "");
  }

  private void appendSignature(Inferred type) {
    Global schema = schemaOf(type.exact());
    if (schema != null) {
      out.append(schema.name());
      return;
    }
    out.append('[');
    for (int i = 0; i < type.labels().size() && out.length() <= LONGEST; i++) {
      out.append(i == 0 ? "" : "; ").append(type.labels().get(i)).append(" : ");
      append(type.part(i), false);
    }
    out.append(']');
  }

  /** The first schema that was defined with this signature. */
  private @Nullable Global schemaOf(@Nullable Type signature) {
    Global first = null;
    for (Global global : specification.globals()) {
      Term term = global.term();
      if (term != null
          && global.isSchemaName()
          && global.formals().isEmpty()
          && term.type().element().equals(signature)
          && (first == null || first.home().includes(global.home()))) {
        first = global;
      }
    }
    return first;
  }
}
