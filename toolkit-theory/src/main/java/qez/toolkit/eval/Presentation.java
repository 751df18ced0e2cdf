package qez.toolkit.eval;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theory;
import qez.kernel.Type;

/** Writes a value as a reader expects it: with sequence brackets, if it came from sequences. */
final class Presentation {
  private static final String BRACKETS = "⟨ ,, ⟩";
  private static final Set<String> SEQUENCES = Set.of(BRACKETS, "seq _", "squash");
  private static final Set<String> BAGS = Set.of("bag _", "items");

  private Presentation() {}

  /** A term that equals the value of {@code origin}, which is still to be proved. */
  static Term of(Term value, Term origin, Theory theory) {
    boolean sequences =
        uses(origin, SEQUENCES, new HashSet<>()) && !uses(origin, BAGS, new HashSet<>());
    Constant brackets = sequences ? brackets(theory) : null;
    return brackets == null ? value : fold(value, brackets);
  }

  /** Whether the term is a maplet or a sequence that is written out. */
  static boolean isWrittenOut(Term term) {
    return term.op() == Op.APPLY
        && term.arg(0).op() == Op.CONSTANT
        && (term.arg(0).name().equals(BRACKETS) || term.arg(0).name().equals("_ ↦ _"));
  }

  /** The oldest definition of that name is the toolkit's. */
  private static @Nullable Constant brackets(Theory theory) {
    Constant oldest = null;
    for (Theory at = theory; at != null; at = at.parent()) {
      for (Constant constant : at.constants()) {
        oldest = constant.name().equals(BRACKETS) ? constant : oldest;
      }
    }
    return oldest;
  }

  private static boolean uses(Term term, Set<String> names, Set<Term> seen) {
    if (!seen.add(term)) {
      return false;
    }
    if (term.op() == Op.CONSTANT) {
      Term body = term.constant().body();
      if (names.contains(term.name()) || (body != null && uses(body, names, seen))) {
        return true;
      }
    }
    return term.args().stream().anyMatch(arg -> uses(arg, names, seen));
  }

  private static Term fold(Term value, Constant brackets) {
    if (value.arity() == 0 && value.op() != Op.DISPLAY) {
      return value;
    }
    Term inside = value.with(value.args().stream().map(part -> fold(part, brackets)).toList());
    if (!isSequence(value)) {
      return inside;
    }
    Term whole = Terms.universe(value.type().element().parts().get(1));
    return Terms.apply(Terms.constant(brackets, List.of(whole)), inside);
  }

  private static boolean isSequence(Term value) {
    Type member = value.op() == Op.DISPLAY ? value.type().element() : null;
    boolean numbered =
        member != null
            && member.kind() == Type.Kind.PRODUCT
            && member.parts().size() == 2
            && member.parts().get(0).equals(Type.INTEGER);
    for (int i = 0; numbered && i < value.arity(); i++) {
      numbered = value.arg(i).arg(0).equals(Terms.number(i + 1));
    }
    return numbered;
  }
}
