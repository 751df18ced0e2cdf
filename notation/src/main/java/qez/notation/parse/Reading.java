package qez.notation.parse;

import java.util.List;
import qez.notation.markup.Vocabulary;
import qez.notation.source.Diagnostic;
import qez.notation.tree.Paragraph;

/** What was read, what was wrong with it, and the vocabulary for the text that comes after it. */
public record Reading(
    List<Paragraph> paragraphs, List<Diagnostic> diagnostics, Vocabulary vocabulary) {
  public boolean hasErrors() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }

  /** The paragraphs that are not prose. */
  public List<Paragraph> formal() {
    return paragraphs.stream()
        .filter(paragraph -> !(paragraph instanceof Paragraph.Prose))
        .toList();
  }
}
