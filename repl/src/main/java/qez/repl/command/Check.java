package qez.repl.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import qez.notation.source.Diagnostic;
import qez.repl.files.Watch;
import qez.repl.report.Json;
import qez.repl.report.Progress;
import qez.repl.report.Results;
import qez.repl.terminal.Style;
import qez.repl.terminal.Surroundings;
import qez.rules.export.ProofStore;
import qez.tactics.check.Checker;
import qez.tactics.check.Options;
import qez.tactics.check.Report;
import qez.tactics.query.Foundations;
import qez.tactics.script.Item;
import qez.tactics.script.Result;
import qez.toolkit.Prover;
import qez.toolkit.ToolkitProof;

@Command(name = "check", description = "Replay scripts, then prove or refute what is left.")
final class Check implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "The specification, in order, and any scripts.")
  List<Path> files;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "KIND",
      description =
          "Report just these kinds: conjecture, consistency, domain, init, invariant,"
              + " precondition, refinement.")
  List<String> only = new ArrayList<>();

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "The most time for one item.")
  @Nullable Double timeout;

  @Option(names = "--no-auto", description = "Replay scripts, and search for nothing.")
  boolean noAuto;

  @Option(names = "--no-cache", description = "Neither use nor keep proofs found earlier.")
  boolean noCache;

  @Option(names = "--recheck-toolkit", description = "Prove the toolkit again from its axioms.")
  boolean recheckToolkit;

  @Option(names = "--quiet", description = "Leave what is proved out of the text report.")
  boolean quiet;

  @Option(names = "--watch", description = "Check again whenever a file changes.")
  boolean watch;

  @Option(names = "--jobs", paramLabel = "N", description = "Threads; the default is one a core.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Option(names = "--export", paramLabel = "OUT", description = "Write proofs for 'qez verify'.")
  @Nullable Path export;

  Check(List<Path> files, boolean json) {
    this.files = new ArrayList<>(files);
    this.json = json;
  }

  @Override
  public int run(Surroundings surroundings) {
    Options options = options();
    if (files.isEmpty() && (watch || !recheckToolkit)) {
      throw new CallException("check needs a FILE\n  hint: qez check --help lists the options");
    }
    Export exported = export == null ? null : new Export(export);
    Watch changes = watch ? new Watch(files) : null;
    while (true) {
      Report report = check(options, surroundings);
      if (exported != null) {
        exported.write(report);
      }
      show(report, surroundings);
      if (changes == null) {
        return report.exitStatus();
      }
      changes.follow(report);
      surroundings.err().say(Style.FAINT, "watching for changes; Ctrl-C stops");
      try {
        changes.await();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return report.exitStatus();
      }
      surroundings.err().line("");
    }
  }

  private Report check(Options options, Surroundings surroundings) {
    ProofStore store = noCache ? ProofStore.NONE : ProofStore.inCache(surroundings.environment());
    try (Progress progress = new Progress(surroundings.err())) {
      if (!recheckToolkit) {
        return new Checker(Prover.engine(), options, progress, store).check(files);
      }
      ToolkitProof toolkit = ToolkitProof.run(options, progress);
      Report laws = toolkit.report();
      Report own = new Checker(toolkit.engine(), options, progress, store).check(files);
      List<Diagnostic> diagnostics = new ArrayList<>(laws.diagnostics());
      diagnostics.addAll(own.diagnostics());
      List<Result> results = new ArrayList<>(laws.results());
      results.removeIf(law -> !options.only().contains(law.kind()));
      results.addAll(own.results());
      return new Report(diagnostics, results, own.session());
    }
  }

  private Options options() {
    if (jobs < 1) {
      throw new CallException("--jobs needs a number from 1 up");
    }
    if (timeout != null && !(timeout > 0)) {
      throw new CallException("--timeout needs a number of seconds above 0");
    }
    Duration limit = timeout == null ? null : Duration.ofMillis((long) Math.ceil(timeout * 1000));
    return new Options(!noAuto, kinds(), limit, jobs, export != null);
  }

  private Set<Item.Kind> kinds() {
    List<Item.Kind> all = List.of(Item.Kind.values());
    List<String> labels = all.stream().map(Item.Kind::label).toList();
    Set<Item.Kind> kinds = EnumSet.noneOf(Item.Kind.class);
    for (String label : only.isEmpty() ? labels : only) {
      if (!labels.contains(label)) {
        throw new CallException(
            "there is no kind '" + label + "'\n  hint: the kinds are " + String.join(", ", labels));
      }
      kinds.add(all.get(labels.indexOf(label)));
    }
    return kinds;
  }

  private void show(Report report, Surroundings surroundings) {
    Foundations foundations = new Foundations(report.session());
    if (json) {
      surroundings.out().data(Json.report(report.diagnostics(), report.results(), foundations));
      return;
    }
    report.diagnostics().forEach(surroundings.err()::show);
    Results results = new Results(surroundings.out(), foundations);
    results.list(quiet ? results.notable(report.results()) : report.results(), true);
    results.summary(
        report.results(), report.diagnostics().stream().filter(Diagnostic::isError).count());
  }
}
