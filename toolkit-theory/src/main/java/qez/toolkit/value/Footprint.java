package qez.toolkit.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import qez.kernel.Constant;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theory;
import qez.kernel.Type;

/** The given sets, free types and boxes that some terms depend on, directly or through others. */
final class Footprint {
  private final Background background;
  private final Set<Type> types = new LinkedHashSet<>();
  private final Set<Theory> paragraphs = new LinkedHashSet<>();
  private final Set<BigInteger> numbers = new LinkedHashSet<>();
  private final Set<Type> sequenceTypes = new HashSet<>();
  private final Set<Term> seen = new HashSet<>();

  Footprint(Background background) {
    this.background = background;
  }

  static Footprint of(Background background, Constant constant) {
    Footprint footprint = new Footprint(background);
    footprint.add(constant);
    return footprint;
  }

  void add(Term term) {
    if (term.arity() == 0 || seen.add(term)) {
      if (term.op() == Op.CONSTANT) {
        add(term.constant());
      }
      if (term.op() == Op.NUMBER) {
        numbers.add(term.number());
      }
      Builtin builtin = background.builtin(term);
      if (builtin != null && builtin.isBetween(Builtin.SEQ, Builtin.ISEQ)) {
        sequenceTypes.add(term.type().element());
      } else if (builtin == Builtin.SEQUENCE || builtin == Builtin.SQUASH) {
        sequenceTypes.add(term.type().element().parts().get(1));
      }
      term.head().types().forEach(this::add);
      term.args().forEach(this::add);
    }
  }

  private void add(Constant constant) {
    Theory home = background.home(constant);
    if (home != null) {
      add(home);
    }
  }

  void add(Theory paragraph) {
    if (!paragraphs.add(paragraph)) {
      return;
    }
    if (paragraph.kind() == Theory.Kind.FREE_TYPES) {
      paragraph.givens().forEach(this::add);
      background.domains(paragraph.givens().get(0)).forEach(this::add);
      return;
    }
    paragraph.facts().values().forEach(fact -> add(fact.conclusion()));
    for (Constant constant : paragraph.constants()) {
      add(constant.type());
      if (constant.body() != null) {
        add(constant.body());
      }
    }
  }

  private void add(Type type) {
    type.parts().forEach(this::add);
    if (type.kind() == Type.Kind.GIVEN && types.add(type)) {
      background.branches(type).forEach(branch -> add(branch.constant()));
    }
  }

  /**
   * Adds every box and constraint that could restrict what is here already: those that share a
   * given set or a box with it, and the constraints that name nothing.
   */
  void close() {
    Map<Theory, Footprint> others = new LinkedHashMap<>();
    for (Theory paragraph : background.paragraphs()) {
      if (paragraph.kind() == Theory.Kind.BOX && !paragraphs.contains(paragraph)) {
        Footprint other = new Footprint(background);
        other.add(paragraph);
        others.put(paragraph, other);
      }
    }
    for (int before = -1; paragraphs.size() > before; ) {
      before = paragraphs.size();
      others.forEach(
          (box, other) -> {
            if (!paragraphs.contains(box) && isRestrictedBy(box, other)) {
              add(box);
            }
          });
    }
  }

  private boolean isRestrictedBy(Theory box, Footprint other) {
    List<Theory> boxes = other.boxes();
    List<Type> sets = other.givenSets();
    return (box.constants().isEmpty() && boxes.size() == 1 && sets.isEmpty())
        || !Collections.disjoint(boxes, paragraphs)
        || !Collections.disjoint(sets, types);
  }

  /** The boxes and constraints, in the order of the specification. */
  List<Theory> boxes() {
    return background.paragraphs().stream()
        .filter(paragraph -> paragraph.kind() == Theory.Kind.BOX && paragraphs.contains(paragraph))
        .toList();
  }

  /** The constants of the boxes that are not generic. */
  List<Term> constants() {
    List<Term> constants = new ArrayList<>();
    for (Theory box : boxes()) {
      if (box.formals().isEmpty()) {
        box.constants().forEach(constant -> constants.add(Terms.constant(constant, List.of())));
      }
    }
    return constants;
  }

  /** The given sets that are not free types, in the order of the specification. */
  List<Type> givenSets() {
    List<Type> sets = new ArrayList<>();
    for (Theory paragraph : background.paragraphs()) {
      if (paragraph.kind() == Theory.Kind.GIVEN && types.containsAll(paragraph.givens())) {
        sets.addAll(paragraph.givens());
      }
    }
    return sets;
  }

  /** Whether the free types are known to have a model. */
  boolean hasModel() {
    return types.stream().allMatch(background::hasModel);
  }

  /** Tells of the numbers that are written in it, and of the types that it has sequences of. */
  void inform(World world) {
    numbers.forEach(world::notice);
    world.sequenceTypes.addAll(sequenceTypes);
  }
}
