package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.rules.logic.Variables;
import qez.rules.obligation.Operators;

/**
 * Turns other forms of recursion into the recursion of one function: a set into its characteristic
 * function, and functions that call each other into one that gives a tuple.
 */
record Encodings(Deduction deduction, Problem problem) {
  private static final Term INTEGERS = Terms.universe(Type.INTEGER);

  /** The problem with the unknown in terms of a new function; null if that is not called for. */
  @Nullable Problem of(Term unknown) {
    if (new Members(deduction, problem, unknown).areRecursive()) {
      return characteristic(unknown);
    }
    List<Term> cycle = cycle(unknown);
    if (!cycle.isEmpty()) {
      return tupled(cycle);
    }
    Term space = spaceOf(unknown);
    List<Case> cases = new ArrayList<>();
    for (Clause clause : space == null ? List.<Clause>of() : problem.about(unknown, deduction)) {
      Case one = Case.of(clause, unknown);
      if (one != null && one.value() != null) {
        cases.add(one);
      }
    }
    Problem stepwise = new Joins(deduction, problem, cases).stepwise();
    return stepwise != null || space == null
        ? stepwise
        : new Totals(deduction, problem, unknown, cases).of(space.arg(0), space.arg(1));
  }

  private @Nullable Problem characteristic(Term set) {
    Term source = Candidates.bound(problem.setsOf(set), deduction.operators());
    if (source == null) {
      return null;
    }
    Term space = deduction.operators().term("_ → _", source, INTEGERS);
    Term test = deduction.fresh(set.name(), space.type().element());
    Function<Term, Term> passes = x -> Terms.equal(Terms.apply(test, x), Integers.ONE);
    Problem wider =
        through(
            problem,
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

  /** The functions of the first cycle of calls that is reached from this one. */
  private List<Term> cycle(Term start) {
    for (Term function : reached(start)) {
      List<Term> cycle = new ArrayList<>(reached(function));
      cycle.removeIf(other -> !reached(other).contains(function));
      if (cycle.size() > 1) {
        return cycle;
      }
    }
    return List.of();
  }

  /** The total functions that the equations of this one lead to, and itself. */
  private List<Term> reached(Term start) {
    List<Term> reached = new ArrayList<>(spaceOf(start) == null ? List.of() : List.of(start));
    for (int i = 0; i < reached.size(); i++) {
      for (Clause clause : problem.about(reached.get(i), deduction)) {
        if (reached.get(i).equals(Case.subject(clause.body()))) {
          problem.unknowns().stream()
              .filter(other -> clause.body().mentions(other) && spaceOf(other) != null)
              .filter(other -> !reached.contains(other))
              .forEach(reached::add);
        }
      }
    }
    return reached;
  }

  private @Nullable Term spaceOf(Term function) {
    Term space = Functions.space(problem, function, deduction);
    boolean isTotal =
        space != null && Operators.TOTAL.contains(deduction.operators().nameOf(space));
    return isTotal ? space : null;
  }

  /**
   * The i-th function at x is the i-th part of the new one's value: at x if all have one source,
   * and otherwise at a tuple (i, …, x, …) that is filled up with fixed members of the other
   * sources.
   */
  private Problem tupled(List<Term> group) {
    List<Term> spaces = group.stream().map(one -> Objects.requireNonNull(spaceOf(one))).toList();
    List<Term> sources = spaces.stream().map(space -> space.arg(0)).toList();
    boolean isShared = sources.stream().allMatch(sources.get(0)::equals);
    Problem result = problem;
    List<Term> fillers = new ArrayList<>();
    for (Term source : isShared ? List.<Term>of() : sources) {
      Term filler = deduction.fresh("c", source.type().element());
      fillers.add(filler);
      result = result.through(List.of(filler), List.of(Terms.member(filler, source)), List.of());
    }
    Term source =
        isShared ? sources.get(0) : Terms.of(Op.PRODUCT, Lists.concat(List.of(INTEGERS), sources));
    Term target = Terms.of(Op.PRODUCT, spaces.stream().map(space -> space.arg(1)).toList());
    Term space = deduction.operators().term("_ → _", source, target);
    Term all = deduction.fresh(group.get(0).name(), space.type().element());
    Function<Term, @Nullable Term> rule =
        part -> {
          int position = part.op() == Op.APPLY ? group.indexOf(part.arg(0)) : -1;
          return position < 0 ? null : call(all, position, part.arg(1), fillers);
        };
    result = through(result, all, space, group, rule);
    for (int i = 0; i < group.size(); i++) {
      int position = i;
      Term part = deduction.lambda(sources.get(i), x -> call(all, position, x, fillers));
      result = result.with(group.get(i), part, List.of());
    }
    return result;
  }

  private static Term call(Term all, int position, Term argument, List<Term> fillers) {
    Term whole = argument;
    if (!fillers.isEmpty()) {
      List<Term> parts = Lists.concat(List.of(Terms.number(position + 1L)), fillers);
      parts.set(position + 1, argument);
      whole = Terms.of(Op.TUPLE, parts);
    }
    return Terms.select(Terms.apply(all, whole), position + 1);
  }

  /** Restates for the new function each goal about the old unknowns that the rule can translate. */
  static Problem through(
      Problem problem,
      Term function,
      Term space,
      List<Term> old,
      Function<Term, @Nullable Term> rule) {
    List<Term> replaced =
        problem.goals().stream().filter(goal -> Variables.anyFreeIn(old, goal)).toList();
    List<Term> added = new ArrayList<>(List.of(Terms.member(function, space)));
    for (Term goal : replaced) {
      Term translated = Abstractions.transform(goal, rule);
      if (!Variables.anyFreeIn(old, translated)) {
        added.add(translated);
      }
    }
    return problem.through(List.of(function), added, replaced);
  }
}
