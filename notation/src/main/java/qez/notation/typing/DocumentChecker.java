package qez.notation.typing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.notation.parse.Reading;
import qez.notation.source.Diagnostic;
import qez.notation.source.Source;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;

/** Checks a document section by section, each after its parents. */
final class DocumentChecker {
  /** A section's header, if it has one, and its paragraphs. */
  private static final class Part {
    final Paragraph.@Nullable Section header;
    final List<Paragraph> paragraphs = new ArrayList<>();
    boolean started;
    boolean finished;

    Part(Paragraph.@Nullable Section header) {
      this.header = header;
    }
  }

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
  private final Map<String, Part> named = new HashMap<>();
  private Specification specification;
  private boolean lacksParent;

  DocumentChecker(Specification specification, Reading reading) {
    this.specification = specification;
    this.reading = reading;
    this.diagnostics = new ArrayList<>(reading.diagnostics());
  }

  Extension check() {
    TextOrder order = new TextOrder();
    List<Part> parts = new ArrayList<>(List.of(new Part(null)));
    for (Paragraph paragraph : reading.paragraphs()) {
      order.meet(paragraph.span().source());
      if (paragraph instanceof Paragraph.Section header) {
        parts.add(new Part(header));
        named.putIfAbsent(header.name().text(), parts.get(parts.size() - 1));
      } else if (!(paragraph instanceof Paragraph.Prose
          || paragraph instanceof Paragraph.Template)) {
        parts.get(parts.size() - 1).paragraphs.add(paragraph);
      }
    }
    for (Part part : parts) {
      check(part);
    }
    for (Diagnostic diagnostic : diagnostics) {
      order.meet(diagnostic.span().source());
    }
    diagnostics.sort(order);
    return new Extension(specification, List.copyOf(added), List.copyOf(diagnostics));
  }

  private void check(Part part) {
    if (part.started) {
      return;
    }
    part.started = true;
    if (part.header != null) {
      for (Name parent : part.header.parents()) {
        checkParent(parent);
      }
      specification = specification.with(specification.sections().open(part.header, diagnostics));
    }
    Agenda agenda = new Agenda(specification, part.paragraphs, lacksParent, added, diagnostics);
    specification = agenda.run();
    part.finished = true;
  }

  private void checkParent(Name parent) {
    Part part = named.get(parent.text());
    if (part == null) {
      lacksParent |= !specification.sections().has(parent.text()) && hasErrorAt(parent);
    } else if (!part.started) {
      check(part);
    } else if (!part.finished && !hasErrorAt(parent)) {
      diagnostics.add(
          Diagnostic.error(parent.span(), "the section " + parent + " is its own ancestor"));
    }
  }

  private boolean hasErrorAt(Name parent) {
    for (Diagnostic diagnostic : reading.diagnostics()) {
      if (diagnostic.isError() && diagnostic.span().equals(parent.span())) {
        return true;
      }
    }
    return false;
  }
}
