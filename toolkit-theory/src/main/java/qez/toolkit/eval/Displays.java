package qez.toolkit.eval;

import static java.util.Objects.requireNonNull;
import static qez.kernel.Rules.assume;
import static qez.kernel.Rules.symm;
import static qez.kernel.Terms.member;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.rules.logic.Variables;
import qez.tactics.arith.TermOrder;

/** Proofs about displays of values. They cannot fail, so they are made only when asked for. */
final class Displays {
  private final Evaluator evaluator;

  /** For each display D and each member v, the theorem y = v ⊢ y ∈ D. */
  private final Map<Term, Map<Term, Theorem>> listed = new HashMap<>();

  Displays(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** The value that is the set of these values. */
  static Term of(Type element, Collection<Term> members) {
    Set<Term> sorted = new TreeSet<>(TermOrder.INSTANCE);
    sorted.addAll(members);
    return Terms.display(element, new ArrayList<>(sorted));
  }

  Equation sort(Term display) {
    Term sorted = of(display.type().element(), display.args());
    return Equation.of(
        display,
        sorted,
        () -> {
          Term y = element(display);
          Theorem inside =
              cases(assume(member(y, display)), member(y, sorted), same -> include(same, sorted));
          return extensional(display, inside, v -> contains(display, v));
        });
  }

  /** Decides v ∈ D for values. */
  Verdict lookUp(Term p) {
    Term display = p.arg(1);
    if (Collections.binarySearch(display.args(), p.arg(0), TermOrder.INSTANCE) >= 0) {
      return Verdict.proved(p, () -> contains(display, p.arg(0)));
    }
    evaluator.budget.spend(2 * display.arity());
    return Verdict.refuted(p, () -> exclude(assume(p)));
  }

  private static Term element(Term display) {
    return Variables.fresh("y", display.type().element(), display);
  }

  /** ⊢ v ∈ D, for a listed v. */
  Theorem contains(Term display, Term value) {
    return include(Rules.refl(value), display);
  }

  /** e ∈ D, from e = v for a listed v. */
  Theorem include(Theorem same, Term display) {
    Term sides = same.conclusion();
    Theorem general =
        requireNonNull(listed.computeIfAbsent(display, Displays::list).get(sides.arg(1)));
    return Rules.cut(same, Steps.instantiate(general, Map.of(element(display), sides.arg(0))));
  }

  private static Map<Term, Theorem> list(Term display) {
    Theorem meaning = Rules.meaning(member(element(display), display));
    Term rest = meaning.conclusion().arg(1);
    Theorem fromRest = Logic.backwards(meaning, assume(rest));
    Map<Term, Theorem> members = new HashMap<>();
    for (; rest.op() == Op.OR; rest = rest.arg(1)) {
      Term first = rest.arg(0);
      members.put(first.arg(1), Rules.cut(Rules.orIr(assume(first), rest.arg(1)), fromRest));
      fromRest = Rules.cut(Rules.orIl(first, assume(rest.arg(1))), fromRest);
    }
    members.put(rest.arg(1), fromRest);
    return members;
  }

  /** The goal, from e ∈ D and a proof of it from e = v for each listed v. */
  static Theorem cases(Theorem membership, Term goal, Function<Theorem, Theorem> each) {
    Theorem either = Rules.iffE(Rules.meaning(membership.conclusion()), membership);
    return either.conclusion().op() == Op.FALSE
        ? Rules.falseE(either, goal)
        : Steps.cases(either, same -> each.apply(assume(same)));
  }

  /** S = D, from y ∈ S ⊢ y ∈ D for a variable y, and v ∈ S for each v in the display D. */
  static Theorem extensional(Term set, Theorem inside, Function<Term, Theorem> members) {
    Term y = inside.conclusion().arg(0);
    Theorem converse =
        cases(
            assume(inside.conclusion()),
            member(y, set),
            same -> Steps.moveMember(symm(same), members.apply(same.conclusion().arg(1))));
    Theorem meaning = Rules.meaning(Terms.equal(set, inside.conclusion().arg(1)));
    return Logic.backwards(
        meaning, Rules.allI(meaning.conclusion().arg(1), List.of(y), Rules.iffI(inside, converse)));
  }

  /** False, from v ∈ D for a value that is not listed. */
  Theorem exclude(Theorem membership) {
    return cases(membership, Terms.FALSE, this::distinguish);
  }

  /** Whether two terms, which need not be values, have different numerals in some one place. */
  static boolean clash(Term left, Term right) {
    if (Structures.isDisplay(left) && Structures.isDisplay(right)) {
      for (int i = 0; i < left.arity(); i++) {
        if (clash(left.arg(i), right.arg(i))) {
          return true;
        }
      }
    }
    return left.op() == Op.NUMBER && right.op() == Op.NUMBER && !left.equals(right);
  }

  /** False, from an equation between terms that {@link #clash}. */
  static Theorem refuteClash(Theorem same) {
    Term left = same.conclusion().arg(0);
    if (left.op() == Op.NUMBER) {
      return Rules.iffE(Rules.meaning(same.conclusion()), same);
    }
    int position = 0;
    while (!clash(left.arg(position), same.conclusion().arg(1).arg(position))) {
      position++;
    }
    return refuteClash(Structures.parts(Equation.of(same), position).theorem());
  }

  /** False, from an equation between two different values. */
  Theorem distinguish(Theorem same) {
    Term left = same.conclusion().arg(0);
    Term right = same.conclusion().arg(1);
    if (Structures.isDisplay(left)) {
      int position = 0;
      while (left.arg(position).equals(right.arg(position))) {
        position++;
      }
      return distinguish(Structures.parts(Equation.of(same), position).theorem());
    }
    return switch (left.op()) {
      case NUMBER, STRING -> Rules.iffE(Rules.meaning(same.conclusion()), same);
      case DISPLAY -> distinguishSets(same, left, right);
      default -> {
        Theorem inner = evaluator.freeTypes.cancelValues(same);
        yield inner.conclusion().op() == Op.FALSE ? inner : distinguish(inner);
      }
    };
  }

  private Theorem distinguishSets(Theorem same, Term left, Term right) {
    List<Term> others = right.args();
    for (Term value : left.args()) {
      if (Collections.binarySearch(others, value, TermOrder.INSTANCE) < 0) {
        return exclude(Steps.moveSet(same, contains(left, value)));
      }
    }
    return distinguish(symm(same));
  }
}
