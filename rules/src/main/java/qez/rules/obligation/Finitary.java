package qez.rules.obligation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import qez.kernel.FreeType;
import qez.kernel.Op;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.notation.typing.Checked;
import qez.rules.logic.Logic;

/**
 * States Spivey's condition for free types. For each constructor c⟪E[T]⟫ and each type T of the
 * paragraph that its domain mentions, with T as a generic parameter:
 *
 * <pre>
 * ∀ cArg • cArg ∈ E[T] ⇔ (∃ F : 𝔽 T • cArg ∈ E[F])
 * </pre>
 */
public final class Finitary {
  private static final String ARGUMENT = "Arg";

  private Finitary() {}

  public static Obligation of(Checked.FreeTypes paragraph, Operators operators) {
    Translation translation = new Translation();
    List<Term> formals = new ArrayList<>();
    for (FreeType type : paragraph.types()) {
      Term formal = Terms.formal(type.type().name());
      formals.add(formal);
      translation.replace(type.type(), formal);
    }
    List<Term> conditions = new ArrayList<>();
    for (FreeType type : paragraph.types()) {
      for (FreeType.Branch branch : type.branches()) {
        Term domain = translation.apply(branch.domain() == null ? Terms.TRUE : branch.domain());
        for (Term formal : formals) {
          if (domain.mentions(formal)) {
            conditions.add(condition(branch.constant().name(), domain, formal, operators));
          }
        }
      }
    }
    return new Obligation(
        paragraph.name() + Consistency.SUFFIX,
        paragraph.span(),
        conditions.isEmpty() ? List.of() : formals,
        Terms.and(conditions),
        true);
  }

  private static Term condition(String constructor, Term domain, Term formal, Operators operators) {
    Term argument = Terms.variable(constructor + ARGUMENT, 1, domain.type().element());
    Term part = Terms.variable("F", 1, formal.type());
    Term smaller = new Substitution(Map.of(), Map.of(formal, part)).apply(domain);
    Term finite = Terms.member(part, operators.term("𝔽 _", formal));
    Term some =
        Terms.bind(Op.EXISTS, List.of(part), finite, Terms.TRUE, Terms.member(argument, smaller));
    Term declared = Terms.member(argument, Terms.universe(argument.type()));
    Term same = Terms.same(Terms.member(argument, domain), some);
    return Terms.bind(Op.FORALL, List.of(argument), declared, Terms.TRUE, same);
  }

  /** Whether the predicate is a conjunction of constructors' conditions. */
  public static boolean isStatement(Term predicate) {
    return Logic.operands(Op.AND, predicate).stream().allMatch(Finitary::isCondition);
  }

  private static boolean isCondition(Term predicate) {
    if (predicate.op() != Op.FORALL
        || predicate.binds() != 1
        || !predicate.head().names().get(0).endsWith(ARGUMENT)
        || predicate.arg(2).op() != Op.IFF) {
      return false;
    }
    Term some = predicate.arg(2).arg(1);
    return some.op() == Op.EXISTS
        && some.arg(0).op() == Op.MEMBER
        && predicate.arg(2).arg(0).op() == Op.MEMBER
        && some.arg(0).arg(1).arity() == 1
        && parameter(predicate).op() == Op.VARIABLE;
  }

  /** The name of the constructor whose condition this is. */
  public static String constructor(Term condition) {
    String argument = condition.head().names().get(0);
    return argument.substring(0, argument.length() - ARGUMENT.length());
  }

  /** The generic parameter that stands for the free type in a condition. */
  public static Term parameter(Term condition) {
    return condition.arg(2).arg(1).arg(0).arg(1).arg(0);
  }
}
