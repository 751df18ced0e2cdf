package qez.rules.obligation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Type;
import qez.rules.logic.Logic;

/**
 * Finds the given sets that a predicate says something about, as opposed to those that it only
 * ranges over. This decides which statement of consistency is made; either one is sufficient.
 */
final class Constrained {
  private static final Set<String> INJECTIONS = Set.of("_ ↣ _", "_ ⤖ _");
  private static final Set<String> SURJECTIONS = Set.of("_ ↠ _", "_ ⤀ _", "_ ⤖ _");

  private final Operators operators;
  private final Set<Type> found = new HashSet<>();

  private Constrained(Operators operators) {
    this.operators = operators;
  }

  static Set<Type> by(Term predicate, Operators operators) {
    Constrained constrained = new Constrained(operators);
    constrained.visit(predicate, false);
    return constrained.found;
  }

  private void visit(Term term, boolean isRange) {
    switch (term.op()) {
      case GIVEN -> {
        if (!isRange) {
          found.add(term.type().element());
        }
      }
      case MEMBER -> {
        boolean isSubset = operators.is(term.arg(1), "_ ⊆ _") && term.arg(0).op() == Op.TUPLE;
        Term sides = isSubset ? term.arg(0) : term;
        visit(sides.arg(0), false);
        visit(sides.arg(1), true);
      }
      case CONSTANT -> {
        String name = operators.nameOf(term);
        for (int i = 0; i < term.arity(); i++) {
          visit(term.arg(i), !(i == 0 ? INJECTIONS : SURJECTIONS).contains(name));
        }
      }
      case POWER, PRODUCT, TUPLE -> term.args().forEach(arg -> visit(arg, isRange));
      case APPLY -> {
        visit(term.arg(0), false);
        visit(term.arg(1), isRange && operators.applies(term, "_ ∖ _"));
      }
      default -> {
        if (term.op() == Op.FORALL) {
          enumeration(term);
        }
        term.args().forEach(arg -> visit(arg, false));
      }
    }
  }

  /** ∀ x : G • x = a ∨ x = b bounds the size of G. */
  private void enumeration(Term all) {
    List<Term> cases = Logic.operands(Op.OR, all.arg(2));
    if (all.arg(1).op() == Op.TRUE && cases.stream().allMatch(Constrained::fixesVariable)) {
      found.add(cases.get(0).arg(0).type());
    }
  }

  private static boolean fixesVariable(Term predicate) {
    if (predicate.op() == Op.MEMBER) {
      return predicate.arg(0).op() == Op.BOUND && predicate.arg(1).op() == Op.DISPLAY;
    }
    return predicate.op() == Op.EQUAL
        && predicate.args().stream().anyMatch(side -> side.op() == Op.BOUND)
        && predicate.args().stream().allMatch(side -> side.arity() == 0);
  }
}
