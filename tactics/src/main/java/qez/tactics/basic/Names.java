package qez.tactics.basic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Logic;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Step;
import qez.tactics.goal.TacticFailure;
import qez.tactics.goal.Unfolding;

/**
 * The names that a script gives to new variables and hypotheses, used up in order. Where they run
 * out, or one is {@code _}, a name is chosen.
 */
public final class Names {
  private static final String ANY = "_";

  private final Deque<String> left;

  public Names(List<String> names) {
    this.left = new ArrayDeque<>(names);
  }

  public static Names none() {
    return new Names(List.of());
  }

  boolean isEmpty() {
    return left.isEmpty();
  }

  /** The next name alone. */
  Names one() {
    return new Names(left.isEmpty() ? List.of() : List.of(left.remove()));
  }

  /** Refuses names for which there was no use. */
  void finish() {
    if (!left.isEmpty()) {
      throw new TacticFailure("nothing is left to be called " + String.join(", ", left));
    }
  }

  List<Term> variables(Goal goal, Term binder) {
    return variables(goal, binder.head().names(), binder.head().types());
  }

  /** New variables, with the usual names where none is given. */
  List<Term> variables(Goal goal, List<String> usual, List<Type> types) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < usual.size(); i++) {
      String name = left.isEmpty() ? ANY : left.remove();
      if (!name.equals(ANY) && (goal.variable(name) != null || names.contains(name))) {
        throw new TacticFailure("there is already a variable called " + name);
      }
      names.add(name.equals(ANY) ? usual.get(i) : name);
    }
    return goal.fresh(names, types);
  }

  /** Makes a fact one hypothesis. */
  Step assumeWhole(Goal goal, Theorem fact) {
    String name = left.isEmpty() ? ANY : left.remove();
    Term p = fact.conclusion();
    return Step.to(
        name.equals(ANY) ? goal.assume(p) : goal.assume(name, p), use -> Rules.cut(fact, use));
  }

  /**
   * Makes a hypothesis of each conjunct of a fact. The last name takes all the conjuncts that are
   * left. An unnamed conjunct that holds of anything, such as x ∈ ℤ, is left out.
   */
  public Step assume(Goal goal, Theorem fact) {
    List<Term> conjuncts = Logic.operands(Op.AND, fact.conclusion());
    List<Term> added = new ArrayList<>();
    Goal next = goal;
    for (int i = 0; i < conjuncts.size(); i++) {
      String name = left.isEmpty() ? ANY : left.remove();
      if (!name.equals(ANY) && left.isEmpty()) {
        added.add(Unfolding.conjunction(conjuncts.subList(i, conjuncts.size())));
        next = next.assume(name, added.get(added.size() - 1));
        break;
      }
      Term conjunct = conjuncts.get(i);
      if (!name.equals(ANY) || Obvious.PURE.prove(conjunct) == null) {
        added.add(conjunct);
        next = name.equals(ANY) ? next.assume(conjunct) : next.assume(name, conjunct);
      }
    }
    return Step.to(next, use -> discharge(fact, added, use));
  }

  private static Theorem discharge(Theorem fact, List<Term> parts, Theorem use) {
    List<Term> used = new ArrayList<>(parts);
    used.retainAll(use.hypotheses());
    Theorem result = use;
    for (Term part : used) {
      result = Rules.cut(Logic.select(fact, part), result);
    }
    return result;
  }

  /** Assumes a binder's declaration under chosen names, and the other predicates under these. */
  Step assumeRange(Goal goal, Theorem declaration, List<Theorem> others) {
    Term p = declaration.conclusion();
    boolean constrains = p.op() == Op.MEMBER && p.arg(0).op() == Op.TUPLE;
    Step step = (constrains ? this : none()).assume(goal, declaration);
    for (Theorem other : others) {
      if (other.conclusion().op() != Op.TRUE) {
        step = step.then(next -> assume(next, other));
      }
    }
    return step;
  }
}
