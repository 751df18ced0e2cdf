package qez.rules.annexf;

import static qez.rules.annexf.Sequent.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Refusal;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Variables;

/** F.3.5: sets, tuples, bindings and descriptions. */
final class ExpressionRules {
  private static final String NAMELESS = ", by construction";

  private ExpressionRules() {}

  static List<Rule> all() {
    return List.of(
        Rule.derived(
                "D2",
                "Γ † [x] T ⊢ e = {⦉x := s⦊ ⊙ T • y} ⟹ Γ † [x] T ⊢ y[s] ∈ e",
                ExpressionRules::generic)
            .provided("y ∈ αT")
            .differing("Repaired: downwards only, since y[s] is also in every larger set."),
        new TwoWay("s = t", ExpressionRules::inclusions)
            .rule("Seteq", "(∀ x : s • x ∈ t) ∧ (∀ x : t • x ∈ s)", false)
            .provided("x ∉ φs ∪ φt" + NAMELESS),
        membership("v ∈ {e₁, …, eₙ}", Op.DISPLAY).rule("Extmem", "v = e₁ ∨ … ∨ v = eₙ", true),
        membership("e ∈ {S • u}", Op.COMPREHENSION)
            .rule("Setcomp", "∃ S • e = u", true)
            .provided("φe ∩ αS = ∅" + NAMELESS)
            .differing("Repaired: the proviso is on e, not on u."),
        membership("t ∈ ℙ s", Op.POWER)
            .rule("Powerset", "∀ x : t • x ∈ s", true)
            .provided("x ∉ φs" + NAMELESS),
        Rule.derived("Tupleequ", "Γ ⊢ v = eᵢ ⟹ Γ ⊢ v = (e₁, …, eₙ).i", ExpressionRules::selection)
            .provided("1 ≤ i ≤ n, by typing"),
        membership("u ∈ s₁ × … × sₙ", Op.PRODUCT).rule("Prodmem", "u.1 ∈ s₁ ∧ … ∧ u.n ∈ sₙ", true),
        parts("u = (e₁, …, eₙ)", Op.TUPLE).rule("Tuplesel", "u.1 = e₁ ∧ … ∧ u.n = eₙ", true),
        Rule.primitive("BindEqu", "Γ ⊢ ⦉x₁ := e₁, …, xₙ := eₙ⦊.xᵢ = eᵢ", ExpressionRules::field)
            .provided("1 ≤ i ≤ n, by typing"),
        parts("u = ⦉x₁ := e₁, …, xₙ := eₙ⦊", Op.BINDING)
            .rule("BindSel", "u.x₁ = e₁ ∧ … ∧ u.xₙ = eₙ", true),
        Rule.derived("D6", "Γ † b ⊢ x = b.x", ExpressionRules::component)
            .provided("x ∈ αb; wf b" + NAMELESS),
        Rule.derived("D20", "Γ ⊢ e.x₁ = x₁ ∧ … ∧ e.xₙ = xₙ ⟹ Γ ⊢ e = θ S", ExpressionRules::theta)
            .differing("The premise Γ ⊢ S is not needed, since θ S need not satisfy S."),
        Rule.derived(
                "D18",
                "Γ ⊢ (e, u) ∈ f and Γ † y : f ⊢ y.1 = e ⇒ y.2 = u ⟹ Γ ⊢ u = f e",
                ExpressionRules::application)
            .provided("y ∉ φe ∪ φu" + NAMELESS)
            .differing("Repaired: the draft misprints y.2 = u."),
        Rule.derived(
                "D19",
                "Γ ⊢ e ∈ s and Γ ⊢ ⦉x := e⦊ ⊙ P and Γ † y : s ⊢ ⦉x := y⦊ ⊙ P ⇒ y = e ⟹ Γ ⊢ e = μ x : s | P",
                ExpressionRules::description)
            .provided("y ∉ φe ∪ ΦP" + NAMELESS)
            .differing("Repaired: the draft has no proviso."));
  }

  private static TwoWay membership(String form, Op set) {
    return new TwoWay(
        form, p -> p.op() == Op.MEMBER && p.arg(1).op() == set ? Rules.meaning(p) : null);
  }

  private static TwoWay parts(String form, Op display) {
    return new TwoWay(
        form, p -> p.op() == Op.EQUAL && p.arg(1).op() == display ? Rules.meaning(p) : null);
  }

