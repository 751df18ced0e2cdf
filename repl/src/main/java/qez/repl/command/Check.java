package qez.repl.command;

import java.io.IOException;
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
import qez.kernel.Theorem;
import qez.notation.source.Diagnostic;
import qez.repl.files.WholeFile;
import qez.repl.report.Json;
import qez.repl.report.Progress;
import qez.repl.report.Results;
import qez.repl.terminal.Surroundings;
import qez.rules.export.ProofExport;
import qez.tactics.check.Checker;
import qez.tactics.check.Options;
import qez.tactics.check.Report;
import qez.tactics.query.Foundations;
import qez.tactics.script.Item;
import qez.tactics.script.Result;
import qez.toolkit.Prover;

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
    if (files.isEmpty()) {
      throw new CallException("check needs a FILE");
    }
    Report report;
    try (Progress progress = new Progress(surroundings.err())) {
      report = new Checker(Prover.engine(), options, progress).check(files);
    }
    if (export != null) {
      export(report, export);
    }
    show(report, surroundings);
    return report.exitStatus();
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

  private static void export(Report report, Path file) {
    List<ProofExport.Claim> claims = new ArrayList<>();
    for (Result result : report.results()) {
      Theorem theorem = result.theorem();
      if (theorem != null) {
        claims.add(new ProofExport.Claim(result.name(), theorem));
      }
    }
    try {
      ProofExport.write(file, report.session().specification().theory(), claims);
    } catch (IOException e) {
      throw new CallException("cannot write " + file + ": " + WholeFile.reason(e));
    }
  }

  private void show(Report report, Surroundings surroundings) {
    Foundations foundations = new Foundations(report.session());
    if (json) {
      surroundings.out().data(Json.report(report.diagnostics(), report.results(), foundations));
      return;
    }
    report.diagnostics().forEach(surroundings.err()::show);
    Results results = new Results(surroundings.out(), foundations);
    results.list(report.results(), true);
    results.summary(
        report.results(), report.diagnostics().stream().filter(Diagnostic::isError).count());
  }
}
