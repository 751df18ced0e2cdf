package qez.toolkit.sum;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Head;
import qez.kernel.Op;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.sum.Modules;
import qez.notation.typing.Global;

/**
 * Says of a module's copy what a term says of the module: its types, constants and component names
 * become the copy's. An abbreviation from outside that depends on them is unfolded.
 */
final class Interpretation {
  private static final String INDEX = ".index";

  private final Modules.Instance instance;
  private final Map<Type, Type> types = new HashMap<>();
  private final Map<Term, Term> terms = new HashMap<>();

  Interpretation(Modules.Instance instance) {
    this.instance = instance;
  }

  Type type(Type type) {
    Type known = types.get(type);
    if (known == null) {
      List<Type> parts = type.parts().stream().map(this::type).toList();
      known =
          switch (type.kind()) {
            case GIVEN -> given(type);
            case POWER -> Type.power(parts.get(0));
            case PRODUCT -> Type.product(parts);
            case SCHEMA -> Type.schema(byLabel(type.labels(), parts));
            default -> type;
          };
      types.put(type, known);
    }
    return known;
  }

  /** The type of a set parameter's members becomes that of the actual's. */
  private Type given(Type type) {
    String name = type.name();
    Term set = copyOf(name);
    if (set == null && name.endsWith(Modules.TYPE)) {
      set = copyOf(name.substring(0, name.length() - Modules.TYPE.length()));
    }
    return set == null ? type : set.type().element();
  }

  private @Nullable Term copyOf(String name) {
    String copy = instance.rename(name);
    Global global = copy.equals(name) ? null : instance.scope().lookup(copy);
    return global == null ? null : global.term();
  }

  /** One item for each label, in the order of the copy's labels. */
  <T> SortedMap<String, T> byLabel(List<String> labels, List<T> items) {
    SortedMap<String, T> sorted = new TreeMap<>();
    for (int i = 0; i < labels.size(); i++) {
      sorted.put(instance.rename(labels.get(i)), items.get(i));
    }
    return sorted;
  }

  List<Term> terms(List<Term> all) {
    List<Term> copies = new ArrayList<>();
    for (Term term : all) {
      copies.add(term(term));
    }
    return copies;
  }

  Term term(Term term) {
    Term known = terms.get(term);
    if (known == null) {
      known = copy(term);
      terms.put(term, known);
    }
    return known;
  }

  private Term copy(Term term) {
    List<Term> args = terms(term.args());
    Head head = term.head();
    List<String> names = head.names();
    switch (term.op()) {
      case GIVEN -> {
        return Terms.carrier(type(term.type().element()));
      }
      case CONSTANT -> {
        return constant(term.constant(), args);
      }
      case NUMBER, STRING -> {
        return term;
      }
      case BINDING -> {
        return Terms.binding(byLabel(names, args));
      }
      case RENAME -> names = renamed(byLabel(term.arg(0).alphabet(), names).values());
      case VARIABLE -> names = head.names();
      default -> names = renamed(names);
    }
    return Term.of(
        Head.of(head.op(), head.index(), names, head.types().stream().map(this::type).toList()),
        args);
  }

  private List<String> renamed(Collection<String> names) {
    return names.stream().map(instance::rename).toList();
  }

  /** The kernel numbers a free type's branches by a constant that is named only in its facts. */
  private @Nullable Term index(String name) {
    Global type =
        name.endsWith(INDEX) && instance.origin(instance.rename(name)) != null
            ? instance
                .scope()
                .lookup(instance.rename(name.substring(0, name.length() - INDEX.length())))
            : null;
    if (type == null || type.home().freeTypeGroup().isEmpty()) {
      return null;
    }
    String branch = type.home().freeTypeGroup().get(0).branches().get(0).constant().name();
    Term fact = Objects.requireNonNull(type.home().facts().get(branch + INDEX)).conclusion();
    return (fact.op() == Op.FORALL ? fact.arg(2) : fact).arg(0).arg(0);
  }

  private Term constant(Constant constant, List<Term> actuals) {
    Term copy = copyOf(constant.name());
    if (copy != null && copy.op() == Op.CONSTANT) {
      return Terms.constant(copy.constant(), actuals);
    }
    Term body = constant.body();
    Term index = body == null ? index(constant.name()) : null;
    if (index != null) {
      return index;
    }
    if (body == null || term(body).equals(body)) {
      return Terms.constant(constant, actuals);
    }
    return Substitution.ofActuals(constant.formals(), actuals).apply(term(body));
  }
}
