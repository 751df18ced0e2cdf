package qez.toolkit.obligation;

import static qez.toolkit.obligation.Lists.concat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Match;

/**
 * Shows that a total function exists that satisfies some cases, by the toolkit's law {@code
 * recursion}. It is enough that the recursive calls descend in a well-founded order, and that at
 * each argument some value satisfies all the cases that apply, whatever the calls give. A function
 * that is not recursive is the special case with no calls.
 */
final class Recursion {
  /** A recursive call, with the proofs that its argument is in the source and is smaller. */
  private record Descent(Clause call, Theorem inSource, Theorem below) {}

  private final Construction construction;
  private final Deduction deduction;
  private final List<Term> known;
  private final Term function;
  private final Term source;
  private final Term target;
  private final List<Case> cases;

  /** An argument, the function as it is below that argument, and the value there. */
  private final Term argument;

  private final Term earlier;
  private final Term value;
  private final Map<Case, List<Descent>> descents = new HashMap<>();

  Recursion(
      Construction construction,
      List<Term> known,
      Term function,
      Term source,
      Term target,
      List<Case> cases) {
    this.construction = construction;
    this.deduction = construction.deduction();
    this.known = known;
    this.function = function;
    this.source = source;
    this.target = target;
    // A case is asked for its value only where those before it do not apply.
    this.cases = new ArrayList<>(cases);
    this.cases.sort(Comparator.comparing(one -> !one.outer().variables().isEmpty()));
    this.argument = deduction.fresh("a", source.type().element());
    this.earlier = deduction.fresh(function.name(), function.type());
    this.value = deduction.fresh("y", target.type().element());
  }

  /** The function's membership of source → target, and its clauses, are the definition's facts. */
  @Nullable Definition define() {
    Order order = order();
    if (order == null) {
      return null;
    }
    Term smaller = deduction.fresh("d", order.measure().type());
    Term larger = deduction.fresh("c", order.measure().type());
    Term allowed = Terms.and(cases.stream().map(one -> at(one, argument).statement()).toList());
    Theorem law =
        Abstractions.instance(
            deduction.law("recursion"),
            List.of(source, target, order.values()),
            Abstractions.set(List.of(smaller, larger), order.relation().less(smaller, larger)),
            Abstractions.function(argument, order.measure()),
            Abstractions.set(List.of(argument, earlier, value), allowed));
    law = given(law, order.relation().induction(law.conclusion().arg(0)));
    law =
        law == null ? null : given(law, order.measured(known, law.conclusion().arg(0), deduction));
    law = law == null ? null : given(law, step(law.conclusion().arg(0)));
    return law == null ? null : facts(law);
  }

  private static @Nullable Theorem given(Theorem implication, @Nullable Theorem premise) {
    return premise == null ? null : Rules.impE(implication, premise);
  }

  /** What the case asks of the value at this argument. */
  private Clause at(Case one, Term point) {
    return new Clause(one.outer().variables(), one.conditions(point), one.about(value, earlier));
  }

  private @Nullable Order order() {
    if (cases.stream().allMatch(one -> one.recursiveCalls().isEmpty())) {
      return descending(Order.of(argument, Integers.ZERO, deduction));
    }
    Term measure = construction.measure(argument.type());
    if (measure != null) {
      return descending(Order.by(measure, argument, deduction));
    }
    List<Order> guesses = Order.guesses(argument, deduction);
    for (Order guess : guesses) {
      if (deduction.guessing(() -> descending(guess)) != null) {
        return guess;
      }
    }
    deduction.note(
        "no order was found in which the calls of "
            + function.name()
            + " descend: give one with `construct using MEASURE`");
    return null;
  }

  /** The order, if every call descends in it. */
  private @Nullable Order descending(Order order) {
    for (Case one : cases) {
      List<Descent> proved = new ArrayList<>();
      List<Term> outside = concat(known, one.outer().guards());
      for (Clause written : one.recursiveCalls()) {
        Clause call = written.map(term -> Abstractions.substitute(term, function, earlier));
        Term callee = call.body().arg(1);
        List<Term> here = concat(outside, call.guards());
        Theorem below = order.descent(here, callee, one.pattern());
        // The order may be a guess, but any order needs the call to be in the source.
        Term within = Terms.member(callee, source);
        Theorem inSource =
            below == null ? null : deduction.inEarnest(() -> deduction.require(here, within));
        if (below == null || inSource == null) {
          return null;
        }
        proved.add(new Descent(call, inSource, below));
        // A nested call may rely on what the calls in its argument give.
        outside.add(call.with(Terms.member(call.body(), target)).statement());
      }
      descents.put(one, proved);
    }
    return order;
  }

