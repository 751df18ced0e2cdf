package qez.notation.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Term;
import qez.kernel.Type;
import qez.notation.source.Diagnostic;
import qez.notation.source.Span;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;
import qez.notation.typing.Checked;
import qez.notation.typing.Hints;

/**
 * Expands modules into paragraphs. A module is checked once, with constants for its parameters. A
 * copy is its text translated again under another name, with the actuals as abbreviations.
 */
final class Expansion {
  private final Output out;
  private final Translator translator;
  private final Function<Name, @Nullable Scope> library;

  /** The library finds a module that is not inside another, or reports that there is none. */
  Expansion(Output out, Function<Name, @Nullable Scope> library) {
    this.out = out;
    this.translator = new Translator(out);
    this.library = library;
  }

  Scope module(Member.Module text, @Nullable Scope enclosing) {
    Scope scope = new Scope(text, enclosing);
    out.qualifier(scope.path);
    scope.incomplete = text.broken() || (enclosing != null && enclosing.incomplete);
    if (!text.formals().isEmpty()) {
      parameters(scope);
    } else if (text.constraint() != null) {
      out.report(
          Diagnostic.error(text.constraint().span(), "this module has no parameters to constrain"));
    }
    members(scope);
    return scope;
  }

  /**
   * A set parameter is any subset of a type of its own. Unlike a given set it need not be all of
   * that type, so what is proved of it holds for any actual.
   */
  private void parameters(Scope scope) {
    Member.Module text = scope.text;
    List<Declaration> declarations = new ArrayList<>();
    List<Phrase> conditions = new ArrayList<>();
    Place place = Place.of(scope, scope.path, List.of());
    for (Member.Formal formal : text.formals()) {
      Span span = formal.name().span();
      String name = scope.own(formal.name().text());
      if (place.depthOf(name) > 0) {
        out.report(Diagnostic.error(span, formal.name() + " is a parameter twice"));
        continue;
      }
      Phrase set;
      if (formal.set() == null) {
        out.qualifier(name);
        out.add(new Paragraph.GivenSets(span, List.of(new Name(span, name + Modules.TYPE))), false);
        set = new Phrase.Unary(span, Phrase.Prefix.POWER, Trees.name(span, name + Modules.TYPE));
        declarations.add(Trees.declare(span, name, Trees.name(span, "𝕌", set)));
      } else {
        set = translator.value(formal.set(), place);
        declarations.add(Trees.declare(span, name, Trees.anyType(span)));
        conditions.add(Trees.relation(span, Trees.name(span, name), "∈", set));
      }
      Type type = out.typeOf(set, place);
      Map<String, @Nullable Type> variable = new HashMap<>();
      variable.put(name, type != null && type.isSet() ? type.element() : null);
      place = place.with(variable, false);
    }
    if (text.constraint() != null) {
      conditions.add(translator.predicate(text.constraint(), place));
    }
    SchemaText box = new SchemaText(text.span(), declarations, Trees.and(text.span(), conditions));
    out.add(new Paragraph.AxiomBox(text.span(), List.of(), box), out.copying == null);
    text.formals().forEach(formal -> scope.declare(formal.name().text()));
  }

  private void members(Scope scope) {
    Paragraphs paragraphs = new Paragraphs(out, translator, scope);
    for (Member member : scope.text.members()) {
      try {
        if (member instanceof Member.Module nested && isNew(nested.name(), scope)) {
          scope.declare(nested.name().text(), module(nested, scope));
        } else if (member instanceof Member.Import imported) {
          importation(imported, scope);
        } else if (member instanceof Member.Visible visible) {
          visible(visible, scope);
        } else if (member instanceof Member.Broken broken && broken.kind() == Member.Kind.MODULE) {
          broken.names().forEach(name -> scope.declare(name.text(), unknown(name)));
        } else {
          paragraphs.add(member);
        }
      } catch (StackOverflowError tooDeep) {
        out.report(Diagnostic.error(member.span(), "this declaration is nested too deeply"));
        scope.incomplete = true;
      }
    }
    paragraphs.finish();
  }

  private boolean isNew(Name module, Scope scope) {
    boolean taken = scope.member(module.text()) != null;
    if (taken) {
      out.report(Diagnostic.error(module.span(), "there is already a module " + module + " here"));
    }
    return !taken;
  }

