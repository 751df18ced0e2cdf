package qez.rules.logic;

import static qez.kernel.Terms.FALSE;
import static qez.kernel.Terms.TRUE;
import static qez.kernel.Terms.and;
import static qez.kernel.Terms.implies;
import static qez.kernel.Terms.not;
import static qez.kernel.Terms.or;
import static qez.kernel.Terms.same;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;

/** Rewrite rules of propositional logic, each proved once for any predicates P and Q. */
public final class Tautology {
  private static final Term P = Terms.variable("P", 0, Type.PREDICATE);
  private static final Term Q = Terms.variable("Q", 1, Type.PREDICATE);

  private static final Deferred EXCLUDED_MIDDLE = tautology(or(P, not(P)));
  private static final Tautology DOUBLE_NEGATION = new Tautology(not(not(P)), P);

  private static final List<Tautology> NEGATIONS =
      List.of(DOUBLE_NEGATION, new Tautology(not(TRUE), FALSE), new Tautology(not(FALSE), TRUE));

  private static final List<Tautology> CONJUNCTIONS =
      List.of(
          new Tautology(and(TRUE, P), P),
          new Tautology(and(P, TRUE), P),
          new Tautology(and(FALSE, P), FALSE),
          new Tautology(and(P, FALSE), FALSE),
          new Tautology(and(P, P), P),
          new Tautology(and(P, not(P)), FALSE),
          new Tautology(and(not(P), P), FALSE));

  private static final List<Tautology> DISJUNCTIONS =
      List.of(
          new Tautology(or(TRUE, P), TRUE),
          new Tautology(or(P, TRUE), TRUE),
          new Tautology(or(FALSE, P), P),
          new Tautology(or(P, FALSE), P),
          new Tautology(or(P, P), P),
          new Tautology(or(P, not(P)), TRUE),
          new Tautology(or(not(P), P), TRUE));

  private static final List<Tautology> IMPLICATIONS =
      List.of(
          new Tautology(implies(TRUE, P), P),
          new Tautology(implies(P, TRUE), TRUE),
          new Tautology(implies(FALSE, P), TRUE),
          new Tautology(implies(P, FALSE), not(P)),
          new Tautology(implies(P, P), TRUE));

  private static final List<Tautology> EQUIVALENCES =
      List.of(
          new Tautology(same(TRUE, P), P),
          new Tautology(same(P, TRUE), P),
          new Tautology(same(FALSE, P), not(P)),
          new Tautology(same(P, FALSE), not(P)),
          new Tautology(same(P, P), TRUE));

  private static final List<Tautology> CONJUNCTIVE =
      List.of(
          DOUBLE_NEGATION,
          new Tautology(not(or(P, Q)), and(not(P), not(Q))),
          new Tautology(not(implies(P, Q)), and(P, not(Q))));

  private static final List<Tautology> DISJUNCTIVE =
      List.of(
          new Tautology(not(and(P, Q)), or(not(P), not(Q))),
          new Tautology(not(same(P, Q)), or(and(P, not(Q)), and(not(P), Q))),
          new Tautology(same(P, Q), or(and(P, Q), and(not(P), not(Q)))));

  private static final List<Tautology> ELIMINATIONS =
      List.of(
          new Tautology(or(P, Q), not(and(not(P), not(Q)))),
          new Tautology(implies(P, Q), not(and(P, not(Q)))));

  private final Term left;
  private final Term right;
  private final Deferred law;

  private Tautology(Term left, Term right) {
    this.left = left;
    this.right = right;
    this.law = tautology(same(left, right));
  }

  private static Deferred tautology(Term statement) {
    return Deferred.of(statement, () -> Tableau.prove(statement));
  }

  /** ⊢ P ∨ ¬ P. */
  public static Theorem excludedMiddle(Term p) {
    return Rules.instantiate(EXCLUDED_MIDDLE.theorem(), new Substitution(Map.of(), Map.of(P, p)));
  }

  /** Removes an outermost connective that has true, false or one predicate twice as operands. */
  public static @Nullable Equation reduce(Term p) {
    return switch (p.op()) {
      case NOT -> first(NEGATIONS, p);
      case AND -> first(CONJUNCTIONS, p);
      case OR -> first(DISJUNCTIONS, p);
      case IMPLIES -> first(IMPLICATIONS, p);
      case IFF -> first(EQUIVALENCES, p);
      default -> null;
    };
  }

  /** Moves a negation into a disjunction, an implication or a negation. */
  public static @Nullable Equation conjunctive(Term p) {
    return first(CONJUNCTIVE, p);
  }

  /** Makes a disjunction of a negated conjunction, or of an equivalence, negated or not. */
  public static @Nullable Equation disjunctive(Term p) {
    return first(DISJUNCTIVE, p);
  }

  /** Says a disjunction or an implication with ∧ and ¬. */
  public static @Nullable Equation eliminate(Term p) {
    return first(ELIMINATIONS, p);
  }

  private static @Nullable Equation first(List<Tautology> rules, Term p) {
    for (Tautology rule : rules) {
      Term[] values = {P, Q};
      if (matches(rule.left, p, values, new boolean[2])) {
        return Equation.of(p, fill(rule.right, values), () -> rule.at(values));
      }
    }
    return null;
  }

  private Theorem at(Term[] values) {
    Map<Term, Term> operands = Map.of(P, values[0], Q, values[1]);
    return Rules.instantiate(law.theorem(), new Substitution(Map.of(), operands));
  }

  private static boolean matches(Term pattern, Term p, Term[] values, boolean[] bound) {
    if (pattern.op() == Op.VARIABLE) {
      int slot = pattern.index();
      if (!bound[slot]) {
        bound[slot] = true;
        values[slot] = p;
      }
      return values[slot].equals(p);
    }
    boolean agrees = pattern.op() == p.op();
    for (int i = 0; agrees && i < pattern.arity(); i++) {
      agrees = matches(pattern.arg(i), p.arg(i), values, bound);
    }
    return agrees;
  }

  private static Term fill(Term pattern, Term[] values) {
    return switch (pattern.arity()) {
      case 0 -> pattern.op() == Op.VARIABLE ? values[pattern.index()] : pattern;
      case 1 -> not(fill(pattern.arg(0), values));
      default -> Terms.of(pattern.op(), fill(pattern.arg(0), values), fill(pattern.arg(1), values));
    };
  }
}
