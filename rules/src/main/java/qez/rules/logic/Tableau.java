package qez.rules.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;

/** Proves small propositional tautologies by trying every case. */
public final class Tableau {
  private final Set<Term> atoms;

  private Tableau(Set<Term> atoms) {
    this.atoms = atoms;
  }

  /** ⊢ P, for a P that is known to be a tautology. */
  public static Theorem prove(Term p) {
    return prove(p, Set.of());
  }

  /** ⊢ P, for a P that is a tautology without a look inside the atoms. */
  public static Theorem prove(Term p, Set<Term> atoms) {
    List<Theorem> denial = List.of(Rules.assume(Terms.not(p)));
    return Rules.notE(p, new Tableau(atoms).refute(denial, List.of(), Map.of()));
  }

  private Theorem refute(List<Theorem> added, List<Theorem> waiting, Map<Term, Theorem> earlier) {
    Map<Term, Theorem> known = new HashMap<>(earlier);
    List<Theorem> choices = new ArrayList<>(waiting);
    List<Theorem> agenda = new ArrayList<>(added);
    for (int i = 0; i < agenda.size(); i++) {
      Theorem fact = agenda.get(i);
      Theorem absurdity = contradiction(fact, known);
      if (absurdity != null) {
        return absurdity;
      }
      if (known.put(fact.conclusion(), fact) == null) {
        expand(fact, agenda, choices);
      }
    }
    if (choices.isEmpty()) {
      throw new IllegalArgumentException("not a tautology: " + known.keySet());
    }
    Theorem choice = choices.remove(choices.size() - 1);
    Term p = choice.conclusion();
    Term first = p.op() == Op.NOT ? p.arg(0).arg(0) : p.arg(0);
    Theorem left = refute(List.of(Rules.assume(first)), choices, known, choice);
    if (p.op() == Op.OR) {
      return Rules.orE(choice, left, refute(List.of(Rules.assume(p.arg(1))), choices, known));
    }
    Theorem denied = Rules.assume(Terms.not(first));
    return Rules.cut(Rules.notI(first, left), refute(List.of(denied), choices, known));
  }

  /** The case in which the first operand of the choice is true. */
  private Theorem refute(
      List<Theorem> first, List<Theorem> waiting, Map<Term, Theorem> known, Theorem choice) {
    Term p = choice.conclusion();
    List<Theorem> added = new ArrayList<>(first);
    if (p.op() == Op.IMPLIES) {
      added.add(Rules.impE(choice, first.get(0)));
    } else if (p.op() == Op.NOT) {
      Term second = p.arg(0).arg(1);
      Theorem both = Rules.andI(first.get(0), Rules.assume(second));
      added.add(Rules.notI(second, Rules.absurd(both, choice)));
    }
    return refute(added, waiting, known);
  }

  private static @Nullable Theorem contradiction(Theorem fact, Map<Term, Theorem> known) {
    Term p = fact.conclusion();
    if (p.op() == Op.FALSE) {
      return fact;
    }
    Theorem other = known.get(Terms.not(p));
    if (other == null && p.op() == Op.NOT) {
      other = p.arg(0).op() == Op.TRUE ? Rules.trueI() : known.get(p.arg(0));
    }
    return other == null ? null : Logic.clash(fact, other);
  }

  private void expand(Theorem fact, List<Theorem> agenda, List<Theorem> choices) {
    Term p = fact.conclusion();
    if (atoms.contains(p)) {
      return;
    }
    switch (p.op()) {
      case AND -> agenda.addAll(List.of(Rules.andEr(fact), Rules.andEl(fact)));
      case OR, IMPLIES -> choices.add(fact);
      case IFF -> agenda.add(Rules.iffE(Rules.meaning(p), fact));
      case NOT -> deny(fact, p.arg(0), agenda, choices);
      default -> {}
    }
  }

  private void deny(Theorem denial, Term p, List<Theorem> agenda, List<Theorem> choices) {
    if (atoms.contains(p)) {
      return;
    }
    switch (p.op()) {
      case NOT -> agenda.add(Rules.notE(p.arg(0), Rules.absurd(Rules.assume(p), denial)));
      case AND -> choices.add(denial);
      case OR -> {
        Term a = p.arg(0);
        Term b = p.arg(1);
        agenda.add(Rules.notI(a, Rules.absurd(Rules.orIr(Rules.assume(a), b), denial)));
        agenda.add(Rules.notI(b, Rules.absurd(Rules.orIl(a, Rules.assume(b)), denial)));
      }
      case IMPLIES -> {
        Term a = p.arg(0);
        Term b = p.arg(1);
        Theorem absurdity = Rules.absurd(Rules.assume(a), Rules.assume(Terms.not(a)));
        agenda.add(Rules.notE(a, Rules.absurd(Rules.impI(a, Rules.falseE(absurdity, b)), denial)));
        Theorem weakening = Rules.impI(a, Rules.assume(b));
        agenda.add(Rules.notI(b, Rules.absurd(weakening, denial)));
      }
      case IFF ->
          agenda.add(Rules.iffE(Rules.congruence(Terms.not(p), List.of(Rules.meaning(p))), denial));
      default -> {}
    }
  }
}
