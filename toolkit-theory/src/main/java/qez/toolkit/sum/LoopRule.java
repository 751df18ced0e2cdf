package qez.toolkit.sum;

import static qez.toolkit.sum.Loop.join;
import static qez.toolkit.sum.Steps.conjoin;
import static qez.toolkit.sum.Steps.generalise;
import static qez.toolkit.sum.Steps.into;
import static qez.toolkit.sum.Steps.member;
import static qez.toolkit.sum.Steps.outOf;
import static qez.toolkit.sum.Steps.parts;
import static qez.toolkit.sum.Steps.rebuilt;
import static qez.toolkit.sum.Steps.use;
import static qez.toolkit.sum.Steps.witness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Variables;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Mark;

/**
 * Derives the two lemmas of a loop from its obligations, by the toolkit's laws of loops.
 *
 * <pre>
 *   result:  I ∧ loop ⇒ I' ∧ ¬ G'          ends:  I ⇒ ∃ x' • loop
 * </pre>
 */
final class LoopRule {
  private final Loop loop;
  private final Function<String, @Nullable Lemma> lemmas;
  private final List<Term> constants;
  private final Term invariant;
  private final Term variant;

  /** The loop as a predicate is (G, B, s, t) ∈ math.loop. */
  private final Equation meaning;

  private final Term run;
  private final Term guards;
  private final Term steps;
  private final Term start;

  /** The invariant and the variant are read off the statement of the variant's obligation. */
  private LoopRule(Loop loop, Term falls, Function<String, @Nullable Lemma> lemmas) {
    this.loop = loop;
    this.lemmas = lemmas;
    List<Term> variables = Loop.variables(falls);
    List<Term> opened = falls.open(variables);
    this.constants = variables.subList(0, variables.size() - 2 * loop.before.size());
    this.invariant = opened.get(1).arg(0).arg(0);
    this.variant = opened.get(2).arg(0).arg(0).arg(1);
    Equation unfolded =
        Equation.inArgument(loop.holds, 1, Equation.of(Rules.meaning(loop.holds.arg(1))));
    this.meaning = unfolded.then(member(loop.holds.arg(0), unfolded.right().arg(1)));
    this.run = meaning.right();
    this.guards = run.arg(0).arg(0);
    this.steps = run.arg(0).arg(1);
    this.start = run.arg(0).arg(2);
  }

  /** None unless a script has given the loop an invariant. */
  static List<Lemma> lemmas(Loop loop, Function<String, @Nullable Lemma> lemmas) {
    Lemma falls = lemmas.apply(loop.name + Loop.VARIANT);
    if (falls == null || !isVariant(falls.statement(), loop)) {
      return List.of();
    }
    LoopRule rule = new LoopRule(loop, falls.statement(), lemmas);
    Term holds = loop.holds;
    Term entry = rule.atEntry(rule.invariant);
    Term exit =
        rule.atEntry(Terms.and(loop.primed(rule.invariant), Terms.not(loop.primed(loop.guard))));
    Term result =
        Loop.all(join(loop.fixed, loop.before, loop.after), Terms.and(holds, entry), exit);
    Term some = Terms.bind(Op.EXISTS, loop.after, Terms.TRUE, Terms.TRUE, holds);
    Term ends = Loop.all(join(loop.fixed, loop.before), entry, some);
    return List.of(
        new Lemma(
            loop.name + Loop.RESULT,
            Deferred.of(result, () -> rule.result(result)),
            loop.formals(),
            Set.of(Mark.FORWARD)),
        new Lemma(
            loop.name + Loop.ENDS,
            Deferred.of(ends, () -> rule.ends(ends, some)),
            loop.formals(),
            Set.of(Mark.MANUAL)));
  }

  /** A lemma of the user's could have the obligation's name. */
  private static boolean isVariant(Term statement, Loop loop) {
    return statement.op() == Op.FORALL
        && statement.arg(0).op() == Op.TRUE
        && statement.binds() >= loop.fixed.size() + 2 * loop.before.size();
  }

  private Term atEntry(Term term) {
    return Loop.replace(term, loop.initial(), loop.before);
  }

  /** What an obligation says of a step from u, with the loop's start for each x₀. */
  private Theorem obligation(String suffix, List<Term> values, Theorem... facts) {
    Lemma lemma = Objects.requireNonNull(lemmas.apply(loop.name + suffix));
    List<Term> fixed = constants.stream().map(this::atEntry).toList();
    return use(lemma.theorem(), join(fixed, values), facts);
  }

  private Theorem law(String name) {
    Lemma law = Objects.requireNonNull(lemmas.apply(name));
    Substitution states =
        Substitution.ofActuals(law.formals(), List.of(Terms.universe(start.type())));
    return Rules.instantiate(law.theorem(), states);
  }

  /** {x | P • e}, in which x₀ is what x is outside. */
  private Term set(List<Term> variables, Term property, Term member) {
    return atEntry(Terms.bind(Op.COMPREHENSION, variables, Terms.TRUE, property, member));
  }

