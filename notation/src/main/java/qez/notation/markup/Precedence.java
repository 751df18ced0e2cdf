package qez.notation.markup;

import qez.notation.tree.Operator;
import qez.notation.tree.Phrase;
import qez.notation.tree.Phrase.Binder;
import qez.notation.tree.Phrase.Connective;
import qez.notation.tree.Phrase.Prefix;

/** How tightly each form binds: the higher, the tighter. The order is ISO's. */
public final class Precedence {
  /** Binders, and a whole phrase. */
  public static final int LOOSEST = 1;

  public static final int NOT = 14;
  public static final int RELATION = 15;

  /** Whatever can be an operand of a relation. */
  public static final int EXPRESSION = 16;

  public static final int HIDING = 22;
  public static final int PRE = 24;

  /** The level of a template whose own precedence is zero. */
  private static final int TEMPLATES = 100;

  public static final int PRODUCT = TEMPLATES + 8;

  /** The highest precedence that a template may state. */
  public static final int MAX_TEMPLATE = 9999;

  public static final int PREFIX = TEMPLATES + MAX_TEMPLATE + 1;
  public static final int APPLICATION = PREFIX + 1;
  public static final int POSTFIX = PREFIX + 2;
  public static final int ATOM = PREFIX + 3;

  private Precedence() {}

  public static int of(Connective connective) {
    return switch (connective) {
      case IFF -> 10;
      case IMPLIES -> 11;
      case OR -> 12;
      case AND -> 13;
      case COMPOSE -> 20;
      case PIPE -> 21;
      case PROJECT -> 23;
    };
  }

  public static int of(Operator operator) {
    if (operator.category() == Operator.Category.RELATION) {
      return RELATION;
    }
    if (operator.opensLeft()) {
      return operator.opensRight() ? TEMPLATES + operator.precedence() : POSTFIX;
    }
    return operator.opensRight() ? PREFIX : ATOM;
  }

  /** Whether the phrase cannot be an operand of a relation without parentheses. */
  public static boolean isPredicate(Phrase phrase) {
    if (phrase instanceof Phrase.Conditional conditional) {
      return isPredicate(conditional.then());
    }
    if (phrase instanceof Phrase.Quantified quantified) {
      Binder binder = quantified.binder();
      Phrase body = quantified.body();
      return binder == Binder.LET
          ? body != null && isPredicate(body)
          : binder == Binder.FORALL || binder == Binder.EXISTS || binder == Binder.EXISTS_ONE;
    }
    return phrase instanceof Phrase.Chain
        || phrase instanceof Phrase.Truth
        || (phrase instanceof Phrase.Unary unary && unary.prefix() == Prefix.NOT)
        || (phrase instanceof Phrase.Binary binary && of(binary.connective()) < RELATION)
        || (phrase instanceof Phrase.Operation operation
            && operation.category() == Operator.Category.RELATION);
  }
}
