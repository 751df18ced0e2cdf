package qez.repl.prompt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Diagnostic;
import qez.notation.source.Source;
import qez.notation.source.Span;
import qez.repl.files.Journal;
import qez.repl.files.ScriptFiles;
import qez.repl.files.Watch;
import qez.repl.files.WholeFile;
import qez.repl.report.Progress;
import qez.repl.report.Results;
import qez.repl.terminal.Style;
import qez.repl.terminal.Text;
import qez.tactics.check.Checker;
import qez.tactics.check.Report;
import qez.tactics.edit.Draft;
import qez.tactics.edit.Input;
import qez.tactics.edit.Passage;
import qez.tactics.edit.Workspace;
import qez.tactics.script.Result;
import qez.tactics.script.Session;

/** Loads and saves, and keeps a copy of unsaved work in case the process is killed. */
final class Storage {
  private final Desk desk;
  private final Proving proving;
  private final @Nullable Path stateDirectory;

  private List<Path> files = List.of();
  private ScriptFiles scripts = new ScriptFiles(List.of());
  private List<Passage> saved = List.of();
  private Watch watch = new Watch(List.of());
  private @Nullable Journal journal;
  private List<String> journalled = List.of();

  /** With no state directory, there is no journal. */
  Storage(Desk desk, Proving proving, @Nullable Path stateDirectory) {
    this.desk = desk;
    this.proving = proving;
    this.stateDirectory = stateDirectory;
  }

  /** Loads the files of the command line, which may be none. */
  void start(List<Path> paths) {
    open(paths, List.of());
  }

  void load(List<Path> paths) {
    if (desk.now().attempt() != null) {
      throw Desk.refusal("a proof is under way", "end it with `qed`, or leave it with `abort`");
    }
    List<Path> all = new ArrayList<>(files);
    List<Passage> passages = new ArrayList<>(unsaved());
    for (Path path : paths) {
      if (!Files.isRegularFile(path)) {
        throw Desk.refusal("there is no file " + path, "Tab completes the names of files");
      }
      if (!all.isEmpty() && Checker.isScript(all.get(all.size() - 1)) && !Checker.isScript(path)) {
        passages.add(Passage.of(loading(path, all.get(all.size() - 1))));
      } else if (all.stream().noneMatch(old -> Session.isSameFile(old, path))) {
        all.add(path);
      }
    }
    open(all, passages);
  }

  private static String loading(Path document, Path script) {
    Path directory = script.toAbsolutePath().normalize().resolveSibling("");
    Path whole = document.toAbsolutePath().normalize();
    boolean related = String.valueOf(whole.getRoot()).equals(String.valueOf(directory.getRoot()));
    String name = (related ? directory.relativize(whole) : whole).toString();
    return "load \"" + name.replace(whole.getFileSystem().getSeparator(), "/") + "\"";
  }

  void reload() {
    if (files.isEmpty()) {
      throw Desk.refusal("no file is loaded", "`load FILE` reads one");
    }
    open(files, unsaved());
  }

  /** Starts afresh from the files, with these passages, the proof under way and any lost work. */
  private void open(List<Path> paths, List<Passage> kept) {
    ScriptFiles read = new ScriptFiles(paths);
    Watch changes = new Watch(paths);
    Journal next = stateDirectory == null ? null : new Journal(stateDirectory, read.home());
    List<Passage> found = next == null ? List.of() : abandoned(next);
    List<Passage> passages = new ArrayList<>(found);
    passages.addAll(kept);
    Workspace.Attempt attempt = desk.now().attempt();
    List<Input> underWay = attempt == null ? List.of() : attempt.typed();
    if (attempt == null && !found.isEmpty() && found.get(found.size() - 1).isUnderWay()) {
      underWay = Input.of(passages.remove(found.size() - 1).text());
    }
    List<Path> documents = paths.stream().filter(path -> !Checker.isScript(path)).toList();
    Draft draft = new Draft(documents, read.scripts(), passages);
    Report report;
    try (Progress progress = new Progress(desk.err())) {
      report = desk.worker.run(() -> draft.arrange(desk.checker(progress), item -> true)).report();
    }
    Workspace after = new Workspace(report.session(), draft, null);
    if (attempt != null && after.opened(underWay.get(0)) == null) {
      desk.report(report.diagnostics(), 2);
      throw Desk.refusal(
          "nothing is reloaded, since the proof under way could not be started again",
          "mend the file, or `abort` the proof; then `reload`");
    }
    files = List.copyOf(paths);
    scripts = read;
    saved = List.of();
    watch = changes;
    watch.follow(report);
    move(next);
    desk.timeline.restart(after);
    announce(report, found.size());
    if (!underWay.isEmpty()) {
      proving.replay(underWay, false);
    }
  }

