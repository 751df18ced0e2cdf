package qez.notation.typing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import qez.kernel.Op;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Phrase;

/** The type rules of the schema operators. */
final class SchemaCalculus {
  private SchemaCalculus() {}

  private static Inferred schemaOf(SortedMap<String, Inferred> signature) {
    return Inferred.power(Inferred.binding(signature));
  }

  static Draft construction(Inference in, Phrase.Construction phrase, Scope scope) {
    Declared text = Declared.of(in, phrase.text(), scope);
    return text.isOpen()
        ? in.unfinished(phrase)
        : text.bind(phrase.span(), Op.SCHEMA, Draft.TRUE, schemaOf(text.signature()));
  }

  /** Adds strokes, one node for each; {@code place} is the node of the tree that has them. */
  static Draft decorate(Inference in, Object place, Span span, Draft schema, String strokes) {
    Draft result = schema;
    for (int at = 0; at < strokes.length(); at++) {
      Inferred type = in.bindings(span, "a decorated expression", result.type());
      if (type == null) {
        return in.unfinished(place);
      }
      String stroke = strokes.substring(at, at + 1);
      SortedMap<String, Inferred> signature = new TreeMap<>();
      for (int i = 0; i < type.labels().size(); i++) {
        signature.put(type.labels().get(i).concat(stroke), type.part(i));
      }
      result = Draft.named(Op.DECORATE, List.of(stroke), List.of(result), schemaOf(signature));
    }
    return result;
  }

  /** {@code ¬ S} or {@code pre S}. */
  static Draft unary(Inference in, Phrase.Unary phrase, Scope scope) {
    boolean negation = phrase.prefix() == Phrase.Prefix.NOT;
    Draft schema = Expressions.infer(in, phrase.operand(), scope);
    String where = negation ? "the operand of ¬" : "the operand of pre";
    Inferred type = in.bindings(phrase.operand().span(), where, schema.type());
    // The type of ¬ S is that of S even while it is unknown, so later text can fix either.
    if (negation && (type != null || schema.type().isSetOf(Inferred.Form.UNKNOWN))) {
      return Draft.node(Op.SCHEMA_NOT, List.of(schema), schema.type());
    }
    if (type == null) {
      return in.unfinished(phrase);
    }
    SortedMap<String, Inferred> signature = type.signature();
    for (String name : type.labels()) {
      if (name.endsWith("'") || name.endsWith("!")) {
        signature.remove(name);
      }
    }
    return Draft.node(Op.PRE, List.of(schema), schemaOf(signature));
  }

  static Draft binary(Inference in, Phrase.Binary phrase, Scope scope) {
    Op op = operator(phrase.connective());
    String where = op == Op.COMPOSE ? Hints.COMPOSED : "an operand of a schema operator";
    Draft left = Expressions.infer(in, phrase.left(), scope);
    Draft right = Expressions.infer(in, phrase.right(), scope);
    Inferred leftType = in.bindings(phrase.left().span(), where, left.type());
    if (leftType == null && left.type().isRelation()) {
      return Draft.INVALID;
    }
    Inferred rightType = in.bindings(phrase.right().span(), where, right.type());
    if (leftType == null || rightType == null) {
      return in.unfinished(phrase);
    }
    SortedMap<String, Inferred> signature = leftType.signature();
    SortedMap<String, Inferred> other = rightType.signature();
    if (op == Op.COMPOSE || op == Op.PIPE) {
      link(in, phrase.span(), op, signature, other);
    }
    for (Map.Entry<String, Inferred> component : other.entrySet()) {
      merge(in, phrase.right().span(), signature, component.getKey(), component.getValue());
    }
    return Draft.node(op, List.of(left, right), schemaOf(op == Op.PROJECT ? other : signature));
  }

  private static Op operator(Phrase.Connective connective) {
    return switch (connective) {
      case AND -> Op.SCHEMA_AND;
      case OR -> Op.SCHEMA_OR;
      case IMPLIES -> Op.SCHEMA_IMPLIES;
      case IFF -> Op.SCHEMA_IFF;
      case COMPOSE -> Op.COMPOSE;
      case PIPE -> Op.PIPE;
      case PROJECT -> Op.PROJECT;
    };
  }

