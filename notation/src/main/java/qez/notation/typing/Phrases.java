package qez.notation.typing;

import static qez.notation.source.Span.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.source.Span;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Phrase;
import qez.notation.tree.Phrase.Connective;
import qez.notation.tree.Phrase.Prefix;

/** Turns a term into the surface tree that a user would have written for it. */
final class Phrases {
  private final Spelling spelling;
  private final Omissions omissions;
  private final Constants constants;

  Phrases(Spelling spelling, Omissions omissions) {
    this.spelling = spelling;
    this.omissions = omissions;
    this.constants = new Constants(spelling, omissions);
  }

  static Phrase reference(String name, List<Phrase> actuals) {
    return new Phrase.Reference(NONE, Name.of(name), actuals);
  }

  Phrase of(Term term) {
    return switch (term.op()) {
      case VARIABLE, BOUND, GIVEN ->
          reference(Objects.requireNonNull(spelling.nameOf(term)), List.of());
      case CONSTANT -> constants.alone(this, term);
      case UNIVERSE -> universe(term.type().element());
      case NUMBER -> number(term);
      case STRING -> new Phrase.Text(NONE, term.name());
      case DISPLAY -> display(term);
      case POWER -> unary(Prefix.POWER, term);
      case PRODUCT -> new Phrase.Product(NONE, all(term.args()));
      case TUPLE -> new Phrase.Tuple(NONE, all(term.args()));
      case SELECT -> new Phrase.TupleSelection(NONE, of(term.arg(0)), term.index());
      case BINDING -> new Phrase.Binding(NONE, differences(term, null));
      case FIELD -> new Phrase.Selection(NONE, of(term.arg(0)), Name.of(term.name()));
      case THETA -> theta(term.arg(0), term.arg(1));
      case APPLY -> constants.application(this, term.arg(0), term.arg(1));
      case IF -> new Phrase.Conditional(NONE, of(term.arg(0)), of(term.arg(1)), of(term.arg(2)));
      case TRUE, FALSE -> new Phrase.Truth(NONE, term.op() == Op.TRUE);
      case EQUAL -> new Phrase.Chain(NONE, all(term.args()), List.of(Name.of(Phrase.Chain.EQUALS)));
      case MEMBER -> member(term.arg(0), term.arg(1));
      case NOT, SCHEMA_NOT -> unary(Prefix.NOT, term);
      case AND, SCHEMA_AND -> binary(Connective.AND, term);
      case OR, SCHEMA_OR -> binary(Connective.OR, term);
      case IMPLIES, SCHEMA_IMPLIES -> binary(Connective.IMPLIES, term);
      case IFF, SCHEMA_IFF -> binary(Connective.IFF, term);
      case CARRIED ->
          term.arg(0).equals(Terms.carrier(term.type().element()))
              ? of(term.arg(1))
              : binary(Connective.AND, term);
      case HIDE -> hiding(term);
      case PROJECT -> binary(Connective.PROJECT, term);
      case PRE -> unary(Prefix.PRE, term);
      case COMPOSE -> binary(Connective.COMPOSE, term);
      case PIPE -> binary(Connective.PIPE, term);
      case RENAME -> renaming(term);
      case DECORATE -> decorate(of(term.arg(0)), term);
      default -> Binders.phrase(this, spelling, term);
    };
  }

  List<Phrase> all(List<Term> terms) {
    List<Phrase> phrases = new ArrayList<>(terms.size());
    for (Term term : terms) {
      phrases.add(of(term));
    }
    return phrases;
  }

  private Phrase unary(Prefix prefix, Term term) {
    return new Phrase.Unary(NONE, prefix, of(term.arg(0)));
  }

  private Phrase binary(Connective connective, Term term) {
    return new Phrase.Binary(NONE, connective, of(term.arg(0)), of(term.arg(1)));
  }

  private Phrase library(String name, List<Phrase> actuals) {
    return reference(spelling.libraryName(name), actuals);
  }

  private Phrase universe(Type type) {
    return switch (type.kind()) {
      case INTEGER -> library(Specification.INTEGERS, List.of());
      case STRING -> library(Specification.STRINGS, List.of());
      default -> library(Specification.UNIVERSE, List.of(of(Terms.carrier(type))));
    };
  }

  private static Phrase number(Term term) {
    Phrase numeral = new Phrase.Numeral(NONE, term.number().abs());
    return term.number().signum() < 0
        ? new Phrase.Operation(NONE, Operator.Category.FUNCTION, Name.of("- _"), List.of(numeral))
        : numeral;
  }

  private Phrase display(Term term) {
    Span span = term.arity() == 0 ? omissions.next() : NONE;
    return span == null
        ? library("∅", List.of(of(Terms.carrier(term.type().element()))))
        : new Phrase.SetDisplay(span, all(term.args()));
  }

