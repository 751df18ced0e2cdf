package qez.toolkit.eval;

import static java.util.Objects.requireNonNull;
import static qez.kernel.Integers.A;
import static qez.kernel.Integers.B;
import static qez.kernel.Integers.C;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qez.kernel.Axiom;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.tactics.arith.Arithmetic;

/** The facts a ≤ x and x ≤ b, for an unknown x and literals a and b. */
record Range(Term unknown, Deferred lower, Deferred upper) {
  /** The least range among the facts, unless all are too wide. */
  static @Nullable Range narrowest(Branch branch) {
    Map<Term, Deferred> lower = new HashMap<>();
    Map<Term, Deferred> upper = new HashMap<>();
    for (Deferred fact : branch.facts()) {
      if (fact.statement().op() == Op.MEMBER && Arithmetic.isAtom(fact.statement())) {
        if (side(fact, 0).op() == Op.NUMBER) {
          lower.merge(
              side(fact, 1), fact, (a, b) -> limit(a, 0).compareTo(limit(b, 0)) > 0 ? a : b);
        } else if (side(fact, 1).op() == Op.NUMBER) {
          upper.merge(
              side(fact, 0), fact, (a, b) -> limit(a, 1).compareTo(limit(b, 1)) < 0 ? a : b);
        }
      }
    }
    Range best = null;
    for (Term unknown : branch.unknowns) {
      Deferred from = lower.get(unknown);
      Deferred to = upper.get(unknown);
      Range range = from == null || to == null ? null : new Range(unknown, from, to);
      if (range != null && range.size() < (best == null ? Search.WIDEST + 1 : best.size())) {
        best = range;
      }
    }
    return best;
  }

  private static Term side(Deferred atMost, int position) {
    return atMost.statement().arg(0).arg(position);
  }

  private static BigInteger limit(Deferred atMost, int position) {
    return side(atMost, position).number();
  }

  /** The number of values, or one more than a search takes. */
  int size() {
    BigInteger size = limit(upper, 1).subtract(limit(lower, 0)).add(BigInteger.ONE);
    return size.max(BigInteger.ZERO).min(BigInteger.valueOf(Search.WIDEST + 1L)).intValue();
  }

  private Term isAt(int offset) {
    return Terms.equal(unknown, Terms.number(limit(lower, 0).add(BigInteger.valueOf(offset))));
  }

  @Nullable Supplier<Theorem> enumerate(Search search, Branch branch) {
    branch.remove(lower);
    branch.remove(upper);
    Iterable<Term> values = () -> IntStream.range(0, size()).mapToObj(this::isAt).iterator();
    Map<Term, Supplier<Theorem>> proofs = search.cases(branch, values);
    if (proofs == null) {
      return null;
    }
    return () -> {
      Theorem above = lower.theorem();
      for (Term value : values) {
        above = raise(above, requireNonNull(proofs.get(value)).get());
      }
      Map<Term, Term> three =
          Map.of(A, above.conclusion().arg(0).arg(0), B, unknown, C, side(upper, 1));
      Theorem chain = Steps.instantiate(Rules.axiom(Axiom.ORDER_TRANSITIVE), three);
      Theorem wrong = Rules.impE(Rules.impE(chain, above), upper.theorem());
      return Rules.iffE(Rules.meaning(wrong.conclusion()), wrong);
    };
  }

  /** k + 1 ≤ x, from k ≤ x and x = k ⊢ false. */
  private Theorem raise(Theorem above, Theorem notThere) {
    Term k = above.conclusion().arg(0).arg(0);
    Theorem absurdity = Rules.cut(Arithmetic.trichotomy(unknown, k), notThere);
    Theorem greater = Rules.cut(above, Rules.notI(Integers.atMost(unknown, k), absurdity));
    Theorem discrete =
        Steps.instantiate(Rules.axiom(Axiom.ORDER_DISCRETE), Map.of(A, unknown, B, k));
    Theorem next = Rules.iffE(discrete, greater);
    Term pair = next.conclusion().arg(0);
    return Steps.moveMember(
        Equation.inArgument(pair, 0, Equation.of(Rules.meaning(pair.arg(0)))).theorem(), next);
  }
}
