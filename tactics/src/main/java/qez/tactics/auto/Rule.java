package qez.tactics.auto;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Type;
import qez.rules.logic.Deferred;
import qez.tactics.simp.Normalizer;
import qez.tactics.solver.Node;

/** Something that holds for all values of some variables. */
interface Rule {
  List<Term> variables();

  /** The type variables that may be given types. */
  Set<Type> types();

  /** What an instance rules out, by which one that would add nothing is recognised. */
  Pattern failure();

  List<Trigger> triggers();

  /** The quantifier that must be false for the rule to hold, if there is one. */
  @Nullable Node guard();

  /** Whether an instance can be made from these values and types. */
  boolean accepts(Substitution values);

  /** An instance, as the solver takes it. */
  Deferred at(Substitution values, Normalizer normalizer);
}
