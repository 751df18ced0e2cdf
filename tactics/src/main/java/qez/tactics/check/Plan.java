package qez.tactics.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.notation.source.SourceFiles;
import qez.notation.source.Span;
import qez.tactics.script.Arguments;
import qez.tactics.script.Heading;
import qez.tactics.script.Item;
import qez.tactics.script.Result;
import qez.tactics.script.Script;
import qez.tactics.script.Session;

/** A first pass over scripts, which runs all but their proofs and sets those aside. */
final class Plan {
  /** The steps of a proof, and its {@code qed}; {@code ended} is false if that is missing. */
  record Written(List<Span> steps, Span end, boolean ended) {}

  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Map<Item, Written> proofs = new LinkedHashMap<>();
  private final Set<Item> lemmas = new LinkedHashSet<>();
  private final List<Item> opened = new ArrayList<>();
  private Session session;

  Plan(Session session) {
    this.session = session;
  }

  Session session() {
    return session;
  }

  List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  @Nullable Written proof(Item item) {
    return proofs.get(item);
  }

  void take(Session.Reply reply) {
    session = reply.session();
    diagnostics.addAll(reply.diagnostics());
  }

  void read(Path script) {
    try {
      Source source = SourceFiles.read(script);
      read(source);
      if (session.specification().paragraphs().isEmpty() && diagnostics.isEmpty()) {
        diagnostics.add(Diagnostic.error(source.span(0, 0), "no Z was found in this script"));
      }
    } catch (DiagnosticException e) {
      diagnostics.add(e.diagnostic());
    }
  }

  void read(Source script) {
    List<Span> commands = Script.commands(script);
    int at = 0;
    while (at < commands.size()) {
      if (Script.opensProof(commands.get(at))) {
        at = readProof(commands, at);
      } else {
        take(session.run(commands.get(at++)));
      }
    }
  }

  private int readProof(List<Span> commands, int at) {
    Span first = commands.get(at);
    int end = Script.proofEnd(commands, at + 1);
    Heading heading = null;
    try {
      heading = Heading.read(new Arguments(first, session.engine().language()));
      end = heading.by() == null ? end : at + 1;
      Session started = session.open(heading);
      Item item = Objects.requireNonNull(started.proof()).item();
      take(started.withProof(null).reply());
      keep(item, heading, commands.subList(at, end));
    } catch (DiagnosticException e) {
      diagnostics.add(e.diagnostic());
      if (heading != null && heading.statement() != null) {
        session = session.withBroken(heading.name().text(), first);
      }
    }
    return end;
  }

  private void keep(Item item, Heading heading, List<Span> block) {
    Span last = block.get(block.size() - 1);
    opened.add(item);
    if (heading.statement() != null) {
      lemmas.add(item);
    }
    if (last.text().equals("abort")) {
      return;
    }
    boolean ended = last.text().equals("qed");
    Written written =
        heading.by() != null
            ? new Written(List.of(heading.by()), heading.by(), true)
            : new Written(block.subList(1, block.size() - (ended ? 1 : 0)), last, ended);
    if (proofs.put(item, written) != null) {
      String message = item.name() + " has an earlier proof, which is not replayed";
      diagnostics.add(Diagnostic.warning(heading.name(), message));
    }
    // A namesake of this item is what the next `prove` of its name will mean.
    session = session.withResults(List.of(Result.failed(item, "script", "it was not replayed")));
  }

  /**
   * The items, so ordered that each may use those before it. Those of scripts are in the scripts'
   * order. One with no script comes before the first that follows it in the document, and before
   * the lemmas that lead up to that one.
   */
  List<Item> order() {
    List<Item> items = session.items();
    Set<Item> order = new LinkedHashSet<>();
    Set<Item> scripted = Set.copyOf(opened);
    List<Item> pending = new ArrayList<>();
    for (Item item : opened) {
      pending.add(item);
      if (!lemmas.contains(item)) {
        place(items, scripted, pending, order);
      }
    }
    place(items, scripted, pending, order);
    order.addAll(items);
    return List.copyOf(order);
  }

  private static void place(
      List<Item> items, Set<Item> scripted, List<Item> pending, Set<Item> order) {
    for (Item item : pending) {
      int bound = Math.min(items.indexOf(item), items.indexOf(pending.get(pending.size() - 1)));
      for (Item earlier : items.subList(0, bound)) {
        if (!scripted.contains(earlier)) {
          order.add(earlier);
        }
      }
      order.add(item);
    }
    pending.clear();
  }
}
