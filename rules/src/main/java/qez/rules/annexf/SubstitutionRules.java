package qez.rules.annexf;

import static qez.rules.annexf.Sequent.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Refusal;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Variables;

/** F.3.2 and the substitution rules of F.3.5: equality, and bindings as paragraphs. */
final class SubstitutionRules {
  private static final String AS_LET = "b ⊙ t is written with `let`.";

  private SubstitutionRules() {}

  static List<Rule> all() {
    return List.of(
        Rule.primitive("Refl", "Γ ⊢ e = e", SubstitutionRules::reflexive),
        Rule.primitive(
            "Symm",
            "Γ ⊢ u = e ⟹ Γ ⊢ e = u",
            (sequent, operands) -> {
              Term p = sequent.conclusion(Op.EQUAL, "e = u");
              return Inference.from(sequent.asks(Terms.equal(p.arg(1), p.arg(0))), Rules::symm);
            }),
        Rule.primitive(
                "Trans", "Γ † u = e ⊢ v = e ⟹ Γ † u = e ⊢ v = u", SubstitutionRules::transitive)
            .taking("[HYPOTHESIS]"),
        Rule.derived(
                "UseBind",
                "Γ † b ⊢ P ⟺ Γ ⊢ b ⊙ P",
                (sequent, operands) -> bind(sequent, operands, false))
            .taking("[VARIABLE...]")
            .differing(AS_LET + " Given variables, the rule moves their definitions into a `let`."),
        equation("EquBind", "Γ † b ⊢ u = e ⟺ Γ ⊢ u = b ⊙ e", "αb ∩ φu = ∅"),
        equation("D7b", "Γ † b ⊢ u = e ⟺ Γ ⊢ u = b ⊙ e", "αb ∩ φu = ∅"),
        equation("Usedef", "Γ ⊢ v = ⦉x := u⦊ ⊙ e ⟺ Γ † x := u ⊢ v = e", "x ∉ φv"),
        new TwoWay("b ⊙ P", SubstitutionRules::substituted)
            .rule("Subst", "P with the values of b for its names", true)
            .differing(
                "Not named in F.3, which carries out substitution silently by F.6. It also takes"
                    + " u = b ⊙ e."));
  }

  private static Rule equation(String name, String figure, String proviso) {
    return Rule.derived(name, figure, (sequent, operands) -> bind(sequent, operands, true))
        .taking("[VARIABLE...]")
        .provided(proviso)
        .differing(AS_LET);
  }

  private static Inference reflexive(Sequent sequent, Operands operands) {
    Term p = sequent.conclusion(Op.EQUAL, "e = e");
    require(p.arg(0).equals(p.arg(1)), "the two sides differ", p);
    return Inference.axiom(Rules.refl(p.arg(0)));
  }

  private static Inference transitive(Sequent sequent, Operands operands) {
    Term p = sequent.conclusion(Op.EQUAL, "v = u");
    List<Term> candidates = operands.isEmpty() ? sequent.hypotheses() : operands.hypotheses();
    for (int i = candidates.size() - 1; i >= 0; i--) {
      Term given = candidates.get(i);
      if (given.op() == Op.EQUAL && given.arg(0).equals(p.arg(1))) {
        return Inference.from(
            sequent.asks(Terms.equal(p.arg(0), given.arg(1))),
            q -> Rules.trans(q, Rules.symm(Rules.assume(given))));
      }
    }
    throw new Refusal("", "no hypothesis is an equation with this on its left", p.arg(1));
  }

  private static Inference bind(Sequent sequent, Operands operands, boolean equation) {
    Term p = equation ? sequent.conclusion(Op.EQUAL, "u = e") : sequent.conclusion();
    return operands.isEmpty()
        ? open(sequent, equation)
        : close(sequent, operands.variables(), p, equation);
  }

  /** ⊢ P ⇔ P with the values in place, where the let is all of P or the right of an equation. */
  private static Equation carriedOut(Term p, boolean equation) {
    Term let = equation ? p.arg(1) : p;
    require(let.op() == Op.LET && Meaning.of(let) != null, "this is not a let", let);
    Equation value = Equation.of(Rules.meaning(let));
    return equation ? Equation.inArgument(p, 1, value) : value;
  }

  private static @Nullable Theorem substituted(Term p) {
    boolean equation = p.op() == Op.EQUAL;
    return (equation ? p.arg(1) : p).op() == Op.LET ? carriedOut(p, equation).theorem() : null;
  }

  private static Inference open(Sequent sequent, boolean equation) {
    Term p = sequent.conclusion();
    Equation unfolded = carriedOut(p, equation);
    Term let = equation ? p.arg(1) : p;
    List<Term> fresh = sequent.fresh(let);
    List<Term> parts = let.open(fresh);
    Map<Term, Term> values = new HashMap<>();
    Logic.operands(Op.AND, parts.get(0))
        .forEach(definition -> values.put(definition.arg(0), definition.arg(1)));
    Term body = equation ? Terms.equal(p.arg(0), parts.get(2)) : parts.get(2);
    return Inference.from(
        sequent.declare(fresh, parts.get(0)).asks(body),
        q -> {
          Theorem result = Rules.instantiate(q, new Substitution(Map.of(), values));
          for (Term x : fresh) {
            result = Rules.cut(Rules.refl(Objects.requireNonNull(values.get(x))), result);
          }
          return Logic.backwards(unfolded.theorem(), result);
        });
  }

  private static Inference close(Sequent sequent, List<Term> variables, Term p, boolean equation) {
    List<Term> definitions = new ArrayList<>();
    Sequent rest = sequent.forget(variables);
    for (Term x : variables) {
      Term definition =
          sequent.hypotheses().stream()
              .filter(
                  h ->
                      h.op() == Op.EQUAL
                          && h.arg(0).equals(x)
                          && !Variables.anyFreeIn(variables, h.arg(1)))
              .findFirst()
              .orElseThrow(() -> new Refusal("", "no paragraph defines " + x.name()));
      require(
          !equation || !p.arg(0).mentions(x),
          x.name() + " is defined by the binding and is free on the left",
          p);
      definitions.add(definition);
      rest = rest.without(definition);
    }
    for (Term hypothesis : rest.hypotheses()) {
      require(
          !Variables.anyFreeIn(variables, hypothesis),
          "another paragraph uses the binding",
          hypothesis);
    }
    Term let =
        Terms.bind(Op.LET, variables, Terms.and(definitions), Terms.TRUE, equation ? p.arg(1) : p);
    Term folded = equation ? Terms.equal(p.arg(0), let) : let;
    List<Equation> values = definitions.stream().map(Rules::assume).map(Equation::of).toList();
    Equation same = carriedOut(folded, equation).then(Logic.replace(p, values).reversed());
    return Inference.from(rest.asks(folded), q -> Rules.iffE(same.theorem(), q));
  }
}
