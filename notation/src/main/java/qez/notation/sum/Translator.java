package qez.notation.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Type;
import qez.notation.source.Span;
import qez.notation.sum.Operators.Kind;
import qez.notation.sum.Syntax.Shape;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Operator.Category;
import qez.notation.tree.Phrase;
import qez.notation.tree.Phrase.Binder;
import qez.notation.tree.Phrase.Connective;
import qez.notation.tree.SchemaText;

/**
 * Translates expressions and predicates to Z. A predicate that stands as a value is {@code if P
 * then true else false}, and a value that stands as a predicate is {@code e = true}.
 */
final class Translator {
  private static final Map<String, Connective> CONNECTIVES =
      Map.of(
          "∧", Connective.AND,
          "∨", Connective.OR,
          "⇒", Connective.IMPLIES,
          "⇔", Connective.IFF,
          "⨟", Connective.COMPOSE,
          "⨡", Connective.PROJECT);
  private static final Map<String, Binder> QUANTIFIERS =
      Map.of("forall", Binder.FORALL, "exists", Binder.EXISTS, "exists_1", Binder.EXISTS_ONE);
  private static final Set<String> ORDERINGS = Set.of("<", "≤", ">", "≥");
  private static final Set<String> ENUMERATION_FUNCTIONS = Set.of("succ", "pos");

  final Names names;
  final Texts texts;
  private final Output out;
  private final Statements statements;

  Translator(Output out) {
    this.out = out;
    this.names = new Names(out);
    this.texts = new Texts(out, this);
    this.statements = new Statements(out, this);
  }

  Phrase predicate(Syntax syntax, Place place) {
    Span span = syntax.span();
    if (Statements.isStatement(syntax)) {
      return statements.translate(syntax, place);
    } else if (isLogical(syntax, place)) {
      return logical(syntax, place, false);
    } else if (syntax instanceof Syntax.Form form && form.shape() == Shape.IF) {
      List<Phrase> parts = form.parts().stream().map(part -> predicate(part, place)).toList();
      return new Phrase.Conditional(span, parts.get(0), parts.get(1), parts.get(2));
    }
    Phrase value = value(syntax, place);
    Type type = out.typeOf(value, place);
    if (type == null ? isSchema(syntax, place) : type.isSchema()) {
      return value;
    }
    Phrase truth = Trees.name(span, "math.true");
    return type == null || type.equals(out.typeOf(truth, place))
        ? Trees.relation(span, value, "=", truth)
        : out.error(span, "a predicate is needed here, but this is not a bool", null);
  }

  Phrase value(Syntax syntax, Place place) {
    Span span = syntax.span();
    if (isLogical(syntax, place) && isSchema(syntax, place)) {
      Phrase schema = logical(syntax, place, true);
      return syntax.is("and") || syntax.is("pre") ? schema : Signatures.keep(schema, place, out);
    } else if (isLogical(syntax, place) || Statements.isStatement(syntax)) {
      return Trees.bool(span, predicate(syntax, place));
    } else if (syntax instanceof Syntax.Literal literal) {
      return literal.value();
    } else if (syntax instanceof Syntax.Word word) {
      return word(word, place);
    } else if (syntax instanceof Syntax.Operation operation) {
      return operation(operation, place);
    } else if (syntax instanceof Syntax.Binder binder) {
      return binder(binder, place);
    } else if (syntax instanceof Syntax.Selection selection) {
      return selection(selection, place);
    } else if (syntax instanceof Syntax.Renaming renaming) {
      Phrase schema = value(renaming.schema(), place);
      List<Phrase.Rename> renames = new ArrayList<>();
      for (Phrase.Rename rename : renaming.renames()) {
        Name fresh = new Name(rename.fresh().span(), names.variable(rename.fresh(), place, true));
        renames.add(new Phrase.Rename(fresh, names.component(rename.old(), schema, place)));
      }
      return new Phrase.Renaming(span, schema, renames);
    }
    return form((Syntax.Form) syntax, place);
  }

  private List<Phrase> values(List<Syntax> parts, Place place) {
    return parts.stream().map(part -> value(part, place)).toList();
  }

  private static Operators.Entry entry(Syntax.Operation operation) {
    String word = operation.word().text();
    return Objects.requireNonNull(
        operation.operands().size() == 2 ? Operators.infix(word) : Operators.prefix(word));
  }

  /** The user's own operator, if one hides the toolkit's. */
  private static Syntax.@Nullable Word redeclared(Syntax.Operation operation, Place place) {
    String name = (entry(operation).infix() ? "_" : "") + operation.word() + "_";
    return Names.find(name, place) == null
        ? null
        : PhraseParser.word(new Name(operation.word().span(), name));
  }

