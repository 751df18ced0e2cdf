package qez.tactics.arith;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import qez.kernel.Axiom;
import qez.kernel.Integers;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;

/** A chain of equalities from a first term, and the use of laws about the variables A to G. */
record Calculation(Theorem theorem) {
  static final Term A = Integers.A;
  static final Term B = Integers.B;
  static final Term C = Integers.C;
  static final Term D = Terms.variable("d", Type.INTEGER);
  static final Term E = Terms.variable("e", Type.INTEGER);
  static final Term F = Terms.variable("f", Type.INTEGER);
  static final Term G = Terms.variable("g", Type.INTEGER);
  private static final List<Term> VARIABLES = List.of(A, B, C, D, E, F, G);

  static Calculation starting(Term term) {
    return new Calculation(Rules.refl(term));
  }

  /** Replaces the left side of the equation, wherever it stands in the last term. */
  Calculation by(Theorem equation) {
    return new Calculation(Rules.trans(theorem, replace(result(theorem), equation)));
  }

  Calculation back(Theorem equation) {
    return by(Rules.symm(equation));
  }

  /** The law that the premises, which the chain assumed, imply it. */
  Theorem given(Term... premises) {
    return discharge(theorem, premises);
  }

  static Theorem discharge(Theorem theorem, Term... premises) {
    Theorem law = theorem;
    for (int i = premises.length - 1; i >= 0; i--) {
      law = Rules.impI(premises[i], law);
    }
    return law;
  }

  private static Theorem replace(Term term, Theorem equation) {
    if (term.equals(equation.conclusion().arg(0))) {
      return equation;
    }
    if (term.arity() == 0) {
      return Rules.refl(term);
    }
    List<Theorem> parts = new ArrayList<>();
    for (Term arg : term.args()) {
      parts.add(replace(arg, equation));
    }
    return Rules.congruence(term, parts);
  }

  /** The right side of an equation. */
  static Term result(Theorem equation) {
    return equation.conclusion().arg(1);
  }

  /** A law with these values for A, B and so on. */
  static Theorem at(Theorem law, Term... values) {
    Map<Term, Term> map = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      map.put(VARIABLES.get(i), values[i]);
    }
    return Rules.instantiate(law, new Substitution(Map.of(), map));
  }

  static Theorem at(Axiom axiom, Term... values) {
    return at(Rules.axiom(axiom), values);
  }

  static Theorem using(Theorem implication, Theorem... premises) {
    Theorem conclusion = implication;
    for (Theorem premise : premises) {
      conclusion = Rules.impE(conclusion, premise);
    }
    return conclusion;
  }

  /** From a = a' and b = b', that the operation on a and b equals that on a' and b'. */
  static Theorem operands(Term operation, Theorem left, Theorem right) {
    Term pair = Terms.pair(left.conclusion().arg(0), right.conclusion().arg(0));
    Theorem both = Rules.congruence(pair, List.of(left, right));
    Theorem same = Rules.refl(operation);
    return operation.equals(Integers.AT_MOST)
        ? Rules.congruence(Terms.member(pair, operation), List.of(both, same))
        : Rules.congruence(Terms.apply(operation, pair), List.of(same, both));
  }
}
