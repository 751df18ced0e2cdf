package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Beta;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.rules.logic.Variables;
import qez.tactics.goal.Obvious;
import qez.tactics.lemma.Lemma;

/**
 * Uses a law about any set or function as a schema about any predicate or expression: the law is
 * instantiated with a comprehension or a λ, which is then reduced wherever it is applied.
 */
final class Abstractions {
  private Abstractions() {}

  /** The set of the tuples of these variables that satisfy the predicate. */
  static Term set(List<Term> variables, Term predicate) {
    Term tuple = variables.size() == 1 ? variables.get(0) : Terms.of(Op.TUPLE, variables);
    return Terms.bind(Op.COMPREHENSION, variables, Terms.TRUE, predicate, tuple);
  }

  /** The function on the whole of the variable's type. */
  static Term function(Term variable, Term value) {
    Term maplet = Terms.pair(variable, value);
    return Terms.bind(Op.LAMBDA, List.of(variable), Terms.TRUE, Terms.TRUE, maplet);
  }

  /** The body of a law whose outer variables range over whole types, at these values. */
  static Theorem instance(Lemma law, List<Term> actuals, Term... values) {
    Theorem result =
        Rules.instantiate(law.theorem(), Substitution.ofActuals(law.formals(), actuals));
    List<Term> given = List.of(values);
    if (given.isEmpty()) {
      return result;
    }
    result = Rules.allE(result, given);
    Theorem typed = Objects.requireNonNull(Obvious.PURE.prove(result.conclusion().arg(0)));
    result = Rules.impE(result, typed);
    Equation reduced = everywhere(result.conclusion(), term -> reduce(term, given));
    return Rules.iffE(reduced.theorem(), result);
  }

  private static @Nullable Equation reduce(Term term, List<Term> values) {
    if (term.op() == Op.MEMBER && isOwn(term.arg(1), Op.COMPREHENSION, values)) {
      return membership(term);
    }
    if (term.op() == Op.APPLY && isOwn(term.arg(0), Op.LAMBDA, values)) {
      Theorem law = Objects.requireNonNull(Beta.of(term)).theorem();
      return Equation.of(Rules.impE(law, Clause.assumed(law.conclusion().arg(0))));
    }
    return null;
  }

  private static boolean isOwn(Term term, Op binder, List<Term> values) {
    return term.op() == binder && term.arg(0).op() == Op.TRUE && values.contains(term);
  }

  /** e ∈ {D | P} ⇔ D ∧ P, with the parts of e for the variables and without a D that is true. */
  static Equation membership(Term membership) {
    Term element = membership.arg(0);
    Term set = membership.arg(1);
    List<Term> values = set.binds() == 1 ? List.of(element) : element.args();
    Theorem meaning = Rules.meaning(membership);
    Term some = meaning.conclusion().arg(1);
    Term property = property(set, values);
    Theorem instance = Rules.andI(Rules.assume(property), Rules.refl(element));
    Theorem backward =
        Rules.existsI(some, values, Logic.select(instance, Terms.instance(some, values)));

    List<Term> variables = Variables.of(some);
    Theorem opened = Rules.assume(Terms.instance(some, variables));
    Equation same = Equation.of(Logic.select(opened, some.open(variables).get(2))).reversed();
    List<Equation> parts = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      parts.add(variables.size() == 1 ? same : Structures.parts(same, i));
    }
    Theorem forward = replace(Logic.select(opened, property(set, variables)), parts);
    Theorem simple = Rules.iffI(Rules.existsE(Rules.assume(some), variables, forward), backward);
    return Equation.of(Rules.trans(meaning, simple));
  }

  private static Term property(Term set, List<Term> values) {
    List<Term> parts = set.open(values);
    return parts.get(0).op() == Op.TRUE ? parts.get(1) : Terms.and(parts.get(0), parts.get(1));
  }

  /** The theorem with the left side of each equation replaced by the right. */
  static Theorem replace(Theorem theorem, List<Equation> equations) {
    return Rules.iffE(Logic.replace(theorem.conclusion(), equations).theorem(), theorem);
  }

  /** The term with the parts of tuples and bindings that are written out read off. */
  static Equation projected(Term term) {
    return everywhere(
        term,
        part ->
            part.op() == Op.SELECT || part.op() == Op.FIELD || part.op() == Op.THETA
                ? Equation.meaning(part)
                : null);
  }

  /** One pass from the leaves upwards, by a rule whose equations have no hypotheses. */
  private static Equation everywhere(Term term, Function<Term, @Nullable Equation> rule) {
    boolean binder = term.op().isBinder();
    List<Term> bound = binder ? Variables.of(term) : List.of();
    List<Equation> parts = new ArrayList<>();
    for (Term part : binder ? term.open(bound) : term.args()) {
      parts.add(everywhere(part, rule));
    }
    Equation inside =
        binder ? Equation.underBinder(term, bound, parts) : Equation.congruence(term, parts);
    Equation here = rule.apply(inside.right());
    return here == null ? inside : inside.then(here);
  }

  static Term substitute(Term term, Term variable, Term value) {
    return new Substitution(Map.of(), Map.of(variable, value)).apply(term);
  }

  /** The term with each part for which the rule gives a term replaced, from the leaves upwards. */
  static Term transform(Term term, Function<Term, @Nullable Term> rule) {
    List<Term> parts = term.args().stream().map(arg -> transform(arg, rule)).toList();
    Term inside = parts.isEmpty() ? term : term.with(parts);
    Term here = rule.apply(inside);
    return here == null ? inside : here;
  }

  /** The term with a closed part of it replaced, wherever it occurs. */
  static Term exchange(Term term, Term part, Term value) {
    if (term.equals(part)) {
      return value;
    }
    return term.size() <= part.size()
        ? term
        : term.with(term.args().stream().map(arg -> exchange(arg, part, value)).toList());
  }
}
