package qez.tactics.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import qez.kernel.Constant;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.tactics.auto.Trigger.Part;
import qez.tactics.simp.Normalizer;
import qez.tactics.simp.Sums;

/** The atoms and terms of a predicate that could call for its instances, and choices among them. */
final class Triggers {
  /** The most triggers of several parts that one rule gets. */
  private static final int MOST_COMBINATIONS = 4;

  private final List<Part> parts = new ArrayList<>();

  /** For a predicate that an instance asserts, or else denies. */
  Triggers(Pattern predicate, boolean asserted) {
    collect(predicate, asserted ? -1 : 1);
  }

  Triggers plus(Triggers other) {
    other.parts.forEach(this::add);
    return this;
  }

  /** The value is that of the predicate when the instance is not yet satisfied. */
  private void collect(Pattern p, int value) {
    if (p.variables.isEmpty() && !(p.op() == Op.APPLY && p.telling && !p.definite)) {
      if (p.term.isPredicate()) {
        collectInside(p, 0);
      }
      return;
    }
    boolean usable = p.matchable && p.kind == Pattern.Kind.OPERATOR;
    switch (p.op()) {
      case NOT -> collect(p.args[0], -value);
      case AND, EXISTS -> collectInside(p, value);
      case MEMBER -> {
        if (usable && !Sums.isComparison(p.term)) {
          add(new Part(p, value));
        }
        collectInside(p, 0);
      }
      case EQUAL -> {
        for (Pattern side : p.args) {
          if (value > 0 && side.op() == Op.DISPLAY && side.matchable && !side.variables.isEmpty()) {
            add(new Part(side, 0));
          }
        }
        collectInside(p, 0);
      }
      case APPLY, CONSTANT -> {
        if (usable || (p.matchable && p.isProduct())) {
          add(new Part(p, 0));
        }
        collectInside(p, 0);
      }
      default -> {
        if (!p.op().isBinder()) {
          collectInside(p, 0);
        }
      }
    }
  }

  private void collectInside(Pattern p, int value) {
    for (Pattern arg : p.args) {
      collect(arg, value);
    }
  }

