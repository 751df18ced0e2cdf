package qez.notation.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import qez.notation.source.Span;
import qez.notation.tree.Declaration;
import qez.notation.tree.Operator;
import qez.notation.tree.Phrase;
import qez.notation.tree.Phrase.Binder;
import qez.notation.tree.Phrase.Connective;
import qez.notation.tree.SchemaText;

/**
 * The meaning of {@code def e}: every application and {@code mu} that is written in e is defined
 * where it stands, reading from left to right.
 */
final class Definedness {
  /** The toolkit's functions that have a value at every argument of the right type. */
  private static final Set<String> TOTAL =
      Set.of(
          ("_ + _;_ - _;_ * _;- _;_ .. _;_ ↦ _;_ ∪ _;_ ∩ _;_ ∖ _;_ ⊖ _;⋃;⋂;first;second;dom;ran;"
                  + "_ ⨾ _;_ ∘ _;_ ◁ _;_ ▷ _;_ ⩤ _;_ ⩥ _;_ ∼;_ ⊕ _;_ ⁺;⟨ ,, ⟩;⟦ ,, ⟧;"
                  + "math.chr;math.succ;math.iter;math.rt_closure")
              .split(";"));

  private Definedness() {}

  static Phrase of(Phrase phrase) {
    Span span = phrase.span();
    if (phrase instanceof Phrase.Application application) {
      Phrase argument = application.argument();
      return Trees.and(
          span,
          List.of(of(application.function()), of(argument), at(application.function(), argument)));
    } else if (phrase instanceof Phrase.Operation operation
        && operation.category() == Operator.Category.FUNCTION) {
      Phrase function = Trees.name(span, operation.operator().text());
      Phrase defined = at(function, Trees.tuple(span, operation.operands()));
      return Trees.and(span, List.of(all(span, operation.operands()), defined));
    } else if (phrase instanceof Phrase.Conditional choice) {
      Phrase then = given(choice.condition(), of(choice.then()));
      Phrase otherwise = given(Trees.not(span, choice.condition()), of(choice.otherwise()));
      return Trees.and(span, List.of(of(choice.condition()), then, otherwise));
    } else if (phrase instanceof Phrase.Binary binary) {
      Phrase right =
          switch (binary.connective()) {
            case AND, IMPLIES -> given(binary.left(), of(binary.right()));
            case OR -> given(Trees.not(span, binary.left()), of(binary.right()));
            default -> of(binary.right());
          };
      return Trees.and(span, List.of(of(binary.left()), right));
    } else if (phrase instanceof Phrase.Quantified binder) {
      Phrase body = Objects.requireNonNullElse(binder.body(), new Phrase.Truth(span, true));
      Phrase truth = new Phrase.Truth(span, true);
      Phrase unique = new Phrase.Quantified(span, Binder.EXISTS_ONE, binder.text(), truth);
      return Trees.and(
          span, List.of(under(binder.text(), body), binder.binder() == Binder.MU ? unique : truth));
    } else if (phrase instanceof Phrase.Construction schema) {
      return under(schema.text(), new Phrase.Truth(span, true));
    }
    return all(span, parts(phrase));
  }

  private static List<Phrase> parts(Phrase phrase) {
    if (phrase instanceof Phrase.Reference reference) {
      return reference.actuals();
    } else if (phrase instanceof Phrase.Operation operation) {
      return operation.operands();
    } else if (phrase instanceof Phrase.Chain chain) {
      return chain.operands();
    } else if (phrase instanceof Phrase.Tuple tuple) {
      return tuple.components();
    } else if (phrase instanceof Phrase.Product product) {
      return product.factors();
    } else if (phrase instanceof Phrase.SetDisplay display) {
      return display.members();
    } else if (phrase instanceof Phrase.Items items) {
      return items.items();
    } else if (phrase instanceof Phrase.Selection selection) {
      return List.of(selection.binding());
    } else if (phrase instanceof Phrase.TupleSelection selection) {
      return List.of(selection.tuple());
    }
    return phrase instanceof Phrase.Unary unary ? List.of(unary.operand()) : List.of();
  }

  private static Phrase all(Span span, List<Phrase> parts) {
    return Trees.and(span, parts.stream().map(Definedness::of).toList());
  }

  private static Phrase given(Phrase condition, Phrase claim) {
    return Trees.isTrue(claim)
        ? claim
        : new Phrase.Binary(claim.span(), Connective.IMPLIES, condition, claim);
  }

  private static Phrase under(SchemaText text, Phrase body) {
    Span span = text.span();
    List<Phrase> conditions = new ArrayList<>();
    for (Declaration declaration : text.declarations()) {
      if (declaration instanceof Declaration.Variables variables) {
        conditions.add(of(variables.set()));
      }
    }
    Phrase predicate = text.predicate();
    Phrase inside =
        predicate == null
            ? of(body)
            : Trees.and(span, List.of(of(predicate), given(predicate, of(body))));
    if (!Trees.isTrue(inside)) {
      conditions.add(Trees.bind(span, Binder.FORALL, text.declarations(), inside));
    }
    return Trees.and(span, conditions);
  }

  /** The function has just one value at the argument. */
  private static Phrase at(Phrase function, Phrase argument) {
    Span span = argument.span();
    String name = function instanceof Phrase.Reference reference ? reference.name().text() : "";
    if (TOTAL.contains(name)) {
      return new Phrase.Truth(span, true);
    }
    if ((name.equals("_ div _") || name.equals("_ mod _"))
        && argument instanceof Phrase.Tuple pair) {
      return Trees.relation(span, pair.components().get(1), "≠", Trees.number(span, 0));
    }
    if (name.equals("# _")) {
      return Trees.relation(span, argument, "∈", Trees.name(span, "𝔽 _", Trees.anyType(span)));
    }
    if (Set.of("head", "last", "tail", "front").contains(name)) {
      return Trees.relation(span, argument, "∈", Trees.name(span, "seq₁ _", Trees.anyType(span)));
    }
    Phrase maplet = new Phrase.Tuple(span, List.of(argument, Trees.name(span, "y₁")));
    List<Declaration> value = List.of(Trees.declare(span, "y₁", Trees.anyType(span)));
    return Trees.bind(span, Binder.EXISTS_ONE, value, Trees.relation(span, maplet, "∈", function));
  }
}
