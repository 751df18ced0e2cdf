package qez.notation.typing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Diagnostic;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Paragraph;

/**
 * The paragraphs of one section, checked in order. When a name is used before its definition, the
 * paragraph that defines it is checked there and then, and so enters the theory first.
 */
final class Agenda {
  private enum State {
    WAITING,
    ACTIVE,
    DONE
  }

  private static final class Entry {
    Paragraph paragraph;
    State state = State.WAITING;

    Entry(Paragraph paragraph) {
      this.paragraph = paragraph;
    }
  }

  /** Abandons free types that turn out to refer to each other, to check them as one group. */
  private static final class Regroup extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int depth;

    Regroup(int depth) {
      super(null, null, false, false);
      this.depth = depth;
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Entry> declaring = new HashMap<>();
  private final List<Entry> active = new ArrayList<>();
  private final Set<String> reported = new HashSet<>();
  private final Set<String> usedFromLibrary = new HashSet<>();

  private final Set<String> unread;
  private final List<Checked> added;
  private final List<Diagnostic> diagnostics;
  private Specification current;

  Agenda(
      Specification start,
      List<Paragraph> paragraphs,
      Set<String> unread,
      List<Checked> added,
      List<Diagnostic> diagnostics) {
    this.current = start;
    this.unread = unread;
    this.added = added;
    this.diagnostics = diagnostics;
    for (Paragraph paragraph : paragraphs) {
      Entry entry = new Entry(paragraph);
      entries.add(entry);
      for (Name name : DeclaredNames.of(paragraph)) {
        declaring.putIfAbsent(name.text(), entry);
      }
    }
  }

  Specification run() {
    for (Entry entry : entries) {
      if (entry.state != State.DONE) {
        check(entry);
      }
    }
    return current;
  }

  private void check(Entry entry) {
    int depth = active.size();
    entry.state = State.ACTIVE;
    active.add(entry);
    while (entry.state == State.ACTIVE) {
      try {
        commit(firstReading(entry.paragraph));
        entry.state = State.DONE;
      } catch (Regroup regroup) {
        if (regroup.depth != depth) {
          throw regroup;
        }
        absorb(entry, active.subList(depth + 1, active.size()));
      } catch (StackOverflowError tooDeep) {
        commit(
            new Attempt(entry.paragraph, new View(false), false).refuse("it is nested too deeply"));
        entry.state = State.DONE;
      }
    }
    active.subList(depth, active.size()).clear();
  }

  /** The standard's reading if that is well typed, and otherwise another dialect's if that is. */
  private Outcome firstReading(Paragraph paragraph) {
    View view = new View(false);
    Attempt attempt = new Attempt(paragraph, view, false);
    Outcome outcome = attempt.run();
    if (!outcome.failed()) {
      usedFromLibrary.addAll(view.passedOver);
      return outcome;
    }
    if (attempt.metAmbiguity()) {
      outcome = new Attempt(paragraph, new View(false), true).run();
    }
    if (outcome.failed() && !view.passedOver.isEmpty()) {
      outcome = new Attempt(paragraph, new View(true), false).run();
    }
    if (outcome.failed() && attempt.closesFreeVariables()) {
      return new Attempt(paragraph, new View(false), false).runGeneralising();
    }
    // The other attempts may have added paragraphs, so the failure is recorded only now.
    return outcome.failed() ? attempt.failure() : outcome;
  }

  private void commit(Outcome outcome) {
    diagnostics.addAll(outcome.diagnostics());
    for (Global global : outcome.declared()) {
      Global hidden = current.lookup(global.name());
      if (hidden != null && usedFromLibrary.contains(global.name())) {
        String message =
            global + " hides the toolkit's from here on, but earlier paragraphs use that";
        diagnostics.add(Diagnostic.warning(global.span(), message));
      }
    }
    for (String name : outcome.missing()) {
      // A set or a schema is missing once; a variable is missing from each paragraph that uses it.
      if (!Character.isLowerCase(name.codePointAt(0))) {
        reported.add(name);
      }
    }
    added.add(outcome.checked());
    current = current.with(outcome.checked(), outcome.declared());
  }

  private void absorb(Entry entry, List<Entry> others) {
    List<Paragraph.FreeType> types =
        new ArrayList<>(((Paragraph.FreeTypes) entry.paragraph).types());
    for (Entry other : others) {
      types.addAll(((Paragraph.FreeTypes) other.paragraph).types());
      other.state = State.DONE;
      for (Name name : DeclaredNames.of(other.paragraph)) {
        declaring.replace(name.text(), other, entry);
      }
    }
    entry.paragraph = new Paragraph.FreeTypes(entry.paragraph.span(), types);
    others.clear();
  }

  /** Throws if the cycle that the use of the name closes is one of free types alone. */
  private void regroupIfFreeTypes(Entry first, String name) {
    if (first.paragraph instanceof Paragraph.FreeTypes group) {
      int depth = active.indexOf(first);
      boolean regroups = false;
      for (Paragraph.FreeType type : group.types()) {
        regroups |= type.name().text().equals(name) && depth < active.size() - 1;
      }
      for (Entry entry : active.subList(depth, active.size())) {
        regroups &= entry.paragraph instanceof Paragraph.FreeTypes;
      }
      if (regroups) {
        throw new Regroup(depth);
      }
    }
  }

  private @Nullable String cycle(Entry first, String name) {
    int depth = active.indexOf(first);
    if (depth == active.size() - 1) {
      return first.paragraph instanceof Paragraph.AxiomBox
          ? null
          : name + " is used in its own definition";
    }
    StringBuilder path = new StringBuilder("the definitions form a cycle: ").append(name);
    for (Entry entry : active.subList(depth + 1, active.size())) {
      path.append(" uses ").append(DeclaredNames.of(entry.paragraph).get(0)).append(", which");
    }
    return path.append(" uses ").append(name).toString();
  }

  /**
   * The global names as one attempt at a paragraph sees them. A later declaration is passed over
   * where the name has a meaning without it, unless the view is {@code eager}.
   */
  private final class View implements Globals {
    final boolean eager;
    final Set<String> passedOver = new HashSet<>();

    View(boolean eager) {
      this.eager = eager;
    }

    @Override
    public Specification specification() {
      return current;
    }

    @Override
    public @Nullable Global find(String name, Span use) {
      Global global = current.lookup(name);
      Entry entry = global == null || global.library() ? declaring.get(name) : null;
      if (entry == null) {
        return global == null ? implicit(name, use) : global;
      }
      if (entry.state != State.WAITING) {
        if (global == null && entry.state == State.ACTIVE) {
          regroupIfFreeTypes(entry, name);
        }
        return global;
      }
      if (!eager && (global != null || (isClosing() && !DeltaXi.hasPrefix(name)))) {
        passedOver.add(name);
        return global;
      }
      check(entry);
      return current.lookup(name);
    }

    private boolean isClosing() {
      return active.get(active.size() - 1).paragraph instanceof Paragraph.Conjecture conjecture
          && conjecture.closesFreeVariables();
    }

    private @Nullable Global implicit(String name, Span use) {
      Global schema = DeltaXi.schemaOf(name, use, this);
      if (schema != null && current.lookup(name) == null) {
        check(new Entry(DeltaXi.definition(new Name(use, name), schema)));
      }
      return schema == null ? null : current.lookup(name);
    }

    @Override
    public @Nullable String obstacle(String name) {
      String stem = DeltaXi.stem(name);
      Entry entry = declaring.getOrDefault(name, declaring.get(stem));
      if (entry != null && entry.state == State.ACTIVE) {
        return cycle(entry, declaring.containsKey(name) ? name : stem);
      }
      String section = current.sections().declaring(name);
      return section == null
          ? null
          : name + " is in scope in the section " + section + ", which is not a parent of this one";
    }

    @Override
    public boolean isKnownMissing(String name) {
      for (String word : Operator.partsOf(name)) {
        // Of an operator whose declaration has a syntax error, only a word may be known.
        Entry entry = word.equals(name) ? null : declaring.get(word);
        if (entry != null && entry.paragraph instanceof Paragraph.Broken) {
          return true;
        }
      }
      String stem = DeltaXi.stem(name);
      return reported.contains(name) || reported.contains(stem) || unread.contains(stem);
    }
  }
}