  /** Whether its outermost construct is one that Z has for predicates. */
  private static boolean isLogical(Syntax syntax, Place place) {
    if (syntax instanceof Syntax.Operation operation) {
      Kind kind = entry(operation).kind();
      return kind == Kind.LOGICAL
          ? !operation.is("s_compose") && !operation.is("|^") && !operation.is(";;")
          : kind == Kind.RELATION && redeclared(operation, place) == null;
    }
    return (syntax instanceof Syntax.Binder binder && QUANTIFIERS.containsKey(binder.word()))
        || (syntax instanceof Syntax.Literal literal && literal.value() instanceof Phrase.Truth);
  }

  boolean isSchema(Syntax syntax, Place place) {
    if (syntax instanceof Syntax.Word word) {
      return names.isSchema(word.name().text(), place);
    } else if (syntax instanceof Syntax.Operation operation) {
      return operation.is("s_compose")
          || operation.is("|^")
          || (entry(operation).kind() == Kind.LOGICAL
              && !operation.is("def")
              && !operation.is(";;")
              && operation.operands().stream().allMatch(operand -> isSchema(operand, place)));
    } else if (syntax instanceof Syntax.Binder binder) {
      Syntax body = binder.body();
      return binder.word().equals("[")
          || (QUANTIFIERS.containsKey(binder.word()) && body != null && isSchema(body, place));
    }
    return syntax instanceof Syntax.Renaming
        || (syntax instanceof Syntax.Form form && form.shape() == Shape.HIDING);
  }

  /** A predicate or, with the same connectives, a schema. */
  private Phrase logical(Syntax syntax, Place place, boolean schema) {
    Span span = syntax.span();
    if (syntax instanceof Syntax.Literal literal) {
      return literal.value();
    }
    if (syntax instanceof Syntax.Binder binder) {
      Texts.Entered entered = texts.enter(binder.text(), Texts.Role.BINDER, place);
      SchemaText text = texts.complete(entered, binder.text());
      Syntax body = Objects.requireNonNull(binder.body());
      return new Phrase.Quantified(
          span,
          Objects.requireNonNull(QUANTIFIERS.get(binder.word())),
          text,
          schema ? value(body, entered.place()) : predicate(body, entered.place()));
    }
    Syntax.Operation operation = (Syntax.Operation) syntax;
    Operators.Entry entry = entry(operation);
    Syntax first = operation.operands().get(0);
    if (entry.kind() == Kind.RELATION) {
      return relation(operation, place);
    } else if (operation.is("def")) {
      return Definedness.of(value(first, place));
    } else if (operation.is("pre") && isSchema(first, place)) {
      return new Phrase.Unary(span, Phrase.Prefix.PRE, value(first, place));
    }
    List<Phrase> operands = new ArrayList<>();
    for (Syntax operand : operation.operands()) {
      operands.add(schema ? value(operand, place) : predicate(operand, place));
    }
    if (!entry.infix()) {
      return operation.is("not") ? Trees.not(span, operands.get(0)) : operands.get(0);
    }
    Connective connective = CONNECTIVES.get(entry.z());
    return connective != null
        ? new Phrase.Binary(span, connective, operands.get(0), operands.get(1))
        : Trees.not(
            span, new Phrase.Binary(span, Connective.IFF, operands.get(0), operands.get(1)));
  }

  private Phrase relation(Syntax.Operation operation, Place place) {
    Span span = operation.span();
    Span at = operation.word().span();
    List<Syntax> written = operation.operands();
    if (!entry(operation).infix()) {
      Name name = new Name(at, entry(operation).z());
      return new Phrase.Operation(span, Category.RELATION, name, values(written, place));
    }
    Operators.Entry set = operation.is("in") ? builtIn(written.get(1), place) : null;
    Phrase right =
        set != null && set.kind() == Kind.RELATION
            ? Trees.name(written.get(1).span(), set.infix() ? "_ " + set.z() + " _" : set.z())
            : value(written.get(1), place);
    return compare(
        span, Trees.relation(at, entry(operation).z()), value(written.get(0), place), right, place);
  }

  /** An infix relation. The members of an enumerated type are ordered by their positions. */
  private Phrase compare(Span span, Name relation, Phrase left, Phrase right, Place place) {
    String symbol = relation.text().replace("_", "").strip();
    String operators = ORDERINGS.contains(symbol) ? enumeration(left, place) : null;
    List<Phrase> operands = new ArrayList<>(List.of(left, right));
    if (operators != null) {
      operands.replaceAll(operand -> Trees.apply(operand.span(), operators + ".pos", operand));
    }
    return new Phrase.Chain(span, operands, List.of(relation));
  }

