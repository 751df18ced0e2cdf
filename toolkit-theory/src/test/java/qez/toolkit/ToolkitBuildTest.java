package qez.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import qez.kernel.Assumption;
import qez.notation.source.Source;
import qez.notation.typing.Specification;
import qez.tactics.check.Listener;
import qez.tactics.check.Options;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Mark;
import qez.toolkit.ToolkitText.Topic;
import qez.toolkit.snapshot.Snapshot;

/** A snapshot is written only of laws that are proved from the axioms. */
class ToolkitBuildTest {
  private static final Specification DEFINITIONS = ToolkitText.definitions();
  private static final String SAME = law("simp same", "[X] \\forall thing : X @ thing = thing");
  private static final String PROOF = "prove same\nintro then trivial\nqed";

  @TempDir Path directory;

  private static String law(String heading, String text) {
    return "\\begin{theorem}{" + heading + "}" + text + " \\end{theorem}\n";
  }

  private static Topic topic(String laws, String script) {
    return new Topic("topic", Source.of("topic.tex", laws), Source.of("topic.qez", script));
  }

  private List<String> build(Topic... topics) throws IOException {
    ToolkitProof proof =
        ToolkitProof.run(DEFINITIONS, List.of(topics), Options.standard(), Listener.NONE);
    return ToolkitBuild.write(proof, directory.resolve("snapshot"));
  }

  @Test
  void aDefinitionReadsAsItWouldInADocument() {
    Source text = Source.of("copy", "copy[X] == (λ s : seq₁ X • s (# s))");
    Specification both = DEFINITIONS.read(text).specification();
    assertThat(both.lookup("last").constant().body())
        .isEqualTo(both.lookup("copy").constant().body());
  }

  @Test
  void lawsComeBackMarkedAsLoaded() throws IOException {
    Topic later =
        topic(law("other", " 1 = 1"), "lemma own: true by trivial\nprove other by trivial");
    assertThat(build(topic(SAME, PROOF), later)).isEmpty();
    Snapshot snapshot = Snapshot.read(Files.readAllBytes(directory.resolve("snapshot")));
    List<Lemma> laws = snapshot.laws().all();
    assertThat(laws).extracting(Lemma::name).containsExactly("same", "other");
    assertThat(laws.get(0).marks()).containsExactly(Mark.SIMP);
    assertThat(laws.get(0).statement().head().names()).containsExactly("thing");
    assertThat(laws.get(0).theorem().restsOn()).containsExactly(Assumption.SNAPSHOT);
  }

  @Test
  void aLawThatIsNotProvedStopsTheBuild() throws IOException {
    assertThat(build(topic(SAME + law("wrong", " 1 = 2"), PROOF)))
        .singleElement()
        .asString()
        .contains("wrong");
    assertThat(build(topic(SAME, "prove same\nsorry\nqed")))
        .singleElement()
        .asString()
        .contains("same");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void anErrorOrARepeatedNameStopsTheBuild() throws IOException {
    assertThat(build(topic(law("typo", " 1 = \\num"), ""))).isNotEmpty();
    assertThat(build(topic(SAME, PROOF), topic(SAME, PROOF)))
        .singleElement()
        .asString()
        .contains("earlier law");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void aRelationAppliesWhereItHasOneValue() throws IOException {
    String claim =
        " \\forall R : \\num \\rel \\num | R~applies\\$to~1 @ \\exists y : \\num @ (1, y) \\in R";
    assertThat(build(topic(law("applies", claim), ""))).isEmpty();
  }

  @Test
  void theToolkitMayAssumeNothing() {
    Topic assuming = topic("\\begin{axdef} k : \\num \\where false \\end{axdef}" + SAME, "");
    assertThatThrownBy(() -> build(assuming)).hasMessageContaining("k is no abbreviation");
    assertThat(directory).isEmptyDirectory();
  }
}
