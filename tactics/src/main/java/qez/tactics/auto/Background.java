package qez.tactics.auto;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import qez.kernel.Constant;
import qez.kernel.FreeType;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.rules.logic.Deferred;
import qez.tactics.lemma.Law;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;
import qez.tactics.lemma.Mark;
import qez.tactics.solver.Node;

/** What a specification assumes about the names that a goal leads to. */
final class Background {
  private final Vocabulary vocabulary;
  private final List<Deferred> facts = new ArrayList<>();
  private final List<Deferred> remote = new ArrayList<>();
  private final List<Lemma> generic = new ArrayList<>();
  private final List<Lemma> graphs = new ArrayList<>();
  private final Map<Type, Deferred> cases = new LinkedHashMap<>();
  private final Map<Constant, List<Lemma>> constructors = new LinkedHashMap<>();
  private final Map<Type, List<Term>> listed = new LinkedHashMap<>();
  private final Set<Constant> numberings = new HashSet<>();

  Background(Theory theory, Lemmas lemmas, Collection<Term> goal) {
    vocabulary = new Vocabulary(lemmas);
    goal.forEach(vocabulary::add);
    List<Theory> left = new ArrayList<>();
    for (Theory at = theory; at != null; at = at.parent()) {
      if (!at.facts().isEmpty()) {
        left.add(at);
      }
    }
    List<Theory> taken = new ArrayList<>();
    for (int before = -1; before < taken.size(); ) {
      before = taken.size();
      left.removeIf(paragraph -> isNear(paragraph) && take(paragraph, taken));
    }
    Collections.reverse(taken);
    for (Theory paragraph : taken) {
      if (paragraph.kind() == Theory.Kind.FREE_TYPES) {
        addFreeTypes(paragraph);
      } else {
        addBox(paragraph);
      }
    }
    for (Theory paragraph : left) {
      for (Theorem fact : paragraph.facts().values()) {
        if (paragraph.kind() == Theory.Kind.BOX
            && paragraph.formals().isEmpty()
            && vocabulary.meets(fact.conclusion())
            && vocabulary.suffices(fact.conclusion(), paragraph.constants())) {
          remote.add(Deferred.of(fact));
        }
      }
    }
  }

  /** A paragraph matters if it declares a name that does, or declares none and constrains one. */
  private boolean isNear(Theory paragraph) {
    if (paragraph.constants().isEmpty()) {
      return paragraph.facts().values().stream()
          .anyMatch(fact -> vocabulary.meets(fact.conclusion()));
    }
    return paragraph.constants().stream().anyMatch(vocabulary::has)
        || paragraph.givens().stream().anyMatch(vocabulary::has);
  }

  private boolean take(Theory paragraph, List<Theory> taken) {
    paragraph.facts().values().forEach(fact -> vocabulary.add(fact.conclusion()));
    return taken.add(paragraph);
  }

  private void addBox(Theory paragraph) {
    for (Theorem fact : paragraph.facts().values()) {
      if (paragraph.formals().isEmpty()) {
        facts.add(Deferred.of(fact));
      } else {
        generic.add(new Lemma(paragraph.name(), fact, paragraph.formals(), Set.of()));
      }
    }
  }

  private void addFreeTypes(Theory paragraph) {
    for (FreeType type : paragraph.freeTypeGroup()) {
      cases.put(type.type(), fact(paragraph, type.type().name() + ".cases").fact());
      if (type.branches().stream().allMatch(branch -> branch.domain() == null)) {
        listed.put(type.type(), type.branches().stream().map(FreeType.Branch::term).toList());
      }
      for (FreeType.Branch branch : type.branches()) {
        String name = branch.constant().name();
        Lemma index = fact(paragraph, name + ".index");
        numberings.add(Law.conclusions(index.statement()).get(0).arg(0).arg(0).constant());
        facts.add(fact(paragraph, name + ".member").fact());
        if (branch.domain() == null) {
          facts.add(index.fact());
          constructors.put(branch.constant(), List.of());
        } else {
          graphs.add(fact(paragraph, name + ".graph"));
          constructors.put(branch.constant(), List.of(index, fact(paragraph, name + ".injective")));
        }
      }
    }
  }

  private static Lemma fact(Theory paragraph, String name) {
    Theorem fact = Objects.requireNonNull(paragraph.facts().get(name));
    return new Lemma(name, fact, List.of(), Set.of(Mark.UNFOLD));
  }

  /** For each constructor, that it is an injection and which branch it is. */
  Map<Constant, List<Lemma>> constructors() {
    return constructors;
  }

  /** The free types that have only constants, with those. */
  Map<Type, List<Term>> listed() {
    return listed;
  }

  List<Deferred> facts() {
    return facts;
  }

  /** The boxes that declare other names, but say something of the goal's. */
  List<Deferred> remote() {
    return remote;
  }

  List<Lemma> generic() {
    return generic;
  }

  /** The rewrite rules that say what the constructors' members are. */
  List<Lemma> graphs() {
    return graphs;
  }

  Map<Type, Deferred> cases() {
    return cases;
  }

  /** Whether the node is a constant of a free type, or a constructor applied. */
  boolean isConstructed(Node node) {
    Term head = node.op() == Op.APPLY ? node.term().arg(0) : node.term();
    return head.op() == Op.CONSTANT && constructors.containsKey(head.constant());
  }

  /** Whether it is a constructor, or the function that tells a free type's branches apart. */
  boolean isPartOfFreeType(Constant constant) {
    return numberings.contains(constant)
        || (constructors.containsKey(constant) && constant.type().isSet());
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }
}