  /** What a hypothesis about all smaller arguments says about each call of the case. */
  private List<Theorem> atCalls(Case one, Theorem hypothesis) {
    List<Theorem> facts = new ArrayList<>();
    for (Descent descent : descents.getOrDefault(one, List.of())) {
      Theorem instance = Rules.allE(hypothesis, List.of(descent.call.body().arg(1)));
      Theorem fact = Rules.impE(Rules.impE(instance, descent.inSource), descent.below);
      facts.add(descent.call.with(fact.conclusion()).prove(fact));
    }
    return facts;
  }

  /**
   * ∀ a : source; g | (g gives values in the target below a) • ∃ y : target • the cases allow y.
   */
  private @Nullable Theorem step(Term claim) {
    List<Case> distinct = new ArrayList<>();
    for (Case one : cases) {
      if (distinct.stream().noneMatch(one::isBeside)) {
        distinct.add(one);
      }
    }
    List<Theorem> proofs = new ArrayList<>();
    for (int i = 0; i < distinct.size(); i++) {
      Theorem proof = stepAt(distinct.get(i), distinct.subList(0, i), claim);
      if (proof == null) {
        return null;
      }
      proofs.add(proof);
    }
    Theorem result = elsewhere(claim, distinct);
    for (int i = distinct.size() - 1; i >= 0 && result != null; i--) {
      result = Logic.byCases(distinct.get(i).applies(argument), proofs.get(i), result);
    }
    return result == null ? null : Rules.allI(claim, List.of(argument, earlier), result);
  }

  /** The step for the argument, assuming that the case applies and that those before it do not. */
  private @Nullable Theorem stepAt(Case one, List<Case> before, Term claim) {
    List<Term> parts = claim.open(List.of(one.pattern(), earlier));
    Equation same = Equation.of(Rules.assume(Terms.equal(argument, one.pattern())));
    List<Theorem> facts = new ArrayList<>();
    for (Case other : before) {
      facts.add(
          Abstractions.replace(Rules.assume(Terms.not(other.applies(argument))), List.of(same)));
    }
    for (Case other : cases) {
      if (other.isBeside(one)) {
        facts.addAll(atCalls(other, Rules.assume(parts.get(1))));
      }
    }
    Term inSource = Terms.member(one.pattern(), source);
    List<Term> here = concat(concat(known, one.outer().guards()), List.of(inSource));
    facts.forEach(fact -> here.add(fact.conclusion()));
    Theorem some = valueAt(one, before, here, parts.get(2));
    if (some == null) {
      return null;
    }
    some = Clause.cutAll(facts, some);
    Theorem atPattern =
        Rules.impI(parts.get(0), Clause.from(parts.get(0), Rules.impI(parts.get(1), some)));
    Term wanted = Terms.instance(claim, List.of(argument, earlier));
    Theorem atArgument = Logic.backwards(Logic.replace(wanted, List.of(same)).theorem(), atPattern);
    Theorem joined = Clause.from(Terms.and(one.conditions(argument)), atArgument);
    List<Term> variables = one.outer().variables();
    return variables.isEmpty()
        ? joined
        : Rules.existsE(Rules.assume(one.applies(argument)), variables, joined);
  }

  /** Finds a value for the case's own clauses, and shows that the other cases allow it. */
  private @Nullable Theorem valueAt(Case one, List<Case> before, List<Term> here, Term claim) {
    Term inTarget = Terms.member(value, target);
    Term wanted = Terms.bind(Op.EXISTS, List.of(value), inTarget, Terms.TRUE, demands(one));
    Theorem existence = construction.exists(here, wanted);
    if (existence == null) {
      return null;
    }
    Definition chosen = Definition.of(existence, List.of(value));
    Substitution atPattern = new Substitution(Map.of(), Map.of(argument, one.pattern()));
    Map<Term, Theorem> allowed = new HashMap<>();
    for (Case other : cases) {
      Term asked = atPattern.apply(at(other, argument).statement());
      Theorem proof =
          before.stream().anyMatch(other::isBeside)
              ? Rules.instantiate(vacuous(other, before), atPattern)
              : deduction.require(concat(here, chosen.statements()), asked);
      if (proof == null) {
        return null;
      }
      allowed.put(asked, proof);
    }
    Theorem instance = Logic.assemble(Terms.instance(claim, List.of(value)), allowed);
    return chosen.discharge(Rules.existsI(claim, List.of(value), instance));
  }

  /**
   * What is said at the case's pattern: by its own clauses and, if they are loose, by wider ones.
   */
  private Term demands(Case one) {
    List<Term> demands = new ArrayList<>();
    for (Case other : cases) {
      Match match = new Match(other.outer().variables(), List.of());
      if (other.isBeside(one)) {
        demands.add(other.about(value, earlier));
      } else if (one.value() == null
          && match.term(other.pattern(), one.pattern())
          && match.isComplete()) {
        Term said = Terms.implies(Terms.and(other.outer().guards()), other.about(value, earlier));
        demands.add(match.substitution().apply(said));
      }
    }
    return Terms.and(demands);
  }