  /** Stands for a module that could not be read. */
  private static Scope unknown(Name name) {
    Scope scope = new Scope(Member.Module.empty(name), null);
    scope.incomplete = true;
    return scope;
  }

  /**
   * A module by its perhaps qualified name; one that is not in scope only if it may be imported.
   */
  private Scope find(Name name, Scope scope, boolean importing) {
    String[] path = name.text().split("\\.", -1);
    Scope module = scope.module(path[0]);
    if (module == null && importing) {
      module = library.apply(new Name(name.span(), path[0]));
    } else if (module == null && !scope.incomplete) {
      out.report(
          Diagnostic.error(name.span(), path[0] + " is not imported here")
              .withHint("add `import " + path[0] + "`"));
    }
    for (int i = 1; module != null && i < path.length; i++) {
      Scope outer = module;
      module = outer.isTemplate() ? null : outer.member(path[i]);
      if (module == null && !outer.incomplete) {
        String fault = outer.isTemplate() ? " has parameters" : " has no module " + path[i];
        out.report(Diagnostic.error(name.span(), path[i - 1] + fault));
      }
    }
    return module == null ? unknown(name) : module;
  }

  private Scope withoutParameters(Scope module, Name name) {
    if (!module.isTemplate()) {
      return module;
    }
    out.error(name.span(), name + " has parameters", Names.copyHint(name.text()));
    return unknown(name);
  }

  private void visible(Member.Visible visible, Scope scope) {
    Scope module = withoutParameters(find(visible.module(), scope, false), visible.module());
    List<Name> selection = visible.selection();
    for (Name name : selection == null ? List.<Name>of() : selection) {
      has(module, name);
    }
    scope.open(module, selection);
  }

  private boolean has(Scope module, Name name) {
    boolean has =
        module.declares(name.text()) || module.text.components().contains(Scope.stem(name.text()));
    if (!has && !module.incomplete) {
      out.report(
          Diagnostic.error(name.span(), module.path + " does not declare " + name)
              .withHint(Hints.nearest(name.text(), List.copyOf(module.names()))));
    }
    return has;
  }

  private void importation(Member.Import imported, Scope scope) {
    Name name = imported.module();
    Scope module = find(name, scope, true);
    Name alias = imported.alias();
    if (alias == null) {
      String last = name.text().substring(name.text().lastIndexOf('.') + 1);
      if (scope.member(last) == module || isNew(new Name(name.span(), last), scope)) {
        scope.declare(last, withoutParameters(module, name));
      }
    } else if (isNew(alias, scope)) {
      boolean fits = !module.text.broken() && fits(imported, module);
      scope.declare(alias.text(), fits ? copy(imported, module, alias, scope) : unknown(alias));
    }
  }

  private boolean fits(Member.Import imported, Scope module) {
    int wanted = module.text.formals().size();
    int given = imported.actuals().size();
    Name name = imported.module();
    if (module.copy) {
      String message = name + " is itself a copy: copy " + module.text.name() + " instead";
      out.report(Diagnostic.error(name.span(), message));
    } else if (given != wanted) {
      String parameters = wanted + (wanted == 1 ? " parameter" : " parameters");
      out.report(Diagnostic.error(name.span(), name + " takes " + parameters + ", not " + given));
    }
    return !module.copy && given == wanted;
  }

  /** The renamings that are in order. A new name must not be one that the copy has anyway. */
  private Map<String, String> renames(List<Phrase.Rename> written, Scope module) {
    Map<String, String> renames = new LinkedHashMap<>();
    Set<String> old = new HashSet<>();
    written.forEach(rename -> old.add(rename.old().text()));
    for (Phrase.Rename rename : written) {
      String fresh = rename.fresh().text();
      boolean kept = module.declares(fresh) || module.text.components().contains(Scope.stem(fresh));
      if (fresh.contains(".") || renames.containsValue(fresh) || (kept && !old.contains(fresh))) {
        out.report(
            Diagnostic.error(rename.fresh().span(), fresh + " is not a new name in the copy"));
      } else if (module.member(rename.old().text()) != null) {
        out.report(Diagnostic.error(rename.old().span(), "a module cannot be renamed"));
      } else if (has(module, rename.old()) && renames.put(rename.old().text(), fresh) != null) {
        out.report(Diagnostic.error(rename.old().span(), rename.old() + " is renamed twice"));
      }
    }
    return renames;
  }

