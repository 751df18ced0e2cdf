package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Rules;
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

/** An order on a function's arguments: a measure of the argument, and a relation on its values. */
record Order(Term argument, Term measure, WellFounded relation) {

  /** The order by a measure that gives an integer, a pair of them or a value of a free type. */
  static Order of(Term argument, Term measure, Deduction deduction) {
    WellFounded relation = Subterms.of(measure.type(), deduction);
    relation = relation == null ? Numbers.of(measure.type(), deduction) : relation;
    if (relation == null) {
      throw new TacticFailure(
          "a measure gives an integer, a pair of integers or a value of a free type");
    }
    return new Order(argument, measure, relation);
  }

  /** The order that a user's function gives. */
  static Order by(Term function, Term argument, Deduction deduction) {
    Term applied = Terms.apply(function, argument);
    Deferred beta = Beta.of(applied);
    return of(argument, beta == null ? applied : beta.statement().arg(1).arg(1), deduction);
  }

  /** The orders to try for arguments like this variable, the likeliest first. */
  static List<Order> guesses(Term argument, Deduction deduction) {
    List<Order> orders = new ArrayList<>();
    List<Term> numbers = new ArrayList<>();
    for (Term leaf : leaves(argument)) {
      Subterms subterms = Subterms.of(leaf.type(), deduction);
      if (subterms != null) {
        orders.add(new Order(argument, leaf, subterms));
        addTagged(argument, subterms, deduction, orders);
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
    numbers.forEach(number -> orders.add(of(argument, number, deduction)));
    return orders;
  }

  /** For an argument (i, a₁, …, aₙ) in which each aᵢ has a part of a type of one group. */
  private static void addTagged(
      Term argument, Subterms one, Deduction deduction, List<Order> orders) {
    List<Type> types = argument.type().parts();
    if (argument.type().kind() != Type.Kind.PRODUCT
        || types.size() < 3
        || !types.get(0).equals(Type.INTEGER)) {
      return;
    }
    List<Term> parts = new ArrayList<>(List.of(Terms.select(argument, 1)));
    List<Subterms> slots = new ArrayList<>();
    for (int position = 2; position <= types.size(); position++) {
      for (Term leaf : leaves(Terms.select(argument, position))) {
        Subterms slot = Subterms.of(leaf.type(), deduction);
        if (slot != null && slot.group().equals(one.group()) && parts.size() < position) {
          parts.add(leaf);
          slots.add(slot);
        }
      }
    }
    Term measure = parts.size() == types.size() ? Terms.of(Op.TUPLE, parts) : null;
    if (measure != null && orders.stream().noneMatch(order -> order.measure.equals(measure))) {
      orders.add(new Order(argument, measure, new Tagged(slots, deduction)));
    }
  }

  private static List<Term> leaves(Term term) {
    return Structures.isStructured(term.type())
        ? Structures.expand(term).right().args().stream()
            .flatMap(part -> leaves(part).stream())
            .toList()
        : List.of(term);
  }

  /** The set in which the measure has its values. */
  Term values() {
    return Terms.carrier(measure.type());
  }

  /** Proves that one argument is below another. */
  @Nullable Theorem descent(List<Term> known, Term earlier, Term later) {
    Equation plain = Abstractions.projected(relation.less(at(earlier), at(later)));
    Theorem proved = relation.descends(known, plain.right());
    return proved == null ? null : Logic.backwards(plain.theorem(), proved);
  }

  private Term at(Term value) {
    return Abstractions.substitute(measure, argument, value);
  }

  /** Proves that the measure of each argument is one of the values. */
  @Nullable Theorem measured(List<Term> known, Term claim, Deduction deduction) {
    if (!(relation instanceof Numbers)) {
      return deduction.require(known, claim);
    }
    List<Term> variables = deduction.fresh(claim);
    Term instance = Terms.instance(claim, variables);
    Theorem typed = Objects.requireNonNull(Obvious.PURE.prove(instance.arg(1)));
    return Rules.allI(claim, variables, Rules.impI(instance.arg(0), typed));
  }
}
