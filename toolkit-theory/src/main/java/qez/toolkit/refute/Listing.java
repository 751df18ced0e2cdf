package qez.toolkit.refute;

import java.util.ArrayList;
import java.util.List;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.tactics.goal.Goal;
import qez.toolkit.value.Model;

/** Writes the contents of a model as lines of Z, in the scope of a goal. */
record Listing(Goal goal) {
  /**
   * The given sets, the constants, what was chosen to evaluate the predicate, and the variables.
   */
  List<String> of(Model model, List<Term> variables, Term predicate) {
    List<String> lines = new ArrayList<>();
    model.carriers().forEach(carrier -> lines.add(line(carrier)));
    model.constants().forEach(constant -> lines.add(line(model, constant)));
    model.points(predicate).forEach(at -> lines.add(equation(at.application(), at.value())));
    variables.forEach(variable -> lines.add(line(model, variable)));
    return lines;
  }

  private static String line(Model.Carrier carrier) {
    List<String> members = new ArrayList<>();
    carrier.members().forEach(member -> members.add(member.name()));
    if (carrier.infinite()) {
      members.add("…");
    }
    String contents = members.isEmpty() ? "∅" : "{" + String.join(", ", members) + "}";
    return carrier.type().name() + " = " + contents;
  }

  String line(Model model, Term name) {
    Term value = model.value(name);
    return value == null ? model.describe(name, goal::show) : equation(name, value);
  }

  String equation(Term term, Term value) {
    return goal.show(Terms.equal(term, value));
  }
}
