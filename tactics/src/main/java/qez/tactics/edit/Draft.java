package qez.tactics.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import qez.notation.source.Source;
import qez.tactics.check.Checker;
import qez.tactics.check.Report;
import qez.tactics.edit.Splice.Layout;
import qez.tactics.script.Heading;
import qez.tactics.script.Item;
import qez.tactics.script.Script;

/**
 * Documents, their scripts as they were read, and the passages written since. There is always a
 * script, though it may be empty; new passages go into the last.
 */
public record Draft(List<Path> documents, List<Source> scripts, List<Passage> passages) {
  /** The scripts with the passages in them, and what replaying those gave. */
  public record Arrangement(List<Source> scripts, Report report) {}

  public Draft {
    documents = List.copyOf(documents);
    scripts = List.copyOf(scripts);
    passages = List.copyOf(passages);
  }

  public Draft plus(Passage passage) {
    List<Passage> more = new ArrayList<>(passages);
    more.add(passage);
    return new Draft(documents, scripts, more);
  }

  /** The scripts, with each new proof in the place of any old one. */
  public List<Source> texts() {
    return texts(Layout.IN_PLACE);
  }

  private List<Source> texts(Layout layout) {
    if (passages.isEmpty()) {
      return scripts;
    }
    Splice splice = new Splice(scripts, layout);
    passages.forEach(splice::add);
    return splice.result();
  }

  /** The names of the items that the passages prove. */
  public Set<String> subjects() {
    Set<String> names = new HashSet<>();
    for (Passage passage : passages) {
      if (passage.name() != null) {
        names.add(passage.name());
      }
    }
    return names;
  }

  /**
   * Replays the wanted proofs. A new proof in an old one's place may need a lemma that comes later,
   * even without naming it, so if one does not replay the other layouts are tried.
   */
  public Arrangement arrange(Checker checker, Predicate<Item> wanted) {
    List<Source> plain = texts();
    Arrangement best = new Arrangement(plain, checker.replay(documents, plain, wanted));
    Set<String> subjects = subjects();
    if (best.report.results().stream()
        .allMatch(result -> result.isProved() || !subjects.contains(result.name()))) {
      return best;
    }
    long most = -1;
    for (Layout layout : List.of(Layout.HOISTED, Layout.MOVED)) {
      List<Source> other = texts(layout);
      if (!words(other).equals(words(plain))) {
        most = most < 0 ? proved(checker.replay(documents, plain, item -> true)) : most;
        Report report = checker.replay(documents, other, item -> true);
        if (proved(report) > most) {
          most = proved(report);
          best = new Arrangement(other, report);
        }
      }
    }
    return best;
  }

  private static List<String> words(List<Source> scripts) {
    return scripts.stream().map(script -> script.text().replace("\n", "")).toList();
  }

  private static long proved(Report report) {
    return report.results().stream()
        .filter(result -> result.isProved() && "script".equals(result.how()))
        .count();
  }

  /** The commands of the proof that is replayed for a name; none if it has no script. */
  List<Input> proof(String name) {
    List<Input> found = List.of();
    for (Source script : texts()) {
      for (Script.Block block : Script.blocks(script)) {
        if (block.name().replace("\\_", "_").equals(name)) {
          int end = Input.lineEnd(script.text(), block.span().end());
          found = Input.of(script.text().substring(block.span().start(), end));
        }
      }
    }
    return found;
  }

  /** The same proof as {@code prove}, steps and {@code qed}, however it was written. */
  public List<Input> steps(String name) {
    List<Input> proof = proof(name);
    Heading heading = proof.isEmpty() ? null : proof.get(0).heading();
    if (heading == null) {
      return List.of();
    }
    String written = heading.name().text();
    List<Input> steps = new ArrayList<>();
    steps.addAll(Input.of("prove " + (written.matches("\\S+") ? written : '"' + written + '"')));
    steps.addAll(
        heading.by() == null
            ? proof.subList(1, proof.size())
            : Input.of(heading.by().text() + "\nqed"));
    return steps;
  }

  /** Whether a script, as it was read, has this very command. */
  boolean has(Input input) {
    return scripts.stream()
        .flatMap(script -> Script.commands(script).stream())
        .anyMatch(command -> command.text().equals(input.command().text()));
  }
}
