package qez.notation.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.kernel.Type;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Phrase;
import qez.notation.typing.Hints;

/** The scope rules of Sum: what a name that is written at some place is called in Z. */
final class Names {
  /**
   * A variable or a global, and the components that are then selected from it.
   *
   * @param global the global's name without any decoration; null for a variable or a formal
   */
  record Meaning(String name, @Nullable String global, List<String> selected) {}

  private final Output out;

  Names(Output out) {
    this.out = out;
  }

  /** Null if the user has not declared the name, as for those of the toolkit. */
  static @Nullable Meaning find(String written, Place place) {
    List<String> path = Arrays.asList(written.split("\\.", -1));
    Meaning plain = unqualified(path.get(0), path.subList(1, path.size()), place);
    if (path.size() == 1 || (plain != null && plain.global == null)) {
      return plain;
    }
    Scope module = place.scope().module(path.get(0));
    Scope around = module == null ? place.scope().around(path.get(0)) : null;
    module = around != null ? around : module;
    if (module == null || (around == null && module.isTemplate())) {
      return plain;
    }
    int at = 1;
    for (Scope inner; at < path.size() - 1 && (inner = module.member(path.get(at))) != null; at++) {
      if (inner.isTemplate()) {
        return null;
      }
      module = inner;
    }
    String prefix = module.path + ".";
    String name = module == around ? module.own(path.get(at)) : prefix + path.get(at);
    List<String> selected = path.subList(at + 1, path.size());
    if (place.locals().containsKey(name)) {
      return new Meaning(name, null, selected);
    }
    for (String base : undecorated(name)) {
      if (module.names().contains(base.substring(prefix.length()))) {
        return new Meaning(name, base, selected);
      }
    }
    return null;
  }

  private static @Nullable Meaning unqualified(String name, List<String> selected, Place place) {
    String innermost = null;
    for (String candidate : place.scope().variables(name)) {
      if (place.depthOf(candidate) > (innermost == null ? 0 : place.depthOf(innermost))) {
        innermost = candidate;
      }
    }
    if (innermost != null || place.isFormal(name)) {
      return new Meaning(innermost != null ? innermost : name, null, selected);
    }
    for (String base : undecorated(name)) {
      String global = place.scope().global(base);
      if (global != null) {
        return new Meaning(global + name.substring(base.length()), global, selected);
      }
    }
    return null;
  }

  /** The name, and then what is left of it as its strokes are taken off one by one. */
  private static List<String> undecorated(String name) {
    List<String> bases = new ArrayList<>();
    for (int end = name.length(); end >= Scope.stem(name).length(); end--) {
      bases.add(name.substring(0, end));
    }
    return bases;
  }

  /** Whether the name is that of a schema, or of a global whose paragraph has an error. */
  boolean isSchema(String written, Place place) {
    Meaning meaning = find(written, place);
    if (meaning == null || meaning.global == null || !meaning.selected.isEmpty()) {
      return false;
    }
    Term term = out.term(meaning.global);
    return term == null || term.type().isSchema();
  }

  /**
   * What Z calls a variable that is declared here. One that can have nothing to do with a schema's
   * component keeps its bare name, so that goals are easier to read.
   */
  String variable(Name name, Place place, boolean qualified) {
    String text = name.text();
    if (text.contains(".")) {
      return qualify(text, place);
    }
    boolean bare =
        !qualified
            && !place.scope().text.components().contains(Scope.stem(text))
            && !text.endsWith("_")
            && out.specification().lookup(text) == null;
    return bare ? text : place.scope().own(text);
  }

  /** A qualified name with its modules' paths, whether or not it is declared. */
  private static String qualify(String written, Place place) {
    String[] path = written.split("\\.", -1);
    Scope module = place.scope().module(path[0]);
    module = module != null ? module : place.scope().around(path[0]);
    for (int at = 1; module != null && at < path.length - 1; at++) {
      module = module.member(path[at]);
    }
    return module == null ? place.scope().own(written) : module.path + "." + path[path.length - 1];
  }

