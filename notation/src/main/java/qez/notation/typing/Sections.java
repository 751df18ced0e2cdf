package qez.notation.typing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Term;
import qez.notation.source.Diagnostic;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;

/**
 * The global names in scope. A section sees the library, what stands before the first section, and
 * its ancestors. Sections govern only names: the theory is one, and holds every paragraph.
 *
 * @param prelude the names at the first section's header
 * @param finished the earlier sections
 * @param current the name of the section that is open, or empty before the first
 */
record Sections(
    NameMap<Global> library,
    NameMap<Global> prelude,
    NameMap<Finished> finished,
    String current,
    NameMap<Global> names) {

  /** The names in scope at the end of a section. */
  record Finished(String name, NameMap<Global> names) {}

  static Sections over(NameMap<Global> library) {
    return new Sections(library, library, new NameMap<>(), "", library);
  }

  Sections declare(List<Global> declared) {
    NameMap<Global> more = names;
    for (Global global : declared) {
      more = more.with(global.name(), global);
    }
    return new Sections(library, prelude, finished, current, more);
  }

  private boolean has(String section) {
    return section.equals(current) || finished.get(section) != null;
  }

  /** Ends the open section and starts another. A parent that is not known here is a toolkit. */
  Sections open(Paragraph.Section header, List<Diagnostic> diagnostics) {
    Name name = header.name();
    if (has(name.text())) {
      diagnostics.add(Diagnostic.error(name.span(), "the section " + name + " is declared twice"));
      return this;
    }
    NameMap<Global> base = current.isEmpty() ? names : prelude;
    NameMap<Finished> earlier =
        current.isEmpty() ? finished : finished.with(current, new Finished(current, names));
    NameMap<Global> inherited = null;
    Set<String> listed = new HashSet<>();
    for (Name parent : header.parents()) {
      Finished section = earlier.get(parent.text());
      if (!listed.add(parent.text())) {
        diagnostics.add(
            Diagnostic.error(parent.span(), "the parent " + parent + " is listed twice"));
      } else if (section != null) {
        inherited =
            inherited == null ? section.names : merge(inherited, section, parent, diagnostics);
      }
    }
    return new Sections(library, base, earlier, name.text(), inherited == null ? base : inherited);
  }

  private static NameMap<Global> merge(
      NameMap<Global> names, Finished section, Name parent, List<Diagnostic> diagnostics) {
    NameMap<Global> merged = names;
    for (Global global : section.names.values()) {
      Global other = names.get(global.name());
      if (other == null || (other.library() && !global.library())) {
        merged = merged.with(global.name(), global);
      } else if (!global.library() && !other.equals(global) && !areImplicit(global, other)) {
        String message = "two parents declare " + global + ": at " + other.span();
        diagnostics.add(Diagnostic.error(parent.span(), message + " and at " + global.span()));
      }
    }
    return merged;
  }

  /** Two sections may each have used ΔS without defining it. */
  private static boolean areImplicit(Global one, Global other) {
    Constant first = one.constant();
    Constant second = other.constant();
    Term body = first == null ? null : first.body();
    return DeltaXi.hasPrefix(one.name())
        && body != null
        && second != null
        && body.equals(second.body());
  }

  /** An earlier section in which the name is declared. */
  @Nullable String declaring(String name) {
    for (Finished section : finished.values()) {
      if (section.names.get(name) != null) {
        return section.name;
      }
    }
    return null;
  }
}
