package qez.tactics.lemma;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;

/** The lemmas in force. Adding one makes a new collection, which shares the old one. */
public final class Lemmas {
  public static final Lemmas NONE = new Lemmas(null, null, Set.of(), List.of(), null);

  private final @Nullable Lemmas earlier;
  private final @Nullable Lemma last;
  private final Set<Constant> opaque;
  private final List<Conversion> conversions;
  private final Lemmas library;
  private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>(0);

  private Lemmas(
      @Nullable Lemmas earlier,
      @Nullable Lemma last,
      Set<Constant> opaque,
      List<Conversion> conversions,
      @Nullable Lemmas library) {
    this.earlier = earlier;
    this.last = last;
    this.opaque = opaque;
    this.conversions = conversions;
    this.library = library == null ? this : library;
  }

  public Lemmas plus(Lemma lemma) {
    return new Lemmas(this, lemma, opaque, conversions, library);
  }

  /** Makes automation reason about these abbreviations by their laws, and unfold them last. */
  public Lemmas withOpaque(Collection<Constant> constants) {
    Set<Constant> all = new HashSet<>(opaque);
    all.addAll(constants);
    return new Lemmas(this, null, Set.copyOf(all), conversions, library);
  }

  public boolean isOpaque(Constant constant) {
    return opaque.contains(constant);
  }

  /** Gives automation these conversions, in place of any that it had. */
  public Lemmas withConversions(List<Conversion> all) {
    return new Lemmas(this, null, opaque, List.copyOf(all), library);
  }

  public List<Conversion> conversions() {
    return conversions;
  }

  /** The same lemmas as a library: indexed once for all that extend it, and not a user's own. */
  public Lemmas asLibrary() {
    return new Lemmas(this, null, opaque, conversions, null);
  }

  /** The latest library that these lemmas extend. */
  public Lemmas library() {
    return library;
  }

  /** The latest lemma of that name. */
  public @Nullable Lemma find(String name) {
    for (Lemmas at = this; at != null; at = at.earlier) {
      if (at.last != null && at.last.name().equals(name)) {
        return at.last;
      }
    }
    return null;
  }

  /** Every lemma, oldest first. */
  public List<Lemma> all() {
    return since(null);
  }

  /** The lemmas added to the library, oldest first. */
  public List<Lemma> own() {
    return since(library);
  }

  private List<Lemma> since(@Nullable Lemmas start) {
    List<Lemma> lemmas = new ArrayList<>();
    for (Lemmas at = this; at != null && at != start; at = at.earlier) {
      if (at.last != null) {
        lemmas.add(at.last);
      }
    }
    Collections.reverse(lemmas);
    return lemmas;
  }

  /** An index or the like that depends on these lemmas alone, made at its first use and kept. */
  public <T> T derived(Class<T> kind, Function<Lemmas, T> make) {
    Object known = derived.get(kind);
    if (known == null) {
      T made = make.apply(this);
      known = derived.putIfAbsent(kind, made);
      if (known == null) {
        return made;
      }
    }
    return kind.cast(known);
  }
}
