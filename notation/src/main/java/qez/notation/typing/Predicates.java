package qez.notation.typing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Terms;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Phrase;
import qez.notation.typing.Actuals.Position;

/** The type rules of predicates. Whatever has no other reading as one must be a schema. */
final class Predicates {
  private Predicates() {}

  static Draft infer(Inference in, Phrase phrase, Scope scope) {
    Op op = connective(phrase);
    if (phrase instanceof Phrase.Chain chain) {
      return chain(in, chain, scope);
    } else if (op != null && phrase instanceof Phrase.Binary binary) {
      return Draft.predicate(op, infer(in, binary.left(), scope), infer(in, binary.right(), scope));
    } else if (op != null && phrase instanceof Phrase.Unary unary) {
      return Draft.predicate(op, infer(in, unary.operand(), scope));
    } else if (op != null && phrase instanceof Phrase.Quantified quantified) {
      Declared text = Declared.of(in, quantified.text(), scope);
      Phrase body = quantified.body();
      Draft claim = body == null ? Draft.TRUE : infer(in, body, text.scope());
      return text.bind(phrase.span(), op, claim, Inferred.PREDICATE);
    } else if (phrase instanceof Phrase.Truth truth) {
      return Draft.of(truth.value() ? Terms.TRUE : Terms.FALSE);
    } else if (phrase instanceof Phrase.Labelled labelled) {
      return infer(in, labelled.predicate(), scope);
    } else if (phrase instanceof Phrase.Conditional conditional) {
      return Draft.predicate(
          Op.IF,
          infer(in, conditional.condition(), scope),
          infer(in, conditional.then(), scope),
          infer(in, conditional.otherwise(), scope));
    } else if (phrase instanceof Phrase.Operation operation && isRelation(operation)) {
      List<Draft> operands = Expressions.all(in, operation.operands(), scope);
      return Applications.relation(in, operation.operator(), operation.operands(), operands, scope);
    } else if (phrase instanceof Phrase.Reference reference) {
      if (References.isHole(in, reference.name().text())) {
        return References.hole(in, phrase.span(), Inferred.PREDICATE);
      }
      Local variable = predicateVariable(reference, scope);
      if (variable != null) {
        return new Draft.Use(variable);
      }
    }
    return Thetas.holds(in, phrase, scope);
  }

  /** Whether a phrase has a reading only as a predicate. */
  static boolean isPredicate(Phrase phrase, Scope scope) {
    boolean logical = connective(phrase) != null;
    if (logical && phrase instanceof Phrase.Binary binary) {
      return isPredicate(binary.left(), scope) || isPredicate(binary.right(), scope);
    } else if (logical && phrase instanceof Phrase.Unary unary) {
      return isPredicate(unary.operand(), scope);
    } else if (logical && phrase instanceof Phrase.Quantified quantified) {
      Phrase body = quantified.body();
      return body != null && isPredicate(body, scope);
    } else if (phrase instanceof Phrase.Conditional conditional) {
      return isPredicate(conditional.then(), scope) || isPredicate(conditional.otherwise(), scope);
    } else if (phrase instanceof Phrase.Reference reference) {
      return predicateVariable(reference, scope) != null;
    }
    return phrase instanceof Phrase.Chain
        || phrase instanceof Phrase.Truth
        || phrase instanceof Phrase.Labelled
        || (phrase instanceof Phrase.Operation operation && isRelation(operation));
  }

  private static boolean isRelation(Phrase.Operation operation) {
    return operation.category() == Operator.Category.RELATION;
  }

  /** A goal may have variables that stand for predicates. */
  private static @Nullable Local predicateVariable(Phrase.Reference reference, Scope scope) {
    Local local = scope.find(reference.name().text());
    return local != null && local.type.isPredicate() && reference.actuals().isEmpty()
        ? local
        : null;
  }

  /** The logical operator or quantifier at the top of the phrase, if there is one. */
  static @Nullable Op connective(Phrase phrase) {
    if (phrase instanceof Phrase.Binary binary) {
      return switch (binary.connective()) {
        case AND -> Op.AND;
        case OR -> Op.OR;
        case IMPLIES -> Op.IMPLIES;
        case IFF -> Op.IFF;
        default -> null;
      };
    } else if (phrase instanceof Phrase.Quantified quantified) {
      return switch (quantified.binder()) {
        case FORALL -> Op.FORALL;
        case EXISTS -> Op.EXISTS;
        case EXISTS_ONE -> Op.EXISTS1;
        case LET -> Op.LET;
        default -> null;
      };
    }
    return phrase instanceof Phrase.Unary unary && unary.prefix() == Phrase.Prefix.NOT
        ? Op.NOT
        : null;
  }

  /** An operand between two relations has one type in both. */
  private static Draft chain(Inference in, Phrase.Chain chain, Scope scope) {
    List<Draft> links = new ArrayList<>();
    Draft left = Expressions.infer(in, chain.operands().get(0), scope);
    for (int i = 0; i < chain.relations().size(); i++) {
      Name relation = chain.relations().get(i);
      List<Phrase> written = chain.operands().subList(i, i + 2);
      boolean member = relation.text().equals(Phrase.Chain.MEMBER);
      boolean last = i == chain.relations().size() - 1;
      Position at = member && last ? Position.RELATION : Position.OTHER;
      Draft operand = Expressions.infer(in, written.get(1), at, scope);
      Draft right = last ? operand : new Draft.Shared(operand);
      if (member) {
        links.add(member(in, written, left, right));
      } else if (relation.text().equals(Phrase.Chain.EQUALS)) {
        in.expect(written.get(1).span(), "the right side of =", left.type(), right.type());
        links.add(Draft.predicate(Op.EQUAL, left, right));
      } else {
        links.add(Applications.relation(in, relation, written, List.of(left, right), scope));
      }
      left = right;
    }
    return Draft.and(links);
  }

  private static Draft member(Inference in, List<Phrase> written, Draft element, Draft set) {
    Inferred expected = in.members(written.get(1).span(), "the right side of ∈", set.type());
    if (!expected.unify(element.type())) {
      String hint = Hints.agree(element.type(), set.type()) ? "both sides are sets: use ⊆" : null;
      in.mismatch(written.get(0).span(), "the left side of ∈", expected, element.type(), hint);
    }
    return Draft.predicate(Op.MEMBER, element, set);
  }
}
