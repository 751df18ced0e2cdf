package qez.kernel;

import java.util.ArrayList;
import java.util.List;

/** The least theory in which a theorem holds, and the assumptions that its proof used. */
final class Basis {
  static final Basis LOGIC = new Basis(Theory.BASE, List.of());

  final Theory theory;
  final List<Assumption> assumptions;

  Basis(Theory theory, List<Assumption> assumptions) {
    this.theory = theory;
    this.assumptions = List.copyOf(assumptions);
  }

  /** Refuses theorems from theories of which neither extends the other, as after an undo. */
  Basis join(Basis other) {
    if (this == other || other == LOGIC) {
      return this;
    }
    if (this == LOGIC) {
      return other;
    }
    boolean later = theory.includes(other.theory);
    Refusal.unless(
        later || other.theory.includes(theory), "Theory", "the premises' theories have diverged");
    Basis wide = later ? this : other;
    Basis narrow = later ? other : this;
    if (wide.assumptions.containsAll(narrow.assumptions)) {
      return wide;
    }
    List<Assumption> all = new ArrayList<>(narrow.assumptions);
    all.removeAll(wide.assumptions);
    all.addAll(wide.assumptions);
    return new Basis(wide.theory, all);
  }
}
