package qez.notation.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.notation.source.Diagnostic;
import qez.notation.source.Span;
import qez.notation.tree.Declaration;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;

/**
 * The signature of a Sum schema has the sets that were declared, where Z's has only types. The
 * logical operators keep it, so {@code not [x : nat | x > 1]} is {@code [x : nat | x <= 1]}.
 */
final class Signatures {
  private record Declared(String component, Term set) {}

  private final Map<Term, Set<Declared>> known = new HashMap<>();

  private Signatures() {}

  /** The schema of Z, cut down to the sets in which its operands declare their components. */
  static Phrase keep(Phrase schema, Place place, Output out) {
    Term term = out.termOf(schema, place);
    if (term == null || !term.type().isSchema()) {
      return schema;
    }
    Span span = schema.span();
    List<Declaration> declarations = new ArrayList<>();
    Map<String, Term> sets = new HashMap<>();
    for (Declared declared : new Signatures().of(term)) {
      Term other = sets.put(declared.component, declared.set);
      if (other != null && !unfolded(other).equals(unfolded(declared.set))) {
        out.report(
            Diagnostic.warning(span, declared.component + " is declared in two sets")
                .withHint("Sum needs them to be equal; it is taken to lie in both"));
      }
      declarations.add(Trees.declare(span, declared.component, out.phrase(declared.set, place)));
    }
    Phrase signature = new Phrase.Construction(span, new SchemaText(span, declarations, null));
    return new Phrase.Binary(span, Phrase.Connective.AND, signature, schema);
  }

  private static Term unfolded(Term set) {
    Term body = set.op() == Op.CONSTANT ? Meaning.of(set) : null;
    return body == null ? set : unfolded(body);
  }

  private Set<Declared> of(Term schema) {
    Set<Declared> found = known.get(schema);
    if (found == null) {
      found = new LinkedHashSet<>();
      collect(schema, found);
      found.removeIf(declared -> !schema.alphabet().contains(declared.component));
      known.put(schema, found);
    }
    return found;
  }

  private void collect(Term schema, Set<Declared> found) {
    switch (schema.op()) {
      case CONSTANT -> {
        Term body = Meaning.of(schema);
        found.addAll(body == null ? Set.of() : of(body));
      }
      case SCHEMA -> declarations(opened(schema).get(0), found);
      case SCHEMA_FORALL, SCHEMA_EXISTS, SCHEMA_EXISTS1 -> {
        found.addAll(of(opened(schema).get(2)));
        List<Term> bound = variables(schema);
        found.removeIf(declared -> bound.stream().anyMatch(declared.set::mentions));
      }
      case RENAME, DECORATE -> {
        List<String> old = schema.arg(0).alphabet();
        for (Declared declared : of(schema.arg(0))) {
          String name =
              schema.op() == Op.DECORATE
                  ? declared.component + schema.name()
                  : schema.head().names().get(old.indexOf(declared.component));
          found.add(new Declared(name, declared.set));
        }
      }
      case COMPOSE -> {
        List<String> linked = new ArrayList<>(schema.arg(1).alphabet());
        linked.removeIf(name -> !schema.arg(0).alphabet().contains(name + "'"));
        of(schema.arg(0)).stream()
            .filter(
                declared ->
                    linked.stream().noneMatch(name -> declared.component.equals(name + "'")))
            .forEach(found::add);
        of(schema.arg(1)).stream()
            .filter(declared -> !linked.contains(declared.component))
            .forEach(found::add);
      }
      case CARRIED -> found.addAll(of(schema.arg(1)));
      case SCHEMA_NOT, SCHEMA_AND, SCHEMA_OR, SCHEMA_IMPLIES, SCHEMA_IFF, HIDE, PROJECT, PRE ->
          schema.args().forEach(operand -> found.addAll(of(operand)));
      default -> {
        // Any other set of bindings declares nothing.
      }
    }
  }

  private void declarations(Term declaration, Set<Declared> found) {
    if (declaration.op() == Op.AND) {
      declaration.args().forEach(part -> declarations(part, found));
    } else if (declaration.op() == Op.MEMBER && declaration.arg(0).op() == Op.BINDING) {
      found.addAll(of(declaration.arg(1)));
    } else if (declaration.op() == Op.MEMBER) {
      found.add(new Declared(declaration.arg(0).name(), declaration.arg(1)));
    }
  }

  private static List<Term> opened(Term binder) {
    return binder.open(variables(binder));
  }

  private static List<Term> variables(Term binder) {
    List<Term> variables = new ArrayList<>();
    for (int i = 0; i < binder.binds(); i++) {
      variables.add(Terms.variable(binder.head().names().get(i), 1, binder.head().types().get(i)));
    }
    return variables;
  }
}
