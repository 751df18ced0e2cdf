package qez.tactics.auto;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import qez.kernel.Op;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.rules.logic.Logic;
import qez.rules.logic.Match;
import qez.rules.logic.Variables;
import qez.tactics.lemma.Law;
import qez.tactics.lemma.Lemmas;
import qez.tactics.lemma.Mark;
import qez.tactics.simp.RuleBook;

/** Solves an ∃'s equations by the laws marked for it: x ⁀ ⟨y⟩ = s by front s ⁀ ⟨last s⟩ = s. */
final class Solutions {
  /**
   * A law at the equation's known side, and the values that it gives the ∃'s variables. The law's
   * variables are those still to be chosen, and may be free in the values.
   */
  record Solution(Law law, Map<Term, Term> values) {}

  /** A law whose right side is a variable, and its left side with arguments in normal form. */
  private record Shape(Law law, Term left) {}

  private final List<Shape> shapes = new ArrayList<>();

  private Solutions(Lemmas lemmas) {
    for (RuleBook.Entry entry : RuleBook.of(lemmas).entries()) {
      for (Law law :
          entry.lemma().has(Mark.SOLUTION) ? Law.of(entry.lemma(), false) : List.<Law>of()) {
        Law wide = law.widen(List.of());
        Term sides = wide.conclusion();
        if (sides.op() == Op.EQUAL && wide.variables().contains(sides.arg(1))) {
          shapes.add(new Shape(wide, entry.normalizer().inside(sides.arg(0)).right()));
        }
      }
    }
  }

  static List<Solution> of(Term body, List<Term> variables, Lemmas lemmas) {
    List<Solution> found = new ArrayList<>();
    for (Term conjunct : Logic.operands(Op.AND, body)) {
      for (int i = 0; conjunct.op() == Op.EQUAL && i < 2; i++) {
        Term known = conjunct.arg(1 - i);
        if (conjunct.arg(i).op() == Op.APPLY && !Variables.anyFreeIn(variables, known)) {
          for (Shape shape : lemmas.derived(Solutions.class, Solutions::new).shapes) {
            solve(shape, conjunct.arg(i), known, variables, found);
          }
        }
      }
    }
    return found;
  }

  private static void solve(
      Shape shape, Term unknown, Term known, List<Term> variables, List<Solution> found) {
    Law law = shape.law;
    Match match = new Match(law.variables(), law.types());
    Map<Term, Term> values = new HashMap<>();
    if (!match.term(law.conclusion().arg(1), known)
        || !align(unknown, shape.left, variables, match, values)
        || values.isEmpty()) {
      return;
    }
    Substitution at = match.substitution();
    values.replaceAll((variable, value) -> at.apply(value));
    List<Term> open =
        law.variables().stream().filter(x -> match.value(x) == null).map(at::apply).toList();
    found.add(new Solution(new Law(open, List.of(), law.types(), law.at(at)), values));
  }

  /** Gives the ∃'s variables the parts of the law that stand where they do. */
  private static boolean align(
      Term unknown, Term part, List<Term> variables, Match match, Map<Term, Term> values) {
    if (!match.type(part.type(), unknown.type())) {
      return false;
    }
    if (variables.contains(unknown)) {
      values.putIfAbsent(unknown, part);
      return true;
    }
    if (!Variables.anyFreeIn(variables, unknown) && unknown.op() != Op.CONSTANT) {
      return true;
    }
    if (unknown.op() == Op.CONSTANT) {
      return unknown.head().equals(part.head());
    }
    boolean same =
        unknown.head().equals(part.head())
            && unknown.arity() == part.arity()
            && !unknown.op().isBinder();
    for (int i = 0; same && i < unknown.arity(); i++) {
      same = align(unknown.arg(i), part.arg(i), variables, match, values);
    }
    return same;
  }
}
