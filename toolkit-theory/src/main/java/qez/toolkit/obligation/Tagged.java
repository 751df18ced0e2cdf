package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.FreeType;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Logic;
import qez.tactics.goal.Obvious;

/**
 * "Is an immediate part of" across free types that are defined together. It relates tuples (i, t₁,
 * …, tₙ), each of which stands for its tᵢ.
 */
record Tagged(List<Subterms> slots, Deduction deduction) implements WellFounded {

  private static Term selects(Term tuple, int slot) {
    return Terms.equal(Terms.select(tuple, 1), Terms.number(slot + 1L));
  }

  private static Term value(Term tuple, int slot) {
    return Terms.select(tuple, slot + 2);
  }

  @Override
  public Term less(Term smaller, Term larger) {
    List<Term> ways = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      for (int j = 0; j < slots.size(); j++) {
        Term isPart = slots.get(i).less(value(smaller, j), value(larger, i));
        ways.add(Terms.and(Terms.and(selects(larger, i), selects(smaller, j)), isPart));
      }
    }
    return Terms.or(ways);
  }

  @Override
  public @Nullable Theorem descends(List<Term> known, Term claim) {
    List<Term> ways = Logic.operands(Op.OR, claim);
    for (int way = 0; way < ways.size(); way++) {
      Theorem tags = Obvious.PURE.prove(ways.get(way).arg(0));
      if (tags != null) {
        Theorem isPart = slots.get(way / slots.size()).descends(known, ways.get(way).arg(1));
        return isPart == null ? null : Subterms.among(Rules.andI(tags, isPart), claim);
      }
    }
    return null;
  }

  @Override
  public @Nullable Theorem induction(Term principle) {
    List<Term> subset = deduction.fresh(principle);
    List<Term> parts = principle.open(subset);
    List<Term> sets = new ArrayList<>();
    slots
        .get(0)
        .group()
        .forEach(type -> sets.add(covered(type, parts.get(2).arg(0), subset.get(0))));
    Theorem all =
        slots.get(0).induction(sets, claim -> deduction.require(parts.subList(0, 2), claim));
    if (all == null) {
      return null;
    }
    Theorem whole = deduction.require(List.of(all.conclusion(), parts.get(1)), parts.get(2));
    return whole == null
        ? null
        : Rules.allI(
            principle,
            subset,
            Rules.impI(parts.get(0), Rules.impI(parts.get(1), Rules.cut(all, whole))));
  }

  /** The values of the type such that all the tuples that stand for them are in the subset. */
  private Term covered(FreeType type, Term tuples, Term subset) {
    Term x = deduction.fresh("t", type.type());
    Term tuple = deduction.fresh("c", subset.type().element());
    List<Term> ways = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      if (value(tuple, i).type().equals(type.type())) {
        ways.add(Terms.and(selects(tuple, i), Terms.equal(value(tuple, i), x)));
      }
    }
    Term inSubset = Terms.member(tuple, subset);
    Term all =
        Terms.bind(
            Op.FORALL, List.of(tuple), Terms.member(tuple, tuples), Terms.or(ways), inSubset);
    return Abstractions.set(List.of(x), Terms.and(Terms.member(x, Terms.given(type.type())), all));
  }
}
