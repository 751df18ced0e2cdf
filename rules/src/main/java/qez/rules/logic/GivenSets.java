package qez.rules.logic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;

/** Derived rules for given sets, each of which is empty or the whole of its type. */
public final class GivenSets {
  /** The serial number of the variables that stand for any one value of a type. */
  private static final int ANY = (1 << 30) - 1;

  private GivenSets() {}

  /** A variable of the type that no binder is ever opened at. */
  public static Term any(Type type) {
    return Terms.variable("any", ANY, type);
  }

  /** e ∈ G ⇔ any ∈ G, so that one atom says whether G is inhabited; null for that atom itself. */
  public static @Nullable Equation inhabitation(Term membership) {
    Term atom = Terms.member(any(membership.arg(0).type()), membership.arg(1));
    return atom.equals(membership)
        ? null
        : Equation.of(
            membership,
            atom,
            () -> Rules.trans(Rules.meaning(membership), Rules.symm(Rules.meaning(atom))));
  }

  /** G is its whole type, from e ∈ G. */
  public static Equation inhabited(Deferred membership) {
    Term set = membership.statement().arg(1);
    return full(
        set,
        x -> {
          Theorem some = Rules.iffE(Rules.meaning(membership.statement()), membership.theorem());
          return Logic.backwards(Rules.meaning(Terms.member(x, set)), some);
        });
  }

  /** A ℙ or × of whole types is a whole type. */
  public static Equation wholeType(Term set) {
    return full(
        set,
        x -> {
          Theorem meaning = Rules.meaning(Terms.member(x, set));
          Term claim = meaning.conclusion().arg(1);
          if (set.op() == Op.POWER) {
            List<Term> y = Variables.of(claim);
            Term instance = Terms.instance(claim, y);
            Theorem within = Rules.impI(instance.arg(0), inType(instance.arg(1)));
            return Logic.backwards(meaning, Rules.allI(claim, y, within));
          }
          Map<Term, Theorem> parts = new HashMap<>();
          for (Term part : Logic.operands(Op.AND, claim)) {
            parts.put(part, inType(part));
          }
          return Logic.backwards(meaning, Logic.assemble(claim, parts));
        });
  }

  private static Theorem inType(Term membership) {
    return Logic.fromTrue(Rules.meaning(membership));
  }

  private static Equation full(Term set, Function<Term, Theorem> holds) {
    Term whole = Terms.universe(set.type().element());
    return Equation.of(
        set,
        whole,
        () -> {
          Theorem meaning = Rules.meaning(Terms.equal(set, whole));
          Term all = meaning.conclusion().arg(1);
          List<Term> x = Variables.of(all);
          Theorem same = Rules.iffI(inType(Terms.member(x.get(0), whole)), holds.apply(x.get(0)));
          return Logic.backwards(meaning, Rules.allI(all, x, same));
        });
  }
}