  private void announce(Report report, int recovered) {
    desk.report(report.diagnostics(), 2);
    if (recovered > 0) {
      desk.out().say(Style.DOUBTFUL, "recovered the unsaved work of a run that was killed");
    }
    if (files.isEmpty()) {
      return;
    }
    List<Result> results = report.results();
    String paragraphs =
        Text.count(report.session().specification().paragraphs().size(), "paragraph");
    desk.out().say(paragraphs + "; " + Results.tally(results));
    List<String> broken =
        results.stream()
            .filter(result -> "script".equals(result.how()))
            .filter(result -> result.status() == Result.Status.FAILED)
            .map(Result::name)
            .toList();
    if (!broken.isEmpty()) {
      desk.out().say(Style.BAD, "these proofs no longer replay: " + String.join(", ", broken));
      desk.out().say("`resume " + broken.get(0) + "` opens one at its failing step");
    }
  }

  private List<Passage> abandoned(Journal from) {
    try {
      return from.abandoned().stream().map(Passage::of).toList();
    } catch (IOException e) {
      warn("cannot read the copy of unsaved work: " + WholeFile.reason(e));
      return List.of();
    }
  }

  private void move(@Nullable Journal next) {
    if (journal != null && next != null && !journal.isSameAs(next)) {
      write(List.of());
    }
    journal = next;
    journalled = List.of();
  }

  void save() {
    if (files.isEmpty()) {
      throw Desk.refusal(
          "there is no specification to save beside", "`save NAME.qez` names a script");
    }
    Workspace workspace = desk.now();
    Draft draft = workspace.draft();
    List<String> written = scripts.write(draft.texts());
    saved = draft.passages();
    desk.out()
        .say(written.isEmpty() ? "nothing new to save" : "saved " + String.join(", ", written));
    if (!written.isEmpty()) {
      verify(workspace);
    }
    if (workspace.attempt() != null) {
      warn("the proof under way is not saved; `all sorry` and `qed` would end it as open");
    }
  }

  /** The text is on disk by now, so stopping this loses nothing. */
  private void verify(Workspace workspace) {
    Set<String> names = workspace.draft().subjects();
    Draft.Arrangement best;
    try (Progress progress = new Progress(desk.err())) {
      Checker checker = desk.checker(progress);
      best =
          desk.worker.run(
              () -> workspace.draft().arrange(checker, item -> names.contains(item.name())));
    }
    scripts.write(best.scripts());
    for (Result lost : workspace.lostIn(best.report().session())) {
      warn("the saved proof of " + lost.name() + " does not replay");
      desk.results().explain(lost);
    }
  }

  /** Writes a script that loads the documents itself, and goes on with that. */
  void saveAs(Path file) {
    if (!files.isEmpty() && Session.isSameFile(file, scripts.home())) {
      save();
      return;
    }
    if (!Checker.isScript(file)) {
      throw Desk.refusal(
          "the name of a script ends in .qez", "`save " + Checker.scriptOf(file) + "`");
    }
    if (Files.exists(file)) {
      throw Desk.refusal(file + " exists, and is not overwritten", "choose another name");
    }
    Draft draft = desk.now().draft();
    List<String> parts = new ArrayList<>();
    draft.documents().forEach(document -> parts.add(loading(document, file) + "\n"));
    try (Progress progress = new Progress(desk.err())) {
      for (Source script :
          desk.worker.run(() -> draft.arrange(desk.checker(progress), item -> true)).scripts()) {
        parts.add(script.text());
      }
    }
    ScriptFiles.write(file, String.join("\n", parts));
    desk.out().say("saved " + file);
    open(List.of(file), List.of());
  }

  private List<Passage> unsaved() {
    List<Passage> all = desk.now().draft().passages();
    int same = 0;
    while (same < all.size() && same < saved.size() && all.get(same).equals(saved.get(same))) {
      same++;
    }
    return all.subList(same, all.size());
  }

  /** What would be lost by leaving now, in words. */
  List<String> atRisk() {
    List<String> names = new ArrayList<>();
    for (Passage passage : unsaved()) {
      names.add(passage.name() == null ? "added paragraphs and commands" : passage.name());
    }
    Workspace.Attempt attempt = desk.now().attempt();
    if (attempt != null && attempt.typed().size() > 1) {
      names.add("the proof under way");
    }
    return names.stream().distinct().toList();
  }

  /** Brings the journal up to date. */
  void keep() {
    List<String> texts = new ArrayList<>(unsaved().stream().map(Passage::text).toList());
    Workspace.Attempt attempt = desk.now().attempt();
    if (attempt != null) {
      texts.add(attempt.text());
    }
    if (!texts.equals(journalled)) {
      write(texts);
    }
  }

  /** The user has chosen to leave. */
  void discard() {
    write(List.of());
  }

  private void write(List<String> texts) {
    try {
      if (journal != null) {
        journal.keep(texts);
      }
      journalled = texts;
    } catch (IOException e) {
      journal = null;
      warn("cannot keep a copy of unsaved work: " + WholeFile.reason(e));
    }
  }

  /** Says, once, that a document has been edited. */
  void noticeEdits() {
    for (Path file : watch.changed()) {
      if (!Checker.isScript(file)) {
        desk.out().say(Style.DOUBTFUL, file + " has changed: `reload` reads it again");
      }
    }
  }

  private void warn(String message) {
    desk.err().show(Diagnostic.warning(Span.NONE, message));
  }
}