  private Phrase hiding(Term term) {
    List<Name> names = new ArrayList<>();
    for (String name : term.head().names()) {
      names.add(Name.of(name));
    }
    return names.isEmpty() ? of(term.arg(0)) : new Phrase.Hiding(NONE, of(term.arg(0)), names);
  }

  private Phrase renaming(Term term) {
    List<String> old = term.arg(0).alphabet();
    List<Phrase.Rename> renames = new ArrayList<>();
    for (int i = 0; i < old.size(); i++) {
      String fresh = term.head().names().get(i);
      if (!fresh.equals(old.get(i)) || (renames.isEmpty() && i == old.size() - 1)) {
        renames.add(new Phrase.Rename(Name.of(fresh), Name.of(old.get(i))));
      }
    }
    return old.isEmpty() ? of(term.arg(0)) : new Phrase.Renaming(NONE, of(term.arg(0)), renames);
  }

  /** The stroke joins a schema's name unless that would make another name that is in scope. */
  private Phrase decorate(Phrase schema, Term decoration) {
    Term base = decoration.arg(0);
    while (base.op() == Op.DECORATE) {
      base = base.arg(0);
    }
    if (isSchemaName(base)
        && schema instanceof Phrase.Reference plain
        && !plain.name().isOperator()
        && !spelling.isInScope(plain.name().text() + decoration.name())) {
      Name name = new Name(plain.name().span(), plain.name().text() + decoration.name());
      return new Phrase.Reference(plain.span(), name, plain.actuals());
    }
    return new Phrase.Decoration(NONE, schema, decoration.name());
  }

  private static boolean isSchemaName(Term term) {
    return term.op() == Op.CONSTANT && term.constant().body() != null;
  }

  private Phrase theta(Term binding, Term schema) {
    if (binding.op() != Op.BINDING) {
      return of(binding);
    }
    String strokes = strokesOf(binding);
    Phrase operand =
        schema.op() == Op.DECORATE
            ? new Phrase.Decoration(NONE, of(schema.arg(0)), schema.name())
            : of(schema);
    Phrase theta = new Phrase.Theta(NONE, operand, strokes);
    if (isSchemaName(schema)
        && operand instanceof Phrase.Reference plain
        && !plain.name().isOperator()
        && !spelling.isInScope(plain.name().text() + strokes)) {
      Name name = new Name(plain.name().span(), plain.name().text() + strokes);
      theta = new Phrase.Theta(NONE, new Phrase.Reference(NONE, name, plain.actuals()), "");
    }
    List<Declaration.Definition> replaced = differences(binding, strokes);
    return replaced.isEmpty() ? theta : new Phrase.Substitution(NONE, theta, replaced);
  }

  /** The strokes on the first value that is a variable named after its component. */
  private String strokesOf(Term binding) {
    for (int i = 0; i < binding.arity(); i++) {
      String label = binding.head().names().get(i);
      String name = spelling.nameOf(binding.arg(i));
      boolean decorated = name != null && name.startsWith(label);
      for (int at = label.length(); name != null && decorated && at < name.length(); at++) {
        decorated = Name.isStroke(name.charAt(at));
      }
      if (name != null && decorated) {
        return name.substring(label.length());
      }
    }
    return "";
  }

  /** The fields whose values are not just their names with the strokes; all, without strokes. */
  private List<Declaration.Definition> differences(Term binding, @Nullable String strokes) {
    List<Declaration.Definition> fields = new ArrayList<>();
    for (int i = 0; i < binding.arity(); i++) {
      String name = binding.head().names().get(i) + (strokes == null ? "" : strokes);
      if (strokes == null || !name.equals(spelling.nameOf(binding.arg(i)))) {
        fields.add(new Declaration.Definition(NONE, Name.of(name), of(binding.arg(i))));
      }
    }
    return fields;
  }

  private Phrase member(Term element, Term set) {
    if (element.op() == Op.BINDING && standsAsPredicate(set) && namesAComponent(element)) {
      Phrase schema = of(set);
      List<Declaration.Definition> replaced = differences(element, "");
      return replaced.isEmpty() ? schema : new Phrase.Substitution(NONE, schema, replaced);
    }
    return constants.membership(this, element, set);
  }

  private boolean namesAComponent(Term binding) {
    for (int i = 0; i < binding.arity(); i++) {
      if (binding.head().names().get(i).equals(spelling.nameOf(binding.arg(i)))) {
        return true;
      }
    }
    return binding.arity() == 0;
  }

  /** {@code S ∧ T} does not: as a predicate it is read as a conjunction of two memberships. */
  private static boolean standsAsPredicate(Term schema) {
    return switch (schema.op()) {
      case SCHEMA, HIDE, PROJECT, PRE, COMPOSE, PIPE, RENAME, DECORATE -> true;
      default -> isSchemaName(schema);
    };
  }
}