  private Scope copy(Member.Import imported, Scope original, Name alias, Scope importer) {
    out.countCopy(imported.span());
    Map<String, String> renames = renames(imported.renames(), original);
    Scope scope = new Scope(original, importer.own(alias.text()), renames);
    scope.incomplete = original.incomplete;
    out.qualifier(scope.path);
    boolean sound = actuals(imported, scope, importer);
    Span outerCopy = out.copying;
    boolean outerMuted = out.muted;
    out.copying = outerCopy != null ? outerCopy : imported.span();
    out.muted |= !sound;
    members(scope);
    out.copying = outerCopy;
    out.muted = outerMuted;
    List<Member.Formal> formals = original.text.formals();
    String box = formals.isEmpty() ? null : original.own(formals.get(0).name().text());
    if (sound) {
      out.modules.instances.add(
          new Modules.Instance(original.path, scope.path, renames, box, out.specification()));
    }
    return scope;
  }

  /** Defines the parameters, and states what they must satisfy. False if they have an error. */
  private boolean actuals(Member.Import imported, Scope scope, Scope importer) {
    Place inside = Place.of(scope, scope.path, List.of());
    Place outside = Place.of(importer, scope.path, List.of());
    List<Phrase> conditions = new ArrayList<>();
    Modules.Site site = null;
    boolean sound = true;
    for (int i = 0; i < imported.actuals().size(); i++) {
      Member.Formal formal = scope.text.formals().get(i);
      Span span = imported.actuals().get(i).span();
      Phrase set = formal.set() == null ? null : translator.value(formal.set(), inside);
      Phrase domain =
          set instanceof Phrase.Operation arrow && arrow.operands().size() == 2
              ? arrow.operands().get(0)
              : null;
      Phrase value = translator.actual(imported.actuals().get(i), domain, outside);
      Name name = new Name(span, scope.own(formal.name().text()));
      site =
          out.add(
              new Paragraph.Abbreviation(span, name, List.of(), typed(formal, value, set, inside)),
              out.copying == null);
      scope.declare(formal.name().text());
      sound &= !(site.paragraph() instanceof Checked.Failed);
      if (set != null) {
        conditions.add(Trees.relation(span, Trees.name(span, name.text()), "∈", set));
      }
    }
    if (sound && scope.text.constraint() != null) {
      conditions.add(translator.predicate(scope.text.constraint(), inside));
    }
    if (site == null || !sound || conditions.isEmpty()) {
      return sound;
    }
    Term claim = out.predicate(Trees.and(imported.span(), conditions), inside);
    if (claim != null && out.copying == null) {
      String name = scope.path + Modules.PARAMETERS;
      out.modules.constraints.add(new Modules.Constraint(name, imported.span(), site, claim));
    }
    return claim != null;
  }

  /**
   * The actual, if it has the parameter's type. One such as {@code {}} takes its type from there.
   */
  private Phrase typed(Member.Formal formal, Phrase value, @Nullable Phrase set, Place place) {
    Span span = value.span();
    Type found = out.typeOf(value, place);
    Type range = set == null ? null : out.typeOf(set, place);
    if (set == null) {
      boolean wrong = found != null && !found.isSet();
      return wrong
          ? out.error(span, "the parameter " + formal.name() + " is a set, but this is not", null)
          : value;
    } else if (range == null || !range.isSet()) {
      return out.fault(span);
    } else if (found == null) {
      Phrase equal = Trees.relation(span, Trees.name(span, "x₁"), "=", value);
      List<Declaration> declared = List.of(Trees.declare(span, "x₁", Trees.name(span, "𝕌", set)));
      return Trees.bind(span, Phrase.Binder.MU, declared, equal, null);
    }
    String message = "type mismatch in the parameter " + formal.name() + ": expected %s, found %s";
    return found.equals(range.element())
        ? value
        : out.error(span, message.formatted(out.show(range.element()), out.show(found)), null);
  }
}
