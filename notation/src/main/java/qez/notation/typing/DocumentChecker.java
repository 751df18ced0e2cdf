package qez.notation.typing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import qez.notation.parse.Reading;
import qez.notation.source.Diagnostic;
import qez.notation.source.Source;
import qez.notation.tree.Paragraph;

/** Checks a document section by section. The reader has put parents before their children. */
final class DocumentChecker {
  /** Diagnostics go by file, in the order in which the files were met, and then by place. */
  private static final class TextOrder implements Comparator<Diagnostic> {
    final Map<Source, Integer> ranks = new HashMap<>();

    void meet(Source source) {
      ranks.putIfAbsent(source, ranks.size());
    }

    @Override
    public int compare(Diagnostic one, Diagnostic other) {
      int first = ranks.getOrDefault(one.span().source(), -1);
      int second = ranks.getOrDefault(other.span().source(), -1);
      return first != second ? first - second : one.span().start() - other.span().start();
    }
  }

  private final Reading reading;
  private final List<Diagnostic> diagnostics;
  private final List<Checked> added = new ArrayList<>();
  private final List<Paragraph> waiting = new ArrayList<>();
  private final Set<String> unread;
  private Specification specification;

  DocumentChecker(Specification specification, Reading reading) {
    this.specification = specification;
    this.reading = reading;
    this.unread = Unread.words(reading);
    this.diagnostics = new ArrayList<>(reading.diagnostics());
  }

  Extension check() {
    TextOrder order = new TextOrder();
    for (Paragraph paragraph : reading.paragraphs()) {
      order.meet(paragraph.span().source());
      if (paragraph instanceof Paragraph.Section header) {
        checkWaiting();
        specification = specification.with(specification.sections().open(header, diagnostics));
      } else if (!(paragraph instanceof Paragraph.Prose
          || paragraph instanceof Paragraph.Template)) {
        waiting.add(paragraph);
      }
    }
    checkWaiting();
    for (Diagnostic diagnostic : diagnostics) {
      order.meet(diagnostic.span().source());
    }
    diagnostics.sort(order);
    return new Extension(specification, List.copyOf(added), List.copyOf(diagnostics));
  }

  private void checkWaiting() {
    specification = new Agenda(specification, waiting, unread, added, diagnostics).run();
    waiting.clear();
  }
}