  private Theorem result(Term statement) {
    List<Term> variables = join(loop.fixed, loop.before, loop.after);
    Term premises = Terms.instance(statement, variables).arg(0);
    Theorem assumed = Rules.assume(premises);
    Term states = set(loop.before, invariant, start);
    Term end = run.arg(0).arg(3);
    Theorem law =
        use(
            law("math.loop_invariant"),
            List.of(guards, steps, states, start, end),
            Rules.iffE(meaning.theorem(), Logic.select(assumed, meaning.left())),
            into(start, states, assumed));
    Term kept = law.conclusion().arg(0);
    List<Term> uv = Variables.of(kept, variables);
    Theorem step = Rules.assume(kept.open(uv).get(1));
    Theorem next =
        obligation(
            Loop.INVARIANT,
            join(parts(start, uv.get(0)), parts(start, uv.get(1))),
            outOf(uv.get(0), states, step),
            outOf(uv.get(0), guards, step),
            outOf(Terms.pair(uv.get(0), uv.get(1)), steps, step));
    Theorem exit = Rules.impE(law, generalise(kept, uv, into(uv.get(1), states, next)));
    Equation left = Equation.inArgument(exit.conclusion().arg(1), 0, member(end, guards));
    Equation plain = Equation.congruence(exit.conclusion(), List.of(member(end, states), left));
    return generalise(statement, variables, Rules.iffE(plain.theorem(), exit));
  }

  private Theorem ends(Term statement, Term some) {
    List<Term> variables = join(loop.fixed, loop.before);
    Term entry = atEntry(invariant);
    Term k = Variables.fresh("k", Type.INTEGER, invariant, List.of(variant));
    Term ranks =
        set(
            join(loop.before, List.of(k)),
            Terms.and(invariant, Terms.equal(k, variant)),
            Terms.pair(start, k));
    Term first = atEntry(variant);
    Theorem law =
        use(
            law("math.loop_variant"),
            List.of(guards, steps, ranks, start, first),
            into(
                Terms.pair(start, first),
                ranks,
                Rules.andI(Rules.assume(entry), Rules.refl(first))));
    Theorem reached = Rules.impE(law, descent(law.conclusion().arg(0), ranks, variables));
    List<Term> t = Variables.of(reached.conclusion(), variables);
    Term arrives = Terms.member(Terms.of(Op.TUPLE, guards, steps, start, t.get(0)), run.arg(1));
    Theorem ran = conjoin(arrives, Rules.assume(Terms.instance(reached.conclusion(), t)));
    Theorem spelt =
        Rules.iffE(
            Equation.inArgument(
                    ran.conclusion(),
                    0,
                    Equation.inArgument(ran.conclusion().arg(0), 3, rebuilt(start, t.get(0))))
                .theorem(),
            ran);
    List<Term> last = parts(start, t.get(0));
    Map<Term, Term> values = new HashMap<>();
    for (int i = 0; i < last.size(); i++) {
      values.put(loop.after.get(i), last.get(i));
    }
    Theorem unfolding = Rules.instantiate(meaning.theorem(), new Substitution(Map.of(), values));
    Theorem holds = Logic.backwards(unfolding, conjoin(unfolding.conclusion().arg(1), spelt));
    Theorem found = Rules.existsE(reached, t, witness(some, last, holds));
    return generalise(statement, variables, found);
  }

  /** ⊢ from each u of rank k at which the guard holds, a step leads to a lower rank. */
  private Theorem descent(Term claim, Term ranks, List<Term> outer) {
    List<Term> uk = Variables.of(claim, outer);
    Theorem given = Rules.assume(claim.open(uk).get(1));
    Term u = uk.get(0);
    Theorem ranked = outOf(Terms.pair(u, uk.get(1)), ranks, given);
    Theorem entered = outOf(u, guards, given);
    Theorem possible = obligation(Loop.PROGRESS, parts(start, u), ranked, entered);
    List<Term> next = Variables.of(possible.conclusion(), join(outer, uk));
    Theorem step = Rules.assume(Terms.instance(possible.conclusion(), next));
    List<Term> both = join(parts(start, u), next);
    Theorem kept = obligation(Loop.INVARIANT, both, ranked, entered, step);
    Theorem falls = obligation(Loop.VARIANT, both, ranked, entered, step);
    Term ranking = falls.conclusion().arg(1).arg(0);
    Term lower = ranking.arg(0);
    Term v = Loop.replace(start, loop.before, next);
    Theorem down =
        witness(
            claim.open(uk).get(2),
            List.of(v, lower, ranking.arg(1)),
            into(Terms.pair(u, v), steps, step),
            into(Terms.pair(v, lower), ranks, Rules.andI(kept, Rules.refl(lower))),
            ranked,
            falls);
    return generalise(claim, uk, Rules.existsE(possible, next, down));
  }
}
