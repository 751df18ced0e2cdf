package qez.kernel;

import static qez.kernel.Hypotheses.NONE;
import static qez.kernel.Hypotheses.union;
import static qez.kernel.Hypotheses.without;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import qez.kernel.Derivation.Rule;

/**
 * The primitive rules, each drawn as premises ⟹ conclusion.
 *
 * <p>A conclusion has the hypotheses of all its premises, less those shown as discharged. {@code a
 * ≡ b} is a = b between expressions and a ⇔ b between predicates. A rule throws {@link Refusal} if
 * a premise has the wrong form or a proviso fails.
 */
public final class Rules {
  private Rules() {}

  /** AssumPred: ⟹ P ⊢ P. */
  public static Theorem assume(Term p) {
    return infer(Rule.ASSUME, List.of(), List.of(p), new Term[] {p}, p);
  }

  /** ⊢ P and P ⊢ Q ⟹ ⊢ Q. */
  public static Theorem cut(Theorem lemma, Theorem use) {
    Term[] hypotheses = union(lemma.hypotheses, without(use.hypotheses, lemma.conclusion()));
    return infer(Rule.CUT, List.of(lemma, use), List.of(), hypotheses, use.conclusion());
  }

  /** Γ ⊢ P ⟹ Γσ ⊢ Pσ. This is also how a generic theorem is used at any sets. */
  public static Theorem instantiate(Theorem theorem, Substitution substitution) {
    Term[] hypotheses = NONE;
    for (Term hypothesis : theorem.hypotheses) {
      hypotheses = union(hypotheses, new Term[] {substitution.apply(hypothesis)});
    }
    Derivation step = new Derivation(Rule.INSTANTIATE, List.of(theorem), List.of(), substitution);
    return new Theorem(theorem.basis, hypotheses, substitution.apply(theorem.conclusion()), step);
  }

  /** ⟹ ⊢ true. */
  public static Theorem trueI() {
    return Theorem.leaf(Basis.LOGIC, Terms.TRUE, Rule.TRUE_I);
  }

  /** ⊢ false ⟹ ⊢ P. */
  public static Theorem falseE(Theorem absurdity, Term p) {
    form(absurdity, Op.FALSE, "falseE");
    return infer(Rule.FALSE_E, List.of(absurdity), List.of(p), p);
  }

  /** ⊢ P and ⊢ Q ⟹ ⊢ P ∧ Q. */
  public static Theorem andI(Theorem p, Theorem q) {
    return infer(Rule.AND_I, List.of(p, q), List.of(), Terms.and(p.conclusion(), q.conclusion()));
  }

  /** ⊢ P ∧ Q ⟹ ⊢ P. */
  public static Theorem andEr(Theorem both) {
    return infer(Rule.AND_ER, List.of(both), List.of(), form(both, Op.AND, "AndEr").arg(0));
  }

  /** ⊢ P ∧ Q ⟹ ⊢ Q. */
  public static Theorem andEl(Theorem both) {
    return infer(Rule.AND_EL, List.of(both), List.of(), form(both, Op.AND, "AndEl").arg(1));
  }

  /** ⊢ P ⟹ ⊢ P ∨ Q. */
  public static Theorem orIr(Theorem p, Term q) {
    return infer(Rule.OR_IR, List.of(p), List.of(q), Terms.or(p.conclusion(), q));
  }

  /** ⊢ Q ⟹ ⊢ P ∨ Q. */
  public static Theorem orIl(Term p, Theorem q) {
    return infer(Rule.OR_IL, List.of(q), List.of(p), Terms.or(p, q.conclusion()));
  }

  /** ⊢ P ∨ Q and P ⊢ R and Q ⊢ R ⟹ ⊢ R. */
  public static Theorem orE(Theorem either, Theorem left, Theorem right) {
    Term cases = form(either, Op.OR, "OrE");
    agree(left.conclusion(), right.conclusion(), "OrE");
    Term[] rest =
        union(without(left.hypotheses, cases.arg(0)), without(right.hypotheses, cases.arg(1)));
    List<Theorem> premises = List.of(either, left, right);
    return infer(Rule.OR_E, premises, List.of(), union(either.hypotheses, rest), left.conclusion());
  }