  private @Nullable String enumeration(Phrase value, Place place) {
    Map<Type, String> enumerations = out.modules.enumerations;
    return enumerations.isEmpty() ? null : enumerations.get(out.typeOf(value, place));
  }

  /** What the toolkit means by a name that the user has not declared. */
  private static Operators.@Nullable Entry builtIn(Syntax syntax, Place place) {
    return syntax instanceof Syntax.Word word && Names.find(word.name().text(), place) == null
        ? Operators.named(word.name().text())
        : null;
  }

  private Phrase word(Syntax.Word word, Place place) {
    Span span = word.span();
    Names.Meaning meaning = Names.find(word.name().text(), place);
    List<Phrase> actuals = values(word.actuals(), place);
    if (meaning != null) {
      Phrase whole =
          new Phrase.Reference(span, new Name(word.name().span(), meaning.name()), actuals);
      return names.select(span, whole, meaning.selected(), place);
    }
    Operators.Entry entry = Operators.named(word.name().text());
    if (entry == null) {
      return names.undeclared(word.name(), place);
    }
    if (entry.kind() == Kind.RELATION) {
      Phrase type = Trees.anyType(span);
      return restricted(
          span, entry, entry.infix() ? List.of(type, Trees.anyType(span)) : List.of(type), place);
    }
    if (entry.kind() == Kind.GENERIC || entry.word().equals("array")) {
      return out.error(span, "`" + entry.word() + "` must be given its operands", null);
    }
    boolean whole = entry.isOwnGeneric() && actuals.isEmpty();
    return new Phrase.Reference(
        span, z(span, entry), whole ? List.of(Trees.anyType(span)) : actuals);
  }

  private static Name z(Span span, Operators.Entry entry) {
    boolean template = entry.infix() && !entry.z().startsWith("math.");
    return new Name(span, template ? "_ " + entry.z() + " _" : entry.z());
  }

  /** The actual of a parameter. An operator of the toolkit is cut down to the domain given. */
  Phrase actual(Syntax actual, @Nullable Phrase domain, Place place) {
    Operators.Entry entry = builtIn(actual, place);
    if (entry != null
        && entry.infix()
        && entry.kind() != Kind.GENERIC
        && domain instanceof Phrase.Product product
        && product.factors().size() == 2) {
      return restricted(actual.span(), entry, product.factors(), place);
    }
    return value(actual, place);
  }

  /** An operator as a function on the sets; a relation gives a {@code bool}. */
  private Phrase restricted(Span span, Operators.Entry entry, List<Phrase> sets, Place place) {
    List<String> variables = List.of("x₁", "x₂").subList(0, sets.size());
    List<Declaration> declared = new ArrayList<>();
    Map<String, @Nullable Type> types = new HashMap<>();
    for (int i = 0; i < sets.size(); i++) {
      Type type = out.typeOf(sets.get(i), place);
      declared.add(Trees.declare(span, variables.get(i), sets.get(i)));
      types.put(variables.get(i), type != null && type.isSet() ? type.element() : null);
    }
    List<Phrase> operands = variables.stream().map(x -> Trees.name(span, x)).toList();
    Phrase body;
    if (entry.kind() != Kind.RELATION) {
      body = applied(span, z(span, entry), operands);
    } else if (entry.infix()) {
      Name relation = Trees.relation(span, entry.z());
      Place inside = place.with(types, false);
      body = Trees.bool(span, compare(span, relation, operands.get(0), operands.get(1), inside));
    } else {
      body =
          Trees.bool(span, new Phrase.Operation(span, Category.RELATION, z(span, entry), operands));
    }
    return Trees.bind(span, Binder.LAMBDA, declared, body);
  }

  private static Phrase applied(Span span, Name function, List<Phrase> operands) {
    return function.isOperator()
        ? new Phrase.Operation(span, Category.FUNCTION, function, operands)
        : new Phrase.Application(
            span, Trees.name(function.span(), function.text()), Trees.tuple(span, operands));
  }

  private Phrase operation(Syntax.Operation operation, Place place) {
    Span span = operation.span();
    Operators.Entry entry = entry(operation);
    List<Phrase> operands = values(operation.operands(), place);
    Syntax.Word own = redeclared(operation, place);
    Name name = z(operation.word().span(), entry);
    if (own != null) {
      return new Phrase.Application(span, word(own, place), Trees.tuple(span, operands));
    } else if (operation.is("power")) {
      return new Phrase.Unary(span, Phrase.Prefix.POWER, operands.get(0));
    }
    return switch (entry.kind()) {
      case LOGICAL ->
          new Phrase.Binary(
              span,
              Objects.requireNonNull(CONNECTIVES.get(entry.z())),
              operands.get(0),
              operands.get(1));
      case GENERIC -> new Phrase.Operation(span, Category.GENERIC, name, operands);
      default -> applied(span, name, operands);
    };
  }

