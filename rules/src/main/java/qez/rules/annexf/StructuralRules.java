package qez.rules.annexf;

import static qez.rules.annexf.Sequent.require;

import java.util.List;
import java.util.function.Predicate;
import qez.kernel.Constant;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Refusal;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.rules.logic.Logic;
import qez.rules.logic.Variables;

/** F.3.1: assumptions, and the order and thinning of paragraphs. */
final class StructuralRules {
  private static final String ANYWHERE = "The paragraph may stand anywhere in Γ.";

  private StructuralRules() {}

  static List<Rule> all() {
    return List.of(
        Rule.primitive("AssumPred", "P ⊢ P", (sequent, operands) -> assumed(sequent))
            .differing(ANYWHERE),
        Rule.derived("AssumDefn", "x := e ⊢ x = e", StructuralRules::definition)
            .provided("x ∉ φe, by construction")
            .differing(ANYWHERE + " It may be an abbreviation of the specification."),
        assumption(
                "AssumDecl",
                "x : s ⊢ x ∈ s",
                "x ∈ s",
                x -> x.op() == Op.VARIABLE || x.op() == Op.CONSTANT)
            .provided("x ∉ φs, by construction"),
        assumption("SchemaAss", "S ⊢ S", "S", b -> b.op() == Op.BINDING)
            .provided("αS ∩ φS = ∅, by construction"),
        Rule.derived("PredConj", "P ∧ R ⊢ Q ⟺ P † R ⊢ Q", StructuralRules::conjunction)
            .taking("HYPOTHESIS [HYPOTHESIS]"),
        Rule.derived(
                "Thinl", "Γ ⊢ P ⟹ Π † Γ ⊢ P", (sequent, operands) -> thin(sequent, operands, true))
            .taking("[HYPOTHESIS]"),
        Rule.derived(
                "Thinr", "Γ ⊢ P ⟹ Γ † Π ⊢ P", (sequent, operands) -> thin(sequent, operands, false))
            .taking("[HYPOTHESIS]")
            .provided("αΠ ∩ ΦP = ∅")
            .differing("The free variables of b ⊙ P include those of b."),
        Rule.derived("Shift", "Γ₁ † Γ₂ † Π ⊢ P ⟹ Γ₁ † Π † Γ₂ ⊢ P", StructuralRules::shift)
            .taking("HYPOTHESIS")
            .provided("αΠ ∩ φΓ₂ = ∅; αΓ₂ ∩ φΠ = ∅ and αΠ ∩ αΓ₂ = ∅ by construction")
            .differing("Repaired: the two parts may not declare one name."),
        Rule.derived("D1", "Γ ⊢ P ⟹ Γ † [x] T ⊢ P", StructuralRules::thinGeneric)
            .taking("NAME[ACTUALS]")
            .provided("αT ∩ ΦP = ∅")
            .differing(
                "A theorem holds in every extension of its theory, so the goal stays as it is."));
  }

  private static Rule assumption(String name, String figure, String form, Predicate<Term> element) {
    return Rule.primitive(
            name,
            figure,
            (sequent, operands) -> {
              Term p = sequent.conclusion(Op.MEMBER, form);
              require(element.test(p.arg(0)), "the conclusion is not of the form " + form, p);
              return assumed(sequent);
            })
        .differing(ANYWHERE);
  }

  /** The conclusion is a hypothesis, or a line of a paragraph of the specification. */
  private static Inference assumed(Sequent sequent) {
    Term p = sequent.conclusion();
    if (sequent.hypotheses().contains(p)) {
      return Inference.axiom(Rules.assume(p));
    }
    for (Theory theory = sequent.theory(); theory != null; theory = theory.parent()) {
      for (Theorem fact :
          theory.formals().isEmpty() ? theory.facts().values() : List.<Theorem>of()) {
        if (Logic.operands(Op.AND, fact.conclusion()).contains(p)) {
          return Inference.axiom(Logic.select(fact, p));
        }
      }
    }
    throw new Refusal("", "the conclusion is not among the paragraphs", p);
  }