  /** P ⊢ Q ⟹ ⊢ P ⇒ Q. */
  public static Theorem impI(Term p, Theorem q) {
    Term conclusion = Terms.implies(p, q.conclusion());
    return infer(Rule.IMP_I, List.of(q), List.of(p), without(q.hypotheses, p), conclusion);
  }

  /** ⊢ P ⇒ Q and ⊢ P ⟹ ⊢ Q. */
  public static Theorem impE(Theorem implication, Theorem p) {
    Term parts = form(implication, Op.IMPLIES, "impE");
    agree(parts.arg(0), p.conclusion(), "impE");
    return infer(Rule.IMP_E, List.of(implication, p), List.of(), parts.arg(1));
  }

  /** P ⊢ false ⟹ ⊢ ¬ P. */
  public static Theorem notI(Term p, Theorem absurdity) {
    form(absurdity, Op.FALSE, "notI");
    Term[] rest = without(absurdity.hypotheses, p);
    return infer(Rule.NOT_I, List.of(absurdity), List.of(p), rest, Terms.not(p));
  }

  /** ¬ P ⊢ false ⟹ ⊢ P. */
  public static Theorem notE(Term p, Theorem absurdity) {
    form(absurdity, Op.FALSE, "notE");
    Term[] rest = without(absurdity.hypotheses, Terms.not(p));
    return infer(Rule.NOT_E, List.of(absurdity), List.of(p), rest, p);
  }

  /** ⊢ P and ⊢ ¬ P ⟹ ⊢ false. */
  public static Theorem absurd(Theorem p, Theorem negation) {
    agree(form(negation, Op.NOT, "absurd").arg(0), p.conclusion(), "absurd");
    return infer(Rule.ABSURD, List.of(p, negation), List.of(), Terms.FALSE);
  }

  /** P ⊢ Q and Q ⊢ P ⟹ ⊢ P ⇔ Q. */
  public static Theorem iffI(Theorem forward, Theorem backward) {
    Term p = backward.conclusion();
    Term q = forward.conclusion();
    Term[] rest = union(without(forward.hypotheses, p), without(backward.hypotheses, q));
    return infer(Rule.IFF_I, List.of(forward, backward), List.of(), rest, Terms.same(p, q));
  }

  /** ⊢ P ⇔ Q and ⊢ P ⟹ ⊢ Q. */
  public static Theorem iffE(Theorem equivalence, Theorem p) {
    Term sides = form(equivalence, Op.IFF, "iffE");
    agree(sides.arg(0), p.conclusion(), "iffE");
    return infer(Rule.IFF_E, List.of(equivalence, p), List.of(), sides.arg(1));
  }

  /**
   * ⊢ D ⇒ P ⇒ Q ⟹ ⊢ ∀ D | P • Q, where the premise is the {@link Terms#instance} at variables that
   * are free in neither the hypotheses nor the conclusion.
   */
  public static Theorem allI(Term all, List<Term> variables, Theorem instance) {
    Refusal.unless(all.op() == Op.FORALL, "AllI", "∀ is needed", all);
    List<Term> fresh = fresh("AllI", variables, all, instance.hypotheses);
    agree(Terms.instance(all, fresh), instance.conclusion(), "AllI");
    return infer(Rule.ALL_I, List.of(instance), prepend(all, fresh), all);
  }

  /** ⊢ ∀ D | P • Q ⟹ ⊢ D ⇒ P ⇒ Q, the {@link Terms#instance} at any values. */
  public static Theorem allE(Theorem all, List<Term> values) {
    Term instance = Terms.instance(form(all, Op.FORALL, "AllE"), values);
    return infer(Rule.ALL_E, List.of(all), List.copyOf(values), instance);
  }

  /** ⊢ D ∧ P ∧ Q, the {@link Terms#instance} at any values ⟹ ⊢ ∃ D | P • Q. */
  public static Theorem existsI(Term some, List<Term> values, Theorem instance) {
    Refusal.unless(some.op() == Op.EXISTS, "ExistsI", "∃ is needed", some);
    agree(Terms.instance(some, values), instance.conclusion(), "ExistsI");
    return infer(Rule.EXISTS_I, List.of(instance), prepend(some, values), some);
  }

