package qez.rules.logic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;

/** The one-point rule: a quantified variable that must equal a term is replaced by that term. */
public final class OnePoint {
  private final List<Term> variables;
  private final Map<Term, Equation> solved = new LinkedHashMap<>();

  /** Solves as many of the facts as can be used at once, so that no value has a solved variable. */
  OnePoint(List<Term> variables, List<Deferred> facts) {
    this.variables = variables;
    for (Deferred fact : facts) {
      if (fact.statement().op() == Op.EQUAL) {
        Equation equation = Equation.of(fact);
        if (!solve(equation)) {
          solve(equation.reversed());
        }
      }
    }
  }

  private boolean solve(Equation equation) {
    Term x = equation.left();
    Term value = equation.right();
    if (x.op() != Op.VARIABLE || !variables.contains(x) || value.mentions(x)) {
      return false;
    }
    for (Equation earlier : solved.values()) {
      if (earlier.left().equals(x)
          || earlier.right().mentions(x)
          || value.mentions(earlier.left())) {
        return false;
      }
    }
    solved.put(x, equation);
    return true;
  }

  boolean isEmpty() {
    return solved.isEmpty();
  }

  List<Term> remaining() {
    List<Term> rest = new ArrayList<>(variables);
    rest.removeAll(solved.keySet());
    return rest;
  }

  /** What each variable becomes. */
  List<Term> values() {
    List<Term> values = new ArrayList<>();
    for (Term x : variables) {
      Equation equation = solved.get(x);
      values.add(equation == null ? x : equation.right());
    }
    return values;
  }

  Term substitute(Term term) {
    Map<Term, Term> values = new LinkedHashMap<>();
    solved.forEach((x, equation) -> values.put(x, equation.right()));
    return new Substitution(Map.of(), values).apply(term);
  }

  /** The hypotheses of the facts ⊢ P ⇔ P with the values in place. */
  Theorem transport(Term p) {
    List<Equation> assumed = new ArrayList<>();
    for (Equation equation : solved.values()) {
      assumed.add(Equation.of(Deferred.assume(equation.stated().statement())));
    }
    Theorem same = Logic.replace(p, assumed).theorem();
    for (Equation equation : solved.values()) {
      same = Rules.cut(equation.theorem(), same);
    }
    return same;
  }

  /**
   * A ∀ or ∃ without some variables that its equations fix; null if they fix none. The equations
   * stay behind as t = t. A further use may remove further variables.
   */
  public static @Nullable Equation apply(Term quantifier) {
    if (quantifier.op() != Op.FORALL && quantifier.op() != Op.EXISTS) {
      return null;
    }
    boolean all = quantifier.op() == Op.FORALL;
    List<Term> variables = Variables.of(quantifier);
    Term instance = Terms.instance(quantifier, variables);
    Term premise = all ? Terms.not(instance) : instance;
    OnePoint points = new OnePoint(variables, Deferred.assume(premise).conjuncts());
    if (points.isEmpty()) {
      return null;
    }
    List<Term> rest = points.remaining();
    List<Term> parts = quantifier.open(points.values());
    Term result =
        rest.isEmpty()
            ? points.substitute(instance)
            : Terms.bind(quantifier.op(), rest, parts.get(0), parts.get(1), parts.get(2));
    return Equation.of(
        quantifier,
        result,
        () -> all ? points.universal(quantifier, result) : points.existential(quantifier, result));
  }

  private Theorem universal(Term all, Term result) {
    List<Term> rest = remaining();
    Term instance = Terms.instance(all, variables);
    Theorem forward = Rules.allE(Rules.assume(all), values());
    Theorem given = Rules.assume(result);
    if (!rest.isEmpty()) {
      forward = Rules.allI(result, rest, forward);
      given = Rules.allE(given, rest);
    }
    Theorem holds = Logic.backwards(transport(instance), given);
    Theorem absurdity = Rules.absurd(holds, Rules.assume(Terms.not(instance)));
    return Rules.iffI(forward, Rules.allI(all, variables, Rules.notE(instance, absurdity)));
  }

  /** ⊢ some ⇔ result, where the facts came from the assumed instance of {@code some}. */
  Theorem existential(Term some, Term result) {
    List<Term> rest = remaining();
    Term instance = Terms.instance(some, variables);
    Theorem forward = Rules.iffE(transport(instance), Rules.assume(instance));
    Theorem backward = Rules.existsI(some, values(), Rules.assume(forward.conclusion()));
    if (!rest.isEmpty()) {
      forward = Rules.existsI(result, rest, forward);
      backward = Rules.existsE(Rules.assume(result), rest, backward);
    }
    return Rules.iffI(Rules.existsE(Rules.assume(some), variables, forward), backward);
  }
}