  private static Inference definition(Sequent sequent, Operands operands) {
    Term p = sequent.conclusion(Op.EQUAL, "x = e");
    Term x = p.arg(0);
    require(
        x.op() == Op.VARIABLE || x.op() == Op.CONSTANT,
        "the conclusion is not of the form x = e",
        p);
    return p.arg(1).equals(Meaning.of(x)) ? Inference.axiom(Rules.meaning(x)) : assumed(sequent);
  }

  private static Inference conjunction(Sequent sequent, Operands operands) {
    List<Term> given = operands.hypotheses();
    require(given.size() <= 2, "it joins two hypotheses, or splits one");
    if (given.size() == 2) {
      Theorem both = Rules.andI(Rules.assume(given.get(0)), Rules.assume(given.get(1)));
      return Inference.from(
          sequent.without(given.get(0)).without(given.get(1)).assume(both.conclusion()),
          use -> Rules.cut(both, use));
    }
    Term p = given.get(0);
    require(p.op() == Op.AND, "the hypothesis is not a conjunction", p);
    Theorem both = Rules.assume(p);
    return Inference.from(
        sequent.without(p).assume(p.arg(0)).assume(p.arg(1)),
        use -> Rules.cut(Rules.andEr(both), Rules.cut(Rules.andEl(both), use)));
  }

  private static Inference thin(Sequent sequent, Operands operands, boolean left) {
    List<Term> all = sequent.hypotheses();
    require(!all.isEmpty(), "there is no local paragraph");
    Term paragraph = operands.isEmpty() ? all.get(left ? 0 : all.size() - 1) : one(operands);
    for (Term x : left ? List.<Term>of() : declared(sequent, paragraph)) {
      require(
          !sequent.conclusion().mentions(x),
          x.name() + " is declared by the paragraph and is free in the conclusion",
          paragraph);
    }
    return Inference.from(sequent.without(paragraph), p -> p);
  }

  private static Inference shift(Sequent sequent, Operands operands) {
    Term paragraph = one(operands);
    List<Term> all = sequent.hypotheses();
    for (Term x : declared(sequent, paragraph)) {
      for (Term later : all.subList(all.indexOf(paragraph) + 1, all.size())) {
        require(
            !later.mentions(x),
            x.name() + " is declared by the paragraph and is free in a later one",
            later);
      }
    }
    return Inference.from(sequent.without(paragraph).assume(paragraph), p -> p);
  }

  private static Term one(Operands operands) {
    List<Term> given = operands.hypotheses();
    require(given.size() == 1, "it takes one hypothesis");
    return given.get(0);
  }

  /** The alphabet of a local paragraph: the variables on its left that no earlier one mentions. */
  private static List<Term> declared(Sequent sequent, Term paragraph) {
    if (paragraph.op() != Op.MEMBER && paragraph.op() != Op.EQUAL) {
      return List.of();
    }
    Term left = paragraph.arg(0);
    List<Term> earlier = sequent.hypotheses().subList(0, sequent.hypotheses().indexOf(paragraph));
    return (left.op() == Op.BINDING ? left.args() : List.of(left))
        .stream()
            .filter(x -> sequent.variables().contains(x) && !Variables.isFreeIn(x, earlier))
            .toList();
  }

  private static Inference thinGeneric(Sequent sequent, Operands operands) {
    Theory box = ExpressionRules.box(sequent, operands.expression());
    for (Constant declared : box.constants()) {
      require(
          !uses(sequent.conclusion(), declared),
          declared.name() + " is declared by the paragraph and is free in the conclusion");
    }
    return Inference.from(sequent, p -> p);
  }

  private static boolean uses(Term term, Constant constant) {
    return (term.op() == Op.CONSTANT && term.constant().equals(constant))
        || term.args().stream().anyMatch(arg -> uses(arg, constant));
  }
}
