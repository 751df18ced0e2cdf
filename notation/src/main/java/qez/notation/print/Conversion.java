package qez.notation.print;

import java.util.ArrayList;
import java.util.List;
import qez.notation.markup.Markup;
import qez.notation.markup.Vocabulary;
import qez.notation.parse.Reader;
import qez.notation.parse.Reading;
import qez.notation.source.Diagnostic;
import qez.notation.source.Source;
import qez.notation.tree.Paragraph;
import qez.notation.tree.Shapes;

/** A specification in another mark-up. The text is empty if a diagnostic is an error. */
public record Conversion(String text, List<Diagnostic> diagnostics) {
  /**
   * Prints what was read, and checks that the text reads back as the same paragraphs.
   *
   * @param before the vocabulary with which the reading began
   */
  public static Conversion of(Reading reading, Vocabulary before, Markup markup, int width) {
    List<Diagnostic> diagnostics = new ArrayList<>(reading.diagnostics());
    if (reading.hasErrors()) {
      return new Conversion("", diagnostics);
    }
    String text = Writer.of(markup, reading.vocabulary(), width).document(reading.paragraphs());
    List<Paragraph> original = reading.formal();
    List<Paragraph> again = Reader.document(Source.of("", text), before).formal();
    for (int i = 0; i < original.size(); i++) {
      boolean surplus = i == original.size() - 1 && again.size() > original.size();
      if (surplus || i >= again.size() || !Shapes.same(original.get(i), again.get(i))) {
        diagnostics.add(
            Diagnostic.error(
                    original.get(i).span(), "this paragraph would be read differently if converted")
                .withHint("a name in it may be a keyword or an operator of the other mark-up"));
        return new Conversion("", diagnostics);
      }
    }
    return new Conversion(text, diagnostics);
  }
}
