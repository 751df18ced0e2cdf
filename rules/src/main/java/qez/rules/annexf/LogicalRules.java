package qez.rules.annexf;

import static qez.rules.annexf.Sequent.require;

import java.util.List;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Logic;

/** F.3.3 and F.3.4: the connectives and the quantifiers. */
final class LogicalRules {
  private static final String AT_ONCE =
      "b is given as a value for each variable, and b ⊙ P and b ∈ S are worked out at once.";

  private LogicalRules() {}

  static List<Rule> all() {
    return List.of(
        Rule.primitive(
            "AndI",
            "Γ ⊢ P and Γ ⊢ Q ⟹ Γ ⊢ P ∧ Q",
            (sequent, operands) -> {
              Term p = sequent.conclusion(Op.AND, "P ∧ Q");
              return Inference.from(sequent.asks(p.arg(0)), sequent.asks(p.arg(1)), Rules::andI);
            }),
        Rule.primitive(
                "AndEr",
                "Γ ⊢ P ∧ Q ⟹ Γ ⊢ P",
                (sequent, operands) ->
                    Inference.from(
                        sequent.asks(Terms.and(sequent.conclusion(), operands.predicate())),
                        Rules::andEr))
            .taking("Q"),
        Rule.primitive(
                "AndEl",
                "Γ ⊢ P ∧ Q ⟹ Γ ⊢ Q",
                (sequent, operands) ->
                    Inference.from(
                        sequent.asks(Terms.and(operands.predicate(), sequent.conclusion())),
                        Rules::andEl))
            .taking("P"),
        Rule.primitive(
            "OrIr",
            "Γ ⊢ P ⟹ Γ ⊢ P ∨ Q",
            (sequent, operands) -> {
              Term p = sequent.conclusion(Op.OR, "P ∨ Q");
              return Inference.from(sequent.asks(p.arg(0)), q -> Rules.orIr(q, p.arg(1)));
            }),
        Rule.primitive(
            "OrIl",
            "Γ ⊢ Q ⟹ Γ ⊢ P ∨ Q",
            (sequent, operands) -> {
              Term p = sequent.conclusion(Op.OR, "P ∨ Q");
              return Inference.from(sequent.asks(p.arg(1)), q -> Rules.orIl(p.arg(0), q));
            }),
        Rule.primitive("OrE", "Γ ⊢ P ∨ Q and Γ † P ⊢ R and Γ † Q ⊢ R ⟹ Γ ⊢ R", LogicalRules::cases)
            .taking("P ∨ Q"),
        Rule.primitive(
            "impI",
            "Γ † P ⊢ Q ⟹ Γ ⊢ P ⇒ Q",
            (sequent, operands) -> {
              Term p = sequent.conclusion(Op.IMPLIES, "P ⇒ Q");
              return Inference.from(
                  sequent.assume(p.arg(0)).asks(p.arg(1)), q -> Rules.impI(p.arg(0), q));
            }),
        Rule.primitive(
                "impE",
                "Γ ⊢ P and Γ ⊢ P ⇒ Q ⟹ Γ ⊢ Q",
                (sequent, operands) -> {
                  Term p = operands.predicate();
                  Sequent implication = sequent.asks(Terms.implies(p, sequent.conclusion()));
                  return Inference.from(
                      sequent.asks(p), implication, (q, step) -> Rules.impE(step, q));
                })
            .taking("P"),
        Rule.primitive(
            "falseE",
            "Γ ⊢ false ⟹ Γ ⊢ P",
            (sequent, operands) ->
                Inference.from(
                    sequent.asks(Terms.FALSE), q -> Rules.falseE(q, sequent.conclusion()))),
        Rule.primitive(
            "notE",
            "Γ † ¬ P ⊢ false ⟹ Γ ⊢ P",
            (sequent, operands) -> {
              Term p = sequent.conclusion();
              return Inference.from(
                  sequent.assume(Terms.not(p)).asks(Terms.FALSE), q -> Rules.notE(p, q));
            }),
        new TwoWay("¬ P", p -> p.op() == Op.NOT ? Rules.meaning(p) : null)
            .rule("notDef", "P ⇒ false", true),
        Rule.derived(
            "falseDef",
            "Γ ⊢ false ⇒ P",
            (sequent, operands) -> {
              Term p = sequent.conclusion(Op.IMPLIES, "false ⇒ P");
              require(p.arg(0).op() == Op.FALSE, "the left of the implication is not false", p);
              return Inference.axiom(
                  Rules.impI(Terms.FALSE, Rules.falseE(Rules.assume(Terms.FALSE), p.arg(1))));
            }),
        Rule.derived(
            "trueDef",
            "Γ ⊢ P ⇒ true",
            (sequent, operands) -> {
              Term p = sequent.conclusion(Op.IMPLIES, "P ⇒ true");
              require(p.arg(1).op() == Op.TRUE, "the right of the implication is not true", p);
              return Inference.axiom(Rules.impI(p.arg(0), Rules.trueI()));
            }),
        new TwoWay("P ⇔ Q", p -> p.op() == Op.IFF ? Rules.meaning(p) : null)
            .rule("iffDef", "(P ⇒ Q) ∧ (Q ⇒ P)", true),
        Rule.primitive("AllI", "Γ † S ⊢ P ⟹ Γ ⊢ ∀ S • P", LogicalRules::generalise)
            .differing("A variable whose name is taken is given another."),
        Rule.primitive("AllE", "Γ ⊢ ∀ S • P and Γ ⊢ b ∈ S ⟹ Γ ⊢ b ⊙ P", LogicalRules::specialise)
            .taking("∀ S • P with VALUE, ...")
            .differing(AT_ONCE),
        Rule.primitive("ExistsI", "Γ ⊢ b ⊙ P and Γ ⊢ b ∈ S ⟹ Γ ⊢ ∃ S • P", LogicalRules::exhibit)
            .taking("with VALUE, ...")
            .differing(AT_ONCE),
        Rule.primitive("ExistsE", "Γ ⊢ ∃ S • P and Γ † S † P ⊢ Q ⟹ Γ ⊢ Q", LogicalRules::choose)
            .taking("∃ S • P")
            .provided("αS ∩ ΦQ = ∅")
            .differing("Repaired: the draft has no proviso."));
  }

