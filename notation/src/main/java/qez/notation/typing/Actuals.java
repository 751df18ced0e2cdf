package qez.notation.typing;

import java.util.Set;
import qez.kernel.Type;

/**
 * What an omitted generic actual stands for. It is the carrier of its type, except where one of the
 * toolkit operators listed here is applied: their results do not depend on the actual, so the whole
 * type is taken, and their laws need no side conditions.
 */
final class Actuals {
  private static final String EMPTY_SET = "∅";

  private static final Set<String> RELATIONS =
      Set.of(
          "_ ≠ _,_ ∉ _,_ ⊆ _,_ ⊂ _,_ prefix _,_ suffix _,_ infix _,disjoint _,_ partition _,_ ⋿ _,_ ⊑ _,_ applies$to _"
              .split(","));

  private static final Set<String> FUNCTIONS =
      Set.of(
          ("_ ∪ _;_ ∩ _;_ ∖ _;_ ⊖ _;⋃;first;second;_ ↦ _;dom;ran;_ ⨾ _;_ ∘ _;_ ◁ _;_ ▷ _;_ ⩤ _;"
                  + "_ ⩥ _;_ ∼;_ ⦇ _ ⦈;_ ⊕ _;_ ⁺;# _;⟨ ,, ⟩;_ ⁀ _;rev;head;last;tail;front;squash;"
                  + "_ ↿ _;_ ↾ _;⁀/;_ ♯ _;_ ⊎ _;_ ⩁ _;_ ⊗ _;items;⟦ ,, ⟧")
              .split(";"));

  /** Where a name stands. */
  enum Position {
    /** It is applied to an argument. */
    FUNCTION,
    /** Something is said to be a member of it. */
    RELATION,
    /** A function is applied to it. */
    ARGUMENT,
    OTHER
  }

  private Actuals() {}

  /** Whether the name's omitted actuals are whole types where it stands. */
  static boolean areWhole(Global global, Position position) {
    String name = global.name();
    return global.library()
        && switch (position) {
          case FUNCTION -> FUNCTIONS.contains(name) || name.equals(EMPTY_SET);
          case RELATION -> RELATIONS.contains(name) || name.equals(EMPTY_SET);
          case ARGUMENT, OTHER -> name.equals(EMPTY_SET);
        };
  }

  /** Whether the carrier is the whole type, as no given set or generic parameter occurs in it. */
  static boolean isOwnCarrier(Type type) {
    for (Type part : type.parts()) {
      if (!isOwnCarrier(part)) {
        return false;
      }
    }
    return type.kind() != Type.Kind.GIVEN && type.kind() != Type.Kind.VARIABLE;
  }
}
