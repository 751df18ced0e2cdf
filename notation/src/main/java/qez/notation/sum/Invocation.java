package qez.notation.sum;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Span;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Phrase;

/**
 * A {@code call}: the operation with the caller's values in the place of its parameters, and the
 * caller's variables that it may change. A parameter is a pair x and x', or else x? or x!.
 */
record Invocation(Phrase predicate, Set<String> changed) {
  static Invocation of(Syntax.Call call, Place place, Output out, Translator translator) {
    Span span = call.span();
    Name name = call.operation().name();
    Phrase operation = translator.value(call.operation(), place);
    if (Names.find(name.text(), place) != null && !translator.isSchema(call.operation(), place)) {
      return failed(
          out.error(name.span(), name + " is not a schema, so it cannot be called", null));
    } else if (out.typeOf(operation, place) == null) {
      return failed(operation);
    }
    List<String> labels = translator.names.labels(operation, place);
    List<String> unbound = new ArrayList<>(labels);
    List<Declaration.Definition> values = new ArrayList<>();
    Set<String> parameters = new HashSet<>();
    for (Syntax.Pair input : call.inputs()) {
      String label = parameter(input.name(), "", "?", labels, place);
      if (label == null || !unbound.remove(label)) {
        return failed(unknown(input.name(), label, "input", name, out));
      }
      parameters.add(label);
      values.add(
          Trees.define(
              input.name().span(), label, translator.value(input.value(), place.before())));
    }
    List<String> results = new ArrayList<>();
    for (Syntax.Pair output : call.outputs()) {
      Span at = output.value().span();
      String label = parameter(output.name(), "'", "!", labels, place);
      if (label == null || !unbound.remove(label)) {
        return failed(unknown(output.name(), label, "output", name, out));
      }
      if (!(output.value() instanceof Syntax.Word word)) {
        return failed(out.error(at, "an output needs a variable", null));
      }
      String variable = Names.changeable(word.name(), place);
      if (variable == null) {
        return failed(translator.names.unchangeable(word.name(), place));
      }
      results.add(variable);
      values.add(Trees.define(output.name().span(), label, Trees.name(at, variable + "'")));
      String initial = label.substring(0, label.length() - 1);
      if (label.endsWith("'") && unbound.remove(initial)) {
        values.add(Trees.define(output.name().span(), initial, Trees.name(at, variable)));
      }
    }
    List<Name> hidden = new ArrayList<>();
    for (String parameter : parameters.stream().sorted().toList()) {
      if (unbound.remove(parameter + "'")) {
        hidden.add(new Name(span, parameter + "'"));
      }
    }
    Set<String> changed = new HashSet<>();
    for (String variable : results) {
      if (!changed.add(variable) || unbound.contains(variable + "'")) {
        String hint = "outputs must be distinct, and not variables of " + name;
        return failed(out.error(span, "this call changes " + variable + " twice", hint));
      }
    }
    place.changeable().stream().filter(x -> unbound.contains(x + "'")).forEach(changed::add);
    Phrase schema = hidden.isEmpty() ? operation : new Phrase.Hiding(span, operation, hidden);
    return new Invocation(
        values.isEmpty() ? schema : new Phrase.Substitution(span, schema, values), changed);
  }

  private static @Nullable String parameter(
      Name name, String stroke, String other, List<String> labels, Place place) {
    for (String ending : List.of(stroke, other, "")) {
      String label = Names.label(name.text() + ending, labels, place);
      if (label != null && (label.endsWith(stroke) || label.endsWith(other))) {
        return label;
      }
    }
    return null;
  }

  private static Phrase unknown(
      Name parameter, @Nullable String label, String role, Name of, Output out) {
    String fault = label == null ? " is not an " + role + " of " + of : " is given twice";
    return out.error(parameter.span(), parameter + fault, null);
  }

  private static Invocation failed(Phrase fault) {
    return new Invocation(fault, Set.of());
  }
}
