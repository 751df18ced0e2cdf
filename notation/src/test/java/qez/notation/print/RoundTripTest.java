package qez.notation.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import qez.notation.Syntax;
import qez.notation.markup.Markup;
import qez.notation.parse.Reader;
import qez.notation.parse.Reading;
import qez.notation.source.Source;
import qez.notation.tree.Paragraph;
import qez.notation.tree.Phrase;
import qez.notation.tree.Shapes;

/** Printing and then reading is the identity, in each mark-up and at each width. */
class RoundTripTest {
  private static final int[] WIDTHS = {Printer.ONE_LINE, 20};

  @Property(tries = 500, seed = "3", shrinking = ShrinkingMode.OFF)
  void aPhraseReadsBack(@ForAll long seed) {
    checkPhrase(seed, 4);
  }

  @Property(tries = 300, seed = "5", shrinking = ShrinkingMode.OFF)
  void aDocumentReadsBack(@ForAll long seed) {
    checkDocument(seed, 3);
  }

  static void checkPhrase(long seed, int depth) {
    Phrase phrase = new Trees(seed).phrase(depth);
    for (Markup markup : List.of(Markup.UNICODE, Markup.EMAIL, Markup.LATEX)) {
      for (int width : WIDTHS) {
        String text = new Printer(markup, Trees.VOCABULARY, width).print(phrase);
        assertThatCode(
                () -> {
                  Phrase again = Reader.phrase(Source.of("t", text).all(), Trees.VOCABULARY);
                  assertThat(Shapes.same(phrase, again)).isTrue();
                })
            .as("%s", text)
            .doesNotThrowAnyException();
      }
    }
  }

  static void checkDocument(long seed, int depth) {
    Trees trees = new Trees(seed);
    List<Paragraph> paragraphs = new ArrayList<>(Trees.PRELUDE.formal());
    paragraphs.add(trees.paragraph(depth));
    paragraphs.add(trees.paragraph(0));
    for (Markup markup : Markup.values()) {
      for (int width : WIDTHS) {
        String text = Writer.of(markup, Trees.VOCABULARY, width).document(paragraphs);
        Reading again = Syntax.read(text);
        assertThat(Syntax.messages(again)).as("%s", text).isEmpty();
        assertThat(Shapes.same(paragraphs, again.formal())).as("%s", text).isTrue();
        assertThat(markup == Markup.UNICODE || text.chars().allMatch(c -> c < 127)).isTrue();
      }
    }
  }
}
