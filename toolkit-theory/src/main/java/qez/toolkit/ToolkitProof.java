package qez.toolkit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import qez.kernel.Theorem;
import qez.notation.parse.Reader;
import qez.notation.source.Diagnostic;
import qez.notation.tree.Paragraph;
import qez.notation.typing.Specification;
import qez.tactics.check.Checker;
import qez.tactics.check.Listener;
import qez.tactics.check.Options;
import qez.tactics.check.Report;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;
import qez.tactics.lemma.Mark;
import qez.tactics.script.Engine;
import qez.tactics.script.Item;
import qez.tactics.script.Result;
import qez.toolkit.ToolkitText.Topic;

/**
 * The toolkit, proved from its text with nothing taken from the snapshot. The topics are checked in
 * order, each as a document with its script. A lemma that only a script states is that topic's own.
 */
public final class ToolkitProof {
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Result> results = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private Specification library;
  private Lemmas lemmas;

  private ToolkitProof(Specification definitions) {
    library = definitions;
    lemmas = Conversions.library(Lemmas.NONE, library);
  }

  /**
   * Proves every law. Of the options, only the threads, the guard and the keeping of proofs count.
   */
  public static ToolkitProof run(Options options, Listener listener) {
    return run(ToolkitText.definitions(), ToolkitText.topics(), options, listener);
  }

  static ToolkitProof run(
      Specification definitions, List<Topic> topics, Options options, Listener listener) {
    ToolkitProof proof = new ToolkitProof(definitions);
    Options all =
        new Options(
            true,
            Set.of(Item.Kind.CONJECTURE),
            options.timeout(),
            options.jobs(),
            options.keepProofs());
    listener.started(topics.stream().mapToInt(topic -> count(topic, definitions)).sum());
    for (Topic topic : topics) {
      if (!Thread.currentThread().isInterrupted()) {
        proof.prove(topic, all, listener);
      }
    }
    return proof;
  }

  private static int count(Topic topic, Specification definitions) {
    List<Paragraph> paragraphs =
        Reader.document(topic.laws(), definitions.vocabulary()).paragraphs();
    return (int) paragraphs.stream().filter(Paragraph.Conjecture.class::isInstance).count();
  }

  private static boolean isLaw(Topic topic, Result result) {
    return result.span().source().equals(topic.laws());
  }

  private void prove(Topic topic, Options options, Listener listener) {
    Listener ofLaws =
        new Listener() {
          @Override
          public void finished(Result result) {
            if (isLaw(topic, result)) {
              listener.finished(result);
            }
          }
        };
    Report report =
        new Checker(engine().withoutSources(), options, ofLaws).check(topic.laws(), topic.script());
    diagnostics.addAll(report.diagnostics());
    for (Result result : report.results()) {
      if (isLaw(topic, result)) {
        addLaw(result);
      } else if (!result.isProved()) {
        results.add(result);
      }
    }
    library = report.session().specification().asLibrary();
    lemmas = Conversions.library(lemmas, library);
  }

  private void addLaw(Result result) {
    results.add(result);
    if (!names.add(result.name())) {
      diagnostics.add(
          Diagnostic.error(result.span(), "there is an earlier law named " + result.name()));
    }
    Item item = result.item();
    Theorem theorem = result.theorem();
    if (item != null && theorem != null) {
      lemmas = lemmas.plus(new Lemma(item.name(), theorem, item.formals(), Mark.of(item.marks())));
    }
  }

  /** A result for each law, in order, and for any lemma of a script that is not proved. */
  public Report report() {
    return new Report(List.copyOf(diagnostics), List.copyOf(results), engine().start());
  }

  /** A prover whose toolkit is this one, so that no theorem of it rests on the snapshot. */
  public Engine engine() {
    Lemmas laws = lemmas;
    return Prover.engine(library, () -> laws);
  }

  public Specification specification() {
    return library;
  }

  /** The laws that were proved, in order. */
  public List<Lemma> laws() {
    return lemmas.all();
  }
}
