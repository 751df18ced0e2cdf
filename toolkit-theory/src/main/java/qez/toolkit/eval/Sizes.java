package qez.toolkit.eval;

import static java.util.Objects.requireNonNull;
import static qez.kernel.Rules.assume;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Tautology;
import qez.rules.logic.Variables;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;

/** Proves that a listed set is finite and counts it, one member at a time, by two laws. */
final class Sizes {
  private final Evaluator evaluator;
  private final Map<Term, Theorem> counted = new HashMap<>();

  /** The laws, and the names 𝔽 and # as they stand in the first: S ∈ 𝔽 X ∧ # S = 0. */
  private record Laws(@Nullable Lemma none, @Nullable Lemma oneMore) {
    static Laws of(Lemmas lemmas) {
      return new Laws(lemmas.find("size_no_member"), lemmas.find("size_one_more"));
    }
  }

  private final Laws laws;

  Sizes(Evaluator evaluator, Lemmas library) {
    this.evaluator = evaluator;
    this.laws = library.derived(Laws.class, Laws::of);
  }

  /** Whether the term is the name that the law has, with a whole type as its actual. */
  private static boolean isLike(Term term, Term name) {
    return term.op() == Op.CONSTANT
        && term.constant() == name.constant()
        && term.arg(0).op() == Op.UNIVERSE;
  }

  boolean isFiniteness(Term p) {
    return laws.none != null && isLike(p.arg(1), laws.none.statement().arg(2).arg(0).arg(1));
  }

  /** The value of S ∈ 𝔽 X or of # S, for a whole type X and an S that can be listed. */
  @Nullable Equation measure(Term term) {
    if (term.op() == Op.MEMBER) {
      return isFiniteness(term) ? finite(term) : null;
    }
    boolean isSize =
        laws.none != null
            && term.op() == Op.APPLY
            && isLike(term.arg(0), laws.none.statement().arg(2).arg(1).arg(0).arg(0));
    return isSize ? count(term) : null;
  }

  private @Nullable Equation finite(Term p) {
    Equation listed = list(p.arg(0));
    if (listed == null) {
      return null;
    }
    Equation inside = Equation.inArgument(p, 0, listed);
    return inside.then(
        Equation.of(
            inside.right(), Terms.TRUE, () -> Logic.isTrue(Rules.andEr(prove(listed.right())))));
  }

  private @Nullable Equation count(Term application) {
    Equation listed = list(application.arg(1));
    if (listed == null) {
      return null;
    }
    Term display = listed.right();
    Equation inside = Equation.inArgument(application, 1, listed);
    return inside.then(
        Equation.of(
            inside.right(), Terms.number(display.arity()), () -> Rules.andEl(prove(display))));
  }

  private @Nullable Equation list(Term set) {
    Equation listed = laws.oneMore == null ? null : evaluator.value(set);
    if (listed == null) {
      return null;
    }
    // Each member is told apart from each other, which may be more than can be afforded.
    long cost = listed.right().arity() * (2L * listed.right().size() + 30);
    if (cost > Math.min(Integer.MAX_VALUE, evaluator.budget.remaining())) {
      return null;
    }
    evaluator.budget.spend((int) cost);
    return listed;
  }

  /** ⊢ D ∈ 𝔽 X ∧ # D = n. */
  private Theorem prove(Term display) {
    Theorem known = counted.get(display);
    if (known == null) {
      known = display.arity() == 0 ? none(display) : oneMore(display);
      counted.put(display, known);
    }
    return known;
  }

  private Theorem none(Term display) {
    Theorem law = use(laws.none, display, List.of(display));
    Term all = law.conclusion().arg(0);
    List<Term> y = Variables.of(all);
    Term member = Terms.member(y.get(0), display);
    return Rules.impE(
        law, forEvery(all, y, Rules.notI(member, evaluator.displays.exclude(assume(member)))));
  }

  private Theorem oneMore(Term display) {
    Evaluator.poll();
    Term first = display.arg(0);
    Term rest = Terms.display(first.type(), display.args().subList(1, display.arity()));
    Term size = Terms.number(rest.arity());
    Theorem law = use(laws.oneMore, display, List.of(rest, display, first, size));
    Term all = law.conclusion().arg(0).arg(0).arg(0);
    List<Term> y = Variables.of(all);
    Term member = Terms.member(first, rest);
    Theorem isNew = Rules.notI(member, evaluator.displays.exclude(assume(member)));
    Theorem both = Rules.andI(forEvery(all, y, split(all.open(y).get(2))), isNew);
    Theorem result = Rules.impE(law, Rules.andI(both, prove(rest)));
    Theorem sum = Rules.andEl(result);
    return Rules.andI(
        Rules.andEr(result), Rules.trans(sum, Rules.meaning(sum.conclusion().arg(1))));
  }

  /** ⊢ y ∈ {a, b, …} ⇔ y = a ∨ y ∈ {b, …}. */
  private static Theorem split(Term claim) {
    Term either = claim.arg(1);
    Equation rest = Equation.inArgument(either, 1, Equation.of(Rules.meaning(either.arg(1))));
    Equation trimmed = either.arg(1).arg(1).arity() == 0 ? Tautology.reduce(rest.right()) : null;
    Equation listed = trimmed == null ? rest : rest.then(trimmed);
    return Rules.trans(Rules.meaning(claim.arg(0)), listed.reversed().theorem());
  }

  /** A ∀ over a whole type, from its body. */
  private static Theorem forEvery(Term all, List<Term> y, Theorem body) {
    return Rules.allI(all, y, Rules.impI(all.open(y).get(0), body));
  }

  /** A law at the display's type and these values, without its declaration. */
  private Theorem use(@Nullable Lemma law, Term display, List<Term> values) {
    List<Term> whole = List.of(Terms.universe(display.type().element()));
    Theorem typed =
        Rules.instantiate(
            requireNonNull(law).theorem(), Substitution.ofActuals(law.formals(), whole));
    Theorem instance = Rules.allE(typed, values);
    return Rules.impE(instance, evaluator.membership.inWhole(instance.conclusion().arg(0)));
  }
}
