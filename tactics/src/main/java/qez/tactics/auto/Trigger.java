package qez.tactics.auto;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import qez.kernel.Constant;
import qez.kernel.Op;

/**
 * Terms that together call for an instance of a rule.
 *
 * @param weight how reluctantly it is used
 * @param constants those that must be live for it to match
 * @param equal whether the terms must also be equal to each other
 */
record Trigger(List<Part> parts, int weight, List<Constant> constants, boolean equal) {
  /** A pattern, with the truth value that an atom must have: 1, -1, or 0 for either. */
  record Part(Pattern pattern, int value) {}

  static Trigger of(List<Part> parts, int weight) {
    List<Constant> constants = new ArrayList<>();
    for (Part part : parts) {
      addConstants(part.pattern, constants);
    }
    return new Trigger(List.copyOf(parts), weight, constants, false);
  }

  /** For a fact without variables, which is wanted once the constants in it are live. */
  static Trigger unconditional(Pattern fact, int weight) {
    List<Constant> constants = new ArrayList<>();
    addConstants(fact, constants);
    return new Trigger(List.of(), weight, constants, false);
  }

  private static void addConstants(Pattern pattern, List<Constant> found) {
    if (pattern.op() == Op.CONSTANT) {
      found.add(pattern.term.constant());
    }
    if (pattern.kind == Pattern.Kind.OPERATOR || pattern.kind == Pattern.Kind.CONNECTIVE) {
      for (Pattern arg : pattern.args) {
        addConstants(arg, found);
      }
    }
  }

  BitSet variables() {
    BitSet all = new BitSet();
    for (Part part : parts) {
      all.or(part.pattern.variables);
    }
    return all;
  }
}
