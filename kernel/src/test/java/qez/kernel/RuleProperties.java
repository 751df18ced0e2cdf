package qez.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static qez.kernel.Terms.FALSE;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import qez.kernel.Derivation.Rule;

/**
 * True premises give a true conclusion. The premises are random and often a little wrong for the
 * rule, so whatever the kernel fails to refuse is judged by the model too.
 */
class RuleProperties {
  /** The rest have no premises, or change the model: other properties test those. */
  private static final Set<Rule> RULES = EnumSet.range(Rule.ASSUME, Rule.BINDER_CONGRUENCE);

  @Provide
  Arbitrary<Rule> rules() {
    return Arbitraries.of(RULES).filter(rule -> rule != Rule.INSTANTIATE);
  }

  @Property(seed = "1", tries = 6000, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  @StatisticsReport(onFailureOnly = true)
  void truePremisesGiveATrueConclusion(@ForAll("rules") Rule rule, @ForAll long seed) {
    Statistics.collect(isTested(rule, seed) ? rule.name() : "refused or vacuous");
    Statistics.coverage(
        coverage ->
            RULES.stream()
                .filter(each -> each != Rule.INSTANTIATE)
                .forEach(each -> coverage.check(each.name()).count(n -> n >= 30)));
  }

  private static boolean isTested(Rule rule, long seed) {
    Attempt attempt = new Attempt(new Generator(seed));
    Theorem result;
    try {
      result = attempt.apply(rule);
    } catch (Refusal refusal) {
      return false;
    }
    assertThat(result.derivation().rule()).isEqualTo(rule);
    assertThat(result.derivation().premises()).isEqualTo(attempt.premises);
    boolean tested = false;
    for (int i = 0; i < 4; i++) {
      Model model = new Model(seed + i);
      if (model.variants(attempt.varied).stream().allMatch(attempt::premisesHold)) {
        tested = true;
        assertThat(Evaluator.holds(result, model))
            .withFailMessage(() -> attempt.premises + " gave " + result + " in " + model)
            .isTrue();
      }
    }
    return tested;
  }

  /** One application of a rule. */
  private static final class Attempt {
    final List<Theorem> premises = new ArrayList<>();

    /** The variables for all of whose values the rule needs its premises. */
    final List<Term> varied = new ArrayList<>();

    private final Generator random;

    Attempt(Generator random) {
      this.random = random;
    }

    boolean premisesHold(Model model) {
      return premises.stream().allMatch(premise -> Evaluator.holds(premise, model));
    }

    Theorem apply(Rule rule) {
      Term p = random.predicate();
      Term q = random.predicate();
      Term r = random.predicate();
      Type type = random.oneIn(4) ? Type.PREDICATE : random.type();
      List<Term> e = random.terms(List.of(type, type, type), 1);
      return switch (rule) {
        case ASSUME -> Rules.assume(p);
        case CUT -> Rules.cut(premise(p), premise(q, p));
        case TRUE_I -> Rules.trueI();
        case FALSE_E -> Rules.falseE(premise(FALSE, q), p);
        case AND_I -> Rules.andI(premise(p), premise(q));
        case AND_ER -> Rules.andEr(premise(Terms.and(p, q)));
        case AND_EL -> Rules.andEl(premise(Terms.and(p, q)));
        case OR_IR -> Rules.orIr(premise(p), q);
        case OR_IL -> Rules.orIl(p, premise(q));
        case OR_E -> Rules.orE(premise(Terms.or(p, q)), premise(r, p), premise(r, q));
        case IMP_I -> Rules.impI(p, premise(q, p));
        case IMP_E -> Rules.impE(premise(Terms.implies(p, q)), premise(p));
        case NOT_I -> Rules.notI(p, premise(FALSE, p));
        case NOT_E -> Rules.notE(p, premise(FALSE, Terms.not(p)));
        case ABSURD -> Rules.absurd(premise(p, q), premise(Terms.not(p), r));
        case IFF_I -> Rules.iffI(premise(q, p), premise(p, q));
        case IFF_E -> Rules.iffE(premise(Terms.same(p, q)), premise(p));
        case REFL -> Rules.refl(e.get(0));
        case SYMM -> Rules.symm(premise(Terms.same(e.get(0), e.get(1))));
        case TRANS ->
            Rules.trans(
                premise(Terms.same(e.get(0), e.get(1))),
                premise(Terms.same(nearly(e.get(1)), e.get(2))));
        case CONGRUENCE -> congruence();
        case BINDER_CONGRUENCE -> binderCongruence();
        default -> quantifier(rule, r);
      };
    }

    private Theorem quantifier(Rule rule, Term conclusion) {
      Op op = rule == Rule.ALL_I || rule == Rule.ALL_E ? Op.FORALL : Op.EXISTS;
      Term binder = random.withOperator(op);
      Term offered = nearly(binder);
      List<Term> values = random.terms(binder.head().types(), 1);
      return switch (rule) {
        case ALL_I ->
            Rules.allI(offered, eigenvariables(binder), premise(Terms.instance(binder, varied)));
        case ALL_E -> Rules.allE(premise(binder), values);
        case EXISTS_I -> Rules.existsI(offered, values, premise(Terms.instance(binder, values)));
        case EXISTS_E ->
            Rules.existsE(
                premise(binder),
                eigenvariables(binder),
                premise(
                    random.oneIn(2) ? conclusion : random.about(varied, 0),
                    Terms.instance(binder, varied)));
        default -> throw new AssertionError("no test for " + rule);
      };
    }

    private Theorem congruence() {
      Term term =
          random.withOperator(random.pick(List.copyOf(EnumSet.range(Op.CONSTANT, Op.FORALL))));
      for (Term arg : term.args()) {
        Term other = random.oneIn(2) ? arg : random.term(arg.type(), 0);
        premise(Terms.same(arg, other));
      }
      return Rules.congruence(term, premises);
    }

    private Theorem binderCongruence() {
      Op op = random.pick(List.copyOf(EnumSet.range(Op.FORALL, Op.SCHEMA_EXISTS1)));
      Term binder = random.withOperator(op);
      List<Term> variables = eigenvariables(binder);
      List<Term> context = new ArrayList<>();
      for (Term part : binder.open(variables)) {
        Term other = random.oneIn(2) ? part : random.term(part.type(), 0);
        if (other.isPredicate() && random.oneIn(8)) {
          context.add(other);
        }
        premises.add(Sequents.claim(withNoise(context), Terms.same(part, other)));
        context.add(other);
      }
      return Rules.binderCongruence(binder, variables, premises);
    }

    /** Variables that are fresh about half of the time. */
    private List<Term> eigenvariables(Term binder) {
      for (Type type : binder.head().types()) {
        varied.add(
            random.oneIn(2) ? random.variable(type) : Terms.variable("x", 2 + varied.size(), type));
      }
      return varied;
    }

    private Theorem premise(Term conclusion, Term... discharged) {
      List<Term> hypotheses = List.of(discharged).stream().map(this::nearly).toList();
      Theorem premise = Sequents.claim(withNoise(hypotheses), nearly(conclusion));
      premises.add(premise);
      return premise;
    }

    private List<Term> withNoise(List<Term> hypotheses) {
      List<Term> all = new ArrayList<>(hypotheses);
      if (random.oneIn(3)) {
        all.add(varied.isEmpty() ? random.predicate() : random.about(varied, 0));
      }
      return all;
    }

    /** Mostly the term itself; else it with a like operator, or another term of its type. */
    private Term nearly(Term term) {
      if (!random.oneIn(6)) {
        return term;
      }
      List<Op> connectives = List.of(Op.AND, Op.OR, Op.IMPLIES, Op.IFF);
      if (connectives.contains(term.op())) {
        return Terms.of(random.pick(connectives), term.args());
      }
      if (term.op() == Op.FORALL || term.op() == Op.EXISTS) {
        Op dual = term.op() == Op.FORALL ? Op.EXISTS : Op.FORALL;
        return Term.of(Head.of(dual, 0, term.head().names(), term.head().types()), term.args());
      }
      return random.term(term.type(), 1);
    }
  }
}
