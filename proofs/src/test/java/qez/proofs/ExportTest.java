package qez.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import qez.kernel.Derivation.Rule;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.rules.export.ProofExport;
import qez.rules.export.ProofExport.Claim;
import qez.verifier.Rejection;
import qez.verifier.Report;
import qez.verifier.Verifier;

/** The second checker agrees with the kernel on every rule. */
class ExportTest {
  private static final Term P = Terms.variable("P", Type.PREDICATE);

  static byte[] export(Theory theory, List<Theorem> theorems) throws IOException {
    List<Claim> claims = new ArrayList<>();
    theorems.forEach(theorem -> claims.add(new Claim("claim" + claims.size(), theorem)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProofExport.write(out, theory, claims);
    return out.toByteArray();
  }

  private static Report verify(Theorem... theorems) throws IOException, Rejection {
    return Verifier.verify("test", export(Theory.BASE, List.of(theorems)));
  }

  @Test
  void everyRuleAndEveryFormOfTermIsAccepted() throws IOException, Rejection {
    Sampler sampler = new Sampler(Theory.BASE);
    byte[] file = export(sampler.theory, sampler.theorems);
    String text = new String(file, UTF_8);
    assertThat(EnumSet.range(Rule.ASSUME, Rule.FACT))
        .allMatch(rule -> text.contains("\nstep " + rule));
    assertThat(Op.values()).allMatch(op -> text.contains("\nterm " + op));
    Report report = Verifier.verify("sampler", file);
    assertThat(report.theorems()).hasSameSizeAs(sampler.theorems);
    assertThat(report.assumptions())
        .map(Report.Assumption::name)
        .containsExactly("some", "Tree", "integers", "choice");
  }

  @Test
  void theSameProofsGiveTheSameFile() throws IOException {
    Sampler one = new Sampler(Theory.BASE);
    Sampler other = new Sampler(Theory.BASE);
    assertThat(export(one.theory, one.theorems)).isEqualTo(export(other.theory, other.theorems));
  }

  @Test
  void whatHasNoProofIsListedAsNotChecked() throws IOException, Rejection {
    Report loaded = verify(Theory.BASE.snapshot(P, List.of()));
    assertThat(loaded.text(false))
        .contains("from 1 unchecked law", "NOT CHECKED: 1 law from the toolkit snapshot");
    Report open = verify(Rules.orIr(Theory.BASE.unproved("gap", P), P), Rules.trueI());
    assertThat(open.isComplete()).isFalse();
    assertThat(open.text(false))
        .contains(
            "open      claim0, from unproved gap\n",
            "verified  claim1\n",
            "NOT CHECKED: unproved gap");
    assertThat(verify(Rules.assume(P).withoutProof()).isComplete()).isFalse();
  }

  @Test
  void hypothesesBecomeAntecedents() throws IOException, Rejection {
    assertThat(verify(Rules.assume(P)).theorems().get(0).statement()).isEqualTo("(?P ⇒ ?P)");
  }

  @Test
  void aLongProofNeedsNoDeepStack() throws IOException, Rejection {
    Theorem theorem = Rules.refl(P);
    for (int i = 0; i < 50_000; i++) {
      theorem = Rules.symm(theorem);
    }
    assertThat(verify(theorem).steps()).isEqualTo(50_001);
  }

  @Test
  void sharedTermsAndStepsAreWrittenOnce() throws IOException, Rejection {
    Theorem theorem = Rules.trueI();
    for (int i = 0; i < 100; i++) {
      theorem = Rules.andI(theorem, theorem);
    }
    assertThat(export(Theory.BASE, List.of(theorem))).hasSizeLessThan(5000);
    assertThat(verify(theorem).theorems().get(0).statement()).endsWith("…");
  }
}
