package qez.notation.typing;

import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Span;

/**
 * The places at which a printed term leaves out a type that its context may not fix, as in {@code #
 * ∅}. Each gets a span of its own, so that an error on reading the tree back tells which it was.
 */
final class Omissions {
  private final Set<Integer> explicit;
  private final IdentityHashMap<Span, Integer> sites = new IdentityHashMap<>(4);
  private int count;

  /** The places are numbered as they are met; the given ones are to be written out. */
  Omissions(Set<Integer> explicit) {
    this.explicit = explicit;
  }

  /** The span for the next place; null if the type must be written there. */
  @Nullable Span next() {
    int site = count++;
    if (explicit.contains(site)) {
      return null;
    }
    Span span = new Span(Span.NONE.source(), 0, 0);
    sites.put(span, site);
    return span;
  }

  boolean areSafe() {
    return sites.isEmpty();
  }

  /** The number of the place; negative if the span is not one of theirs. */
  int siteAt(Span span) {
    return sites.getOrDefault(span, -1);
  }
}
