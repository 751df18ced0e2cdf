package qez.notation.typing;

import static qez.notation.source.Span.NONE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Operator.Category;
import qez.notation.tree.Phrase;
import qez.notation.typing.Actuals.Position;

/** Prints global names: by their operator templates, and without the actuals that are implied. */
final class Constants {
  private final Spelling spelling;
  private final Omissions omissions;

  Constants(Spelling spelling, Omissions omissions) {
    this.spelling = spelling;
    this.omissions = omissions;
  }

  Phrase alone(Phrases phrases, Term constant) {
    return operand(phrases, constant, Position.OTHER);
  }

  Phrase application(Phrases phrases, Term function, Term argument) {
    Phrase head = operand(phrases, function, Position.FUNCTION);
    Phrase operation = operation(phrases, head, Category.FUNCTION, argument);
    return operation != null ? operation : new Phrase.Application(NONE, head, phrases.of(argument));
  }

  Phrase membership(Phrases phrases, Term element, Term set) {
    Phrase head = operand(phrases, set, Position.RELATION);
    Phrase operation = operation(phrases, head, Category.RELATION, element);
    return operation != null
        ? operation
        : new Phrase.Chain(
            NONE, List.of(phrases.of(element), head), List.of(Name.of(Phrase.Chain.MEMBER)));
  }

  private Phrase operand(Phrases phrases, Term term, Position at) {
    if (term.op() != Op.CONSTANT) {
      return phrases.of(term);
    }
    String name = spelling.constantName(term);
    Operator operator = spelling.specification.vocabulary().operator(name);
    if (operator != null
        && operator.category() == Category.GENERIC
        && slots(operator).size() == term.arity()) {
      return new Phrase.Operation(NONE, Category.GENERIC, Name.of(name), phrases.all(term.args()));
    }
    Span omitted = omission(term, at);
    return omitted == null
        ? Phrases.reference(name, phrases.all(term.args()))
        : new Phrase.Reference(NONE, new Name(omitted, name), List.of());
  }

  /** The span for a name whose actuals are left out; null if they must be written. */
  private @Nullable Span omission(Term constant, Position at) {
    Global global = spelling.globalOf(constant);
    boolean whole = global != null && Actuals.areWhole(global, at);
    for (Term actual : constant.args()) {
      Type type = actual.type().element();
      if (!actual.equals(whole ? Terms.universe(type) : Terms.carrier(type))) {
        return null;
      }
    }
    boolean fixedByOperands = whole && !constant.name().equals("∅");
    return constant.arity() == 0 || fixedByOperands ? NONE : omissions.next();
  }

  /** The operator around its operands; null if the head is no operator or they do not fit. */
  private @Nullable Phrase operation(
      Phrases phrases, Phrase head, Category category, Term argument) {
    if (!(head instanceof Phrase.Reference reference) || !reference.actuals().isEmpty()) {
      return null;
    }
    Name name = reference.name();
    Operator operator = spelling.specification.vocabulary().operator(name.text());
    if (operator == null || operator.category() != category) {
      return null;
    }
    List<String> slots = slots(operator);
    List<Term> parts =
        slots.size() > 1 && argument.op() == Op.TUPLE ? argument.args() : List.of(argument);
    boolean fits = parts.size() == slots.size();
    for (int i = 0; fits && i < parts.size(); i++) {
      fits = slots.get(i).equals(Operator.SLOT) || isList(parts.get(i));
    }
    if (!fits) {
      return null;
    }
    List<Phrase> operands = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Phrase operand =
          slots.get(i).equals(Operator.SLOT)
              ? phrases.of(parts.get(i))
              : items(phrases, parts.get(i));
      if (operand == null) {
        return explicitly(phrases, name, argument);
      }
      operands.add(operand);
    }
    boolean infix = operator.parts().size() == 3 && operator.opensLeft() && operator.opensRight();
    return category == Category.RELATION && infix
        ? new Phrase.Chain(NONE, operands, List.of(name))
        : new Phrase.Operation(NONE, category, name, operands);
  }

  /** {@code ⟨⟩} where nothing fixes its type: the operator is applied to a typed empty set. */
  private @Nullable Phrase explicitly(Phrases phrases, Name operator, Term argument) {
    if (argument.op() != Op.DISPLAY) {
      return null;
    }
    Phrase type = phrases.of(Terms.carrier(argument.type().element()));
    Phrase empty = Phrases.reference(spelling.libraryName("∅"), List.of(type));
    return new Phrase.Application(NONE, new Phrase.Reference(NONE, operator, List.of()), empty);
  }

  private static List<String> slots(Operator operator) {
    List<String> slots = new ArrayList<>();
    for (String part : operator.parts()) {
      if (Operator.isSlot(part)) {
        slots.add(part);
      }
    }
    return slots;
  }

  /** Whether it is {(1, a), (2, b), …}. */
  private static boolean isList(Term term) {
    if (term.op() != Op.DISPLAY) {
      return false;
    }
    Type pair = term.type().element();
    boolean list =
        pair.kind() == Type.Kind.PRODUCT
            && pair.parts().size() == 2
            && pair.parts().get(0).equals(Type.INTEGER);
    for (int i = 0; list && i < term.arity(); i++) {
      list = term.arg(i).op() == Op.TUPLE && term.arg(i).arg(0).equals(Terms.number(i + 1L));
    }
    return list;
  }

  /** Null for an empty list whose type must be written. */
  private @Nullable Phrase items(Phrases phrases, Term list) {
    List<Phrase> items = new ArrayList<>();
    for (Term pair : list.args()) {
      items.add(phrases.of(pair.arg(1)));
    }
    Span span = items.isEmpty() ? omissions.next() : NONE;
    return span == null ? null : new Phrase.Items(span, items);
  }
}
