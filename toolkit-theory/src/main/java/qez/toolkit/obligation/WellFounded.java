package qez.toolkit.obligation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.kernel.Theorem;

/** A relation on a measure's values in which there is no endless descent. */
interface WellFounded {
  Term less(Term smaller, Term larger);

  /** Proves an instance of {@link #less}. */
  @Nullable Theorem descends(List<Term> known, Term claim);

  /** Proves ∀ W : ℙ C | (∀ c : C | (∀ d : C | d is less than c • d ∈ W) • c ∈ W) • C ∈ ℙ W. */
  @Nullable Theorem induction(Term principle);
}
