package qez.notation.typing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.notation.source.Span;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Phrase;

/**
 * The phrases that name a schema's components without writing them: {@code θ S}, a schema as a
 * predicate, and Z/EVES's {@code S[x := e]}. Each makes a binding of the variables in scope.
 */
final class Thetas {
  private static final int NAMES_SHOWN = 6;

  /** A schema without its decoration, and the strokes that were taken off. */
  private record Undecorated(Draft schema, String strokes) {
    static Undecorated of(Draft schema) {
      if (schema instanceof Draft.Node node && node.op() == Op.DECORATE) {
        Undecorated inner = of(node.args().get(0));
        return new Undecorated(inner.schema, inner.strokes + node.names().get(0));
      }
      return new Undecorated(schema, "");
    }
  }

  private Thetas() {}

  /** Marks the schema under any strokes as shared, since a characteristic tuple repeats it. */
  static Draft shareBase(Draft schema) {
    if (schema instanceof Draft.Node node && node.op() == Op.DECORATE) {
      List<Draft> base = List.of(shareBase(node.args().get(0)));
      return Draft.named(Op.DECORATE, node.names(), base, node.type());
    }
    return new Draft.Shared(schema);
  }

  /** What an included schema adds to a characteristic tuple: θ S' for S'. */
  static Draft representative(Draft schema, Draft binding, Map<String, Local> locals) {
    Undecorated base = Undecorated.of(schema);
    if (base.strokes.isEmpty()) {
      return Draft.node(Op.THETA, List.of(binding, schema), binding.type());
    }
    Inferred type = base.schema.type().part(0);
    List<Draft> values = new ArrayList<>();
    for (String label : type.labels()) {
      values.add(new Draft.Use(Objects.requireNonNull(locals.get(label + base.strokes))));
    }
    Draft plain = Draft.named(Op.BINDING, type.labels(), values, type);
    return Draft.node(Op.THETA, List.of(plain, base.schema), type);
  }

  /** {@code θ S'}, in which the replacements give values to some of the decorated names. */
  static Draft theta(
      Inference in, Phrase.Theta theta, List<Declaration.Definition> replacements, Scope scope) {
    if (theta.schema() instanceof Phrase.Substitution inner && replacements.isEmpty()) {
      Phrase.Theta plain = new Phrase.Theta(theta.span(), inner.schema(), theta.strokes());
      return theta(in, plain, inner.replacements(), scope);
    }
    Draft written = Expressions.infer(in, theta.schema(), scope);
    Undecorated base =
        theta.schema() instanceof Phrase.Reference
            ? Undecorated.of(written)
            : new Undecorated(written, "");
    Inferred type = in.bindings(theta.schema().span(), "the operand of θ", base.schema.type());
    if (type == null) {
      return in.unfinished(theta);
    }
    String strokes = base.strokes + theta.strokes();
    Map<String, Draft> given = values(in, type, strokes, replacements, scope);
    Draft binding = binding(in, theta.span(), type, strokes, given, scope);
    return Draft.node(Op.THETA, List.of(binding, base.schema), type);
  }

  /** Spivey's {@code θ S[new/old]}: the component old takes the value of the variable new. */
  static Draft renamed(Inference in, Phrase.Theta theta, List<Phrase.Rename> renames, Scope scope) {
    List<Declaration.Definition> replacements = new ArrayList<>();
    for (Phrase.Rename rename : renames) {
      Span span = rename.fresh().span();
      Phrase value = new Phrase.Reference(span, rename.fresh(), List.of());
      replacements.add(new Declaration.Definition(span, rename.old(), value));
    }
    return theta(in, theta, replacements, scope);
  }

  /** A schema as a predicate. */
  static Draft holds(Inference in, Phrase phrase, Scope scope) {
    Phrase plain = phrase;
    List<Declaration.Definition> replacements = List.of();
    if (phrase instanceof Phrase.Substitution substitution) {
      plain = substitution.schema();
      replacements = substitution.replacements();
    }
    Draft schema = Expressions.infer(in, plain, scope);
    Inferred type = in.bindings(plain.span(), Hints.AS_PREDICATE, schema.type());
    if (type == null) {
      return Draft.TRUE;
    }
    Map<String, Draft> given = values(in, type, "", replacements, scope);
    return Draft.predicate(Op.MEMBER, binding(in, phrase.span(), type, "", given, scope), schema);
  }

