package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Beta;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.TacticFailure;

/**
 * An order on a function's arguments: a measure of the argument, and a well-founded relation on the
 * measure's values. That is "smaller" for the integers, the lexicographic order for pairs of them,
 * and "part of" for a free type.
 */
record Order(Term argument, Term measure, @Nullable Subterms subterms) {
  private static final Type PAIR = Type.product(List.of(Type.INTEGER, Type.INTEGER));

  /** The orders to try for arguments like this variable, the likeliest first. */
  static List<Order> guesses(Term argument, Deduction deduction) {
    List<Term> leaves = new ArrayList<>();
    addLeaves(argument, leaves);
    List<Order> orders = new ArrayList<>();
    List<Term> numbers = new ArrayList<>();
    for (Term leaf : leaves) {
      Subterms subterms = Subterms.of(leaf.type(), deduction);
      if (subterms != null) {
        orders.add(new Order(argument, leaf, subterms));
      } else if (leaf.type().isSet()) {
        numbers.add(deduction.operators().size(leaf));
      } else if (leaf.type().equals(Type.INTEGER)) {
        numbers.add(leaf);
      }
    }
    if (numbers.size() == 2) {
      numbers.add(Terms.pair(numbers.get(0), numbers.get(1)));
      numbers.add(Integers.plus(numbers.get(0), numbers.get(1)));
      numbers.add(Integers.plus(numbers.get(1), Integers.negate(numbers.get(0))));
    }
    numbers.forEach(number -> orders.add(new Order(argument, number, null)));
    return orders;
  }

  /** The order that a user's function gives. */
  static Order by(Term function, Term argument, Deduction deduction) {
    Term applied = Terms.apply(function, argument);
    Deferred beta = Beta.of(applied);
    Term measure = beta == null ? applied : beta.statement().arg(1).arg(1);
    Subterms subterms = Subterms.of(measure.type(), deduction);
    if (subterms == null && !measure.type().equals(Type.INTEGER) && !measure.type().equals(PAIR)) {
      throw new TacticFailure(
          "a measure gives an integer, a pair of integers or a value of a free type");
    }
    return new Order(argument, measure, subterms);
  }

  private static void addLeaves(Term term, List<Term> leaves) {
    if (Structures.isStructured(term.type())) {
      Structures.expand(term).right().args().forEach(part -> addLeaves(part, leaves));
    } else {
      leaves.add(term);
    }
  }

  /** The set in which the measure has its values. */
  Term values() {
    return Terms.carrier(measure.type());
  }

  /** The relation, between two values of the measure. */
  Term less(Term smaller, Term larger) {
    if (subterms != null) {
      return subterms.isPart(smaller, larger);
    }
    if (larger.type().equals(PAIR)) {
      Term tie = Terms.equal(Terms.select(smaller, 1), Terms.select(larger, 1));
      return Terms.or(
          less(Terms.select(smaller, 1), Terms.select(larger, 1)),
          Terms.and(tie, less(Terms.select(smaller, 2), Terms.select(larger, 2))));
    }
    return Terms.and(
        Integers.atMost(Integers.ZERO, larger),
        Integers.atMost(Integers.plus(smaller, Integers.ONE), larger));
  }

  /** The relation, between two arguments. */
  Term below(Term earlier, Term later) {
    return less(at(earlier), at(later));
  }

  private Term at(Term value) {
    return new Substitution(Map.of(), Map.of(argument, value)).apply(measure);
  }

  /** Proves that one argument is below another. */
  @Nullable Theorem descent(List<Term> known, Term earlier, Term later, Deduction deduction) {
    Equation plain = Abstractions.projected(below(earlier, later));
    Theorem proved =
        subterms == null
            ? deduction.require(known, plain.right())
            : subterms.provePart(known, plain.right());
    return proved == null ? null : Logic.backwards(plain.theorem(), proved);
  }

  /** Proves the principle of induction, as the recursion theorem asks for it. */
  @Nullable Theorem wellFounded(Term principle, Deduction deduction) {
    String law = measure.type().equals(PAIR) ? "pairs_well_founded" : "integers_well_founded";
    return subterms == null ? deduction.law(law).theorem() : subterms.proveWellFounded(principle);
  }

  /** Proves that the measure of each argument is one of the values. */
  @Nullable Theorem measured(List<Term> known, Term claim, Deduction deduction) {
    if (subterms != null) {
      return deduction.require(known, claim);
    }
    List<Term> variables = deduction.fresh(claim);
    Term instance = Terms.instance(claim, variables);
    Theorem typed = Objects.requireNonNull(Obvious.PURE.prove(instance.arg(1)));
    return Rules.allI(claim, variables, Rules.impI(instance.arg(0), typed));
  }
}
