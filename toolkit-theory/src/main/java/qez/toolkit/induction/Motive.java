package qez.toolkit.induction;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Logic;
import qez.rules.logic.Variables;
import qez.tactics.basic.Introduction;
import qez.tactics.basic.Locals;
import qez.tactics.basic.Names;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Hypothesis;
import qez.tactics.goal.Step;

/**
 * A goal as a property of its subject: the conclusion, under the hypotheses about the subject, for
 * all values of the variables that vary. A part of the subject that is no variable, or that must
 * stay fixed, is given a new variable and an equation.
 */
final class Motive {
  private final Goal goal;
  private final List<Term> variables = new ArrayList<>();
  private final Map<Term, Term> named = new LinkedHashMap<>();
  private final Term pattern;
  private final List<Term> varied;
  private final Step reverted;

  /**
   * @param varying the variables that the user wants varied
   * @param moved whether a hypothesis belongs to the property, if it is about no variable that
   *     varies
   */
  Motive(Goal goal, Term subject, Principle principle, List<Term> varying, Predicate<Term> moved) {
    this.goal = goal;
    this.pattern = generalise(subject, principle);
    this.varied = varied(varying, principle);
    Goal wider = goal.declare(List.copyOf(named.keySet()));
    for (Map.Entry<Term, Term> name : named.entrySet()) {
      wider = wider.assume(Terms.equal(name.getKey(), name.getValue()));
    }
    List<Hypothesis> about =
        wider.hypotheses().stream()
            .filter(h -> moved.test(h.term()) || Variables.anyFreeIn(variables, h.term()))
            .filter(
                h -> !principle.rule().premises().contains(h.term()) || !isAboutSubject(h.term()))
            .toList();
    this.reverted =
        varied.isEmpty() && about.isEmpty() ? Step.to(wider) : Locals.revert(wider, varied, about);
  }

  private boolean isAboutSubject(Term predicate) {
    return named.isEmpty() && Variables.anyFreeIn(variables, predicate);
  }

  private Term generalise(Term part, Principle principle) {
    if (part.op() == Op.TUPLE) {
      return part.with(part.args().stream().map(arg -> generalise(arg, principle)).toList());
    }
    Term variable = part;
    if (!goal.variables().contains(part) || variables.contains(part) || principle.fixes(part)) {
      Goal taken = goal.declare(List.copyOf(named.keySet()));
      variable = taken.fresh(List.of(usualName(part.type())), List.of(part.type())).get(0);
      named.put(variable, part);
    }
    variables.add(variable);
    return variable;
  }

  /** A name for a new variable of the type. */
  static String usualName(Type type) {
    return switch (type.kind()) {
      case INTEGER -> "n";
      case POWER -> "s";
      case GIVEN -> {
        char initial = Character.toLowerCase(type.name().charAt(0));
        yield initial >= 'a' && initial <= 'z' ? String.valueOf(initial) : "x";
      }
      default -> "x";
    };
  }

  /**
   * Those asked for, those of a subject that is no variable, and those declared in terms of any.
   */
  private List<Term> varied(List<Term> varying, Principle principle) {
    List<Term> found = new ArrayList<>();
    for (Term x : goal.variables()) {
      if (!variables.contains(x)
          && !principle.fixes(x)
          && (varying.contains(x)
              || Variables.isFreeIn(x, named.values())
              || isDeclaredOver(x, variables)
              || isDeclaredOver(x, found))) {
        found.add(x);
      }
    }
    return found;
  }

  private boolean isDeclaredOver(Term x, List<Term> others) {
    return goal.assumptions().stream()
        .filter(p -> p.mentions(x))
        .limit(1)
        .anyMatch(
            p ->
                p.op() == Op.MEMBER && p.arg(0).equals(x) && Variables.anyFreeIn(others, p.arg(1)));
  }

  private Term property() {
    return reverted.subgoals().get(0).conclusion();
  }

  /** The variables that the subject is made of. */
  List<Term> variables() {
    return variables;
  }

  List<Term> varied() {
    return varied;
  }

  /** The goal without the subject and all that the property has taken. */
  Goal rest() {
    Goal left = reverted.subgoals().get(0);
    return left.withVariables(
            left.variables().stream().filter(x -> !variables.contains(x)).toList())
        .withHypotheses(
            left.hypotheses().stream()
                .filter(h -> !Variables.anyFreeIn(variables, h.term()))
                .toList());
  }

  /** The members of a set, or of the whole type, that have the property. */
  Term set(@Nullable Term bound) {
    Term range = bound == null ? Terms.TRUE : within(pattern, bound);
    return Terms.bind(Op.COMPREHENSION, variables, range, property(), pattern);
  }

  private static Term within(Term element, Term set) {
    if (element.op() != Op.TUPLE || set.op() != Op.PRODUCT) {
      return Terms.member(element, set);
    }
    List<Term> parts = new ArrayList<>();
    for (int i = 0; i < set.arity(); i++) {
      parts.add(within(element.arg(i), set.arg(i)));
    }
    return Terms.and(parts);
  }

  /** The goal's theorem, from one that says that the subject is in {@link #set}. */
  Theorem conclude(Theorem membership) {
    Substitution back = new Substitution(Map.of(), named);
    Theorem result =
        Rules.instantiate(reverted.justification().from(List.of(Rules.assume(property()))), back);
    Theorem holds = Members.derive(back.apply(property()), List.of(Members.open(membership)));
    for (Term value : named.values()) {
      result = Rules.cut(Rules.refl(value), result);
    }
    return Rules.cut(holds, result);
  }

  /** Takes back what the property took from the goal, in a case that concludes the property. */
  Step restore(Goal branch) {
    Term p = branch.conclusion();
    Term whole = property();
    if (whole.equals(goal.conclusion()) || p.op() != whole.op()) {
      return Step.to(branch);
    }
    Term constraint = varied.isEmpty() ? whole.arg(0) : whole.open(varied).get(1);
    List<String> names = new ArrayList<>();
    for (Term conjunct : Logic.operands(Op.AND, constraint)) {
      names.add(
          goal.hypotheses().stream()
              .filter(h -> h.term().equals(conjunct) && branch.hypothesis(h.name()) == null)
              .map(Hypothesis::name)
              .findFirst()
              .orElse("_"));
    }
    return Introduction.once(branch, Names.none(), new Names(names));
  }
}