  /** {@code S[x := e]} as a schema, whose components are the others of S. */
  static Draft substitution(Inference in, Phrase.Substitution phrase, Scope scope) {
    if (phrase.schema() instanceof Phrase.Theta theta) {
      return theta(in, theta, phrase.replacements(), scope);
    }
    Draft schema = Expressions.infer(in, phrase.schema(), scope);
    Inferred type = in.bindings(phrase.schema().span(), "the operand of :=", schema.type());
    if (type == null) {
      return in.unfinished(phrase);
    }
    Map<String, Draft> given = values(in, type, "", phrase.replacements(), scope);
    SortedMap<String, Inferred> signature = type.signature();
    signature.keySet().removeAll(given.keySet());
    List<Local> kept = new ArrayList<>();
    for (Map.Entry<String, Inferred> component : signature.entrySet()) {
      Local local = new Local(component.getKey(), phrase.span(), component.getValue());
      kept.add(local);
      given.put(local.name, new Draft.Use(local));
    }
    Draft binding = binding(in, phrase.span(), type, "", given, scope);
    List<Draft> args = List.of(Draft.predicate(Op.MEMBER, binding, schema), Draft.TRUE, Draft.TRUE);
    Inferred result = Inferred.power(Inferred.binding(signature));
    return new Draft.Binder(phrase.span(), Op.SCHEMA, kept, args, result);
  }

  /** The replacements, by the components that they replace. */
  private static Map<String, Draft> values(
      Inference in,
      Inferred type,
      String strokes,
      List<Declaration.Definition> replacements,
      Scope scope) {
    Map<String, Draft> values = new HashMap<>();
    for (Declaration.Definition replacement : replacements) {
      Name name = replacement.name();
      Draft value = Expressions.infer(in, replacement.value(), scope);
      String label = withoutStrokes(name.text(), strokes);
      Inferred expected = label == null ? null : type.component(label);
      if (label == null || expected == null) {
        SchemaCalculus.noComponent(in, name, type);
      } else if (values.put(label, value) != null) {
        in.error(name.span(), name + " is replaced twice");
      } else {
        in.expect(replacement.value().span(), "the value of " + name, expected, value.type());
      }
    }
    return values;
  }

  private static @Nullable String withoutStrokes(String name, String strokes) {
    return name.endsWith(strokes) ? name.substring(0, name.length() - strokes.length()) : null;
  }

  private static Draft binding(
      Inference in,
      Span span,
      Inferred type,
      String strokes,
      Map<String, Draft> given,
      Scope scope) {
    List<Draft> values = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (int i = 0; i < type.labels().size(); i++) {
      String label = type.labels().get(i);
      Draft value = given.get(label);
      if (value == null) {
        String name = strokes.isEmpty() ? label : label.concat(strokes);
        value = References.component(in, span, name, scope);
        if (value == null && in.missing.add(name)) {
          missing.add(name);
        } else if (value != null && !type.part(i).unify(value.type())) {
          in.mismatch(span, "the component " + name, type.part(i), value.type(), null);
        }
      }
      values.add(value == null ? Draft.INVALID : value);
    }
    if (!missing.isEmpty()) {
      in.error(span, notInScope(missing), "include the schema in a declaration, or quantify it");
    }
    return Draft.named(Op.BINDING, type.labels(), values, type);
  }

  private static String notInScope(List<String> names) {
    if (names.size() == 1) {
      return "the schema's component " + names.get(0) + " is not declared here";
    }
    String shown = String.join(", ", names.subList(0, Math.min(names.size(), NAMES_SHOWN)));
    String more =
        names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "";
    return "the schema's components " + shown + more + " are not declared here";
  }
}