  private static Inference cases(Sequent sequent, Operands operands) {
    Term either = operands.predicate();
    require(either.op() == Op.OR, "this is not a disjunction", either);
    return new Inference(
        List.of(sequent.asks(either), sequent.assume(either.arg(0)), sequent.assume(either.arg(1))),
        proved -> Rules.orE(proved.get(0), proved.get(1), proved.get(2)));
  }

  /** The theorem, with the paragraphs that {@link Sequent#declare} makes taken from the whole. */
  private static Theorem from(Theorem whole, List<Term> parts, Theorem use) {
    Theorem result = use;
    for (Term part : parts) {
      result = Rules.cut(Logic.select(whole, part), result);
    }
    return result;
  }

  private static Inference generalise(Sequent sequent, Operands operands) {
    Term all = sequent.conclusion(Op.FORALL, "∀ S • P");
    List<Term> fresh = sequent.fresh(all);
    List<Term> parts = all.open(fresh);
    return Inference.from(
        sequent.declare(fresh, parts.get(0)).assume(parts.get(1)).asks(parts.get(2)),
        q -> {
          Theorem body = parts.get(1).op() == Op.TRUE ? q : Rules.impI(parts.get(1), q);
          Term declaration = parts.get(0);
          body = from(Rules.assume(declaration), Logic.operands(Op.AND, declaration), body);
          return Rules.allI(
              all, fresh, declaration.op() == Op.TRUE ? body : Rules.impI(declaration, body));
        });
  }

  /** b ∈ S, for a binder's declaration and constraint at the values of b. */
  private static Term range(List<Term> parts) {
    return parts.get(1).op() == Op.TRUE ? parts.get(0) : Terms.and(parts.get(0), parts.get(1));
  }

  private static Inference specialise(Sequent sequent, Operands operands) {
    Term all = operands.predicate();
    require(all.op() == Op.FORALL, "this is not a ∀", all);
    List<Term> values = operands.values(all.head().types());
    List<Term> parts = all.open(values);
    require(
        parts.get(2).equals(sequent.conclusion()),
        "at those values it gives not the conclusion, but",
        parts.get(2));
    return Inference.from(
        sequent.asks(all),
        sequent.asks(range(parts)),
        (general, inRange) -> {
          Theorem result = Rules.allE(general, values);
          for (Term condition : parts.subList(0, 2)) {
            result =
                condition.op() == Op.TRUE
                    ? result
                    : Rules.impE(result, Logic.select(inRange, condition));
          }
          return result;
        });
  }

  private static Inference exhibit(Sequent sequent, Operands operands) {
    Term some = sequent.conclusion(Op.EXISTS, "∃ S • P");
    List<Term> values = operands.values(some.head().types());
    List<Term> parts = some.open(values);
    return Inference.from(
        sequent.asks(parts.get(2)),
        sequent.asks(range(parts)),
        (body, inRange) ->
            Rules.existsI(
                some,
                values,
                Logic.select(Rules.andI(inRange, body), Terms.instance(some, values))));
  }

  private static Inference choose(Sequent sequent, Operands operands) {
    Term some = operands.predicate();
    require(some.op() == Op.EXISTS, "this is not an ∃", some);
    for (Term x : sequent.conclusion().freeVariables()) {
      require(
          !some.head().names().contains(x.name()),
          x.name() + " is declared by the quantifier and is free in the conclusion");
    }
    List<Term> fresh = sequent.fresh(some);
    List<Term> parts = some.open(fresh);
    Sequent use = sequent.declare(fresh, parts.get(0)).assume(parts.get(1)).assume(parts.get(2));
    List<Term> added =
        use.hypotheses().subList(sequent.hypotheses().size(), use.hypotheses().size());
    Theorem instance = Rules.assume(Terms.instance(some, fresh));
    return Inference.from(
        sequent.asks(some),
        use,
        (exists, q) -> Rules.existsE(exists, fresh, from(instance, added, q)));
  }
}
