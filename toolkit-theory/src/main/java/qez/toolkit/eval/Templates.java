package qez.toolkit.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Beta;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;

/**
 * Application of a λ and membership of a comprehension. Each is proved once, for variables, and
 * then costs one substitution at each use.
 */
final class Templates {
  /** The serial number of a template's variables, which no other term has. */
  private static final int SLOT = (1 << 30) - 2;

  private final Evaluator evaluator;
  private final Map<Term, @Nullable Deferred> templates = new HashMap<>();

  Templates(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** D ⇒ (λ D • e) a = e, if the term is an application of a λ that has a plain pattern. */
  @Nullable Deferred application(Term term) {
    return term.arg(0).op() == Op.LAMBDA ? instance(term, 1, this::beta) : null;
  }

  /** What it is to be a member of a comprehension or a λ. */
  @Nullable Equation membership(Term p) {
    Deferred law = instance(p, 0, this::comprehension);
    return law == null ? null : Equation.of(law);
  }

  private @Nullable Deferred instance(
      Term term, int position, Function<Term, @Nullable Deferred> prove) {
    Map<Term, Term> values = new HashMap<>();
    List<Term> args = new ArrayList<>(term.args());
    args.set(position, shape(term.arg(position), values));
    Deferred law = evaluator.remember(templates, term.with(args), prove);
    if (law == null) {
      return null;
    }
    evaluator.budget.spend(8);
    return Steps.instantiate(law, new Substitution(Map.of(), values));
  }

  /** The tuples and bindings of the term, with variables for all else. */
  private static Term shape(Term term, Map<Term, Term> values) {
    if (Structures.isDisplay(term)) {
      List<Term> parts = new ArrayList<>();
      term.args().forEach(part -> parts.add(shape(part, values)));
      return term.with(parts);
    }
    Term slot = Terms.variable("slot", SLOT - values.size(), term.type());
    values.put(slot, term);
    return slot;
  }

  private @Nullable Deferred beta(Term application) {
    evaluator.budget.spend(40);
    Deferred law = Beta.of(application);
    return law == null
        ? null
        : law.rewrite(Equation.inArgument(law.statement(), 0, prune(law.statement().arg(0))));
  }

  private @Nullable Deferred comprehension(Term p) {
    evaluator.budget.spend(30);
    Equation meaning = Equation.meaning(p);
    if (meaning == null) {
      return null;
    }
    Equation matched = Comprehensions.match(meaning);
    return matched.then(prune(matched.right())).stated();
  }

  /** A conjunction without those of its conjuncts that hold of anything. */
  private Equation prune(Term p) {
    List<Term> kept = new ArrayList<>();
    List<Term> dropped = new ArrayList<>();
    for (Term conjunct : Logic.operands(Op.AND, p)) {
      boolean idle =
          conjunct.op() == Op.EQUAL
              ? conjunct.arg(0).equals(conjunct.arg(1))
              : conjunct.op() == Op.MEMBER && evaluator.membership.isWhole(conjunct.arg(1));
      if (conjunct.op() != Op.TRUE) {
        (idle ? dropped : kept).add(conjunct);
      }
    }
    Term rest = Terms.and(kept);
    return Equation.of(
        p,
        rest,
        () -> {
          Theorem all = Rules.assume(rest);
          for (Term idle : dropped) {
            Theorem holds =
                idle.op() == Op.EQUAL
                    ? Rules.refl(idle.arg(0))
                    : evaluator.membership.inWhole(idle);
            all = Rules.andI(holds, all);
          }
          return Rules.iffI(Logic.select(Rules.assume(p), rest), Logic.select(all, p));
        });
  }
}
