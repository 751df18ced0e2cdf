package qez.tactics.simp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Existential;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.rules.logic.Tautology;
import qez.rules.logic.Variables;

/** The normal form of ∃: as few variables as the one-point rule leaves, in the least scope. */
final class Quantifiers {
  /** The most disjunctions that are split although some of their cases fix no variable. */
  private static final int PARTIAL_SPLITS = 4;

  private final Normalizer normalizer;

  Quantifiers(Normalizer normalizer) {
    this.normalizer = normalizer;
  }

  Equation normalize(Term some) {
    Existential current = Existential.open(some);
    while (true) {
      normalizer.budget.spend(8 + current.body().size() / 8);
      Existential next = current.splitVariables();
      if (next == null) {
        current = current.rewrite(normalizer.rewrite(current.body()));
        if (current.variables().isEmpty()) {
          return current.close();
        }
        next = current.absorb();
      }
      if (next == null) {
        next = onePoint(current);
      }
      if (next == null && normalizer.opensSchemas()) {
        Equation step = current.narrow();
        step = step != null ? step : distribute(current, 0);
        if (step != null) {
          return normalizer.onward(step);
        }
        next = open(current);
      }
      if (next == null) {
        break;
      }
      current = next;
    }
    Equation step = current.narrow();
    step = step != null ? step : distribute(current, PARTIAL_SPLITS);
    return step == null ? current.close() : normalizer.onward(step);
  }

  private static @Nullable Existential onePoint(Existential some) {
    List<Deferred> facts = Deferred.assume(some.body()).conjuncts();
    Existential next = some.onePoint(facts);
    if (next != null) {
      return next;
    }
    List<Deferred> solved = new ArrayList<>();
    for (Deferred fact : facts) {
      solved.addAll(Sums.solutions(fact, some.variables()));
    }
    return some.onePoint(solved);
  }

  /**
   * Expands the schemas that must hold of a variable by one level, operations before states. So a
   * state that the one-point rule then frees of variables stays folded.
   */
  private static @Nullable Existential open(Existential some) {
    Equation opened = open(some.body(), true, some.variables(), true);
    if (opened.isTrivial()) {
      opened = open(some.body(), true, some.variables(), false);
    }
    return opened.isTrivial() ? null : some.rewrite(opened);
  }

  private static Equation open(Term p, boolean value, List<Term> variables, boolean operations) {
    if (!Variables.anyFreeIn(variables, p)) {
      return Equation.refl(p);
    }
    if (p.op() == Op.AND || p.op() == Op.NOT) {
      boolean inner = value == (p.op() == Op.AND);
      return Equation.congruence(
          p, p.args().stream().map(arg -> open(arg, inner, variables, operations)).toList());
    }
    boolean wanted =
        value
            && Normalizer.isFolded(p)
            && (!operations || p.arg(1).alphabet().stream().anyMatch(name -> name.endsWith("'")));
    Equation body = wanted ? Normalizer.expansion(p) : null;
    return body == null ? Equation.refl(p) : body;
  }

  private static @Nullable Equation distribute(Existential some, int mostPartial) {
    Equation cases = disjunction(some, mostPartial);
    return cases == null ? null : some.distribute(cases);
  }

  /** A conjunct that is worth splitting, as a disjunction: the only one, or one that fixes. */
  private static @Nullable Equation disjunction(Existential some, int mostPartial) {
    List<Term> conjuncts = Logic.operands(Op.AND, some.body());
    if (conjuncts.size() == 1) {
      return Tautology.disjunctive(some.body());
    }
    List<Term> partial = new ArrayList<>();
    for (Term conjunct : conjuncts) {
      if (conjunct.op() == Op.NOT && conjunct.arg(0).op() == Op.AND) {
        if (fixes(conjunct, true, some.variables(), true)) {
          return Tautology.disjunctive(conjunct);
        }
        if (fixes(conjunct, true, some.variables(), false)) {
          partial.add(conjunct);
        }
      }
    }
    return partial.isEmpty() || partial.size() > mostPartial
        ? null
        : Tautology.disjunctive(partial.get(0));
  }

  /**
   * Whether the predicate, with this truth value, gives a variable a value: always or in a case.
   */
  private static boolean fixes(Term p, boolean value, List<Term> variables, boolean always) {
    return switch (p.op()) {
      case NOT -> fixes(p.arg(0), !value, variables, always);
      case AND -> {
        boolean first = fixes(p.arg(0), value, variables, always);
        yield (always && !value)
            ? first && fixes(p.arg(1), false, variables, true)
            : first || fixes(p.arg(1), value, variables, always);
      }
      case EXISTS -> value && fixes(p.arg(2), true, variables, always);
      case EQUAL ->
          value
              && (defines(p.arg(0), p.arg(1), variables) || defines(p.arg(1), p.arg(0), variables));
      default -> false;
    };
  }

  private static boolean defines(Term x, Term value, List<Term> variables) {
    return x.op() == Op.VARIABLE
        && !Structures.isStructured(x.type())
        && variables.contains(x)
        && !value.mentions(x);
  }
}