  /**
   * ⊢ ∃ D | P • Q and D ∧ P ∧ Q ⊢ R ⟹ ⊢ R, discharging the {@link Terms#instance} at variables that
   * are free in none of the quantifier, R and the second premise's other hypotheses.
   */
  public static Theorem existsE(Theorem some, List<Term> variables, Theorem use) {
    Term quantifier = form(some, Op.EXISTS, "ExistsE");
    List<Term> chosen = List.copyOf(variables);
    Term[] rest = without(use.hypotheses, Terms.instance(quantifier, chosen));
    fresh("ExistsE", chosen, use.conclusion(), union(rest, new Term[] {quantifier}));
    Term[] hypotheses = union(some.hypotheses, rest);
    return infer(Rule.EXISTS_E, List.of(some, use), chosen, hypotheses, use.conclusion());
  }

  /** ⟹ ⊢ a ≡ a. */
  public static Theorem refl(Term a) {
    return Theorem.leaf(Basis.LOGIC, Terms.same(a, a), Rule.REFL, a);
  }

  /** ⊢ a ≡ b ⟹ ⊢ b ≡ a. */
  public static Theorem symm(Theorem equation) {
    Term sides = sides(equation, "Symm");
    return infer(Rule.SYMM, List.of(equation), List.of(), Terms.same(sides.arg(1), sides.arg(0)));
  }

  /** ⊢ a ≡ b and ⊢ b ≡ c ⟹ ⊢ a ≡ c. */
  public static Theorem trans(Theorem first, Theorem second) {
    Term left = sides(first, "Trans");
    Term right = sides(second, "Trans");
    agree(left.arg(1), right.arg(0), "Trans");
    Term conclusion = Terms.same(left.arg(0), right.arg(1));
    return infer(Rule.TRANS, List.of(first, second), List.of(), conclusion);
  }

  /** ⊢ aᵢ ≡ bᵢ for each i ⟹ ⊢ op(a₁, …) ≡ op(b₁, …), where the term op(a₁, …) is no binder. */
  public static Theorem congruence(Term term, List<Theorem> equations) {
    Refusal.unless(!term.op().isBinder(), "Congruence", "a binder has its own rule", term);
    List<Theorem> premises = List.copyOf(equations);
    Term result = term.with(rewritten(term.args(), premises));
    return infer(Rule.CONGRUENCE, premises, List.of(term), Terms.same(term, result));
  }

  /**
   * ⊢ D ⇔ D' and D' ⊢ P ⇔ P' and D', P' ⊢ t ≡ t' ⟹ ⊢ (D | P • t) ≡ (D' | P' • t') for any binder,
   * opened at variables that are free in neither it nor the other hypotheses.
   */
  public static Theorem binderCongruence(
      Term binder, List<Term> variables, List<Theorem> equations) {
    List<Theorem> premises = List.copyOf(equations);
    List<Term> chosen = List.copyOf(variables);
    List<Term> parts = rewritten(binder.open(chosen), premises);
    Term[] inner =
        union(premises.get(1).hypotheses, without(premises.get(2).hypotheses, parts.get(1)));
    Term[] rest = union(premises.get(0).hypotheses, without(inner, parts.get(0)));
    fresh("Congruence", chosen, binder, rest);
    Term conclusion = Terms.same(binder, Terms.bind(binder.head(), chosen, parts));
    return infer(Rule.BINDER_CONGRUENCE, premises, prepend(binder, chosen), rest, conclusion);
  }

  /** ⟹ ⊢ t ≡ t', where t' is the {@link Meaning} of t: an operator's or an abbreviation's. */
  public static Theorem meaning(Term term) {
    Term unfolded = Meaning.of(term);
    if (unfolded == null) {
      throw new Refusal("Meaning", "the term does not unfold", term);
    }
    Basis basis =
        term.op() == Op.CONSTANT ? new Basis(term.constant().home(), List.of()) : Basis.LOGIC;
    return Theorem.leaf(basis, Terms.same(term, unfolded), Rule.MEANING, term);
  }

