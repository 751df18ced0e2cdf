package qez.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The last step of a proof, as a record for export; no rule reads it.
 *
 * @param premises the rule's theorems, in the order of its parameters
 * @param terms the rule's terms, in the order of its parameters, with a list spread out
 * @param substitution that of {@link Rules#instantiate}
 */
public record Derivation(
    Rule rule, List<Theorem> premises, List<Term> terms, @Nullable Substitution substitution) {

  /** The methods of {@link Rules}, and the ways in which a {@link Theory} gives theorems. */
  public enum Rule {
    ASSUME,
    CUT,
    INSTANTIATE,
    TRUE_I,
    FALSE_E,
    AND_I,
    AND_ER,
    AND_EL,
    OR_IR,
    OR_IL,
    OR_E,
    IMP_I,
    IMP_E,
    NOT_I,
    NOT_E,
    ABSURD,
    IFF_I,
    IFF_E,
    ALL_I,
    ALL_E,
    EXISTS_I,
    EXISTS_E,
    REFL,
    SYMM,
    TRANS,
    CONGRUENCE,
    BINDER_CONGRUENCE,
    MEANING,
    DESCRIPTION,
    AXIOM,
    FACT,
    SNAPSHOT,
    UNPROVED,
    /** The proof was checked, and then let go by {@link Theorem#withoutProof}. */
    FORGOTTEN
  }
}
