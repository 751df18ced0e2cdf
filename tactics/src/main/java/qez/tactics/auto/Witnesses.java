package qez.tactics.auto;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.rules.logic.Existential;
import qez.rules.logic.Logic;
import qez.rules.logic.Variables;
import qez.tactics.arith.Polynomials;
import qez.tactics.simp.Normalizer;
import qez.tactics.simp.Sums;

/** The values that a predicate suggests for one of its variables. They are only guesses. */
final class Witnesses {
  private final Term variable;
  private final List<Term> others;
  private final Normalizer normalizer;
  private final List<Term> found = new ArrayList<>();

  private Witnesses(Term variable, List<Term> variables, Normalizer normalizer) {
    this.variable = variable;
    this.others = new ArrayList<>(variables);
    this.others.remove(variable);
    this.normalizer = normalizer;
  }

  static List<Term> of(Term body, Term variable, List<Term> variables, Normalizer normalizer) {
    Witnesses witnesses = new Witnesses(variable, variables, normalizer);
    witnesses.addBounds(body);
    if (variable.type().isSet()) {
      witnesses.addLeast(body);
    }
    return witnesses.found.stream().distinct().toList();
  }

  /** The values at which an equation or a comparison about this variable alone changes truth. */
  private void addBounds(Term p) {
    if (!p.isPredicate() || !p.mentions(variable)) {
      return;
    }
    if (p.op() != Op.EQUAL && !Sums.isComparison(p)) {
      p.args().forEach(this::addBounds);
    } else if (p.isClosed() && !Variables.anyFreeIn(others, p)) {
      Term sides = p.op() == Op.EQUAL ? p : p.arg(0);
      Term value = Sums.solve(variable, sides.arg(0), sides.arg(1));
      for (int step = -1; value != null && step <= 1; step++) {
        found.add(Polynomials.normalize(Integers.plus(value, Terms.number(step))).right());
      }
      for (int i = 0; value == null && i < 2; i++) {
        if (sides.arg(i).equals(variable) && !sides.arg(1 - i).mentions(variable)) {
          found.add(sides.arg(1 - i));
        }
      }
    }
  }

  /** The set of just those values that some conjunct forces to be members. */
  private void addLeast(Term body) {
    Term element = Variables.fresh("x", variable.type().element(), body);
    List<Term> reasons = new ArrayList<>();
    for (Term conjunct : Logic.operands(Op.AND, body)) {
      if (conjunct.mentions(variable) && !Variables.anyFreeIn(others, conjunct)) {
        Term byMembers = conjunct.op() == Op.EQUAL ? Meaning.of(conjunct) : null;
        Term normal = byMembers == null ? conjunct : normalizer.rewrite(byMembers).right();
        for (Term part : Logic.operands(Op.AND, normal)) {
          Term reason = forces(part, element);
          if (reason != null) {
            reasons.add(reason);
          }
        }
      }
    }
    Term condition = normalizer.rewrite(Terms.or(reasons)).right();
    found.add(
        condition.op() == Op.FALSE
            ? Terms.display(element.type(), List.of())
            : Terms.bind(Op.COMPREHENSION, List.of(element), Terms.TRUE, condition, element));
  }

  /** When the predicate would be false if the element were no member. */
  private @Nullable Term forces(Term p, Term element) {
    boolean universal = p.op() == Op.NOT && p.arg(0).op() == Op.EXISTS;
    List<Term> bound = universal ? Variables.of(p.arg(0), List.of(element)) : List.of();
    Term violation = universal ? Terms.instance(p.arg(0), bound) : Terms.not(p);
    Term atom = membership(violation);
    if (atom == null) {
      return null;
    }
    Term onlyThen = Terms.not(with(violation, atom, Terms.TRUE));
    Term reason =
        Terms.and(
            List.of(
                Terms.equal(element, atom.arg(0)), with(violation, atom, Terms.FALSE), onlyThen));
    return reason.mentions(variable) ? null : Existential.bind(bound, reason);
  }

  private @Nullable Term membership(Term p) {
    if (p.op() == Op.MEMBER) {
      return p.arg(1).equals(variable) && p.isClosed() ? p : null;
    }
    Term atom = null;
    for (int i = 0; atom == null && i < p.arity(); i++) {
      atom = p.arg(i).isPredicate() ? membership(p.arg(i)) : null;
    }
    return atom;
  }

  private static Term with(Term p, Term atom, Term truth) {
    if (p.equals(atom)) {
      return truth;
    }
    boolean connective = p.op() == Op.AND || p.op() == Op.NOT || p.op() == Op.IFF;
    return connective ? p.with(p.args().stream().map(arg -> with(arg, atom, truth)).toList()) : p;
  }
}
