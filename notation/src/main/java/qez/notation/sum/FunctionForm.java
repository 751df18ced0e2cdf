package qez.notation.sum;

import java.util.List;
import qez.notation.source.Diagnostic;
import qez.notation.tree.Name;

/** The form that makes an axiom a {@code function} of the intermediate language. */
final class FunctionForm {
  private FunctionForm() {}

  /** Reports unless the text declares one function and gives its value at each argument. */
  static void check(Syntax.Text text, List<Diagnostic> diagnostics) {
    Syntax.Variables declared = text.declarations().get(0);
    Operators.Entry arrow =
        declared.set() instanceof Syntax.Operation set ? Operators.infix(set.word().text()) : null;
    Syntax predicate = text.predicate();
    if (text.declarations().size() > 1
        || declared.names().size() > 1
        || arrow == null
        || arrow.level() != Operators.ARROW
        || arrow.word().equals("<-->")) {
      diagnostics.add(
          Diagnostic.error(declared.span(), "a `function` declares one function, as f : A --> B"));
    } else if (predicate != null && !defines(predicate, declared.names().get(0))) {
      diagnostics.add(
          Diagnostic.error(predicate.span(), "this does not have the form of a `function`")
              .withHint(
                  "write forall x : A @ " + declared.names().get(0) + "(x) = e, or use `axiom`"));
    }
  }

  private static boolean defines(Syntax predicate, Name function) {
    if (!(predicate instanceof Syntax.Binder all) || !all.word().equals("forall")) {
      return false;
    }
    List<String> variables =
        all.text().declarations().stream()
            .flatMap(declared -> declared.names().stream())
            .map(Name::text)
            .toList();
    return all.body() != null && hasEquation(all.body(), function.text(), variables);
  }

  private static boolean hasEquation(Syntax predicate, String function, List<String> variables) {
    if (!(predicate instanceof Syntax.Operation operation)) {
      return false;
    }
    if (operation.is("=")
        && operation.operands().get(0) instanceof Syntax.Form applied
        && applied.shape() == Syntax.Shape.APPLICATION) {
      return names(applied.parts().get(0)).equals(List.of(function))
          && names(applied.parts().get(1)).equals(variables);
    }
    return operation.operands().stream().anyMatch(part -> hasEquation(part, function, variables));
  }

  private static List<String> names(Syntax argument) {
    List<Syntax> parts =
        argument instanceof Syntax.Form tuple && tuple.shape() == Syntax.Shape.TUPLE
            ? tuple.parts()
            : List.of(argument);
    return parts.stream()
        .map(part -> part instanceof Syntax.Word word ? word.name().text() : "")
        .toList();
  }
}