  private static @Nullable Theorem inclusions(Term p) {
    if (p.op() != Op.EQUAL || !p.arg(0).type().isSet()) {
      return null;
    }
    Theorem meaning = Rules.meaning(p);
    Term all = meaning.conclusion().arg(1);
    List<Term> x = Variables.of(all);
    Term inLeft = Terms.member(x.get(0), p.arg(0));
    Term inRight = Terms.member(x.get(0), p.arg(1));
    Term subset = Terms.bind(Op.FORALL, x, inLeft, Terms.TRUE, inRight);
    Term superset = Terms.bind(Op.FORALL, x, inRight, Terms.TRUE, inLeft);
    Theorem same = Rules.allE(Rules.iffE(meaning, Rules.assume(p)), x);
    Theorem halves = Rules.iffE(Rules.meaning(same.conclusion()), same);
    Theorem forward =
        Rules.andI(
            Rules.allI(subset, x, Rules.andEr(halves)),
            Rules.allI(superset, x, Rules.andEl(halves)));
    Theorem both = Rules.assume(forward.conclusion());
    Theorem each = Rules.andI(Rules.allE(Rules.andEr(both), x), Rules.allE(Rules.andEl(both), x));
    Theorem members = Rules.allI(all, x, Logic.backwards(Rules.meaning(same.conclusion()), each));
    return Rules.iffI(forward, Logic.backwards(meaning, members));
  }

  private static Inference by(Sequent sequent, Equation equivalence) {
    return Inference.from(
        sequent.asks(equivalence.right()), p -> Logic.backwards(equivalence.theorem(), p));
  }

  private static Inference selection(Sequent sequent, Operands operands) {
    Term p = sequent.conclusion(Op.EQUAL, "v = (e₁, …, eₙ).i");
    require(
        p.arg(1).op() == Op.SELECT && p.arg(1).arg(0).op() == Op.TUPLE,
        "the right side selects from no tuple",
        p);
    return by(sequent, Equation.inArgument(p, 1, Equation.of(Rules.meaning(p.arg(1)))));
  }

  private static Inference field(Sequent sequent, Operands operands) {
    Term p = sequent.conclusion(Op.EQUAL, "⦉…⦊.x = e");
    require(
        p.arg(0).op() == Op.FIELD && p.arg(1).equals(Meaning.of(p.arg(0))),
        "the right side is not the component that the left selects",
        p);
    return Inference.axiom(Rules.meaning(p.arg(0)));
  }

  private static Inference component(Sequent sequent, Operands operands) {
    Term p = sequent.conclusion(Op.EQUAL, "x = b.x");
    require(
        p.arg(0).op() == Op.VARIABLE && p.arg(1).op() == Op.FIELD,
        "the conclusion is not of the form x = b.x",
        p);
    if (sequent.hypotheses().contains(p)) {
      return Inference.axiom(Rules.assume(p));
    }
    Term value = Terms.part(p.arg(1).arg(0), p.arg(1).arg(0).type().position(p.arg(1).name()));
    Term definition = Terms.equal(p.arg(0), value);
    require(
        sequent.hypotheses().contains(definition), "this is not among the paragraphs", definition);
    return Inference.axiom(
        Rules.trans(Rules.assume(definition), Rules.symm(Rules.meaning(p.arg(1)))));
  }

  private static Inference theta(Sequent sequent, Operands operands) {
    Term p = sequent.conclusion(Op.EQUAL, "e = θ S");
    require(p.arg(1).op() == Op.THETA, "the right side is not a θ", p);
    Equation binding = Equation.inArgument(p, 1, Equation.of(Rules.meaning(p.arg(1))));
    return by(sequent, binding.then(Equation.of(Rules.meaning(binding.right()))));
  }

  private static Inference application(Sequent sequent, Operands operands) {
    Term p = sequent.conclusion(Op.EQUAL, "u = f e");
    require(p.arg(1).op() == Op.APPLY, "the right side is not an application", p);
    Term u = p.arg(0);
    Term f = p.arg(1).arg(0);
    Term e = p.arg(1).arg(1);
    List<Term> y = LocalNames.fresh(sequent.variables(), List.of("y"), List.of(f.type().element()));
    Term pair = y.get(0);
    Term functional =
        Terms.implies(Terms.equal(Terms.select(pair, 1), e), Terms.equal(Terms.select(pair, 2), u));
    return Inference.from(
        sequent.asks(Terms.member(Terms.pair(e, u), f)),
        sequent.declare(y, Terms.member(pair, f)).asks(functional),
        (maps, only) -> {
          Theorem step = Rules.impE(Rules.allE(Rules.description(p.arg(1)), List.of(u)), maps);
          Term unique = step.conclusion().arg(0);
          List<Term> z = Variables.of(unique, sequent.hypotheses());
          Term other = Terms.pair(e, z.get(0));
          Theorem at = Rules.instantiate(only, new Substitution(Map.of(), Map.of(pair, other)));
          Theorem second = Rules.impE(at, Rules.meaning(Terms.select(other, 1)));
          Theorem equal = Rules.trans(Rules.symm(Rules.meaning(Terms.select(other, 2))), second);
          return Rules.symm(
              Rules.impE(step, Rules.allI(unique, z, Rules.impI(Terms.member(other, f), equal))));
        });
  }

