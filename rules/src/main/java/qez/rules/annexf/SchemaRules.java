package qez.rules.annexf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;

/** F.3.6: the schema calculus. The name of a schema stands for its definition. */
final class SchemaRules {
  private static final String WELL_FORMED = "wf S, by construction";
  private static final String CARRIER =
      "Repaired: unless its signature is built from ℤ alone, b must also lie in the carrier.";
  private static final String CAPTURE = "φT ∩ (αb ∪ αS) = ∅ and φb ∩ αS = ∅, by construction";
  private static final TwoWay CONSTRUCTION = operator("b ∈ [S | P]", Op.SCHEMA);

  private SchemaRules() {}

  static List<Rule> all() {
    TwoWay asPredicate = new TwoWay("b ∈ S", SchemaRules::asPredicate);
    return List.of(
        new TwoWay("S", p -> isSchema(p) && p.arg(0).op() == Op.BINDING ? Rules.refl(p) : null)
            .rule("D8", "⦉x₁ := x₁, …, xₙ := xₙ⦊ ∈ S", true)
            .provided("αS = {x₁, …, xₙ}, by typing")
            .differing("The two are one term, so the goal stays as it is."),
        new TwoWay("u ∈ [x₁ : s₁; …; xₙ : sₙ]", SchemaRules::declarations)
            .rule("BindProd", "u.x₁ ∈ s₁ ∧ … ∧ u.xₙ ∈ sₙ", true),
        Rule.derived("SchemaMem", "Γ ⊢ b ∈ S and Γ ⊢ b ⊙ P ⟺ Γ ⊢ b ∈ [S | P]", SchemaRules::member)
            .taking("[b ∈ [S | P]]")
            .differing("b ∈ S is worked out at once, as by BindProd."),
        asPredicate.rule("D14", "b ⊙ S", false).provided(WELL_FORMED),
        asPredicate
            .rule("D15", "b ⊙ [b ⊙ S]", false)
            .provided("wf b and " + WELL_FORMED)
            .differing("Repaired: S must be well formed too, and then this is D14."),
        operator("b ∈ ¬ S", Op.SCHEMA_NOT)
            .rule("SNot", "¬ b ⊙ S", true)
            .provided(WELL_FORMED)
            .differing(CARRIER),
        operator("b ∈ (S ∧ T)", Op.SCHEMA_AND)
            .rule("SAnd", "b ⊙ S ∧ b ⊙ T", true)
            .provided(WELL_FORMED),
        operator("b ∈ (S ∨ T)", Op.SCHEMA_OR)
            .rule("Sor", "b ⊙ S ∨ b ⊙ T", true)
            .provided(WELL_FORMED)
            .differing(CARRIER),
        operator("b ∈ (S ⇒ T)", Op.SCHEMA_IMPLIES)
            .rule("SImp", "b ⊙ S ⇒ b ⊙ T", true)
            .provided(WELL_FORMED)
            .differing(CARRIER),
        operator("b ∈ (S ⇔ T)", Op.SCHEMA_IFF)
            .rule("SIff", "b ⊙ S ⇔ b ⊙ T", true)
            .provided(WELL_FORMED)
            .differing(CARRIER),
        operator("b ∈ (∃ S • T)", Op.SCHEMA_EXISTS)
            .rule("SExists", "∃ S • b ⊙ T", true)
            .provided(CAPTURE)
            .differing("Repaired: S may not capture a variable of b."),
        operator("b ∈ (∀ S • T)", Op.SCHEMA_FORALL)
            .rule("SAll", "∀ S • b ⊙ T", true)
            .provided(CAPTURE)
            .differing(CARRIER + " S may not capture a variable of b."));
  }

  private static boolean isSchema(Term p) {
    return p.op() == Op.MEMBER && p.arg(1).type().isSchema();
  }

  private static TwoWay operator(String form, Op op) {
    return new TwoWay(
        form,
        p -> {
          Equation meaning = isSchema(p) ? unfold(p, op) : null;
          return meaning == null ? null : meaning.theorem();
        });
  }

  /** What membership means for a schema with this operator, under names, strokes and a carrier. */
  private static @Nullable Equation unfold(Term p, Op op) {
    Term schema = p.arg(1);
    if (schema.op() == op) {
      return Equation.meaning(p);
    }
    if (schema.op() == Op.CARRIED) {
      Equation both = Equation.of(Rules.meaning(p));
      Equation inner = unfold(both.right().arg(1), op);
      return inner == null ? null : both.then(Equation.inArgument(both.right(), 1, inner));
    }
    Equation step =
        schema.op() == Op.DECORATE || schema.op() == Op.RENAME ? Equation.meaning(p) : null;
    if (schema.op() == Op.CONSTANT && schema.constant().body() != null) {
      step = Equation.inArgument(p, 1, Equation.of(Rules.meaning(schema)));
    }
    Equation rest = step == null ? null : unfold(step.right(), op);
    return step == null || rest == null ? null : step.then(rest);
  }

  private static @Nullable Theorem declarations(Term p) {
    return isConstrained(p) ? null : CONSTRUCTION.unfold().apply(p);
  }

  /** Whether the predicate is membership of a construction that has a constraint. */
  private static boolean isConstrained(Term p) {
    Term schema = isSchema(p) ? p.arg(1) : null;
    while (schema != null && schema.op() != Op.SCHEMA) {
      boolean renamed = schema.op() == Op.DECORATE || schema.op() == Op.RENAME;
      schema =
          renamed ? schema.arg(0) : schema.op() == Op.CONSTANT ? schema.constant().body() : null;
    }
    return schema != null && schema.arg(1).op() != Op.TRUE;
  }

  /** Upwards there are two premises, so downwards there are two conclusions, and either will do. */
  private static Inference member(Sequent sequent, Operands operands) {
    Term compact = operands.isEmpty() ? sequent.conclusion() : operands.predicate();
    if (!isConstrained(compact)) {
      return CONSTRUCTION.apply(sequent, operands);
    }
    Theorem equivalence = CONSTRUCTION.of(compact);
    Term both = equivalence.conclusion().arg(1);
    if (operands.isEmpty()) {
      return Inference.from(
          sequent.asks(both.arg(0)),
          sequent.asks(both.arg(1)),
          (declared, holds) -> Logic.backwards(equivalence, Rules.andI(declared, holds)));
    }
    Sequent.require(
        both.args().contains(sequent.conclusion()),
        "from that it gives one of these, not the conclusion",
        both.arg(0),
        both.arg(1));
    return Inference.from(
        sequent.asks(compact), p -> Logic.select(Rules.iffE(equivalence, p), sequent.conclusion()));
  }

  /** b ⊙ S is the schema as a predicate, with the components of b for its names. */
  private static @Nullable Theorem asPredicate(Term p) {
    return isSchema(p) ? Equation.inArgument(p, 0, Structures.expand(p.arg(0))).theorem() : null;
  }
}
