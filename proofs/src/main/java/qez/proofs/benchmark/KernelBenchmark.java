package qez.proofs.benchmark;

import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import qez.tactics.check.Listener;
import qez.tactics.check.Options;
import qez.tactics.lemma.Lemma;
import qez.toolkit.ToolkitProof;

/** Replays the proofs of all the toolkit's laws, on one thread. */
@State(Scope.Benchmark)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseSerialGC", "-Xms3g", "-Xss64m", "-Dfile.encoding=UTF-8"})
@Warmup(iterations = 3, time = 3)
@Measurement(iterations = 8, time = 3)
public class KernelBenchmark {
  /** JMH reports the field as a rate. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Count {
    public long inferences;
  }

  private List<Recording> proofs = List.of();

  @Setup
  public void prove() {
    List<Lemma> laws = ToolkitProof.run(Options.standard().keepingProofs(), Listener.NONE).laws();
    proofs = Recording.of(laws.stream().map(Lemma::theorem).toList());
  }

  @Benchmark
  public void replay(Count count, Blackhole sink) {
    for (Recording proof : proofs) {
      sink.consume(proof.replay());
      count.inferences += proof.size();
    }
  }
}
