package qez.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import qez.kernel.Assumption;
import qez.kernel.Theory;
import qez.notation.markup.Markup;
import qez.notation.source.Source;
import qez.notation.typing.Specification;
import qez.rules.export.ProofExport;
import qez.rules.export.ProofExport.Claim;
import qez.tactics.check.Listener;
import qez.tactics.check.Options;
import qez.tactics.lemma.Lemma;
import qez.toolkit.Toolkit;
import qez.toolkit.ToolkitProof;
import qez.verifier.Rejection;
import qez.verifier.Report;
import qez.verifier.Verifier;

/** The toolkit, proved again from its text, rests on the axioms alone and is what a start loads. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ToolkitTest {
  private ToolkitProof proof;

  @BeforeAll
  void prove() {
    proof = ToolkitProof.run(Options.standard().keepingProofs(), Listener.NONE);
  }

  @Test
  void everyLawRestsOnlyOnTheIntegersAndChoice() {
    assertThat(proof.report().exitStatus()).isZero();
    assertThat(proof.laws()).isNotEmpty().hasSameSizeAs(proof.report().results());
    for (Lemma law : proof.laws()) {
      assertThat(law.theorem().restsOn())
          .as(law.name())
          .isSubsetOf(Assumption.INTEGERS, Assumption.CHOICE);
    }
    for (Theory at = proof.specification().theory(); at != Theory.BASE; at = at.parent()) {
      assertThat(at.kind()).as(at.name()).isEqualTo(Theory.Kind.ABBREVIATION);
    }
  }

  @Test
  void theSecondCheckerAgrees(@TempDir Path directory) throws IOException, Rejection {
    Path file = directory.resolve("toolkit.proof");
    List<Claim> claims =
        proof.laws().stream().map(law -> new Claim(law.name(), law.theorem())).toList();
    ProofExport.write(file, proof.specification().theory(), claims);
    Report report = Verifier.verify(file);
    assertThat(report.isComplete()).isTrue();
    assertThat(report.theorems()).hasSameSizeAs(claims);
    assertThat(report.assumptions()).map(Report.Assumption::name).isSubsetOf("integers", "choice");
  }

  @Test
  void theSnapshotHoldsJustWhatWasProved() {
    assertThat(described(Toolkit.standard().lemmas().all())).isEqualTo(described(proof.laws()));
  }

  /** The two have constants of their own, so their terms are compared as text. */
  private static List<List<Object>> described(List<Lemma> laws) {
    return laws.stream()
        .map(law -> List.of(law.name(), law.marks(), law.formals(), law.statement().toString()))
        .toList();
  }

  @Test
  void everyLawReadsBackAsItIsPrinted() {
    Specification toolkit = proof.specification();
    for (Markup markup : List.of(Markup.UNICODE, Markup.LATEX, Markup.EMAIL)) {
      for (Lemma law : proof.laws()) {
        Source text =
            Source.of(law.name(), toolkit.printer().withMarkup(markup).print(law.statement()));
        assertThat(toolkit.elaborator().withLocals(law.formals()).predicate(text))
            .as(text.text())
            .isEqualTo(law.statement());
      }
    }
  }
}