  /**
   * D18 and D19, which are all that is known of an application and of a μ.
   *
   * <pre>
   * ⟹ ⊢ ∀ y | (x, y) ∈ f • (∀ z | (x, z) ∈ f • z = y) ⇒ f x = y
   * ⟹ ⊢ ∀ D | P • (∀ D' | P' • x' = x) ⇒ (μ D | P • e) = e
   * </pre>
   */
  public static Theorem description(Term term) {
    Refusal.unless(term.isClosed(), "Description", "a bound variable has no binder", term);
    return Theorem.leaf(Basis.LOGIC, Meaning.description(term), Rule.DESCRIPTION, term);
  }

  /** ⟹ ⊢ the axiom. */
  public static Theorem axiom(Axiom axiom) {
    Assumption used = axiom == Axiom.CHOICE ? Assumption.CHOICE : Assumption.INTEGERS;
    return Theorem.leaf(new Basis(Theory.BASE, List.of(used)), axiom.statement(), Rule.AXIOM);
  }

  private static Term form(Theorem premise, Op op, String rule) {
    if (premise.conclusion().op() != op) {
      throw new Refusal(rule, "a premise is not of the form " + op, premise.conclusion());
    }
    return premise.conclusion();
  }

  private static Term sides(Theorem equation, String rule) {
    return form(equation, equation.conclusion().op() == Op.IFF ? Op.IFF : Op.EQUAL, rule);
  }

  private static void agree(Term expected, Term found, String rule) {
    if (!expected.equals(found)) {
      throw new Refusal(rule, "a premise is not the one needed", expected, found);
    }
  }

  /** The right sides of equations whose left sides are the given terms. */
  private static List<Term> rewritten(List<Term> terms, List<Theorem> equations) {
    Refusal.unless(terms.size() == equations.size(), "Congruence", "one equation an argument");
    List<Term> results = new ArrayList<>(terms.size());
    for (int i = 0; i < terms.size(); i++) {
      Term sides = sides(equations.get(i), "Congruence");
      agree(terms.get(i), sides.arg(0), "Congruence");
      results.add(sides.arg(1));
    }
    return results;
  }

  /** The proviso of the quantifier rules: distinct variables that are free nowhere else. */
  private static List<Term> fresh(String rule, List<Term> given, Term conclusion, Term[] others) {
    List<Term> variables = List.copyOf(given);
    Set<Term> seen = new HashSet<>();
    for (Term x : variables) {
      Refusal.unless(x.op() == Op.VARIABLE && seen.add(x), rule, "distinct variables needed", x);
      if (conclusion.mentions(x)) {
        throw captured(rule, x, "the conclusion", conclusion);
      }
      for (Term other : others) {
        if (other.mentions(x)) {
          throw captured(rule, x, "a hypothesis", other);
        }
      }
    }
    return variables;
  }

  private static Refusal captured(String rule, Term variable, String place, Term term) {
    String reason = variable.name() + " is declared by the quantifier and is free in " + place;
    return new Refusal(rule, reason, variable, term);
  }

  private static List<Term> prepend(Term first, List<Term> rest) {
    List<Term> all = new ArrayList<>(rest);
    all.add(0, first);
    return List.copyOf(all);
  }

  private static Theorem infer(Rule rule, List<Theorem> from, List<Term> terms, Term conclusion) {
    Term[] hypotheses = NONE;
    for (Theorem premise : from) {
      hypotheses = union(hypotheses, premise.hypotheses);
    }
    return infer(rule, from, terms, hypotheses, conclusion);
  }

  private static Theorem infer(
      Rule rule, List<Theorem> from, List<Term> terms, Term[] hypotheses, Term conclusion) {
    Basis basis = Basis.LOGIC;
    for (Theorem premise : from) {
      basis = basis.join(premise.basis);
    }
    return new Theorem(basis, hypotheses, conclusion, new Derivation(rule, from, terms, null));
  }
}
