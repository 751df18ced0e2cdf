package qez.toolkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.notation.typing.Global;
import qez.notation.typing.Specification;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;
import qez.toolkit.snapshot.Snapshot;

/** The mathematical toolkit, as the build proved it: its definitions and its laws. */
public final class Toolkit {
  /** Loads the toolkit when it is first wanted. */
  private static final class Standard {
    static final Toolkit TOOLKIT = load();
  }

  private final Snapshot snapshot;
  private @Nullable Lemmas lemmas;

  private Toolkit(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  public static Toolkit standard() {
    return Standard.TOOLKIT;
  }

  private static Toolkit load() {
    byte[] bytes = ToolkitText.resource(Snapshot.RESOURCE);
    if (bytes == null) {
      throw new IllegalStateException("the toolkit has not been built: run mvn package");
    }
    try {
      return new Toolkit(Snapshot.read(bytes));
    } catch (IOException damaged) {
      throw new UncheckedIOException("the toolkit's snapshot is damaged: build again", damaged);
    }
  }

  /** The specification that every document extends. */
  public Specification specification() {
    return snapshot.specification();
  }

  /** The laws, which are read when they are first asked for. */
  public synchronized Lemmas lemmas() {
    if (lemmas == null) {
      Lemmas all = Lemmas.NONE;
      try {
        Snapshot.Laws laws = snapshot.laws();
        for (Lemma law : laws.all()) {
          all = all.plus(law);
        }
        lemmas = laws.cues().attachTo(Conversions.library(all, specification()));
      } catch (IOException damaged) {
        throw new UncheckedIOException("the toolkit's snapshot is damaged: build again", damaged);
      }
    }
    return lemmas;
  }

  /**
   * One of the toolkit's constants, such as {@code _ ∪ _}.
   *
   * @throws IllegalArgumentException if it has none of that name
   */
  public Constant constant(String name) {
    Global global = specification().lookup(name);
    Constant constant = global == null ? null : global.constant();
    if (constant == null) {
      throw new IllegalArgumentException("the toolkit has no constant " + name);
    }
    return constant;
  }
}
