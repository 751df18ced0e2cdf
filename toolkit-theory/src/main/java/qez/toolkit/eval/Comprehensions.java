package qez.toolkit.eval;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.rules.logic.Variables;

/** Membership of a comprehension or a λ, with no ∃ if its variables can be read off the member. */
final class Comprehensions {
  private Comprehensions() {}

  /** Takes e ∈ S ⇔ ∃ D | P • e = body on to the instance at the parts of e, where there is one. */
  static Equation match(Equation meaning) {
    Term some = meaning.right();
    Term[] values = new Term[some.binds()];
    read(some.arg(2).arg(1), some.arg(2).arg(0), values);
    for (Term value : values) {
      if (value == null) {
        return meaning;
      }
    }
    List<Term> parts = List.of(values);
    Term instance = Terms.instance(some, parts);
    return meaning.then(
        Equation.of(
            some,
            instance,
            () -> Rules.iffI(forward(some), Rules.existsI(some, parts, Rules.assume(instance)))));
  }

  /** Gives each variable the part of the member that stands where it first occurs. */
  private static void read(Term pattern, Term member, Term[] values) {
    if (pattern.op() == Op.THETA) {
      read(pattern.arg(0), member, values);
    } else if (Structures.isDisplay(pattern)) {
      for (int i = 0; i < pattern.arity(); i++) {
        read(pattern.arg(i), Terms.part(member, i), values);
      }
    } else if (pattern.op() == Op.BOUND && values[pattern.index()] == null) {
      values[pattern.index()] = member;
    }
  }

  private static Theorem forward(Term some) {
    List<Term> variables = Variables.of(some);
    Theorem instance = Rules.assume(Terms.instance(some, variables));
    Theorem same = instance;
    while (same.conclusion().op() == Op.AND) {
      same = Rules.andEl(same);
    }
    Map<Term, Equation> solved = new LinkedHashMap<>();
    solve(Equation.of(same).reversed(), variables, solved);
    Equation replaced = Logic.replace(instance.conclusion(), new ArrayList<>(solved.values()));
    return Rules.existsE(Rules.assume(some), variables, Rules.iffE(replaced.theorem(), instance));
  }

  private static void solve(Equation same, List<Term> variables, Map<Term, Equation> solved) {
    Term pattern = same.left();
    if (pattern.op() == Op.THETA) {
      solve(Equation.of(Rules.meaning(pattern)).reversed().then(same), variables, solved);
    } else if (Structures.isDisplay(pattern)) {
      for (int i = 0; i < pattern.arity(); i++) {
        solve(Structures.parts(same, i), variables, solved);
      }
    } else if (variables.contains(pattern)) {
      solved.putIfAbsent(pattern, same);
    }
  }
}
