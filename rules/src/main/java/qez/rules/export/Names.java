package qez.rules.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import qez.kernel.Constant;
import qez.kernel.FreeType;
import qez.kernel.Integers;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;

/** Finds what a theory declares by name. Of several namesakes, the latest comes first. */
record Names(Theory theory) {
  /** The constants c0 to c3 of every file. */
  static final List<Constant> BUILT_IN =
      List.of(
          Integers.PLUS.constant(),
          Integers.TIMES.constant(),
          Integers.NEGATE.constant(),
          Integers.AT_MOST.constant());

  List<Type> givens(String name) {
    List<Type> found = new ArrayList<>();
    for (Theory at = theory; at != null; at = at.parent()) {
      addAll(found, at.givens(), type -> type.name().equals(name));
    }
    return found;
  }

  List<Constant> constants(String name) {
    List<Constant> found = new ArrayList<>();
    Predicate<Constant> named = constant -> constant.name().equals(name);
    for (Theory at = theory; at != null; at = at.parent()) {
      addAll(found, at.constants(), named);
      if (at.kind() == Theory.Kind.FREE_TYPES) {
        addAll(found, indexes(at), named);
      }
    }
    return found;
  }

  /** The facts with this label. */
  List<Theorem> facts(String label) {
    List<Theorem> found = new ArrayList<>();
    for (Theory at = theory; at != null; at = at.parent()) {
      Theorem fact = at.facts().get(label);
      if (fact != null) {
        found.add(fact);
      }
    }
    return found;
  }

  static String label(Theorem fact) {
    for (Map.Entry<String, Theorem> entry : fact.theory().facts().entrySet()) {
      if (entry.getValue() == fact) {
        return entry.getKey();
      }
    }
    throw new IllegalArgumentException("not a fact: " + fact);
  }

  /** The constants that number the branches of a paragraph's free types; only facts show them. */
  static List<Constant> indexes(Theory paragraph) {
    List<Constant> indexes = new ArrayList<>();
    for (FreeType type : paragraph.freeTypeGroup()) {
      FreeType.Branch first = type.branches().get(0);
      Theorem fact = paragraph.facts().get(first.constant().name() + ".index");
      if (fact != null) {
        Term equation = first.domain() == null ? fact.conclusion() : fact.conclusion().arg(2);
        indexes.add(equation.arg(0).arg(0).constant());
      }
    }
    return indexes;
  }

  private static <T> void addAll(List<T> found, List<T> candidates, Predicate<T> wanted) {
    for (int i = 0; i < candidates.size(); i++) {
      if (wanted.test(candidates.get(i))) {
        found.add(candidates.get(i));
      }
    }
  }
}
