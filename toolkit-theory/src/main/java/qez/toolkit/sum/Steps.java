package qez.toolkit.sum;

import java.util.ArrayList;
import java.util.List;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.rules.logic.Variables;

/** Derived rules for quantifiers and comprehensions whose variables range over whole types. */
final class Steps {
  private Steps() {}

  /** The parts of a value that stand where the pattern, a tuple of tuples, has its variables. */
  static List<Term> parts(Term pattern, Term value) {
    List<Term> parts = new ArrayList<>(pattern.op() == Op.TUPLE ? List.of() : List.of(value));
    for (int i = 0; pattern.op() == Op.TUPLE && i < pattern.arity(); i++) {
      parts.addAll(parts(pattern.arg(i), Terms.part(value, i)));
    }
    return parts;
  }

  /** The value is the pattern with its own parts put in. */
  static Equation rebuilt(Term pattern, Term value) {
    if (pattern.op() != Op.TUPLE) {
      return Equation.refl(value);
    }
    Equation expansion = Structures.expand(value);
    List<Equation> parts = new ArrayList<>();
    for (int i = 0; i < pattern.arity(); i++) {
      parts.add(rebuilt(pattern.arg(i), Terms.part(value, i)));
    }
    return expansion.then(Equation.congruence(expansion.right(), parts));
  }

  private static void solve(Equation equation, List<Equation> solved) {
    if (equation.left().op() != Op.TUPLE) {
      solved.add(equation);
    }
    for (int i = 0; equation.left().op() == Op.TUPLE && i < equation.left().arity(); i++) {
      solve(Structures.parts(equation, i), solved);
    }
  }

  /** e ∈ {x | P • pattern} ⇔ P with the parts of e for x. */
  static Equation member(Term element, Term set) {
    Theorem meaning = Rules.meaning(Terms.member(element, set));
    Term some = meaning.conclusion().arg(1);
    List<Term> variables = Variables.of(some);
    List<Term> opened = set.open(variables);
    List<Term> values = parts(opened.get(2), element);
    Term property = set.open(values).get(1);
    Theorem instance = Rules.assume(Terms.instance(some, variables));
    List<Equation> solved = new ArrayList<>();
    solve(Equation.of(conjoin(Terms.equal(element, opened.get(2)), instance)).reversed(), solved);
    Theorem forward =
        Rules.iffE(
            Logic.replace(opened.get(1), solved).theorem(), conjoin(opened.get(1), instance));
    Theorem backward =
        witness(some, values, Rules.assume(property), rebuilt(opened.get(2), element).theorem());
    Theorem same = Rules.iffI(Rules.existsE(Rules.assume(some), variables, forward), backward);
    return Equation.of(meaning).then(Equation.of(same));
  }

  static Theorem into(Term element, Term set, Theorem property) {
    Equation member = member(element, set);
    return Logic.backwards(member.theorem(), conjoin(member.right(), property));
  }

  static Theorem outOf(Term element, Term set, Theorem membership) {
    Equation member = member(element, set);
    return Rules.iffE(member.theorem(), conjoin(member.left(), membership));
  }

  static Theorem use(Theorem all, List<Term> values, Theorem... facts) {
    Theorem instance = Rules.allE(all, values);
    for (int part = 0; part < 2; part++) {
      if (all.conclusion().arg(part).op() != Op.TRUE) {
        instance = Rules.impE(instance, conjoin(instance.conclusion().arg(0), facts));
      }
    }
    return instance;
  }

  /** ⊢ ∀ D | P • Q, from D, P ⊢ Q at the variables. */
  static Theorem generalise(Term all, List<Term> variables, Theorem body) {
    List<Term> parts = all.open(variables);
    Theorem instance = body;
    for (int part = 1; part >= 0; part--) {
      instance = parts.get(part).op() == Op.TRUE ? instance : Rules.impI(parts.get(part), instance);
    }
    return Rules.allI(all, variables, instance);
  }

  static Theorem witness(Term some, List<Term> values, Theorem... facts) {
    return Rules.existsI(some, values, conjoin(Terms.instance(some, values), facts));
  }

  /** A conjunction of conjuncts of the facts, and of memberships of whole types. */
  static Theorem conjoin(Term conjunction, Theorem... facts) {
    Theorem all = Rules.trueI();
    for (Theorem fact : facts) {
      all = Rules.andI(all, fact);
    }
    for (Term conjunct : Logic.operands(Op.AND, conjunction)) {
      if (conjunct.op() == Op.MEMBER && conjunct.arg(1).op() == Op.UNIVERSE) {
        all = Rules.andI(all, Logic.fromTrue(Rules.meaning(conjunct)));
      }
    }
    return Logic.select(all, conjunction);
  }
}
