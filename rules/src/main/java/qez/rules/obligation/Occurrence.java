package qez.rules.obligation;

import java.util.ArrayList;
import java.util.List;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.rules.logic.Logic;
import qez.rules.logic.Variables;

/**
 * An application or a μ, with what may be assumed where it stands, reading from left to right.
 *
 * @param written the node as it is in the whole term, perhaps with bound variables
 * @param term the same with the guards' variables for those
 * @param guards from the outermost inwards
 */
public record Occurrence(Term written, Term term, List<Guard> guards) {

  /** A binder's variables and range or, with no variables, a predicate as the constraint. */
  public record Guard(List<Term> variables, Term declaration, Term constraint) {}

  /** The occurrences in a closed term, each after those in its own operands. */
  public static List<Occurrence> in(Term term) {
    return in(term, term);
  }

  /** The occurrences in a term that has the shape of the written one. */
  static List<Occurrence> in(Term written, Term term) {
    List<Occurrence> found = new ArrayList<>();
    visit(written, term, List.of(), found);
    return found;
  }

  private static void visit(Term written, Term term, List<Guard> guards, List<Occurrence> found) {
    if (term.op().isBinder()) {
      visitBinder(written, term, guards, found);
    } else {
      for (int i = 0; i < term.arity(); i++) {
        visit(written.arg(i), term.arg(i), assuming(guards, guard(term, i)), found);
      }
    }
    if (term.op() == Op.APPLY || term.op() == Op.MU) {
      found.add(new Occurrence(written, term, guards));
    }
  }

  private static Term guard(Term term, int position) {
    if (position == 0) {
      return Terms.TRUE;
    }
    return switch (term.op()) {
      case AND, IMPLIES -> term.arg(0);
      case OR -> Terms.not(term.arg(0));
      case IF -> position == 1 ? term.arg(0) : Terms.not(term.arg(0));
      default -> Terms.TRUE;
    };
  }

  private static void visitBinder(
      Term written, Term binder, List<Guard> guards, List<Occurrence> found) {
    List<Term> outer = guards.stream().flatMap(guard -> guard.variables.stream()).toList();
    List<Term> variables = Variables.of(binder, outer);
    List<Term> parts = binder.open(variables);
    List<Term> spelt = Logic.operands(Op.AND, written.arg(0));
    List<Term> declarations = Logic.operands(Op.AND, parts.get(0));
    for (int i = 0; i < declarations.size(); i++) {
      List<Occurrence> inside = new ArrayList<>();
      Term earlier = Terms.and(declarations.subList(0, i));
      visit(spelt.get(i), declarations.get(i), guards, inside);
      if (inside.stream().anyMatch(one -> one.mentions(variables))) {
        inside.clear();
        visit(
            spelt.get(i),
            declarations.get(i),
            plus(guards, variables, Terms.TRUE, earlier),
            inside);
      }
      found.addAll(inside);
    }
    visit(written.arg(1), parts.get(1), plus(guards, variables, parts.get(0), Terms.TRUE), found);
    visit(written.arg(2), parts.get(2), plus(guards, variables, parts.get(0), parts.get(1)), found);
  }

  private static List<Guard> assuming(List<Guard> guards, Term predicate) {
    return predicate.op() == Op.TRUE ? guards : plus(guards, List.of(), Terms.TRUE, predicate);
  }

  private static List<Guard> plus(
      List<Guard> guards, List<Term> variables, Term declaration, Term constraint) {
    List<Guard> more = new ArrayList<>(guards);
    more.add(new Guard(variables, declaration, constraint));
    return more;
  }

  private boolean mentions(List<Term> variables) {
    return Variables.anyFreeIn(variables, term)
        || assumptions().stream().anyMatch(guard -> Variables.anyFreeIn(variables, guard));
  }

  /** The variables of the binders around it. */
  public List<Term> variables() {
    return guards.stream().flatMap(guard -> guard.variables.stream()).toList();
  }

  /** The declarations and predicates that guard it. */
  public List<Term> assumptions() {
    List<Term> all = new ArrayList<>();
    for (Guard guard : guards) {
      all.add(guard.declaration);
      all.add(guard.constraint);
    }
    return all;
  }

  /** The predicate which says that the condition holds wherever the guards do. */
  public Term claim(Term condition) {
    Term claim = condition;
    List<Term> premises = new ArrayList<>();
    for (int i = guards.size() - 1; i >= 0; i--) {
      Guard guard = guards.get(i);
      if (guard.constraint.op() != Op.TRUE) {
        premises.add(0, guard.constraint);
      }
      if (!guard.variables.isEmpty()) {
        claim =
            Terms.bind(Op.FORALL, guard.variables, guard.declaration, Terms.and(premises), claim);
        premises.clear();
      }
    }
    return premises.isEmpty() ? claim : Terms.implies(Terms.and(premises), claim);
  }
}
