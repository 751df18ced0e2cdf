package qez.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import qez.kernel.Constant;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.rules.export.ProofStore;

/** A stored proof comes back only if the kernel makes it again in the new theory. */
class ProofStoreTest {
  private static final Term P = Terms.variable("P", Type.PREDICATE);

  @TempDir Path directory;
  private final Map<String, Theorem> known = new HashMap<>();
  private final ProofStore.Lemmas lemmas =
      new ProofStore.Lemmas() {
        @Override
        public @Nullable Theorem named(String name) {
          return known.get(name);
        }

        @Override
        public @Nullable String nameOf(Theorem theorem) {
          return known.keySet().stream()
              .filter(name -> known.get(name) == theorem)
              .findFirst()
              .orElse(null);
        }
      };

  private void keep(Theory theory, Theorem theorem) {
    ProofStore.in(directory).keep(theory, theorem, lemmas);
  }

  private @Nullable Theorem replay(Theory theory, Term statement) {
    return ProofStore.in(directory).replay(theory, statement, lemmas);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private static Term isOne(Theory theory) {
    return Terms.equal(Terms.constant(theory.constants().get(0), List.of()), Terms.number(1));
  }

  private static Theory box(int value) {
    Constant c = Constant.declare("c", List.of(), Type.INTEGER);
    Term property = Terms.equal(Terms.constant(c, List.of()), Terms.number(value));
    return Theory.BASE.assume("c", List.of(c), List.of(), property);
  }

  @Test
  void everyRuleIsReplayedAfterAnEditElsewhere() {
    Sampler old = new Sampler(Theory.BASE);
    old.theorems.forEach(theorem -> keep(old.theory, theorem));
    Sampler edited = new Sampler(new Sampler(box(0)).theory);
    for (Theorem wanted : edited.theorems) {
      Theorem found = replay(edited.theory, wanted.conclusion());
      assertThat(found).as("%s", wanted).isNotNull();
      assertThat(found.conclusion()).isSameAs(wanted.conclusion());
      assertThat(found.restsOn()).isEqualTo(wanted.restsOn());
    }
  }

  @Test
  void aChangedFactOrDefinitionProvesNothing() {
    Theory one = box(1);
    keep(one, one.facts().get("c"));
    Theory again = box(1);
    Theory two = box(2);
    assertThat(replay(again, isOne(again))).isNotNull();
    assertThat(replay(two, isOne(two))).isNull();
    Theory defined = Theory.BASE.define("c", List.of(), Terms.number(1));
    keep(defined, Rules.meaning(isOne(defined).arg(0)));
    Theory redefined = Theory.BASE.define("c", List.of(), Terms.number(2));
    assertThat(replay(defined, isOne(defined))).isNotNull();
    assertThat(replay(redefined, isOne(redefined))).isNull();
    assertThat(replay(Theory.BASE, isOne(defined))).isNull();
  }

  @Test
  void aLemmaMustStillBeThereAndProved() {
    known.put("law", Theory.BASE.snapshot(P, List.of()));
    Theorem use = Rules.orIr(known.get("law"), P);
    keep(Theory.BASE, use);
    assertThat(replay(Theory.BASE, use.conclusion())).isNotNull();
    for (Theorem changed :
        Arrays.asList(
            null,
            Rules.trueI(),
            Rules.assume(P),
            Theory.BASE.unproved("law", P),
            box(0).snapshot(P, List.of()))) {
      known.put("law", changed);
      assertThat(replay(Theory.BASE, use.conclusion())).isNull();
    }
  }

  @Test
  void onlyWholeProofsAreKept() throws IOException {
    keep(Theory.BASE, Theory.BASE.unproved("gap", P));
    keep(Theory.BASE, Theory.BASE.snapshot(P, List.of()));
    keep(Theory.BASE, Rules.trueI().withoutProof());
    keep(Theory.BASE, Rules.assume(P));
    keep(Theory.BASE, Rules.refl(isOne(box(0))));
    assertThat(files()).isEmpty();
  }

  @Test
  void aDamagedProofIsIgnoredAndReplaced() throws IOException {
    Theorem theorem = Rules.impI(P, Rules.assume(P));
    keep(Theory.BASE, theorem);
    Path file = files().get(0);
    byte[] good = Files.readAllBytes(file);
    for (int i = 0; i < good.length - 1; i++) {
      Files.write(file, Arrays.copyOf(good, i));
      assertThat(replay(Theory.BASE, theorem.conclusion())).isNull();
      for (char junk : "9\"\\ \nÿ".toCharArray()) {
        byte[] bad = good.clone();
        bad[i] = (byte) junk;
        Files.write(file, bad);
        Theorem found = replay(Theory.BASE, theorem.conclusion());
        assertThat(found == null || found.conclusion().equals(theorem.conclusion())).isTrue();
      }
    }
    Files.writeString(file, "qez-store 1\nterm FALSE\nstep SNAPSHOT \"x\" e0\n");
    assertThat(replay(Theory.BASE, theorem.conclusion())).isNull();
    keep(Theory.BASE, theorem);
    assertThat(Files.readAllBytes(file)).isEqualTo(good);
  }

  @Test
  void concurrentRunsSeeWholeProofs() throws IOException {
    Theorem theorem = Rules.impI(P, Rules.assume(P));
    assertThat(
            IntStream.range(0, 200)
                .parallel()
                .allMatch(
                    run -> {
                      keep(Theory.BASE, theorem);
                      return replay(Theory.BASE, theorem.conclusion()) != null;
                    }))
        .isTrue();
    assertThat(files()).hasSize(1);
  }

  @Test
  void theStoreIsUnderTheCacheDirectory() throws IOException {
    String home = directory.toString();
    ProofStore.inCache(Map.of("XDG_CACHE_HOME", home, "HOME", home))
        .keep(Theory.BASE, Rules.trueI(), lemmas);
    ProofStore.inCache(Map.of("XDG_CACHE_HOME", "relative", "HOME", home))
        .keep(Theory.BASE, Rules.trueI(), lemmas);
    assertThat(files())
        .map(file -> directory.relativize(file.getParent()))
        .containsExactlyInAnyOrder(Path.of("qez", "proofs"), Path.of(".cache", "qez", "proofs"));
    assertThat(ProofStore.inCache(Map.of())).isSameAs(ProofStore.NONE);
  }
}
