package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.rules.logic.Match;
import qez.rules.obligation.Operators;

/** Reads an unknown of a problem as a function: its source, its target and its cases. */
final class Functions {
  private final Construction construction;
  private final Deduction deduction;
  private final Operators operators;
  private final Problem problem;
  private final Term function;

  /** The set of functions or relations in which it is declared. */
  private final @Nullable Term space;

  private final List<Case> cases = new ArrayList<>();
  private boolean waits;

  Functions(Construction construction, Problem problem, Term function) {
    this.construction = construction;
    this.deduction = construction.deduction();
    this.operators = deduction.operators();
    this.problem = problem;
    this.function = function;
    this.space = space(problem, function, deduction);
    for (Clause clause : space == null ? List.<Clause>of() : problem.about(function, deduction)) {
      read(clause);
    }
  }

  /** The toolkit's set of functions or relations that a goal puts the unknown in. */
  static @Nullable Term space(Problem problem, Term function, Deduction deduction) {
    for (Term set : problem.setsOf(function)) {
      if (deduction.declarations().isFunctions(set) || deduction.operators().is(set, "_ ↔ _")) {
        return set;
      }
    }
    return null;
  }

  private void read(Clause clause) {
    Term subject = Case.subject(clause.body());
    if (problem.dependsOnOthers(clause.statement(), function)) {
      // A loose clause about several functions goes to the one that is defined last.
      waits |=
          function.equals(subject)
              || problem.unknowns().stream()
                  .anyMatch(other -> !other.type().isSet() && clause.statement().mentions(other));
      return;
    }
    Case one = Case.of(clause, function);
    if (one != null) {
      cases.add(aligned(one));
    }
  }

  /** The case in the variables of an earlier one that has its pattern. */
  private Case aligned(Case one) {
    for (Case earlier : cases) {
      List<Term> variables = one.outer().variables();
      Match match = new Match(variables, List.of());
      if (match.term(one.pattern(), earlier.pattern()) && match.isComplete()) {
        Set<Term> images = new HashSet<>(variables.stream().map(match::value).toList());
        if (images.size() == variables.size() && earlier.outer().variables().containsAll(images)) {
          Case renamed = Case.of(one.clause().map(match.substitution()::apply), function);
          return renamed == null ? one : renamed;
        }
      }
    }
    return one;
  }

  /** Whether its definition needs the value of another unknown. */
  boolean waits() {
    return waits;
  }

  boolean areCasesGiven() {
    return !cases.isEmpty();
  }

  /** A total function that satisfies the cases, from a source that suits the declaration. */
  @Nullable Definition define() {
    if (space == null || problem.isOpen(space)) {
      return null;
    }
    boolean isBag = operators.is(space, "bag _");
    Term target = isBag ? operators.term("ℕ₁") : space.arg(space.arity() - 1);
    Term source = source(space);
    if (source == null) {
      return null;
    }
    Definition fold = new Fold(deduction, problem.known(), function, cases).define(source, target);
    return fold != null
        ? fold
        : new Recursion(construction, problem.known(), function, source, target, cases).define();
  }

  private @Nullable Term source(Term functions) {
    if (Operators.TOTAL.contains(operators.nameOf(functions))) {
      return functions.arg(0);
    }
    Term domain = equated(operators.domain(function));
    if (domain != null) {
      return domain;
    }
    if (Operators.SEQUENCES.contains(operators.nameOf(functions))) {
      Term length = equated(operators.size(function));
      return length == null ? null : operators.apply("_ .. _", Integers.ONE, length);
    }
    return cases.isEmpty() ? null : covered(functions.arg(0));
  }

  /** What a goal says that the term equals. */
  private @Nullable Term equated(Term term) {
    for (Term goal : problem.goals()) {
      int side = goal.op() == Op.EQUAL ? goal.args().indexOf(term) : -1;
      if (side >= 0 && !problem.isOpen(goal.arg(1 - side))) {
        return goal.arg(1 - side);
      }
    }
    return null;
  }

  /** The arguments that the cases speak of or, for a recursive function, all of its source. */
  private Term covered(Term source) {
    if (cases.stream().anyMatch(one -> !one.recursiveCalls().isEmpty())) {
      return source;
    }
    Type type = source.type().element();
    if (cases.stream().allMatch(one -> one.outer().isPlain())) {
      return Terms.display(type, cases.stream().map(Case::pattern).distinct().toList());
    }
    Term argument = deduction.fresh("a", type);
    List<Term> ways = new ArrayList<>();
    cases.forEach(one -> ways.add(one.applies(argument)));
    return Abstractions.set(
        List.of(argument), Terms.and(Terms.member(argument, source), Terms.or(ways)));
  }
}