  /** The step where no case applies: any value will do, or there is no such argument. */
  private @Nullable Theorem elsewhere(Term claim, List<Case> distinct) {
    List<Term> parts = claim.open(List.of(argument, earlier));
    List<Term> here = concat(known, List.of(Terms.member(argument, source)));
    List<Term> missed =
        concat(here, distinct.stream().map(one -> Terms.not(one.applies(argument))).toList());
    Term inTarget = Terms.member(value, target);
    Term inhabited = Terms.bind(Op.EXISTS, List.of(value), inTarget, Terms.TRUE, Terms.TRUE);
    Theorem absurd =
        distinct.size() == 1 ? deduction.attempt(missed, Terms.FALSE, Deduction.GUESS) : null;
    Theorem any =
        absurd != null ? null : deduction.guessing(() -> construction.exists(here, inhabited));
    Theorem some;
    if (any != null) {
      Map<Term, Theorem> vacuous = new HashMap<>();
      cases.forEach(one -> vacuous.put(at(one, argument).statement(), vacuous(one, distinct)));
      Theorem instance = Logic.assemble(Terms.instance(parts.get(2), List.of(value)), vacuous);
      Theorem witnessed = Rules.existsI(parts.get(2), List.of(value), instance);
      some = Definition.of(any, List.of(value)).discharge(witnessed);
    } else {
      absurd = absurd != null ? absurd : deduction.require(missed, Terms.FALSE);
      if (absurd == null) {
        return null;
      }
      some = Rules.falseE(absurd, parts.get(2));
    }
    return Rules.impI(parts.get(0), Clause.from(parts.get(0), Rules.impI(parts.get(1), some)));
  }

  /** The case asks nothing, assuming that it does not apply. */
  private Theorem vacuous(Case one, List<Case> distinct) {
    Case first = distinct.stream().filter(one::isBeside).findFirst().orElseThrow();
    Theorem holds = Clause.assumed(Terms.and(first.conditions(argument)));
    List<Term> variables = first.outer().variables();
    Theorem applies =
        variables.isEmpty() ? holds : Rules.existsI(first.applies(argument), variables, holds);
    Clause asked = at(one, argument);
    Theorem absurd = Rules.absurd(applies, Rules.assume(Terms.not(first.applies(argument))));
    return asked.prove(Rules.falseE(absurd, asked.body()));
  }

  /** Derives the clauses from: at each argument, the cases allow the value of the function. */
  private @Nullable Definition facts(Theorem existence) {
    Theorem instance = Rules.assume(Terms.instance(existence.conclusion(), List.of(function)));
    Theorem total = Rules.andEr(instance);
    List<Theorem> facts = new ArrayList<>(List.of(total));
    for (int i = 0; i < cases.size(); i++) {
      Case one = cases.get(i);
      List<Term> here = concat(concat(known, List.of(total.conclusion())), one.clause().guards());
      Theorem inSource = deduction.require(here, Terms.member(one.pattern(), source));
      if (inSource == null) {
        return null;
      }
      Theorem some =
          Rules.impE(Rules.allE(Rules.andEl(instance), List.of(one.pattern())), inSource);
      Theorem said = said(i, Rules.assume(Terms.instance(some.conclusion(), List.of(earlier))));
      if (said == null) {
        return null;
      }
      Theorem body = one.inner().use(Rules.existsE(some, List.of(earlier), said));
      facts.add(Rules.cut(total, one.clause().prove(body)));
    }
    return new Definition(existence, List.of(function), facts);
  }

  /**
   * What a case says, from: g agrees with the function below the pattern, and all cases hold of g.
   */
  private @Nullable Theorem said(int position, Theorem instance) {
    Case one = cases.get(position);
    Theorem rest = Rules.andEl(instance);
    Theorem allowed = Rules.andEl(rest);
    for (int i = 0; i < position; i++) {
      allowed = Rules.andEl(allowed);
    }
    allowed = position == cases.size() - 1 ? allowed : Rules.andEr(allowed);
    Theorem result = Rules.cut(Rules.refl(one.pattern()), at(one, one.pattern()).use(allowed));
    List<Theorem> inTarget = atCalls(one, Rules.andEr(Rules.andEr(rest)));
    List<Theorem> agreements = atCalls(one, Rules.andEl(Rules.andEr(rest)));
    Collections.reverse(agreements);
    List<Theorem> guarded = new ArrayList<>();
    for (Theorem agreement : agreements) {
      if (agreement.conclusion().op() == Op.EQUAL) {
        result = Abstractions.replace(result, List.of(Equation.of(agreement)));
      } else {
        guarded.add(agreement);
      }
    }
    guarded.add(result);
    List<Term> here =
        concat(one.outer().guards(), guarded.stream().map(Theorem::conclusion).toList());
    Theorem proved = deduction.require(here, one.outer().body());
    return proved == null ? null : Clause.cutAll(concat(inTarget, guarded), proved);
  }
}
