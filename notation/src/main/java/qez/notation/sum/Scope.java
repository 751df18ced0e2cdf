package qez.notation.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import qez.notation.tree.Name;

/**
 * The names of one module, or of one copy of a module. In Z each is called by its path: {@code x}
 * of the copy {@code a} that {@code M} imports is {@code M.a.x}. A scope grows while its module is
 * read, and not afterwards.
 */
final class Scope {
  /**
   * Names of a scope that need no qualifier: all, or those given with what they are called there.
   */
  private record Opening(Scope scope, @Nullable Map<String, String> only) {
    @Nullable String find(String name) {
      return only == null ? name : only.get(name);
    }
  }

  /** The name of the module, or of the copy, with those of the modules around it. */
  final String path;

  final Member.Module text;
  final boolean copy;

  /** Whether an error has kept some of its names from being known. */
  boolean incomplete;

  private final @Nullable Scope enclosing;
  private final Map<String, String> renames;
  private final int inherited;
  private final List<Opening> openings = new ArrayList<>();
  private final Set<String> declared = new TreeSet<>();
  private final Map<String, Scope> modules = new LinkedHashMap<>();

  /** A module, which sees what the enclosing one has declared so far. */
  Scope(Member.Module text, @Nullable Scope enclosing) {
    this.path = enclosing == null ? text.name().text() : enclosing.own(text.name().text());
    this.text = text;
    this.copy = false;
    this.enclosing = enclosing;
    this.renames = Map.of();
    openings.addAll(enclosing == null ? List.of() : enclosing.openings);
    this.inherited = openings.size();
  }

  /** A copy, which sees what its original saw. */
  Scope(Scope original, String path, Map<String, String> renames) {
    this.path = path;
    this.text = original.text;
    this.copy = true;
    this.enclosing = original.enclosing;
    this.renames = renames;
    this.inherited = original.inherited;
    openings.addAll(original.openings.subList(0, inherited));
  }

  /** The name without its strokes. */
  static String stem(String name) {
    int end = name.length();
    while (end > 0 && Name.isStroke(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(0, end);
  }

  /** The name after renaming, which carries over to its decorations. */
  static String renamed(String name, Map<String, String> renames) {
    for (int end = name.length(); end >= stem(name).length(); end--) {
      String fresh = renames.get(name.substring(0, end));
      if (fresh != null) {
        return fresh + name.substring(end);
      }
    }
    return name;
  }

  /** What Z calls a name that the module's own text declares. */
  String own(String name) {
    return path + "." + renamed(name, renames);
  }

  /** Whether it has parameters that still want values. */
  boolean isTemplate() {
    return !copy && !text.formals().isEmpty();
  }

  boolean declares(String name) {
    return declared.contains(name) || modules.containsKey(name);
  }

  Set<String> names() {
    return declared;
  }

  void declare(String name) {
    declared.add(open(name));
  }

  void declare(String name, Scope module) {
    modules.put(open(name), module);
  }

  private String open(String name) {
    String outside = renamed(name, renames);
    openings.add(new Opening(this, Map.of(name, outside)));
    return outside;
  }

  /** Makes the module's names visible, or only some. */
  void open(Scope module, @Nullable List<Name> selection) {
    Map<String, String> only = new HashMap<>();
    if (selection != null) {
      selection.forEach(name -> only.put(name.text(), name.text()));
    }
    openings.add(new Opening(module, selection == null ? null : only));
    incomplete |= module.incomplete;
  }

  /** A module that this one declares or imports. */
  @Nullable Scope member(String name) {
    return modules.get(name);
  }

  /** This module or one around it, if it has the name. */
  @Nullable Scope around(String name) {
    return text.name().text().equals(name)
        ? this
        : enclosing == null ? null : enclosing.around(name);
  }

  /** The visible module of this name. */
  @Nullable Scope module(String name) {
    for (int i = openings.size() - 1; i >= 0; i--) {
      Opening opening = openings.get(i);
      Scope module = opening.scope.modules.get(opening.find(name));
      if (module != null) {
        return module;
      }
    }
    return null;
  }

  /** What Z calls the visible global of this name, which is the one declared or opened last. */
  @Nullable String global(String name) {
    for (int i = openings.size() - 1; i >= 0; i--) {
      Opening opening = openings.get(i);
      String outside = opening.find(name);
      if (outside != null && opening.scope.declared.contains(outside)) {
        return opening.scope.path + "." + outside;
      }
    }
    return null;
  }

  /** What Z may call a variable of this name, the likeliest first. */
  List<String> variables(String name) {
    List<String> candidates = new ArrayList<>(List.of(name));
    for (Scope around = this; around != null; around = around.enclosing) {
      candidates.add(around.own(name));
    }
    for (int i = openings.size() - 1; i >= 0; i--) {
      Opening opening = openings.get(i);
      if (opening.find(name) != null || opening.find(stem(name)) != null) {
        candidates.add(opening.scope.path + "." + name);
      }
    }
    return candidates;
  }

  /** The visible globals, and the qualified names of the visible modules' globals. */
  List<String> spellings() {
    List<String> names = new ArrayList<>();
    for (Opening opening : openings) {
      Set<String> all = new TreeSet<>(opening.scope.declared);
      all.addAll(opening.scope.modules.keySet());
      for (String name : opening.only == null ? all : new TreeSet<>(opening.only.keySet())) {
        Scope module = opening.scope.modules.get(name);
        names.add(name);
        if (module != null) {
          module.declared.forEach(inner -> names.add(name + "." + inner));
        }
      }
    }
    return names;
  }
}
