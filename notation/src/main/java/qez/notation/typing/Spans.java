package qez.notation.typing;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.notation.source.Span;

/**
 * Where a paragraph's applications and μ terms were written. Terms are told apart by identity, as
 * they stand in the paragraph: opening a binder copies its parts, and the copies have no place.
 */
public final class Spans {
  private final IdentityHashMap<Term, Span> places = new IdentityHashMap<>(4);

  Spans() {}

  void put(Term term, Span span) {
    places.put(term, span);
  }

  /** Null for any other term. */
  public @Nullable Span of(Term term) {
    return places.get(term);
  }
}
