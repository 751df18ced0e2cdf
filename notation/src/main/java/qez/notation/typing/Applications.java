package qez.notation.typing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Phrase;
import qez.notation.typing.Actuals.Position;
import qez.notation.typing.Inferred.Form;

/** The type rules for giving a function or a relation its operands. */
final class Applications {
  private Applications() {}

  /** {@code f x}. */
  static Draft juxtaposed(Inference in, Phrase.Application phrase, Scope scope) {
    Draft function = Expressions.infer(in, phrase.function(), Position.FUNCTION, scope);
    Draft argument = Expressions.infer(in, phrase.argument(), Position.ARGUMENT, scope);
    String name =
        phrase.function() instanceof Phrase.Reference reference
            ? reference.name().text()
            : "this expression";
    Inferred pair = pair(function.type());
    if (argument.type().form() == Form.ERROR) {
      // An unknown operator is read as an argument, and has been reported.
      return Draft.INVALID;
    }
    if (pair == null) {
      String message = name + " is applied, but is not a function: it has type ";
      return in.error(
          phrase.function().span(),
          message + in.show(function.type()),
          Hints.forApplication(phrase));
    }
    if (!pair.part(0).unify(argument.type())) {
      String where = "the argument of " + name;
      in.mismatch(
          phrase.argument().span(),
          where,
          pair.part(0),
          argument.type(),
          Hints.forArgument(phrase, argument));
      return Draft.INVALID;
    }
    return apply(phrase.span(), function, argument, pair.part(1));
  }

  /** {@code a ∪ b}. */
  static Draft operator(Inference in, Phrase.Operation phrase, Scope scope) {
    Name name = phrase.operator();
    List<Draft> operands = Expressions.all(in, phrase.operands(), scope);
    Draft function = References.written(in, name, List.of(), Position.FUNCTION, scope);
    Inferred pair = pair(function.type());
    if (pair == null) {
      return in.error(
          name.span(), name + " is not a function: it has type " + in.show(function.type()));
    }
    Draft argument = Draft.tuple(operands);
    return fit(in, name, pair.part(0), phrase.operands(), argument)
        ? apply(phrase.span(), function, argument, pair.part(1))
        : Draft.INVALID;
  }

  /** {@code a ⊆ b}. */
  static Draft relation(
      Inference in, Name name, List<Phrase> written, List<Draft> operands, Scope scope) {
    Draft relation = References.written(in, name, List.of(), Position.RELATION, scope);
    Draft element = Draft.tuple(operands);
    Inferred expected = in.members(name.span(), "a relation", relation.type());
    fit(in, name, expected, written, element);
    return Draft.predicate(Op.MEMBER, element, relation);
  }

  private static Draft apply(Span span, Draft function, Draft argument, Inferred result) {
    return new Draft.Node(span, Op.APPLY, 0, List.of(), List.of(function, argument), result);
  }

  /** The type of a function's pairs; null if it cannot be a function. */
  private static @Nullable Inferred pair(Inferred function) {
    if (function.isRelation()) {
      return function.part(0);
    }
    if (function.form() == Form.ERROR || function.isSetOf(Form.ERROR)) {
      return Inferred.pair(Inferred.ERROR, Inferred.ERROR);
    }
    Inferred pair = Inferred.pair(Inferred.unknown(), Inferred.unknown());
    return function.unify(Inferred.power(pair)) ? pair : null;
  }

  /** Operands are checked one at a time, so that the one at fault is named. */
  private static boolean fit(
      Inference in, Name operator, Inferred expected, List<Phrase> written, Draft argument) {
    int count = written.size();
    boolean apart =
        count > 1 && expected.form() == Form.PRODUCT && expected.parts().size() == count;
    for (int i = 0; i < (apart ? count : 1); i++) {
      Inferred wanted = apart ? expected.part(i) : expected;
      Inferred found = apart ? argument.type().part(i) : argument.type();
      if (!wanted.unify(found)) {
        Span span =
            apart ? written.get(i).span() : written.get(0).span().to(written.get(count - 1).span());
        String where = "the " + operand(apart ? i : -1, count) + " of " + words(operator);
        in.mismatch(
            span, where, wanted, found, Hints.forOperator(operator.text(), i, argument.type()));
        return false;
      }
    }
    return true;
  }

  private static String operand(int position, int count) {
    if (position < 0) {
      return count == 1 ? "operand" : "operands";
    }
    if (count == 2) {
      return position == 0 ? "left operand" : "right operand";
    }
    return position == 0 ? "first operand" : "operand in place " + (position + 1);
  }

  private static String words(Name operator) {
    StringBuilder words = new StringBuilder();
    for (String part : Operator.partsOf(operator.text())) {
      if (!Operator.isSlot(part)) {
        words.append(words.isEmpty() ? "" : " ").append(part);
      }
    }
    return words.toString();
  }
}
