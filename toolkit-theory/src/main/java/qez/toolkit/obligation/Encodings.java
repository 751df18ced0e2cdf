package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.rules.logic.Variables;
import qez.rules.obligation.Operators;

/**
 * Turns other forms of recursion into the recursion of one function: a set into its characteristic
 * function, and functions that call each other into one that gives a tuple.
 */
record Encodings(Deduction deduction, Problem problem) {

  /** The problem with the unknown in terms of a new function; null if that is not called for. */
  @Nullable Problem of(Term unknown) {
    return new Members(deduction, problem, unknown).areRecursive()
        ? characteristic(unknown)
        : tupled(unknown);
  }

  private @Nullable Problem characteristic(Term set) {
    Term source = Candidates.bound(problem.setsOf(set), deduction.operators());
    if (source == null) {
      return null;
    }
    Term space = deduction.operators().term("_ → _", source, Terms.universe(Integers.ONE.type()));
    Term test = deduction.fresh(set.name(), space.type().element());
    Function<Term, Term> passes = x -> Terms.equal(Terms.apply(test, x), Integers.ONE);
    Problem wider =
        through(
            test,
            space,
            List.of(set),
            part -> {
              if (deduction.operators().relates(part, "_ ∉ _") && part.arg(0).arg(1).equals(set)) {
                return Terms.not(passes.apply(part.arg(0).arg(0)));
              }
              boolean isIn = part.op() == Op.MEMBER && part.arg(1).equals(set);
              return isIn ? passes.apply(part.arg(0)) : null;
            });
    Term x = deduction.fresh("x", set.type().element());
    Term members =
        Abstractions.set(List.of(x), Terms.and(Terms.member(x, source), passes.apply(x)));
    return wider.with(set, members, List.of());
  }

  private @Nullable Problem tupled(Term first) {
    Term own = totalSpace(first);
    List<Term> group = new ArrayList<>();
    List<Term> targets = new ArrayList<>();
    for (Term other : problem.unknowns()) {
      Term space = totalSpace(other);
      if (own != null && space != null && space.arg(0).equals(own.arg(0)) && callsAnother(other)) {
        group.add(other);
        targets.add(space.arg(1));
      }
    }
    if (own == null || group.size() < 2 || !group.contains(first)) {
      return null;
    }
    Term space = deduction.operators().term("_ → _", own.arg(0), Terms.of(Op.PRODUCT, targets));
    Term all = deduction.fresh(first.name(), space.type().element());
    Problem result =
        through(
            all,
            space,
            group,
            part -> {
              int position = part.op() == Op.APPLY ? group.indexOf(part.arg(0)) : -1;
              return position < 0
                  ? null
                  : Terms.select(Terms.apply(all, part.arg(1)), position + 1);
            });
    Term x = deduction.fresh("x", own.arg(0).type().element());
    for (int i = 0; i < group.size(); i++) {
      Term maplet = Terms.pair(x, Terms.select(Terms.apply(all, x), i + 1));
      Term part =
          Terms.bind(Op.LAMBDA, List.of(x), Terms.member(x, own.arg(0)), Terms.TRUE, maplet);
      result = result.with(group.get(i), part, List.of());
    }
    return result;
  }

  private @Nullable Term totalSpace(Term function) {
    Term space = Functions.space(problem, function, deduction);
    boolean isTotal =
        space != null && Operators.TOTAL.contains(deduction.operators().nameOf(space));
    return isTotal ? space : null;
  }

  private boolean callsAnother(Term function) {
    return problem.about(function, deduction).stream()
        .filter(clause -> function.equals(Case.subject(clause.body())))
        .anyMatch(clause -> problem.dependsOnOthers(clause.body(), function));
  }

  /** Restates for the new function each goal about the old unknowns that the rule can translate. */
  private Problem through(
      Term function, Term space, List<Term> old, Function<Term, @Nullable Term> rule) {
    List<Term> replaced =
        problem.goals().stream().filter(goal -> Variables.anyFreeIn(old, goal)).toList();
    List<Term> added = new ArrayList<>(List.of(Terms.member(function, space)));
    for (Term goal : replaced) {
      Term translated = Abstractions.transform(goal, rule);
      if (!Variables.anyFreeIn(old, translated)) {
        added.add(translated);
      }
    }
    return problem.through(function, added, replaced);
  }
}
