package qez.notation.sum;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Span;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;

/** Builds the phrases of Z that a construct of Sum stands for, at that construct's place. */
final class Trees {
  private Trees() {}

  static Phrase name(Span span, String name, Phrase... actuals) {
    return new Phrase.Reference(span, new Name(span, name), List.of(actuals));
  }

  static Phrase number(Span span, int value) {
    return new Phrase.Numeral(span, BigInteger.valueOf(value));
  }

  static Phrase apply(Span span, String function, Phrase argument) {
    return new Phrase.Application(span, name(span, function), argument);
  }

  /** A tuple, or its one component. */
  static Phrase tuple(Span span, List<Phrase> parts) {
    return parts.size() == 1 ? parts.get(0) : new Phrase.Tuple(span, parts);
  }

  /** The tuple of these variables, each with the strokes. */
  static Phrase tuple(Span span, List<String> variables, String strokes) {
    return tuple(span, variables.stream().map(variable -> name(span, variable + strokes)).toList());
  }

  static Phrase function(Span span, String operator, Phrase... operands) {
    return new Phrase.Operation(
        span, Operator.Category.FUNCTION, new Name(span, operator), List.of(operands));
  }

  /** The relation is {@code =}, {@code ∈} or the symbol of an infix relation. */
  static Phrase relation(Span span, Phrase left, String relation, Phrase right) {
    return new Phrase.Chain(span, List.of(left, right), List.of(relation(span, relation)));
  }

  static Name relation(Span span, String symbol) {
    boolean builtIn = symbol.equals(Phrase.Chain.EQUALS) || symbol.equals(Phrase.Chain.MEMBER);
    return new Name(span, builtIn ? symbol : "_ " + symbol + " _");
  }

  static Phrase not(Span span, Phrase predicate) {
    return new Phrase.Unary(span, Phrase.Prefix.NOT, predicate);
  }

  /** The conjunction of those that are not just {@code true}. */
  static Phrase and(Span span, List<Phrase> conjuncts) {
    Phrase all = new Phrase.Truth(span, true);
    for (Phrase conjunct : conjuncts) {
      if (!isTrue(conjunct)) {
        all =
            isTrue(all) ? conjunct : new Phrase.Binary(span, Phrase.Connective.AND, all, conjunct);
      }
    }
    return all;
  }

  static boolean isTrue(Phrase predicate) {
    return predicate instanceof Phrase.Truth truth && truth.value();
  }

  /** A predicate as a value of {@code bool}. */
  static Phrase bool(Span span, Phrase predicate) {
    return predicate instanceof Phrase.Truth truth
        ? name(span, "math." + truth.value())
        : new Phrase.Conditional(
            span, predicate, name(span, "math.true"), name(span, "math.false"));
  }

  /** The whole of a type that the type checker is left to find. */
  static Phrase anyType(Span span) {
    return name(span, "𝕌");
  }

  /** The whole of the type of a value. */
  static Phrase typeOf(Span span, Phrase value) {
    return name(span, "𝕌", new Phrase.SetDisplay(span, List.of(value)));
  }

  static Declaration declare(Span span, String variable, Phrase set) {
    return new Declaration.Variables(span, List.of(new Name(span, variable)), set);
  }

  /** Declares each variable, with the strokes, to be anything of the type that it has already. */
  static List<Declaration> again(Span span, List<String> variables, String strokes) {
    return variables.stream()
        .map(variable -> declare(span, variable + strokes, typeOf(span, name(span, variable))))
        .toList();
  }

  static Declaration.Definition define(Span span, String variable, Phrase value) {
    return new Declaration.Definition(span, new Name(span, variable), value);
  }

  /** A binder or, if it would declare nothing, its body. */
  static Phrase bind(Span span, Phrase.Binder binder, List<Declaration> declared, Phrase body) {
    return declared.isEmpty() ? body : bind(span, binder, declared, null, body);
  }

  static Phrase bind(
      Span span,
      Phrase.Binder binder,
      List<Declaration> declared,
      @Nullable Phrase constraint,
      @Nullable Phrase body) {
    return new Phrase.Quantified(span, binder, new SchemaText(span, declared, constraint), body);
  }
}
