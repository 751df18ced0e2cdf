package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.rules.logic.Variables;
import qez.rules.obligation.Operators;

/**
 * Brings two other ways to write a total into the form that {@link Fold} takes: with parameters
 * beside the finite set, and over a finite function, which is a finite set of pairs.
 */
record Totals(Deduction deduction, Problem problem, Term function, List<Case> cases) {

  /** The problem with the function in terms of a new one; null if it has neither form. */
  @Nullable Problem of(Term source, Term target) {
    Term resolved = deduction.declarations().resolve(source);
    if (isFiniteFunctions(resolved)) {
      return overPairs(resolved, target);
    }
    for (int i = 0; resolved.op() == Op.PRODUCT && i < resolved.arity(); i++) {
      Term sets = deduction.declarations().resolve(resolved.arg(i));
      boolean isFinite = deduction.operators().is(sets, "𝔽 _") || isFiniteFunctions(sets);
      if (isFinite && recursesOnlyAt(i)) {
        return curried(resolved, i, target);
      }
    }
    return null;
  }

  private boolean isFiniteFunctions(Term set) {
    return List.of("_ ⇻ _", "_ ⤕ _").contains(deduction.operators().nameOf(set));
  }

  private boolean recursesOnlyAt(int position) {
    boolean recurses = false;
    for (Case one : cases) {
      for (Clause call : one.recursiveCalls()) {
        recurses = true;
        if (!others(call.body().arg(1), position).equals(others(one.pattern(), position))) {
          return false;
        }
      }
    }
    return recurses;
  }

  /** The parts of a tuple but one. */
  private static List<Term> others(Term tuple, int position) {
    List<Term> parts = new ArrayList<>();
    for (int i = 0; i < tuple.type().parts().size(); i++) {
      parts.add(Terms.part(tuple, i));
    }
    parts.remove(position);
    return parts;
  }

  private static Term joined(Op op, List<Term> parts) {
    return parts.size() == 1 ? parts.get(0) : Terms.of(op, parts);
  }

  private Problem curried(Term source, int position, Term target) {
    List<Term> parameters = new ArrayList<>(source.args());
    Term inner = deduction.operators().term("_ → _", parameters.remove(position), target);
    Term space = deduction.operators().term("_ → _", joined(Op.PRODUCT, parameters), inner);
    Term auxiliary = deduction.fresh(function.name(), space.type().element());
    UnaryOperator<Term> call =
        x ->
            Terms.apply(
                Terms.apply(auxiliary, joined(Op.TUPLE, others(x, position))),
                Terms.part(x, position));
    Problem wider =
        Encodings.through(
            problem,
            auxiliary,
            space,
            List.of(function),
            part ->
                part.op() == Op.APPLY && part.arg(0).equals(function)
                    ? call.apply(part.arg(1))
                    : null);
    return wider.with(function, deduction.lambda(source, call), List.of());
  }

  private @Nullable Problem overPairs(Term source, Term target) {
    Operators operators = deduction.operators();
    Term pairs = Terms.of(Op.PRODUCT, source.args());
    Term sets = operators.term("𝔽 _", pairs);
    Term space = operators.term("_ → _", sets, target);
    Term auxiliary = deduction.fresh(function.name(), space.type().element());
    Term pair = deduction.fresh("p", pairs.type().element());
    Term set = deduction.fresh("S", pairs.type());
    List<Term> added = new ArrayList<>(List.of(Terms.member(auxiliary, space)));
    for (Case one : cases) {
      Term value = one.value();
      Term step = value == null ? null : step(one, value, pair, Terms.apply(auxiliary, set));
      if (step != null) {
        Term union = operators.term("_ ∪ _", Terms.universe(pair.type()));
        Term larger =
            Terms.apply(union, Terms.pair(set, Terms.display(pair.type(), List.of(pair))));
        List<Term> guards =
            List.of(
                Terms.member(pair, pairs),
                Terms.member(set, sets),
                Terms.not(Terms.member(pair, set)));
        Term equation = Terms.equal(Terms.apply(auxiliary, larger), step);
        added.add(new Clause(List.of(pair, set), guards, equation).statement());
      } else if (value != null && one.outer().isPlain() && !value.mentions(function)) {
        added.add(Terms.equal(Terms.apply(auxiliary, one.pattern()), value));
      }
    }
    List<Term> replaced = problem.goals().stream().filter(goal -> goal.mentions(function)).toList();
    return added.size() < 3
        ? null
        : problem
            .through(List.of(auxiliary), added, replaced)
            .with(function, deduction.lambda(source, x -> Terms.apply(auxiliary, x)), List.of());
  }

  /** The value of a case for g ∪ {k ↦ v}, g ⊕ {k ↦ v} or {k} ⩤ g, by the pair and the call. */
  private @Nullable Term step(Case one, Term value, Term pair, Term rest) {
    List<Clause> calls = one.recursiveCalls();
    if (calls.size() != 1) {
      return null;
    }
    Term call = calls.get(0).body();
    Term changed = one.pattern().op() == Op.APPLY ? one.pattern() : call.arg(1);
    for (Term operand : changed.op() == Op.APPLY ? changed.arg(1).args() : List.<Term>of()) {
      if (operand.op() == Op.DISPLAY && operand.arity() == 1) {
        Term member = operand.arg(0);
        member = deduction.operators().applies(member, "_ ↦ _") ? member.arg(1) : member;
        boolean isPair = member.type().equals(pair.type());
        if (!isPair && !member.type().equals(pair.type().parts().get(0))) {
          return null;
        }
        Term key = isPair ? Terms.part(member, 0) : member;
        Term entry = isPair ? Terms.part(member, 1) : Terms.apply(one.pattern(), key);
        Term step = Abstractions.exchange(value, call, rest);
        step = Abstractions.exchange(step, entry, Terms.select(pair, 2));
        step = Abstractions.exchange(step, key, Terms.select(pair, 1));
        return Variables.anyFreeIn(one.outer().variables(), step) ? null : step;
      }
    }
    return null;
  }
}
