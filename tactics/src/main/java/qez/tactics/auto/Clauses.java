package qez.tactics.auto;

import java.util.ArrayList;
import java.util.List;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Deferred;
import qez.rules.logic.Logic;
import qez.rules.logic.Variables;
import qez.tactics.lemma.Law;
import qez.tactics.simp.Normalizer;

/** Puts a law in normal form, and opens the quantifiers that this brings out, as that of ⊆. */
final class Clauses {
  private Clauses() {}

  static List<Law> of(Law written, Normalizer normalizer) {
    Law law = normal(written, normalizer);
    List<Term> fixing = new ArrayList<>();
    addArguments(law.fact().statement(), fixing);
    law = normal(law.widen(fixing), normalizer);
    Term condition = law.condition();
    Deferred conclusion =
        law.fact().derive(law.conclusion(), step -> Rules.impE(step, Rules.assume(condition)));
    List<Law> laws = new ArrayList<>();
    for (Deferred conjunct : conclusion.conjuncts()) {
      Term p = conjunct.statement();
      laws.add(
          p.op() == Op.NOT && p.arg(0).op() == Op.EXISTS
              ? opened(law, conjunct)
              : concluding(law, law.variables(), conjunct));
    }
    return laws;
  }

  private static Law normal(Law law, Normalizer normalizer) {
    return law.rewrite(normalizer.rewrite(law.condition()), normalizer.rewrite(law.conclusion()));
  }

  /** The expressions in a predicate, but for a formal that only says where a variable lies. */
  private static void addArguments(Term p, List<Term> found) {
    for (int i = 0; i < p.arity(); i++) {
      Term arg = p.arg(i);
      if (arg.isPredicate()) {
        addArguments(arg, found);
      } else if (p.op() != Op.MEMBER || i == 0 || arg.op() != Op.VARIABLE) {
        found.add(arg);
      }
    }
  }

  private static Law concluding(Law law, List<Term> variables, Deferred conclusion) {
    Term condition = law.condition();
    Term statement = Terms.implies(condition, conclusion.statement());
    Deferred fact = conclusion.derive(statement, proved -> Rules.impI(condition, proved));
    return new Law(variables, law.formals(), law.types(), fact);
  }

  /** C ⇒ ¬ ∃ x • P ∧ ¬ Q becomes C ∧ P ⇒ Q, where Q is the last denied conjunct or else false. */
  private static Law opened(Law law, Deferred none) {
    Term some = none.statement().arg(0);
    List<Term> more = Variables.of(some, law.variables());
    Term instance = Terms.instance(some, more);
    List<Term> premises = Logic.operands(Op.AND, instance);
    int last = premises.size() - 1;
    for (int i = 0; i < premises.size(); i++) {
      last = premises.get(i).op() == Op.NOT ? i : last;
    }
    Term conclusion = Logic.opposite(premises.remove(last));
    if (law.condition().op() != Op.TRUE) {
      premises.add(0, law.condition());
    }
    Term condition = Terms.and(premises);
    List<Term> variables = new ArrayList<>(law.variables());
    variables.addAll(more);
    Deferred fact =
        none.derive(
            Terms.implies(condition, conclusion),
            denial -> {
              Theorem given = Rules.assume(condition);
              Theorem all = Rules.andI(given, Rules.assume(Logic.opposite(conclusion)));
              Theorem found = Rules.existsI(some, more, Logic.select(all, instance));
              Theorem met = Rules.cut(Logic.select(given, law.condition()), denial);
              return Rules.impI(
                  condition, Logic.byContradiction(conclusion, Rules.absurd(found, met)));
            });
    return new Law(variables, law.formals(), law.types(), fact);
  }
}
