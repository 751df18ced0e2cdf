package qez.tactics.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.GivenSets;
import qez.tactics.simp.Normalizer;

/**
 * Takes facts apart as far as no case split is needed, and removes the variables and the given sets
 * that they settle.
 */
final class Preparation {
  /** A set is replaced by no larger a term than this, so that its members can be described. */
  private static final int LARGEST_SET = 100;

  /** Congruence serves as well for other variables, so they are replaced by small terms only. */
  private static final int LARGEST = 7;

  private final Skolems skolems;
  private final Map<Term, Equation> definitions = new LinkedHashMap<>();
  private Normalizer normalizer;
  private List<Deferred> facts;
  private List<Deferred> denials;

  Preparation(List<Deferred> given, Deferred denial, Normalizer start, Skolems skolems) {
    this.skolems = skolems;
    this.normalizer = start;
    this.denials = takeApart(List.of(denial), true);
    this.facts = takeApart(given, true);
    while (findDefinitions()) {
      normalizer = start.with(Map.copyOf(definitions));
      denials = takeApart(denials, false);
      facts = takeApart(facts, false);
    }
  }

  /** What comes of denying the conclusion. */
  List<Deferred> denials() {
    return denials;
  }

  /** One that replaces what has been settled. */
  Normalizer normalizer() {
    return normalizer;
  }

  List<Deferred> facts() {
    List<Deferred> all = new ArrayList<>(facts);
    for (Equation definition : definitions.values()) {
      if (definition.left().op() == Op.GIVEN) {
        all.add(definition.stated());
      }
    }
    return all;
  }

  private List<Deferred> takeApart(List<Deferred> given, boolean expand) {
    Map<Term, Deferred> found = new LinkedHashMap<>();
    Deque<Deferred> pending = new ArrayDeque<>(given);
    while (!pending.isEmpty()) {
      for (Deferred fact : normalizer.rewrite(pending.remove()).conjuncts()) {
        Term p = fact.statement();
        if (p.op() == Op.FALSE) {
          return List.of(fact);
        }
        if (p.op() == Op.EXISTS) {
          Deferred choice = skolems.choose(p);
          pending.add(
              choice.derive(choice.statement().arg(1), step -> Rules.impE(step, fact.theorem())));
        } else if (found.putIfAbsent(p, fact) == null && expand && Normalizer.isFolded(p)) {
          Equation body = Normalizer.expansion(p);
          pending.add(body == null ? fact : fact.rewrite(body));
        }
      }
    }
    return List.copyOf(found.values());
  }

  private boolean findDefinitions() {
    int before = definitions.size();
    List<Deferred> all = new ArrayList<>(denials);
    all.addAll(facts);
    for (Deferred fact : all) {
      Term p = fact.statement();
      if (p.op() == Op.MEMBER && p.arg(1).op() == Op.GIVEN) {
        define(GivenSets.inhabited(fact));
      } else if (p.op() == Op.EQUAL) {
        Equation equation = Equation.of(fact);
        if (!define(equation)) {
          define(equation.reversed());
        }
      }
    }
    return definitions.size() > before;
  }

  private boolean define(Equation equation) {
    Term name = equation.left();
    boolean fits =
        (name.op() == Op.VARIABLE
                || (name.op() == Op.GIVEN && equation.right().op() == Op.UNIVERSE))
            && !definitions.containsKey(name)
            && equation.right().size() <= (name.type().isSet() ? LARGEST_SET : LARGEST)
            && !hasBinder(equation.right())
            && !reaches(equation.right(), name, new HashSet<>());
    if (fits) {
      definitions.put(name, equation);
    }
    return fits;
  }

  /** Congruence does not look into a binder, so each copy of one would be a stranger. */
  private static boolean hasBinder(Term term) {
    return term.op().isBinder() || term.args().stream().anyMatch(Preparation::hasBinder);
  }

  private boolean reaches(Term term, Term name, Set<Term> seen) {
    for (Term variable : term.freeVariables()) {
      Equation definition = seen.add(variable) ? definitions.get(variable) : null;
      if (variable.equals(name)
          || (definition != null && reaches(definition.right(), name, seen))) {
        return true;
      }
    }
    return false;
  }
}
