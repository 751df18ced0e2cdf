package qez.notation.typing;

import java.util.List;
import qez.notation.markup.Markup;
import qez.notation.print.Printer;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;
import qez.notation.tree.Phrase;

/** The names of paragraphs. One that the user did not give comes from the paragraph's own text. */
final class Titles {
  private Titles() {}

  static boolean isConjecture(Paragraph paragraph) {
    return paragraph instanceof Paragraph.Conjecture
        || (paragraph instanceof Paragraph.Broken broken
            && broken.kind() == Paragraph.Kind.CONJECTURE);
  }

  static String of(Paragraph paragraph, List<Local> declared, Specification before) {
    Name given = null;
    if (paragraph instanceof Paragraph.Conjecture conjecture) {
      given = conjecture.name();
    } else if (paragraph instanceof Paragraph.Broken broken) {
      given = broken.name();
    } else if (paragraph instanceof Paragraph.Constraint constraint
        && constraint.predicate() instanceof Phrase.Labelled labelled) {
      given = labelled.label();
    }
    if (given != null) {
      return given.text();
    }
    if (!declared.isEmpty()) {
      return declared.get(0).name;
    }
    String stem =
        (isConjecture(paragraph) ? "conjecture_" : "constraint_")
            + digest(wording(paragraph, before));
    String title = stem;
    for (int copy = 2; before.titled(title) != null; copy++) {
      title = stem + "x" + copy;
    }
    return title;
  }

  /** What the paragraph says, in the same words whatever its mark-up. */
  private static String wording(Paragraph paragraph, Specification before) {
    Printer printer = new Printer(Markup.UNICODE, before.vocabulary(), Printer.ONE_LINE);
    if (paragraph instanceof Paragraph.Conjecture conjecture) {
      return printer.print(conjecture.predicate());
    }
    if (paragraph instanceof Paragraph.Constraint constraint) {
      return printer.print(constraint.predicate());
    }
    return paragraph instanceof Paragraph.AxiomBox box
        ? printer.print(box.text())
        : paragraph.span().text();
  }

  /** Five letters that depend on the text but not on its layout. */
  private static String digest(String text) {
    int hash = 0;
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isWhitespace(text.charAt(i))) {
        hash = (hash ^ text.charAt(i)) * 0x01000193;
      }
    }
    StringBuilder letters = new StringBuilder();
    for (long rest = Integer.toUnsignedLong(hash); letters.length() < 5; rest /= 26) {
      letters.append((char) ('a' + rest % 26));
    }
    return letters.toString();
  }
}
