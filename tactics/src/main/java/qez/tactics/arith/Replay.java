package qez.tactics.arith;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;

/** Turns the certificates of one solver into theorems, and remembers those that it has made. */
final class Replay {
  private record Side(Term literal, boolean reversed) {}

  private final Map<Side, Theorem> literals = new HashMap<>();
  private final IdentityHashMap<Reason, Theorem> derived = new IdentityHashMap<>();

  Theorem prove(Reason reason) {
    if (reason instanceof Reason.Assumed assumed) {
      return literals.computeIfAbsent(
          new Side(assumed.literal(), assumed.reversed()), Replay::read);
    }
    Theorem known = derived.get(reason);
    if (known == null) {
      known =
          Inequalities.tighten(
              reason instanceof Reason.Product product
                  ? Inequalities.multiply(prove(product.left()), prove(product.right()))
                  : add((Reason.Sum) reason));
      derived.put(reason, known);
    }
    return known;
  }

  private static Theorem read(Side side) {
    Theorem literal = Rules.assume(side.literal);
    return Inequalities.tighten(Inequalities.fact(side.reversed ? Rules.symm(literal) : literal));
  }

  private Theorem add(Reason.Sum sum) {
    List<BigInteger> multipliers = sum.multipliers();
    Theorem total = Inequalities.scale(multipliers.get(0), prove(sum.parts().get(0)));
    for (int i = 1; i < multipliers.size(); i++) {
      total =
          Inequalities.add(
              total, Inequalities.scale(multipliers.get(i), prove(sum.parts().get(i))));
    }
    return total;
  }
}
