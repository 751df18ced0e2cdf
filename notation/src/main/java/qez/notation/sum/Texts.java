package qez.notation.sum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Type;
import qez.notation.source.Span;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;

/** Translates schema texts, and finds the variables that they bring into scope. */
final class Texts {
  /** What a text belongs to. */
  enum Role {
    /** A quantifier or the like. */
    BINDER,
    /** A {@code var}, whose variables join the signature. */
    BLOCK,
    SCHEMA,
    AXIOM
  }

  /** The declarations of a text, its variables in their order, and the place inside it. */
  record Entered(Span span, List<Declaration> declarations, List<String> variables, Place place) {
    SchemaText with(@Nullable Phrase predicate) {
      return new SchemaText(span, declarations, predicate);
    }

    /** Sum's characteristic tuple, which has the components of an included schema one by one. */
    @Nullable Phrase flatTuple() {
      boolean includes = declarations.stream().anyMatch(Declaration.Inclusion.class::isInstance);
      return includes && !variables.isEmpty() ? Trees.tuple(span, variables, "") : null;
    }
  }

  private final Output out;
  private final Translator translator;

  Texts(Output out, Translator translator) {
    this.out = out;
    this.translator = translator;
  }

  Entered enter(Syntax.Text text, Role role, Place place) {
    List<Declaration> declarations = new ArrayList<>();
    Map<String, @Nullable Type> variables = new LinkedHashMap<>();
    boolean unknown = false;
    for (Syntax.Variables written : text.declarations()) {
      Phrase set = translator.value(written.set(), place);
      Type type = out.typeOf(set, place);
      Type member = type != null && type.isSet() ? type.element() : null;
      List<Name> names = new ArrayList<>();
      for (Name name : written.names()) {
        String variable = translator.names.variable(name, place, role == Role.AXIOM);
        names.add(new Name(name.span(), variable));
        variables.put(variable, member);
      }
      if (!names.isEmpty()) {
        declarations.add(new Declaration.Variables(written.span(), names, set));
        continue;
      }
      declarations.add(new Declaration.Inclusion(written.span(), set));
      if (type != null && type.isSchema()) {
        Map<String, Type> signature = type.element().signature();
        inOrder(set, type.element().labels()).forEach(x -> variables.put(x, signature.get(x)));
      } else {
        unknown = true;
      }
    }
    List<String> declared = List.copyOf(variables.keySet());
    Place inside = place.with(variables, unknown);
    if (role != Role.BINDER || !place.inSchema()) {
      inside = inside.framing(declared, role == Role.SCHEMA);
    }
    return new Entered(text.span(), declarations, declared, inside);
  }

  /** The labels in the order of their declarations, if the schema is a box that is named. */
  private List<String> inOrder(Phrase schema, List<String> labels) {
    if (schema instanceof Phrase.Reference reference) {
      String name = reference.name().text();
      String strokes = name.substring(Scope.stem(name).length());
      List<String> ordered =
          out.modules.components.getOrDefault(Scope.stem(name), List.of()).stream()
              .map(component -> component + strokes)
              .toList();
      return ordered.size() == labels.size() && ordered.containsAll(labels) ? ordered : labels;
    }
    return labels;
  }

  /** The whole text, with its predicate. */
  SchemaText complete(Entered entered, Syntax.Text text) {
    Syntax predicate = text.predicate();
    return entered.with(predicate == null ? null : translator.predicate(predicate, entered.place));
  }
}