  private void add(Part part) {
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).pattern().term.equals(part.pattern().term)) {
        if (parts.get(i).value() != part.value()) {
          parts.set(i, new Part(part.pattern(), 0));
        }
        return;
      }
    }
    parts.add(part);
  }

  /**
   * Triggers that give values to the variables: single terms, and then combinations. Where schemas
   * must hold, the one combination starts with them.
   */
  List<Trigger> covering(BitSet needed, int weight) {
    List<Part> schemas = new ArrayList<>(premises());
    schemas.removeIf(part -> !Normalizer.isFolded(part.pattern().term));
    schemas.sort(Comparator.comparingInt(part -> -part.pattern().variables.cardinality()));
    Trigger bySchemas = Trigger.of(complete(schemas, needed), weight);
    if (!schemas.isEmpty()
        && bySchemas.parts().size() > 1
        && covers(bySchemas.variables(), needed)) {
      List<Trigger> found = singles(needed, weight);
      found.add(bySchemas);
      return found;
    }
    List<Trigger> found = singles(needed, weight);
    int least = found.stream().mapToInt(Trigger::weight).min().orElse(Integer.MAX_VALUE);
    for (List<Part> combination : combinations(needed)) {
      // From f a and f b, the equation for f (node (a, b)) would build every tree there is.
      boolean breeds = combination.stream().allMatch(part -> loops(part.pattern()));
      int penalty = least != weight ? 0 : breeds ? 3 : 1;
      Trigger trigger = weighed(combination, weight + penalty);
      if (combination.size() > 1 && covers(trigger.variables(), needed)) {
        found.add(trigger);
      }
    }
    return found;
  }

  /** Triggers that give values to as many of the variables as can be given one. */
  List<Trigger> partial(BitSet needed, int weight) {
    List<Trigger> found = new ArrayList<>();
    combinations(needed).forEach(combination -> found.add(weighed(combination, weight)));
    return found;
  }

  /** The least terms that have all the variables. */
  List<Trigger> singles(BitSet needed, int weight) {
    List<Part> covering = new ArrayList<>(parts);
    covering.removeIf(part -> !part.pattern().covers(needed));
    List<Trigger> found = new ArrayList<>();
    for (Part part : covering) {
      if (covering.stream().noneMatch(other -> hides(other, part))) {
        boolean breeds =
            loops(part.pattern())
                || (part.value() > 0 && covering.stream().anyMatch(Triggers::isTerm));
        found.add(weighed(List.of(part), breeds ? weight + 1 : weight));
      }
    }
    return found;
  }

  /** The largest terms that have all the variables, and are no arithmetic if any is not. */
  List<Trigger> largest(BitSet needed, int weight) {
    List<Part> covering = new ArrayList<>(parts);
    covering.removeIf(
        part -> !part.pattern().covers(needed) || part.pattern().kind == Pattern.Kind.SUM);
    int size = covering.stream().mapToInt(part -> part.pattern().term.size()).max().orElse(0);
    covering.removeIf(part -> part.pattern().term.size() < size);
    List<Trigger> found = new ArrayList<>();
    covering.forEach(part -> found.add(weighed(List.of(part), weight)));
    return found.isEmpty() ? singles(needed, weight) : found;
  }

  /** An instance for a guard such as x ∈ S makes the term f x, which is a trigger of its own. */
  private static boolean isTerm(Part part) {
    return part.pattern().op() == Op.APPLY
        && part.pattern().telling
        && part.pattern().term.isClosed();
  }

  /** Whether a part of a term matches whenever the whole does, and is no worse a trigger. */
  private static boolean hides(Part part, Part whole) {
    return whole.pattern().contains(part.pattern())
        && part.pattern().telling
        && part.pattern().kind != Pattern.Kind.SUM;
  }

  /** Whether each instance makes a new term that the pattern matches, as f x with f (x + 1). */
  private boolean loops(Pattern pattern) {
    for (Part part : parts) {
      Pattern other = part.pattern();
      if (other.term.size() > pattern.term.size() && generalises(pattern, other)) {
        return true;
      }
    }
    return false;
  }

  private static boolean generalises(Pattern general, Pattern special) {
    if (general.kind == Pattern.Kind.VARIABLE) {
      return general.term.type().equals(special.term.type());
    }
    boolean same =
        general.term.head().equals(special.term.head())
            && general.args.length == special.args.length;
    for (int i = 0; same && i < general.args.length; i++) {
      same = generalises(general.args[i], special.args[i]);
    }
    return same;
  }

  /** A trigger that says little, or only part of what an inner quantifier does, weighs more. */
  private static Trigger weighed(List<Part> chosen, int weight) {
    boolean telling = chosen.stream().anyMatch(part -> part.pattern().telling);
    boolean closed = chosen.stream().allMatch(part -> part.pattern().term.isClosed());
    boolean solves = chosen.stream().anyMatch(part -> hasLooseSum(part.pattern()));
    return Trigger.of(chosen, weight + (telling ? 0 : 1) + (closed ? 0 : 1) + (solves ? 1 : 0));
  }

  /** A sum such as x + c matches any integer, whatever the fixed term c has to do with it. */
  private static boolean hasLooseSum(Pattern pattern) {
    if (pattern.kind == Pattern.Kind.SUM) {
      return !pattern.variables.isEmpty()
          && pattern.term.freeVariables().size() > pattern.variables.cardinality();
    }
    return Arrays.stream(pattern.args).anyMatch(Triggers::hasLooseSum);
  }

  /** From each part, adds the best of the others while they bring new variables. */
  private List<List<Part>> combinations(BitSet needed) {
    List<Part> starts = new ArrayList<>(parts);
    starts.removeIf(part -> !part.pattern().variables.intersects(needed));
    if (starts.stream().anyMatch(part -> !part.pattern().covers(needed))) {
      starts.removeIf(part -> part.pattern().covers(needed));
    }
    starts.sort(Comparator.comparingInt(part -> -merit(part, new BitSet(), needed)));
    Set<Set<Term>> seen = new HashSet<>();
    List<List<Part>> found = new ArrayList<>();
    for (int i = 0; i < starts.size() && found.size() < MOST_COMBINATIONS; i++) {
      List<Part> chosen = complete(List.of(starts.get(i)), starts, needed);
      if (seen.add(new HashSet<>(chosen.stream().map(part -> part.pattern().term).toList()))) {
        found.add(chosen);
      }
    }
    return found;
  }

  /** The parts given, and as many of these as are needed to cover the variables. */
  List<Part> complete(List<Part> given, BitSet needed) {
    return complete(given, parts, needed);
  }

  private static List<Part> complete(List<Part> given, List<Part> choices, BitSet needed) {
    List<Part> chosen = new ArrayList<>(given);
    while (true) {
      BitSet bound = Trigger.of(chosen, 0).variables();
      Part best = null;
      int most = 0;
      for (Part part : choices) {
        int merit = merit(part, bound, needed);
        if (merit > most) {
          best = part;
          most = merit;
        }
      }
      if (best == null) {
        return chosen;
      }
      chosen.add(best);
    }
  }

  private static int merit(Part part, BitSet bound, BitSet needed) {
    Pattern pattern = part.pattern();
    BitSet added = (BitSet) pattern.variables.clone();
    added.andNot(bound);
    added.and(needed);
    if (added.isEmpty()) {
      return 0;
    }
    return 1
        + added.cardinality()
        + (pattern.term.isClosed() ? 16 : 0)
        + (pattern.variables.intersects(bound) ? 3 : 0)
        + (pattern.telling ? 2 : 0)
        + (part.value() > 0 ? 1 : 0);
  }

  static boolean covers(BitSet variables, BitSet needed) {
    BitSet missing = (BitSet) needed.clone();
    missing.andNot(variables);
    return missing.isEmpty();
  }

  List<Part> applications(Constant function) {
    return parts.stream()
        .filter(part -> part.pattern().op() == Op.APPLY)
        .filter(part -> part.pattern().args[0].op() == Op.CONSTANT)
        .filter(part -> part.pattern().term.arg(0).constant() == function)
        .toList();
  }

  /** The atoms that must be true, outside inner quantifiers. */
  List<Part> premises() {
    return parts.stream()
        .filter(part -> part.value() > 0 && part.pattern().term.isClosed())
        .toList();
  }

  /** The atoms outside inner quantifiers. */
  List<Part> atoms() {
    return parts.stream()
        .filter(part -> part.pattern().op() == Op.MEMBER && part.pattern().term.isClosed())
        .toList();
  }

  /** The applications of constants that hold no other. */
  List<Part> innermost() {
    List<Part> terms = new ArrayList<>(parts);
    terms.removeIf(
        part ->
            part.pattern().op() != Op.APPLY
                || part.pattern().kind == Pattern.Kind.SUM
                || part.pattern().args[0].op() != Op.CONSTANT
                || !part.pattern().term.isClosed());
    return terms.stream()
        .filter(part -> terms.stream().noneMatch(other -> part.pattern().contains(other.pattern())))
        .toList();
  }
}
