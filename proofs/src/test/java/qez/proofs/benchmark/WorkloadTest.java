package qez.proofs.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import qez.kernel.Rules;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.notation.source.Source;
import qez.notation.typing.Extension;
import qez.toolkit.Toolkit;

/** The benchmarks do the work that they claim to. Nothing is timed here. */
class WorkloadTest {
  private static int paragraphs(String document) {
    Extension read =
        Toolkit.standard().specification().readDocument(Source.of("test.tex", document));
    assertThat(read.diagnostics()).isEmpty();
    return read.added().size();
  }

  @Test
  void everyCopyIsChecked() throws IOException {
    String book = Files.readString(Path.of("birthday-book.tex"));
    assertThat(paragraphs(Documents.copies(book, 3))).isEqualTo(3 * paragraphs(book));
    assertThat(paragraphs(Documents.copies(Documents.copies(book, 1), 2)))
        .isEqualTo(2 * paragraphs(book));
  }

  @Test
  void deepInclusionIsAccepted() {
    assertThat(paragraphs(Documents.nested(100))).isGreaterThan(400);
  }

  @Test
  void eachInferenceIsCountedOnceAndMadeAgain() {
    Theorem shared = Rules.refl(Terms.number(1));
    Theorem both = Rules.andI(shared, Rules.symm(shared));
    List<Recording> proofs = Recording.of(List.of(both, Rules.andEl(both), shared));
    assertThat(proofs).map(Recording::size).containsExactly(3, 1, 0);
    Theorem again = proofs.get(0).replay();
    assertThat(again.conclusion()).isEqualTo(both.conclusion());
    assertThat(again.derivation().premises()).doesNotContain(shared);
  }
}
