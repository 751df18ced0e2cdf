package qez.toolkit.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import qez.notation.markup.Markup;
import qez.notation.parse.Reader;
import qez.notation.parse.Reading;
import qez.notation.print.Conversion;
import qez.notation.source.Diagnostic;
import qez.notation.source.Source;
import qez.notation.typing.Checked;
import qez.notation.typing.Extension;
import qez.notation.typing.Specification;
import qez.toolkit.Toolkit;

/** A whole document over the real toolkit: converted, and damaged. */
class DocumentTest {
  private static final Specification TOOLKIT = Toolkit.standard().specification();
  private static final String SPECIAL = "\\{}[]()%&<>;|_^'\"\n$#~┌└─⟪\u0000\uD835";

  /** The sample, and then its conversions. */
  private static final List<String> TEXTS = texts();

  private static List<String> texts() {
    try (InputStream in = DocumentTest.class.getResourceAsStream("lift.tex")) {
      String latex = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      Reading reading = Reader.document(Source.of("lift", latex), TOOLKIT.vocabulary());
      List<String> texts = new ArrayList<>(List.of(latex));
      for (Markup markup : Markup.values()) {
        texts.add(Conversion.of(reading, TOOLKIT.vocabulary(), markup, 60).text());
      }
      return texts;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The names of the paragraphs, and the kernel's terms for what they say. */
  private static List<String> meaning(String text) {
    Extension read = TOOLKIT.readDocument(Source.of("lift", text));
    assertThat(read.diagnostics()).noneMatch(Diagnostic::isError);
    return read.added().stream().map(one -> one.name() + " " + terms(one)).toList();
  }

  private static List<Object> terms(Checked paragraph) {
    if (paragraph instanceof Checked.Abbreviation abbreviation) {
      return List.of(Objects.requireNonNull(abbreviation.constant().body()));
    }
    if (paragraph instanceof Checked.Box box) {
      return List.of(box.declaration(), box.predicate());
    }
    return paragraph instanceof Checked.Conjecture claim ? List.of(claim.statement()) : List.of();
  }

  @Test
  void eachConversionMeansTheSame() {
    List<String> original = meaning(TEXTS.get(0));
    assertThat(original).hasSizeGreaterThan(10);
    for (String text : TEXTS) {
      assertThat(meaning(text)).isEqualTo(original);
    }
  }

  @Property(tries = 1_000, seed = "11", shrinking = ShrinkingMode.OFF)
  void aDamagedDocumentIsReadOrExplained(@ForAll long seed) {
    String text = damaged(new Random(seed));
    Reading reading = Reader.document(Source.of("lift", text), TOOLKIT.vocabulary());
    assertThat(reading.hasErrors() || !reading.formal().isEmpty()).as("%s", text).isTrue();
    for (Diagnostic diagnostic : TOOLKIT.add(reading).diagnostics()) {
      assertThat(diagnostic.render())
          .as("%s", text)
          .startsWith("lift:")
          .doesNotContain("Exception");
    }
  }

  static String damaged(Random random) {
    StringBuilder text = new StringBuilder(TEXTS.get(random.nextInt(TEXTS.size())));
    for (int edits = 1 + random.nextInt(4); edits > 0 && text.length() > 1; edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(12));
      String piece = text.substring(at, end);
      switch (random.nextInt(16)) {
        case 0 -> text.setLength(at + 1);
        case 1, 2, 3, 4, 5 -> text.delete(at, end);
        case 6, 7, 8, 9, 10 -> text.insert(random.nextInt(text.length()), piece);
        default -> text.insert(at, SPECIAL.charAt(random.nextInt(SPECIAL.length())));
      }
    }
    return text.toString();
  }
}
