package qez.tactics.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Source;
import qez.notation.sum.Documents;
import qez.rules.export.ProofStore;
import qez.tactics.script.Engine;
import qez.tactics.script.Item;
import qez.tactics.script.Result;
import qez.tactics.script.Session;

/** Checks documents: replays their scripts, then tries to prove or refute what is left. */
public final class Checker {
  private static final String SCRIPT = ".qez";

  private final Engine engine;
  private final Options options;
  private final Listener listener;
  private final ProofStore store;

  /** A checker that takes proofs from the store before it searches, and keeps those it finds. */
  public Checker(Engine engine, Options options, Listener listener, ProofStore store) {
    this.engine = engine;
    this.options = options;
    this.listener = listener;
    this.store = store;
  }

  public Checker(Engine engine, Options options, Listener listener) {
    this(engine, options, listener, ProofStore.NONE);
  }

  public Checker(Engine engine, Options options) {
    this(engine, options, Listener.NONE);
  }

  /** Checks documents as one specification, with the scripts named and those beside them. */
  public Report check(List<Path> files) {
    List<Path> scripts = new ArrayList<>();
    for (Path file : files) {
      Path script = scriptOf(file);
      if ((isScript(file) || Files.isRegularFile(script))
          && scripts.stream().noneMatch(other -> Session.isSameFile(other, script))) {
        scripts.add(script);
      }
    }
    boolean obligations = !Set.of(Item.Kind.CONJECTURE).containsAll(options.only());
    return run(plan(files, scripts, obligations));
  }

  /** Checks a document and a script that are in memory. */
  public Report check(@Nullable Source document, @Nullable Source script) {
    Plan plan = new Plan(engine.start());
    if (document != null) {
      plan.take(plan.session().extend(Documents.read(engine.base(), document)).reply());
    }
    if (script != null) {
      plan.read(script);
    }
    return run(plan);
  }

  /** Tries the items of a session that are not proved yet. */
  public Report check(Session session) {
    return run(new Plan(session));
  }

  /** Tries the wanted items of a session, and any others that their proofs need. */
  public Report check(Session session, Predicate<Item> wanted) {
    return run(new Plan(session), wanted);
  }

  /**
   * Replays the wanted proofs of scripts in memory. Other items are tried only if these need it.
   */
  public Report replay(List<Path> documents, List<Source> scripts, Predicate<Item> wanted) {
    Plan plan = plan(documents, List.of(), true);
    scripts.forEach(plan::read);
    return run(plan, item -> plan.proof(item) != null && wanted.test(item));
  }

  /** Reads documents, and the paragraphs and statements of the scripts named; proves nothing. */
  public Report typecheck(List<Path> files) {
    Plan plan = plan(files, files.stream().filter(Checker::isScript).toList(), false);
    return new Report(plan.diagnostics(), List.of(), plan.session());
  }

  /** The script that belongs to a file: the one beside it with the extension {@code .qez}. */
  public static Path scriptOf(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return file.resolveSibling((dot > 0 ? name.substring(0, dot) : name) + SCRIPT);
  }

  /** Scripts are told by their extension. */
  public static boolean isScript(Path file) {
    return file.toString().endsWith(SCRIPT);
  }

  private Plan plan(List<Path> files, List<Path> scripts, boolean obligations) {
    Plan plan =
        new Plan((obligations || !scripts.isEmpty() ? engine : engine.withoutSources()).start());
    plan.take(plan.session().load(files.stream().filter(file -> !isScript(file)).toList()).reply());
    for (Path script : scripts) {
      plan.read(script);
    }
    return plan;
  }

  private Report run(Plan plan) {
    return run(plan, item -> true);
  }

  private Report run(Plan plan, Predicate<Item> wanted) {
    Session session = plan.session();
    session = session.withResults(new Schedule(plan, options, listener, store, wanted).run());
    List<Result> results =
        session.results().stream()
            .filter(result -> options.only().contains(result.kind()))
            .toList();
    return new Report(plan.diagnostics(), results, session);
  }
}
