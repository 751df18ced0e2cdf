package qez.toolkit.obligation;

import static qez.toolkit.obligation.Lists.concat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Equation;
import qez.rules.logic.Variables;
import qez.rules.obligation.Finitary;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Unfolding;

/**
 * Proves that a constructor is finitary. A property P of a set Y is of finite character if ∀ Y •
 * P(Y) ⇔ (∃ F : 𝔽 Y • P(F)). Membership of Y is such a property, and ∧, ∨ and ∀ over a finite set
 * make more of them, so the proof follows the form of the constructor's domain.
 */
final class Finiteness {
  /** The laws that say what it is to be in a container by what its members are in. */
  private static final Map<String, String> CONTAINERS =
      Map.of(
          "𝔽 _", "finset_by_members",
          "seq _", "seq_by_members",
          "iseq _", "iseq_by_members",
          "_ ⇻ _", "ffun_by_members",
          "_ ⤕ _", "finj_by_members",
          "_ ⇸ _", "pfun_by_members",
          "_ → _", "fun_by_members",
          "_ ↣ _", "inj_by_members");

  private final Deduction deduction;
  private final Term set;
  private final Term whole;

  private Finiteness(Deduction deduction, Term parameter) {
    this.deduction = deduction;
    this.set = deduction.fresh("Y", parameter.type());
    this.whole = Terms.universe(parameter.type().element());
  }

  /** One constructor's condition. */
  static @Nullable Theorem prove(Term condition, Deduction deduction) {
    Term parameter = Finitary.parameter(condition);
    Finiteness proof = new Finiteness(deduction, parameter);
    List<Term> argument = deduction.fresh(condition);
    List<Term> parts = condition.open(argument);
    Term property = Abstractions.substitute(parts.get(2).arg(0), parameter, proof.set);
    Theorem all = proof.character(deduction.root().assumptions(), property);
    return all == null
        ? null
        : Rules.allI(condition, argument, Rules.impI(parts.get(0), at(all, parameter)));
  }

  private static Theorem at(Theorem all, Term value) {
    Theorem instance = Rules.allE(all, List.of(value));
    return Rules.impE(
        instance, Objects.requireNonNull(Obvious.PURE.prove(instance.conclusion().arg(0))));
  }

  /** That the property of the set is of finite character. */
  private @Nullable Theorem character(List<Term> known, Term property) {
    if (!property.mentions(set)) {
      return law("finitary_constant", flag(property));
    }
    if (property.op() == Op.AND && !property.arg(0).mentions(set)) {
      Term guard = property.arg(0);
      Theorem rest = character(concat(known, List.of(guard)), property.arg(1));
      Theorem law = law("finitary_guard", flag(guard), family(property.arg(1)));
      return rest == null ? null : Rules.impE(law, Rules.impI(guard, rest));
    }
    if (property.op() == Op.AND || property.op() == Op.OR) {
      Theorem left = character(known, property.arg(0));
      Theorem right = left == null ? null : character(known, property.arg(1));
      String name = property.op() == Op.AND ? "finitary_and" : "finitary_or";
      Theorem law = law(name, family(property.arg(0)), family(property.arg(1)));
      return left == null || right == null ? null : Rules.impE(Rules.impE(law, left), right);
    }
    if (property.op() != Op.MEMBER || property.arg(0).mentions(set)) {
      return null;
    }
    return property.arg(1).equals(set)
        ? law("finitary_member", property.arg(0))
        : membership(known, property);
  }

  private @Nullable Theorem membership(List<Term> known, Term property) {
    Term container = property.arg(1);
    String name = CONTAINERS.get(deduction.operators().nameOf(container));
    if (name != null) {
      Equation same =
          Equation.of(
              Abstractions.instance(deduction.law(name), container.args(), property.arg(0)));
      Term shape = same.right().arg(0);
      Theorem members =
          shape.mentions(set)
              ? null
              : everyMember(concat(known, List.of(shape)), same.right().arg(1));
      Theorem guarded = law("finitary_guard", flag(shape), family(same.right().arg(1)));
      return members == null
          ? null
          : through(same, Rules.impE(guarded, Rules.impI(shape, members)));
    }
    Equation same =
        container.op() == Op.CONSTANT && container.constant().body() != null
            ? Equation.inArgument(property, 1, Equation.of(Rules.meaning(container)))
            : container.op() == Op.APPLY
                ? Unfolding.until(property, Set.of(Op.AND, Op.OR), Obvious.PURE)
                : Unfolding.membership(property);
    Theorem unfolded = same == null ? null : character(known, same.right());
    return same == null || unfolded == null ? null : through(same, unfolded);
  }

  /** For a property ∀ z : S • P, where S must be finite. */
  private @Nullable Theorem everyMember(List<Term> known, Term property) {
    List<Term> z = deduction.fresh(property);
    List<Term> parts = property.open(z);
    Theorem law =
        Abstractions.instance(
            deduction.law("finitary_all"),
            List.of(whole, Terms.universe(z.get(0).type())),
            parts.get(0).arg(1),
            Abstractions.set(List.of(z.get(0), set), parts.get(2)));
    Theorem each = character(concat(known, List.of(parts.get(0))), parts.get(2));
    Theorem finite = each == null ? null : deduction.require(known, law.conclusion().arg(0));
    if (each == null || finite == null) {
      return null;
    }
    law = Rules.impE(law, finite);
    return Rules.impE(law, Rules.allI(law.conclusion().arg(0), z, Rules.impI(parts.get(0), each)));
  }

  /** The character of an equivalence's left side, from that of its right. */
  private Theorem through(Equation same, Theorem character) {
    Equation right = Equation.of(at(character, set));
    Term some = right.right();
    List<Term> part = Variables.of(some, List.of(same.left()));
    List<Term> opened = some.open(part);
    Theorem atPart =
        Rules.instantiate(same.theorem(), new Substitution(Map.of(), Map.of(set, part.get(0))));
    List<Equation> parts =
        List.of(
            Equation.refl(opened.get(0)),
            Equation.refl(opened.get(1)),
            Equation.of(atPart).reversed());
    Theorem body = same.then(right).then(Equation.underBinder(some, part, parts)).theorem();
    Term typed = Terms.member(set, Terms.of(Op.POWER, whole));
    Term all = Terms.bind(Op.FORALL, List.of(set), typed, Terms.TRUE, body.conclusion());
    return Rules.allI(all, List.of(set), Rules.impI(typed, body));
  }

  private Theorem law(String name, Term... values) {
    return Abstractions.instance(deduction.law(name), List.of(whole), values);
  }

  private Term family(Term property) {
    return Abstractions.set(List.of(set), property);
  }

  /** The set that holds 0 just if the predicate is true. */
  private Term flag(Term predicate) {
    return Abstractions.set(List.of(deduction.fresh("n", Type.INTEGER)), predicate);
  }
}
