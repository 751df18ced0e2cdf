package qez.rules.obligation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import qez.kernel.Constant;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.notation.typing.Checked;

/**
 * The given sets, boxes and free types on which some paragraphs depend, directly or not. A
 * paragraph is represented by the theory that it ends.
 */
final class Footprint {
  /** Where each constant and each type of a specification is declared. */
  private final Map<Object, Theory> homes;

  private final Set<Constant> unfolded = new HashSet<>();
  private final Set<Type> givens = new LinkedHashSet<>();
  private final Set<Theory> paragraphs = new LinkedHashSet<>();

  private Footprint(Map<Object, Theory> homes) {
    this.homes = homes;
  }

  /** An empty footprint in the specification that has these paragraphs. */
  static Footprint within(List<Checked> specification) {
    Map<Object, Theory> homes = new HashMap<>();
    for (Checked paragraph : specification) {
      Theory after = paragraph.after();
      if (paragraph instanceof Checked.Given given) {
        given.types().forEach(type -> homes.put(type, after));
      } else {
        after.givens().forEach(type -> homes.putIfAbsent(type, after));
        after.constants().forEach(constant -> homes.putIfAbsent(constant, after));
      }
    }
    return new Footprint(homes);
  }

  /** An empty footprint in the same specification. */
  Footprint fresh() {
    return new Footprint(homes);
  }

  /** Adds a box, a constraint or a free type, and all that it depends on. */
  Footprint add(Theory paragraph) {
    if (paragraphs.add(paragraph)) {
      for (Theorem fact : paragraph.facts().values()) {
        add(fact.conclusion());
      }
    }
    return this;
  }

  private void add(Term term) {
    if (term.op() == Op.GIVEN) {
      Theory home = homes.get(term.type().element());
      if (home != null && home.kind() == Theory.Kind.FREE_TYPES) {
        add(home);
      } else if (home != null) {
        givens.add(term.type().element());
      }
    } else if (term.op() == Op.CONSTANT) {
      Theory home = homes.get(term.constant());
      Term body = term.constant().body();
      if (home != null && body == null) {
        add(home);
      } else if (home != null && body != null && unfolded.add(term.constant())) {
        add(body);
      }
    }
    term.args().forEach(this::add);
  }

  /** The given sets that are not free types, in the order in which they were met. */
  Set<Type> givens() {
    return Collections.unmodifiableSet(givens);
  }

  List<Theory> paragraphs() {
    return new ArrayList<>(paragraphs);
  }

  boolean contains(Theory paragraph) {
    return paragraphs.contains(paragraph);
  }

  /** The boxes that declare something. */
  List<Theory> boxes() {
    return paragraphs.stream()
        .filter(paragraph -> paragraph.kind() == Theory.Kind.BOX)
        .filter(box -> !box.constants().isEmpty())
        .toList();
  }
}
