package qez.toolkit.obligation;

import static qez.toolkit.obligation.Lists.concat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Logic;
import qez.rules.logic.Variables;

/** ∀ variables • guard₁ ⇒ … ⇒ guardₙ ⇒ body, held open at its variables. */
record Clause(List<Term> variables, List<Term> guards, Term body) {
  Clause {
    variables = List.copyOf(variables);
    guards = guards.stream().filter(guard -> guard.op() != Op.TRUE).distinct().toList();
  }

  /** Splits a predicate at ∀, ⇒ and ∧. The theorem is the predicate, assuming each clause. */
  static Theorem split(Term predicate, Deduction deduction, List<Clause> found) {
    return new Clause(List.of(), List.of(), predicate).split(deduction, found);
  }

  private Theorem split(Deduction deduction, List<Clause> found) {
    switch (body.op()) {
      case AND -> {
        Theorem left = with(body.arg(0)).split(deduction, found);
        return Rules.andI(left, with(body.arg(1)).split(deduction, found));
      }
      case FORALL -> {
        List<Term> fresh = deduction.fresh(body);
        Clause inner = new Clause(concat(variables, fresh), guards, Terms.instance(body, fresh));
        return Rules.allI(body, fresh, inner.split(deduction, found));
      }
      case IMPLIES -> {
        List<Term> more = Logic.operands(Op.AND, body.arg(0));
        Theorem rest =
            new Clause(variables, concat(guards, more), body.arg(1)).split(deduction, found);
        return Rules.impI(body.arg(0), from(body.arg(0), rest));
      }
      default -> {
        found.add(this);
        return use(Rules.assume(statement()));
      }
    }
  }

  /** The theorem with the conjunction as a hypothesis in the place of its conjuncts. */
  static Theorem from(Term conjunction, Theorem theorem) {
    if (conjunction.op() != Op.AND) {
      return theorem;
    }
    Theorem whole = Rules.assume(conjunction);
    Theorem result = from(conjunction.arg(1), from(conjunction.arg(0), theorem));
    return Rules.cut(Rules.andEr(whole), Rules.cut(Rules.andEl(whole), result));
  }

  /** Proves hypotheses of a theorem by these facts, each of which may rest on those before it. */
  static Theorem cutAll(List<Theorem> facts, Theorem use) {
    Theorem result = use;
    for (int i = facts.size() - 1; i >= 0; i--) {
      result = Rules.cut(facts.get(i), result);
    }
    return result;
  }

  /** The conjunction, with its conjuncts as hypotheses. */
  static Theorem assumed(Term conjunction) {
    return Logic.assemble(conjunction, Map.of());
  }

  /** The clause whose statement this is. */
  static Clause of(Term statement, Deduction deduction) {
    List<Clause> found = new ArrayList<>();
    split(statement, deduction, found);
    return found.get(0);
  }

  /** A clause that implies this one: without the variables that have no bearing on the body. */
  Clause essential() {
    List<Term> idle = new ArrayList<>(variables);
    List<Term> relevant = new ArrayList<>(List.of(body));
    while (idle.removeIf(variable -> Variables.isFreeIn(variable, relevant))) {
      List<Term> used = new ArrayList<>(variables);
      used.removeAll(idle);
      guards.stream().filter(guard -> Variables.anyFreeIn(used, guard)).forEach(relevant::add);
    }
    return new Clause(
        variables.stream().filter(variable -> !idle.contains(variable)).toList(),
        guards.stream().filter(guard -> !Variables.anyFreeIn(idle, guard)).toList(),
        body);
  }

  /** Whether it is just its body. */
  boolean isPlain() {
    return variables.isEmpty() && guards.isEmpty();
  }

  /** The clause with a change made to its variables, guards and body alike. */
  Clause map(UnaryOperator<Term> change) {
    return new Clause(
        variables.stream().map(change).toList(),
        guards.stream().map(change).toList(),
        change.apply(body));
  }

  Clause with(Term other) {
    return new Clause(variables, guards, other);
  }

  Term statement() {
    Term open = body;
    for (int i = guards.size() - 1; i >= 0; i--) {
      open = Terms.implies(guards.get(i), open);
    }
    return variables.isEmpty()
        ? open
        : Terms.bind(Op.FORALL, variables, Terms.TRUE, Terms.TRUE, open);
  }

  /** The body from the statement, with the guards as hypotheses. */
  Theorem use(Theorem statement) {
    Theorem open = variables.isEmpty() ? statement : Rules.allE(statement, variables);
    for (Term guard : guards) {
      open = Rules.impE(open, Rules.assume(guard));
    }
    return open;
  }

  /** The statement from the body, which may have the guards as hypotheses. */
  Theorem prove(Theorem proved) {
    Theorem open = proved;
    for (int i = guards.size() - 1; i >= 0; i--) {
      open = Rules.impI(guards.get(i), open);
    }
    return variables.isEmpty() ? open : Rules.allI(statement(), variables, open);
  }
}
