package qez.toolkit.obligation;

import static qez.toolkit.obligation.Lists.concat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.rules.logic.Variables;
import qez.tactics.goal.Unfolding;

/**
 * Unknowns, and the goals that their values must satisfy. The goals are hypotheses of a theorem in
 * which the unknowns are free, so to choose a value is to instantiate that theorem.
 *
 * @param checks goals that are only to be proved, and say nothing about what to choose
 */
record Problem(
    Theorem theorem, List<Term> known, List<Term> unknowns, List<Term> goals, List<Term> checks) {

  /** The problem of proving a claim, whose ∃ gives the unknowns. */
  static Problem of(List<Term> known, Term claim) {
    return new Problem(Rules.assume(claim), known, List.of(), List.of(claim), List.of());
  }

  /**
   * With ∃ opened, schemas and comprehensions that hold unknowns unfolded, and goals as clauses.
   */
  Problem opened(Deduction deduction) {
    List<Term> variables = new ArrayList<>(unknowns);
    Set<Term> clauses = new LinkedHashSet<>();
    List<Theorem> steps = new ArrayList<>();
    goals.forEach(goal -> steps.add(open(goal, variables, clauses, deduction)));
    Theorem result = Clause.cutAll(steps, theorem);
    return new Problem(result, known, variables, List.copyOf(clauses), checks);
  }

  private Theorem open(Term goal, List<Term> variables, Set<Term> clauses, Deduction deduction) {
    deduction.budget().spend(goal.size());
    if (goal.op() == Op.TRUE) {
      return Rules.trueI();
    }
    if (goal.op() == Op.AND) {
      Theorem left = open(goal.arg(0), variables, clauses, deduction);
      return Rules.andI(left, open(goal.arg(1), variables, clauses, deduction));
    }
    if (goal.op() == Op.EXISTS) {
      List<Term> fresh = deduction.fresh(goal);
      variables.addAll(fresh);
      Theorem instance = open(Terms.instance(goal, fresh), variables, clauses, deduction);
      return Rules.existsI(goal, fresh, instance);
    }
    boolean hides = goal.op() == Op.MEMBER && goal.arg(1).op() == Op.PRE;
    Equation unfolded =
        hides || Variables.anyFreeIn(variables, goal) ? unfold(goal, deduction) : null;
    if (unfolded != null) {
      Theorem right = open(unfolded.right(), variables, clauses, deduction);
      return Logic.backwards(unfolded.theorem(), right);
    }
    List<Clause> found = new ArrayList<>();
    Theorem split = Clause.split(goal, deduction, found);
    found.forEach(clause -> clauses.add(clause.statement()));
    return split;
  }

  private static @Nullable Equation unfold(Term goal, Deduction deduction) {
    Equation projected = Abstractions.projected(goal);
    if (!projected.isTrivial()) {
      return projected;
    }
    if (goal.op() == Op.LET
        || (goal.op() == Op.EQUAL && goal.args().stream().anyMatch(Structures::isDisplay))) {
      return Equation.meaning(goal);
    }
    if (goal.op() != Op.MEMBER) {
      return null;
    }
    Term set = goal.arg(1);
    if (deduction.operators().isAbbreviation(set)) {
      return Equation.inArgument(goal, 1, Equation.of(Rules.meaning(set)));
    }
    boolean isCore = set.op() != Op.POWER && set.op() != Op.DISPLAY && set.op() != Op.CONSTANT;
    return isCore ? Unfolding.membership(goal) : null;
  }

  /** Gives an unknown a value, whose new variables become unknowns in its place. */
  Problem with(Term unknown, Term value, List<Term> fresh) {
    Substitution choice = new Substitution(Map.of(), Map.of(unknown, value));
    List<Term> rest = new ArrayList<>(unknowns);
    rest.addAll(rest.indexOf(unknown), fresh);
    rest.remove(unknown);
    return new Problem(
        Rules.instantiate(theorem, choice),
        known,
        rest,
        goals.stream().map(choice::apply).toList(),
        checks.stream().map(choice::apply).toList());
  }

  /** Takes a definition's variables as known, with its facts. */
  Problem given(Definition definition) {
    List<Term> rest = new ArrayList<>(unknowns);
    rest.removeAll(definition.variables());
    return new Problem(theorem, concat(known, definition.statements()), rest, goals, checks);
  }

  Problem assuming(Term predicate) {
    return new Problem(theorem, concat(known, List.of(predicate)), unknowns, goals, checks);
  }

  /** The same problem, as a part of the proof of another theorem. */
  Problem within(Theorem other) {
    return new Problem(other, known, unknowns, goals, checks);
  }

  /** Adds unknowns and goals, and from now on only checks some of the old goals. */
  Problem through(List<Term> auxiliary, List<Term> added, List<Term> replaced) {
    List<Term> rest = new ArrayList<>(goals);
    rest.removeAll(replaced);
    List<Term> more = concat(unknowns, auxiliary);
    return new Problem(theorem, known, more, concat(rest, added), concat(checks, replaced));
  }

  /** Proves the goals that have no unknown left; null if one is not proved. */
  @Nullable Problem settled(Deduction deduction) {
    Theorem result = theorem;
    for (Term goal : all()) {
      if (!isOpen(goal)) {
        Theorem proof =
            checks.contains(goal)
                ? deduction.requireByInduction(known, goal)
                : deduction.require(known, goal);
        if (proof == null) {
          return null;
        }
        result = Rules.cut(proof, result);
      }
    }
    return restricted(unknowns).within(result);
  }

  /** Whether the term holds an unknown. */
  boolean isOpen(Term term) {
    return Variables.anyFreeIn(unknowns, term);
  }

  /** Whether the term holds an unknown other than this one. */
  boolean dependsOnOthers(Term term, Term unknown) {
    return unknowns.stream().anyMatch(other -> !other.equals(unknown) && term.mentions(other));
  }

  List<Term> all() {
    return concat(goals, checks);
  }

  /** The goals that hold the unknown. */
  List<Clause> about(Term unknown, Deduction deduction) {
    return goals.stream()
        .filter(goal -> goal.mentions(unknown))
        .map(goal -> Clause.of(goal, deduction))
        .toList();
  }

  /** The sets of which a goal says that the unknown is a member. */
  List<Term> setsOf(Term unknown) {
    return goals.stream()
        .filter(goal -> goal.op() == Op.MEMBER && goal.arg(0).equals(unknown))
        .map(goal -> goal.arg(1))
        .toList();
  }

  /** Problems that share no unknown, and together are this one. */
  List<Problem> components() {
    List<Term> rest = new ArrayList<>(unknowns);
    rest.removeIf(unknown -> !Variables.isFreeIn(unknown, all()));
    List<Problem> components = new ArrayList<>();
    while (!rest.isEmpty()) {
      Problem part = restricted(List.of(rest.get(0)));
      for (int size = 0; size < part.unknowns.size(); ) {
        size = part.unknowns.size();
        List<Term> linking = part.all();
        part = restricted(rest.stream().filter(one -> Variables.isFreeIn(one, linking)).toList());
      }
      components.add(part);
      rest.removeAll(part.unknowns);
    }
    return components;
  }

  private Problem restricted(List<Term> variables) {
    return new Problem(
        theorem,
        known,
        variables,
        goals.stream().filter(goal -> Variables.anyFreeIn(variables, goal)).toList(),
        checks.stream().filter(goal -> Variables.anyFreeIn(variables, goal)).toList());
  }

  /** ∃ unknowns • goals. */
  Term claim() {
    return Terms.bind(Op.EXISTS, unknowns, Terms.TRUE, Terms.TRUE, Terms.and(all()));
  }

  /** The theorem without the goals, given a proof of the {@link #claim}. */
  Theorem solvedBy(Theorem existence) {
    return Definition.of(existence, unknowns).discharge(theorem);
  }
}
