package qez.repl.prompt;

import java.util.ArrayList;
import java.util.List;
import qez.tactics.edit.Workspace;

/** The workspaces that undo and redo move between. */
final class Timeline {
  private record Moment(Workspace workspace, String cause) {}

  private final List<Moment> moments = new ArrayList<>();
  private int at;

  Timeline(Workspace first) {
    restart(first);
  }

  /** Forgets the past. */
  void restart(Workspace first) {
    moments.clear();
    moments.add(new Moment(first, ""));
    at = 0;
  }

  Workspace now() {
    return moments.get(at).workspace;
  }

  /** Moves on, if the command changed anything. */
  void advance(Workspace next, String cause) {
    if (next != now()) {
      moments.subList(++at, moments.size()).clear();
      moments.add(new Moment(next, cause));
    }
  }

  /** Changes the present without making a step of it. */
  void amend(Workspace workspace) {
    moments.set(at, new Moment(workspace, moments.get(at).cause));
  }

  /** Goes back as far as it can, up to this many steps, and gives their commands. */
  List<String> undo(int count) {
    List<String> causes = new ArrayList<>();
    while (causes.size() < count && at > 0) {
      causes.add(moments.get(at--).cause);
    }
    return causes;
  }

  List<String> redo(int count) {
    List<String> causes = new ArrayList<>();
    while (causes.size() < count && at + 1 < moments.size()) {
      causes.add(moments.get(++at).cause);
    }
    return causes;
  }
}
