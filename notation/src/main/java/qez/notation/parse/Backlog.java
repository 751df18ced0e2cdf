package qez.notation.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.lex.Box;
import qez.notation.lex.Context;
import qez.notation.lex.Dialect;
import qez.notation.tree.Paragraph;

/**
 * Holds the boxes of a section back until all its templates are known, so that an operator, like a
 * name, can be used before it is declared.
 */
final class Backlog {
  private final Context context;
  private final List<Entry> waiting = new ArrayList<>();
  private final List<Paragraph> paragraphs = new ArrayList<>();
  private boolean hasZ;

  /** Whether a section header has shown that the document is in ISO's dialect. */
  private boolean iso;

  private record Entry(@Nullable Box box, List<Paragraph> before) {}

  Backlog(Context context) {
    this.context = context;
  }

  void add(Paragraph paragraph) {
    if (paragraph instanceof Paragraph.Template template) {
      context.learn(template.span(), context.vocabulary().with(template.operator()));
    }
    iso |= paragraph instanceof Paragraph.Section;
    waiting.add(new Entry(null, List.of(paragraph)));
  }

  void add(Box box) {
    waiting.add(new Entry(box, new ArrayList<>()));
  }

  /** Parses what has been held back. */
  void flush() {
    List<Entry> entries = List.copyOf(waiting);
    waiting.clear();
    for (Entry entry : entries) {
      if (entry.box() != null) {
        entry.before().addAll(ImplicitOperators.declare(entry.box(), context));
      }
    }
    for (Entry entry : entries) {
      if (entry.box() != null) {
        Declared.note(entry.box().tokens(), context);
      }
    }
    for (Entry entry : entries) {
      Box box = entry.box();
      keep(entry.before());
      if (box != null) {
        keep(ParagraphParser.parse(box, context, iso || box.dialect() == Dialect.UNICODE));
      }
    }
  }

  private void keep(List<Paragraph> parsed) {
    for (Paragraph paragraph : parsed) {
      boolean directive =
          paragraph instanceof Paragraph.Template
              && (paragraph.span().text().startsWith("%%")
                  || paragraph.span().text().startsWith("\\syndef"));
      hasZ |= !(paragraph instanceof Paragraph.Prose) && !directive;
      paragraphs.add(paragraph);
    }
  }

  boolean hasZ() {
    return hasZ;
  }

  Reading result() {
    return new Reading(List.copyOf(paragraphs), context.diagnostics(), context.vocabulary());
  }
}
