package qez.tactics.solver;

import java.util.Collection;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qez.kernel.Theorem;
import qez.rules.logic.Interrupted;

/** A disjunction of literals. Its theorem is false, with their opposites as hypotheses. */
final class Clause {
  final int[] literals;
  private final Supplier<Theorem> proof;
  private @Nullable Theorem theorem;

  Clause(Supplier<Theorem> proof, int... literals) {
    this.literals = literals;
    this.proof = proof;
  }

  /** The clause that not all of these literals hold. */
  static Clause denying(Collection<Integer> premises, Supplier<Theorem> proof) {
    int[] literals = new int[premises.size()];
    int size = 0;
    for (int premise : premises) {
      literals[size++] = premise ^ 1;
    }
    return new Clause(proof, literals);
  }

  Theorem theorem() {
    Theorem known = theorem;
    if (known == null) {
      Interrupted.check();
      known = proof.get();
      theorem = known;
    }
    return known;
  }
}