  /** Removes x' and x, or x! and x?, wherever the left has the one and the right the other. */
  private static void link(
      Inference in, Span span, Op op, Map<String, Inferred> left, Map<String, Inferred> right) {
    for (String output : List.copyOf(left.keySet())) {
      if (output.endsWith(op == Op.COMPOSE ? "'" : "!")) {
        String input = output.substring(0, output.length() - 1) + (op == Op.COMPOSE ? "" : "?");
        Inferred taken = right.remove(input);
        Inferred given = taken == null ? null : left.remove(output);
        if (taken != null && given != null && !given.unify(taken)) {
          String types = in.show(given) + " and " + in.show(taken);
          in.error(
              span,
              output
                  + " on the left is linked to "
                  + input
                  + " on the right, but their types are "
                  + types);
        }
      }
    }
  }

  private static void merge(
      Inference in, Span span, Map<String, Inferred> signature, String name, Inferred type) {
    Inferred earlier = signature.putIfAbsent(name, type);
    if (earlier != null && !earlier.unify(type)) {
      in.error(
          span,
          "the component "
              + name
              + " has two types: "
              + in.show(earlier)
              + " and "
              + in.show(type));
      signature.put(name, Inferred.ERROR);
    }
  }

  static Draft hiding(Inference in, Phrase.Hiding phrase, Scope scope) {
    Draft schema = Expressions.infer(in, phrase.schema(), scope);
    Inferred type = in.bindings(phrase.schema().span(), Hints.HIDDEN_FROM, schema.type());
    if (type == null) {
      return in.unfinished(phrase);
    }
    SortedMap<String, Inferred> signature = type.signature();
    List<String> hidden = new ArrayList<>();
    for (Name name : phrase.names()) {
      if (signature.remove(name.text()) != null) {
        hidden.add(name.text());
      } else if (type.component(name.text()) == null) {
        noComponent(in, name, type);
      }
    }
    return Draft.named(Op.HIDE, hidden, List.of(schema), schemaOf(signature));
  }

  static Draft renaming(Inference in, Phrase.Renaming phrase, Scope scope) {
    if (phrase.schema() instanceof Phrase.Theta theta) {
      return Thetas.renamed(in, theta, phrase.renames(), scope);
    }
    Draft schema = Expressions.infer(in, phrase.schema(), scope);
    Inferred type = in.bindings(phrase.schema().span(), "a renamed expression", schema.type());
    if (type == null) {
      return in.unfinished(phrase);
    }
    Map<String, String> fresh = new HashMap<>();
    for (Phrase.Rename rename : phrase.renames()) {
      Name old = rename.old();
      if (fresh.put(old.text(), rename.fresh().text()) != null) {
        in.error(old.span(), old + " is renamed twice");
      } else if (type.component(old.text()) == null) {
        in.warn(old.span(), "the schema has no component " + old + ", so nothing is renamed");
      }
    }
    List<String> names = new ArrayList<>();
    SortedMap<String, Inferred> signature = new TreeMap<>();
    for (int i = 0; i < type.labels().size(); i++) {
      String name = fresh.getOrDefault(type.labels().get(i), type.labels().get(i));
      names.add(name);
      merge(in, phrase.span(), signature, name, type.part(i));
    }
    return Draft.named(Op.RENAME, names, List.of(schema), schemaOf(signature));
  }

  /** {@code ∀ D | P • S}, which hides the names that D declares. */
  static Draft quantified(
      Inference in, Phrase.Quantified phrase, Op op, Declared text, Phrase written) {
    Draft body = Expressions.infer(in, written, text.scope());
    Inferred type = in.bindings(written.span(), "the body of a schema quantifier", body.type());
    if (type == null || text.isOpen()) {
      return in.unfinished(phrase);
    }
    SortedMap<String, Inferred> signature = type.signature();
    for (Local variable : text.variables()) {
      merge(in, variable.span, signature, variable.name, variable.type);
      signature.remove(variable.name);
    }
    return text.bind(phrase.span(), op, body, schemaOf(signature));
  }

  static Draft noComponent(Inference in, Name name, Inferred binding) {
    String hint = Hints.nearest(name.text(), binding.labels());
    return in.error(name.span(), in.show(binding) + " has no component " + name, hint);
  }
}
