package qez.tactics.lemma;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.rules.logic.Equation;

/**
 * A family of rewrite rules that no one lemma can state, such as one for displays of any length.
 */
public interface Conversion {
  /**
   * One step of rewriting at the top of a term whose arguments are in normal form, if any applies.
   *
   * @param normalizer gives normal forms, without conversions
   */
  @Nullable Equation apply(Term term, Lemmas lemmas, Function<Term, Equation> normalizer);
}