  private static Inference description(Sequent sequent, Operands operands) {
    Term p = sequent.conclusion(Op.EQUAL, "e = μ x : s | P");
    Term mu = p.arg(1);
    require(
        mu.op() == Op.MU
            && mu.binds() == 1
            && mu.arg(2).op() == Op.BOUND
            && mu.arg(0).op() != Op.TRUE,
        "the right side is not of the form μ x : s | P",
        p);
    List<Term> e = List.of(p.arg(0));
    List<Term> atValue = mu.open(e);
    List<Term> y = LocalNames.fresh(sequent.variables(), List.of("y"), mu.head().types());
    List<Term> atOther = mu.open(y);
    Term only = Terms.implies(atOther.get(1), Terms.equal(y.get(0), e.get(0)));
    boolean constrained = mu.arg(1).op() != Op.TRUE;
    return new Inference(
        List.of(
            sequent.asks(atValue.get(0)),
            sequent.asks(atValue.get(1)),
            sequent.declare(y, Terms.TRUE).assume(atOther.get(0)).asks(only)),
        proved -> {
          Theorem step = Rules.impE(Rules.allE(Rules.description(mu), e), proved.get(0));
          step = constrained ? Rules.impE(step, proved.get(1)) : step;
          Theorem unique = constrained ? proved.get(2) : Rules.impE(proved.get(2), Rules.trueI());
          Theorem all = Rules.allI(step.conclusion().arg(0), y, Rules.impI(atOther.get(0), unique));
          return Rules.symm(Rules.impE(step, all));
        });
  }

  /** The theory whose last paragraph is the box that declares this name. */
  static Theory box(Sequent sequent, Term name) {
    for (Theory theory = sequent.theory(); theory != null; theory = theory.parent()) {
      if (name.op() == Op.CONSTANT
          && theory.kind() == Theory.Kind.BOX
          && theory.constants().contains(name.constant())) {
        return theory;
      }
    }
    throw new Refusal("", "no box declares this", name);
  }

  private static Inference generic(Sequent sequent, Operands operands) {
    Term p = sequent.conclusion(Op.MEMBER, "y[s] ∈ e");
    Term y = p.arg(0);
    Theory box = box(sequent, y);
    Theorem general = box.facts().values().iterator().next();
    Theorem fact = Rules.instantiate(general, Substitution.ofActuals(box.formals(), y.args()));
    List<Term> names =
        box.constants().stream().map(constant -> Terms.constant(constant, y.args())).toList();
    List<Term> variables = new ArrayList<>();
    for (Term name : names) {
      variables.add(Variables.fresh(name.name(), name.type(), fact.conclusion()));
    }
    Term property = abstracted(fact.conclusion(), names, variables);
    Term set =
        Terms.bind(
            Op.COMPREHENSION, variables, Terms.TRUE, property, variables.get(names.indexOf(y)));
    return Inference.from(
        sequent.asks(Terms.equal(p.arg(1), set)),
        equal -> {
          Theorem meaning = Rules.meaning(Terms.member(y, set));
          Term some = meaning.conclusion().arg(1);
          Theorem instance =
              Logic.select(Rules.andI(fact, Rules.refl(y)), Terms.instance(some, names));
          Theorem inSet = Logic.backwards(meaning, Rules.existsI(some, names, instance));
          return Logic.backwards(Rules.congruence(p, List.of(Rules.refl(y), equal)), inSet);
        });
  }

  private static Term abstracted(Term term, List<Term> names, List<Term> variables) {
    int index = names.indexOf(term);
    if (index >= 0 || term.arity() == 0) {
      return index >= 0 ? variables.get(index) : term;
    }
    return term.with(term.args().stream().map(arg -> abstracted(arg, names, variables)).toList());
  }
}