  /** The label that is meant, among those of one schema; null if it is not clear. */
  static @Nullable String label(String written, List<String> labels, Place place) {
    List<String> meant =
        written.contains(".") ? List.of(qualify(written, place)) : place.scope().variables(written);
    for (String candidate : meant) {
      if (labels.contains(candidate)) {
        return candidate;
      }
    }
    List<String> ending = labels.stream().filter(label -> label.endsWith("." + written)).toList();
    return ending.size() == 1 ? ending.get(0) : null;
  }

  /** A component of a schema. If it has none of this name, the type checker will say so. */
  Name component(Name written, Phrase schema, Place place) {
    String label = label(written.text(), labels(schema, place), place);
    return new Name(written.span(), label != null ? label : variable(written, place, true));
  }

  /** The components of a schema; none if the phrase is not one. */
  List<String> labels(Phrase schema, Place place) {
    Type type = out.typeOf(schema, place);
    return type != null && type.isSchema() ? type.element().labels() : List.of();
  }

  /** Selects components, each of which takes as much of the path as it needs. */
  Phrase select(Span span, Phrase whole, List<String> path, Place place) {
    if (path.isEmpty()) {
      return whole;
    }
    Type type = out.typeOf(whole, place);
    List<String> labels = type == null ? List.of() : type.labels();
    int length = path.size();
    String label = label(String.join(".", path), labels, place);
    while (label == null && length > 1) {
      label = label(String.join(".", path.subList(0, --length)), labels, place);
    }
    Name name = new Name(span, label != null ? label : path.get(0));
    return select(
        span, new Phrase.Selection(span, whole, name), path.subList(length, path.size()), place);
  }

  /** What Z calls the variable x, if x' is in scope. */
  static @Nullable String changeable(Name name, Place place) {
    Meaning after = find(name.text() + "'", place);
    return after == null || after.global != null || !after.selected.isEmpty()
        ? null
        : after.name.substring(0, after.name.length() - 1);
  }

  /** Reports a name that is not {@link #changeable}. */
  Phrase unchangeable(Name name, Place place) {
    return find(name.text(), place) == null
        ? undeclared(name, place)
        : out.error(name.span(), name + " cannot change, since there is no " + name + "'", null);
  }

  /** Reports a name that has no meaning, unless an earlier error may be the reason. */
  Phrase undeclared(Name name, Place place) {
    String text = name.text();
    String head = text.split("\\.", -1)[0];
    Scope module = place.scope().module(head);
    if (place.open() || place.scope().incomplete || (module != null && module.incomplete)) {
      return out.fault(name.span());
    }
    if (module != null && module.isTemplate()) {
      return out.error(name.span(), head + " has parameters", copyHint(head));
    }
    if (module != null && head.equals(text)) {
      return out.error(name.span(), text + " is a module, not a value", null);
    }
    if (module == null && !head.equals(text) && out.modules.library.containsKey(head)) {
      return out.error(name.span(), head + " is not imported here", "add `import " + head + "`");
    }
    return out.error(name.span(), text + " is not declared", hint(text, place));
  }

  static String copyHint(String module) {
    return "make a copy with `import " + module + "(…) as NAME`";
  }

  private static @Nullable String hint(String text, Place place) {
    String own = place.scope().path + ".";
    List<String> known = new ArrayList<>();
    for (String local : place.locals().keySet()) {
      known.add(local.startsWith(own) ? local.substring(own.length()) : local);
    }
    if (text.endsWith("'") && known.contains(text.substring(0, text.length() - 1))) {
      return place.frame().isEmpty()
          ? "an `op schema` has the state after; any other must declare it"
          : "a guard, an argument or a value to assign cannot use the state after";
    }
    known.addAll(place.scope().spellings());
    for (String name : known) {
      if (name.endsWith("." + text)) {
        String module = name.substring(0, name.length() - text.length() - 1);
        return "write " + name + ", or add `visible " + module + "`";
      }
    }
    Operators.names().forEach(known::add);
    return Hints.nearest(text, known);
  }
}
