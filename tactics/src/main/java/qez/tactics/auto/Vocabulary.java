package qez.tactics.auto;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import qez.kernel.Constant;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Type;
import qez.tactics.lemma.Lemma;
import qez.tactics.lemma.Lemmas;
import qez.tactics.simp.Sums;

/** The user's constants and given sets that some terms mention, also through abbreviations. */
final class Vocabulary {
  private final Lemmas lemmas;
  private final Set<Constant> constants = new HashSet<>();
  private final Set<Type> types = new HashSet<>();

  Vocabulary(Lemmas lemmas) {
    this.lemmas = lemmas;
  }

  /** Whether a lemma mentions any of the user's names. */
  static boolean isSpecific(Lemma lemma, Lemmas lemmas) {
    Vocabulary none = new Vocabulary(lemmas);
    return !all(lemma.statement(), part -> !none.isOwn(part) && part.op() != Op.GIVEN);
  }

  void add(Term term) {
    if (isOwn(term) && constants.add(term.constant()) && term.constant().body() != null) {
      add(term.constant().body());
    }
    term.head().types().forEach(this::add);
    for (int i = 0; i < term.arity(); i++) {
      add(term.arg(i));
    }
  }

  private void add(Type type) {
    if (types.add(type)) {
      type.parts().forEach(this::add);
    }
  }

  private boolean isOwn(Term term) {
    return term.op() == Op.CONSTANT
        && !lemmas.library().isOpaque(term.constant())
        && !Sums.isOperator(term);
  }

  boolean has(Constant constant) {
    return constants.contains(constant);
  }

  boolean has(Type type) {
    return types.contains(type);
  }

  /** Whether the term mentions one of the names, also through abbreviations. */
  boolean meets(Term term) {
    Vocabulary other = new Vocabulary(lemmas);
    other.add(term);
    return other.constants.stream().anyMatch(constants::contains)
        || other.types.stream().anyMatch(type -> type.kind() == Type.Kind.GIVEN && has(type));
  }

  /** Whether the term leads to no names but these and the others. */
  boolean suffices(Term term, List<Constant> others) {
    Vocabulary own = new Vocabulary(lemmas);
    own.add(term);
    return own.constants.stream().allMatch(constant -> has(constant) || others.contains(constant))
        && own.types.stream().allMatch(type -> type.kind() != Type.Kind.GIVEN || has(type));
  }

  /** Whether each of the user's constants that the term itself mentions is among these. */
  boolean includes(Term term) {
    return all(term, part -> !isOwn(part) || has(part.constant()));
  }

  private static boolean all(Term term, Predicate<Term> test) {
    boolean holds = test.test(term);
    for (int i = 0; holds && i < term.arity(); i++) {
      holds = all(term.arg(i), test);
    }
    return holds;
  }
}
