package qez.notation.tree;

import java.util.List;

/**
 * An operator template. {@code parts} are its words and slots in order. Precedence and
 * associativity matter only to infix functions and generics; a higher precedence binds tighter.
 */
public record Operator(
    Category category, int precedence, boolean rightAssociative, List<String> parts) {
  /** The slot for one operand. */
  public static final String SLOT = "_";

  /** The slot for a list of operands. */
  public static final String LIST = ",,";

  /** What an application of the operator means. */
  public enum Category {
    /** The operands, as a tuple if there are several, are a member of the operator. */
    RELATION,
    /** The operator is applied to the operands, as a tuple if there are several. */
    FUNCTION,
    /** The operands are the operator's generic actuals. */
    GENERIC
  }

  /** The operator of the given name, such as {@code _ ∪ _}. */
  public static Operator of(
      Category category, int precedence, boolean rightAssociative, String name) {
    return new Operator(category, precedence, rightAssociative, partsOf(name));
  }

  /** The words and slots of an operator's name. */
  public static List<String> partsOf(String name) {
    return List.of(name.split(" ", -1));
  }

  public static boolean isSlot(String part) {
    return part.equals(SLOT) || part.equals(LIST);
  }

  /** The name of the constant: the parts with one space between them. */
  public String name() {
    return String.join(" ", parts);
  }

  /** Whether an operand stands before the first word. */
  public boolean opensLeft() {
    return isSlot(parts.get(0));
  }

  /** Whether an operand stands after the last word. */
  public boolean opensRight() {
    return isSlot(parts.get(parts.size() - 1));
  }

  public String firstWord() {
    return parts.get(opensLeft() ? 1 : 0);
  }
}
