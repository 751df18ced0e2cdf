package qez.notation.typing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.tree.Name;

/** The names in a term that is being printed. A bound variable is renamed if it would capture. */
final class Spelling {
  final Specification specification;

  private final Map<String, Term> locals;
  private final Map<Term, String> variables = new HashMap<>();
  private final Set<String> unbound = new HashSet<>();
  private final Map<String, String> respelt = new HashMap<>();

  /** The names of the bound variables in scope; that of index 0 is last. */
  private final List<String> bound = new ArrayList<>();

  Spelling(Specification specification, Map<String, Term> named, Term term) {
    this.specification = specification;
    this.locals = new LinkedHashMap<>(named);
    for (Map.Entry<String, Term> local : named.entrySet()) {
      variables.put(local.getValue(), local.getKey());
    }
    for (Term variable : term.freeVariables()) {
      introduce(variable);
    }
    for (Type type : term.typeVariables()) {
      introduce(Terms.formal(type.name()));
    }
    collect(term, Integer.MAX_VALUE / 2, unbound);
  }

  private void introduce(Term variable) {
    int serial = variable.index();
    while (!variables.containsKey(variable)) {
      String name = serial == 0 ? variable.name() : numbered(variable.name(), serial);
      if (locals.putIfAbsent(name, variable) == null) {
        variables.put(variable, name);
      }
      serial++;
    }
  }

  /** The free variables, by the names that they are printed with. */
  Map<String, Term> locals() {
    return locals;
  }

  /** The name of a variable, a given set or a constant without actuals; null for other terms. */
  @Nullable String nameOf(Term term) {
    return switch (term.op()) {
      case BOUND -> boundName(term.index());
      case VARIABLE, GIVEN -> respelling(variables.getOrDefault(term, term.name()));
      case CONSTANT -> term.arity() == 0 ? constantName(term) : null;
      default -> null;
    };
  }

  String boundName(int index) {
    return index < bound.size()
        ? bound.get(bound.size() - 1 - index)
        : numbered("bound", index - bound.size());
  }

  boolean isInScope(String name) {
    return bound.contains(name) || locals.containsKey(name) || specification.lookup(name) != null;
  }

  /** What a constant is in the specification; null if its name is not in scope there. */
  @Nullable Global globalOf(Term constant) {
    Global global = specification.lookup(constant.name());
    if (global == null || !constant.constant().equals(global.constant())) {
      global = specification.sections().library().get(constant.name());
    }
    return global != null && constant.constant().equals(global.constant()) ? global : null;
  }

  String constantName(Term constant) {
    Global global = globalOf(constant);
    return global != null && global.library()
        ? libraryName(global.name())
        : respelling(constant.name());
  }

  private String respelling(String name) {
    return respelt.getOrDefault(name, name);
  }

  /** A name of the library, or its alias if it is hidden. */
  String libraryName(String name) {
    Global global = specification.sections().library().get(name);
    boolean hidden =
        global != null
            && (locals.containsKey(name)
                || bound.contains(name)
                || !global.equals(specification.lookup(name)));
    return global != null && hidden ? global.alias() : name;
  }

  /**
   * Brings a binder's variables into scope. A schema's components cannot be renamed, so what they
   * would capture is: the result maps each new name to the old, for a {@code let} round the schema.
   */
  Map<String, String> enter(Term binder) {
    List<String> names = new ArrayList<>(binder.head().names());
    Map<String, String> aliases = new LinkedHashMap<>();
    Set<String> used = namesAtRisk(binder);
    for (int i = 0; i < names.size(); i++) {
      String hint = names.get(i);
      if (used.add(hint)) {
        continue;
      }
      String fresh = fresh(hint, used, names);
      if (binder.op().isNameless()) {
        names.set(i, fresh);
      } else {
        aliases.put(fresh, hint);
        rename(hint, fresh);
      }
    }
    for (int i = names.size() - 1; i >= 0; i--) {
      bound.add(names.get(i));
    }
    return aliases;
  }

  void leave(Term binder, Map<String, String> aliases) {
    bound.subList(bound.size() - binder.binds(), bound.size()).clear();
    for (Map.Entry<String, String> alias : aliases.entrySet()) {
      rename(alias.getKey(), alias.getValue());
    }
  }

  /** Respells what the name means now: the innermost bound variable, or else an unbound name. */
  private void rename(String old, String fresh) {
    int innermost = bound.lastIndexOf(old);
    if (innermost >= 0) {
      bound.set(innermost, fresh);
      return;
    }
    respelt.replaceAll((name, spelling) -> spelling.equals(old) ? fresh : spelling);
    respelt.putIfAbsent(old, fresh);
    unbound.add(fresh);
  }

  private String fresh(String hint, Set<String> used, List<String> siblings) {
    for (int serial = 1; ; serial++) {
      String name = numbered(hint, serial);
      if (!siblings.contains(name)
          && !bound.contains(name)
          && !unbound.contains(name)
          && used.add(name)) {
        return name;
      }
    }
  }

  /** The names from outside that the binder's bodies use; none if it could capture none. */
  private Set<String> namesAtRisk(Term binder) {
    Set<String> used = new HashSet<>();
    for (String name : binder.head().names()) {
      if (unbound.contains(name) || bound.contains(name)) {
        collectFromBodies(binder, used);
        break;
      }
    }
    return used;
  }

  /**
   * The sets of the declarations are read outside the binder, so their names cannot be captured.
   */
  private void collectFromBodies(Term binder, Set<String> names) {
    for (Term conjunct : Binders.conjuncts(binder.arg(0))) {
      if (!Binders.isDeclaration(conjunct, binder.binds())) {
        collect(conjunct, binder.binds(), names);
      }
    }
    collect(binder.arg(1), binder.binds(), names);
    collect(binder.arg(2), binder.binds(), names);
  }

  /** Adds the names that a term takes from outside; it stands under {@code depth} variables. */
  private void collect(Term term, int depth, Set<String> names) {
    if (term.op() == Op.CONSTANT) {
      Global global = globalOf(term);
      // A name of the library needs no protection: it has its alias.
      if (global == null || !global.library()) {
        names.add(constantName(term));
      }
    } else if (term.op() == Op.BOUND) {
      if (term.index() >= depth) {
        names.add(boundName(term.index() - depth));
      }
    } else if (term.op() == Op.VARIABLE || term.op() == Op.GIVEN) {
      names.add(respelling(variables.getOrDefault(term, term.name())));
    }
    for (int i = 0; i < term.arity(); i++) {
      collect(term.arg(i), depth + term.binds(), names);
    }
  }

  /** The name with a subscript before its strokes. */
  private static String numbered(String name, int serial) {
    String word = Name.of(name).isOperator() ? "op" : name;
    int end = word.length();
    while (end > 0 && "'?!".indexOf(word.charAt(end - 1)) >= 0) {
      end--;
    }
    StringBuilder out = new StringBuilder(word.substring(0, end));
    String digits = Integer.toString(serial);
    for (int i = 0; i < digits.length(); i++) {
      out.append((char) ('₀' + digits.charAt(i) - '0'));
    }
    return out.append(word, end, word.length()).toString();
  }
}
