package qez.notation.typing;

import org.jspecify.annotations.Nullable;
import qez.notation.source.Span;

/** Where inference looks for a name that no local declaration gives. */
interface Globals {
  /** The specification as it stands now. */
  Specification specification();

  /** The meaning of a name. Looking may check a later paragraph, or define ΔS or ΞS. */
  default @Nullable Global find(String name, Span use) {
    return specification().lookup(name);
  }

  /** Whether the name is ΔS or ΞS, and is to be written out because no paragraph can be added. */
  default boolean expandsInPlace(String name, Span use) {
    return false;
  }

  /** Why a name that is declared somewhere cannot be used here; null if there is no such reason. */
  default @Nullable String obstacle(String name) {
    return null;
  }

  /** Whether the user has been told already that the name is not declared. */
  default boolean isKnownMissing(String name) {
    return false;
  }
}
