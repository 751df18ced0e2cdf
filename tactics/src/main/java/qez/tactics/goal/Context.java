package qez.tactics.goal;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qez.kernel.Theory;
import qez.notation.typing.Specification;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;

/** What all the goals of one proof share: the specification, and the lemmas that may be used. */
public final class Context {
  private final Specification specification;
  private final Supplier<Lemmas> source;
  private final Function<String, @Nullable Lemma> cited;
  private volatile @Nullable Lemmas lemmas;

  /**
   * The lemmas are asked for when they are first needed. {@code cited} finds those that a script
   * may name although no search uses them; they hide the others.
   */
  public Context(
      Specification specification,
      Supplier<Lemmas> source,
      Function<String, @Nullable Lemma> cited) {
    this.specification = specification;
    this.source = source;
    this.cited = cited;
  }

  public Context(Specification specification, Lemmas lemmas) {
    this(specification, () -> lemmas, name -> null);
  }

  public Specification specification() {
    return specification;
  }

  public Theory theory() {
    return specification.theory();
  }

  /** The toolkit's laws, the specification's facts, and the conjectures proved so far. */
  public Lemmas lemmas() {
    Lemmas known = lemmas;
    if (known == null) {
      known = source.get();
      lemmas = known;
    }
    return known;
  }

  /** The lemma that a script means by this name. */
  public @Nullable Lemma lemma(String name) {
    Lemma lemma = cited.apply(name);
    return lemma != null ? lemma : lemmas().find(name);
  }
}
