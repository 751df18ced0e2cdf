package qez.tactics.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Assumption;
import qez.kernel.Theorem;
import qez.notation.source.Span;
import qez.notation.typing.Checked;
import qez.tactics.script.Item;
import qez.tactics.script.Result;
import qez.tactics.script.Session;

/** Relates results to paragraphs: the one that each belongs to, and those that it rests on. */
public final class Foundations {
  /** A paragraph whose consistency was tried and not proved. */
  public record Doubt(String paragraph, Result.Status status) {}

  private final List<Checked> paragraphs;
  private final Map<Assumption, Doubt> doubts = new HashMap<>();

  public Foundations(Session session) {
    paragraphs = session.specification().paragraphs();
    for (Result result : session.results()) {
      Item item = result.item();
      if (item != null
          && item.kind() == Item.Kind.CONSISTENCY
          && !result.isProved()
          && session.result(item) != null) {
        note(result);
      }
    }
  }

  private void note(Result consistency) {
    Checked paragraph = paragraph(consistency);
    if (paragraph instanceof Checked.Box || paragraph instanceof Checked.FreeTypes) {
      doubts.merge(
          paragraph.after().assumption(),
          new Doubt(paragraph.name(), consistency.status()),
          (old, other) -> old.status() == Result.Status.REFUTED ? old : other);
    }
  }

  /** The paragraph in whose text the result stands; null if a command stated it. */
  public @Nullable Checked paragraph(Result result) {
    Span place = result.span();
    Checked found = null;
    Checked named = null;
    for (Checked paragraph : paragraphs) {
      Span span = paragraph.span();
      if (span.source().equals(place.source())
          && span.start() <= place.start()
          && place.start() < span.end()) {
        // An implicit ΔS comes first, and stands inside the paragraph that mentions it.
        found = paragraph;
        // The copies of a Sum module have one text, and differ in their names.
        named = result.name().startsWith(paragraph.name() + ".") ? paragraph : named;
      }
    }
    return named != null ? named : found;
  }

  /** What is in doubt about an assumption, if anything is. */
  public @Nullable Doubt doubt(Assumption assumption) {
    return doubts.get(assumption);
  }

  /** The doubtful paragraphs that the result's theorem rests on. */
  public List<Doubt> doubts(Result result) {
    Theorem theorem = result.theorem();
    Map<String, Doubt> found = new LinkedHashMap<>();
    if (theorem != null) {
      for (Assumption assumption : theorem.restsOn()) {
        Doubt doubt = doubts.get(assumption);
        if (doubt != null) {
          found.put(doubt.paragraph(), doubt);
        }
      }
    }
    return new ArrayList<>(found.values());
  }
}