  private Phrase binder(Syntax.Binder binder, Place place) {
    Span span = binder.span();
    boolean schema = binder.word().equals("[");
    Texts.Entered entered =
        texts.enter(binder.text(), schema ? Texts.Role.SCHEMA : Texts.Role.BINDER, place);
    SchemaText text = texts.complete(entered, binder.text());
    Syntax written = binder.body();
    Phrase tuple = entered.flatTuple();
    if (schema) {
      return new Phrase.Construction(span, text);
    }
    if (binder.word().equals("the") && written != null) {
      List<Phrase> both = new ArrayList<>(List.of(predicate(written, entered.place())));
      both.add(0, Objects.requireNonNullElse(text.predicate(), new Phrase.Truth(span, true)));
      return new Phrase.Quantified(span, Binder.MU, entered.with(Trees.and(span, both)), tuple);
    }
    Phrase body = written == null ? tuple : value(written, entered.place());
    if (!binder.word().equals("lambda")) {
      return new Phrase.Quantified(
          span, binder.word().equals("mu") ? Binder.MU : Binder.SET, text, body);
    }
    return tuple == null || body == null
        ? new Phrase.Quantified(span, Binder.LAMBDA, text, body)
        : new Phrase.Quantified(
            span, Binder.SET, text, new Phrase.Tuple(span, List.of(tuple, body)));
  }

  private Phrase selection(Syntax.Selection selection, Place place) {
    Phrase whole = value(selection.whole(), place);
    String path = selection.path().text();
    if (!Character.isDigit(path.charAt(0))) {
      return names.select(selection.span(), whole, Arrays.asList(path.split("\\.", -1)), place);
    }
    return path.length() > 9
        ? out.error(selection.path().span(), "no tuple has so many components", null)
        : new Phrase.TupleSelection(selection.span(), whole, Integer.parseInt(path));
  }

  private Phrase form(Syntax.Form form, Place place) {
    Span span = form.span();
    List<Syntax> written = form.parts();
    if (form.shape() == Shape.APPLICATION) {
      return application(span, written.get(0), value(written.get(1), place), place);
    } else if (form.shape() == Shape.IF) {
      Phrase condition = predicate(written.get(0), place);
      return new Phrase.Conditional(
          span, condition, value(written.get(1), place), value(written.get(2), place));
    } else if (form.shape() == Shape.HIDING) {
      Phrase schema = value(written.get(0), place);
      List<Name> hidden = new ArrayList<>();
      for (Syntax name : written.subList(1, written.size())) {
        hidden.add(names.component(((Syntax.Word) name).name(), schema, place));
      }
      return new Phrase.Hiding(span, schema, hidden);
    }
    List<Phrase> parts = values(written, place);
    return switch (form.shape()) {
      case TUPLE -> new Phrase.Tuple(span, parts);
      case PRODUCT -> new Phrase.Product(span, parts);
      case SEQUENCE -> Trees.function(span, "⟨ ,, ⟩", new Phrase.Items(span, parts));
      case BAG -> Trees.function(span, "⟦ ,, ⟧", new Phrase.Items(span, parts));
      case THETA -> new Phrase.Theta(span, parts.get(0), "");
      case UPDATE -> update(span, parts.get(0), parts.get(1), parts.get(2));
      default ->
          parts.size() == 1 && isSchema(written.get(0), place)
              ? parts.get(0)
              : new Phrase.SetDisplay(span, parts);
    };
  }

  /** An override that never extends the domain. */
  private static Phrase update(Span span, Phrase array, Phrase index, Phrase value) {
    Phrase change =
        new Phrase.SetDisplay(span, List.of(Trees.function(span, "_ ↦ _", index, value)));
    Phrase inside = Trees.relation(span, index, "∈", Trees.apply(span, "dom", array));
    return new Phrase.Conditional(
        span, inside, Trees.function(span, "_ ⊕ _", array, change), array);
  }

  private Phrase application(Span span, Syntax function, Phrase argument, Place place) {
    Operators.Entry entry = builtIn(function, place);
    if (entry != null && entry.word().equals("array") && argument instanceof Phrase.Tuple sets) {
      return new Phrase.Operation(
          span, Category.GENERIC, z(function.span(), entry), sets.components());
    }
    if (function instanceof Syntax.Word word
        && ENUMERATION_FUNCTIONS.contains(word.name().text())) {
      Names.Meaning meaning = Names.find(word.name().text(), place);
      String operators = enumeration(argument, place);
      if (operators != null && (meaning == null || meaning.name().endsWith("_enum.pos"))) {
        return Trees.apply(span, operators + "." + word.name(), argument);
      }
    }
    return new Phrase.Application(span, value(function, place), argument);
  }
}
