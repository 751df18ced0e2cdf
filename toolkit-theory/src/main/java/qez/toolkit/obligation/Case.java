package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.rules.logic.Existential;
import qez.rules.logic.Logic;
import qez.rules.logic.Variables;
import qez.rules.obligation.Occurrence;

/**
 * A clause read as saying what a function gives at one pattern of argument.
 *
 * @param outer the variables and guards that select the argument; its body is the inner statement
 * @param head the function applied to the pattern
 * @param inner what is said of the head
 */
record Case(Clause clause, Clause outer, Term head, Clause inner) {

  /** Null unless the clause speaks of the function through applications alone. */
  static @Nullable Case of(Clause whole, Term function) {
    Clause clause = whole.essential();
    Term head = head(clause.body(), function);
    if (head == null || !isOnlyApplied(clause.body(), function)) {
      return null;
    }
    List<Term> guards = new ArrayList<>(clause.guards());
    // Leaving out a guard such as x ∈ dom f asks for more, which a total function can give.
    guards.removeIf(guard -> !isOnlyApplied(guard, function));
    boolean isEquation =
        clause.body().op() == Op.EQUAL
            && clause.body().args().contains(head)
            && guards.stream().noneMatch(guard -> guard.mentions(function));
    List<Term> innerVariables = new ArrayList<>(clause.variables());
    innerVariables.removeIf(variable -> isEquation || head.mentions(variable));
    List<Term> innerGuards = new ArrayList<>(guards);
    innerGuards.removeIf(
        guard -> !guard.mentions(function) && !Variables.anyFreeIn(innerVariables, guard));
    guards.removeAll(innerGuards);
    List<Term> variables = new ArrayList<>(clause.variables());
    variables.removeAll(innerVariables);
    Clause inner = new Clause(innerVariables, innerGuards, clause.body());
    return new Case(whole, new Clause(variables, guards, inner.statement()), head, inner);
  }

  /** The variable whose application, perhaps curried, is the left side of an equation. */
  static @Nullable Term subject(Term body) {
    Term call = leftmost(body);
    return call == null ? null : call.arg(0);
  }

  private static @Nullable Term leftmost(Term body) {
    if (body.op() == Op.IFF) {
      return leftmost(body.arg(0));
    }
    Term left = body.op() == Op.EQUAL ? body.arg(0) : body;
    while (left.op() == Op.SELECT || left.op() == Op.FIELD) {
      left = left.arg(0);
    }
    return innermost(left);
  }

  private static @Nullable Term innermost(Term term) {
    if (term.op() != Op.APPLY) {
      return null;
    }
    return term.arg(0).op() == Op.APPLY ? innermost(term.arg(0)) : term;
  }

  /** The left side of an equation, or else the application that has the largest argument. */
  private static @Nullable Term head(Term body, Term function) {
    Term best = function.equals(subject(body)) ? leftmost(body) : null;
    if (best == null) {
      for (Occurrence call : calls(body, function)) {
        boolean isClosed = !Variables.anyFreeIn(call.variables(), call.term());
        if (isClosed && (best == null || call.term().size() > best.size())) {
          best = call.term();
        }
      }
    }
    return best == null || best.arg(1).mentions(function) ? null : best;
  }

  private static List<Occurrence> calls(Term term, Term function) {
    return Occurrence.in(term).stream()
        .filter(one -> one.term().op() == Op.APPLY && one.term().arg(0).equals(function))
        .toList();
  }

  private static boolean isOnlyApplied(Term term, Term function) {
    if (!term.mentions(function)) {
      return true;
    }
    if (term.op() == Op.APPLY && term.arg(0).equals(function)) {
      return isOnlyApplied(term.arg(1), function);
    }
    return !term.equals(function)
        && term.args().stream().allMatch(arg -> isOnlyApplied(arg, function));
  }

  Term pattern() {
    return head.arg(1);
  }

  /** What the clause says, with a value for the head and another function for the other calls. */
  Term about(Term value, Term other) {
    Term said = Abstractions.exchange(outer.body(), head, value);
    return Abstractions.substitute(said, head.arg(0), other);
  }

  /** The outer guards, and that the argument is the pattern. */
  List<Term> conditions(Term argument) {
    return Lists.concat(outer.guards(), List.of(Terms.equal(argument, pattern())));
  }

  /** The argument has the pattern, for some values of the variables that pass the guards. */
  Term applies(Term argument) {
    return Existential.bind(outer.variables(), Terms.and(conditions(argument)));
  }

  /** Whether the two select the same arguments by the same variables. */
  boolean isBeside(Case other) {
    return head.equals(other.head) && outer.guards().equals(other.outer.guards());
  }

  /** The other side of the clause, if it is an equation for the head. */
  @Nullable Term value() {
    Term body = outer.body();
    int side = body.op() == Op.EQUAL ? body.args().indexOf(head) : -1;
    return side < 0 ? null : body.arg(1 - side);
  }

  /** The recursive calls, inner ones first, each as the body of a clause that says where it is. */
  List<Clause> recursiveCalls() {
    Term function = head.arg(0);
    List<Clause> found = new ArrayList<>();
    for (Occurrence call : calls(outer.body(), function)) {
      List<Term> guards = new ArrayList<>();
      call.assumptions().forEach(guard -> guards.addAll(Logic.operands(Op.AND, guard)));
      guards.removeIf(guard -> guard.mentions(function));
      Clause where = new Clause(call.variables(), guards, call.term());
      if (!call.term().equals(head) && !found.contains(where)) {
        found.add(where);
      }
    }
    return found;
  }
}
