package qez.toolkit.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.FreeType;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.notation.typing.Global;
import qez.notation.typing.Specification;
import qez.rules.logic.Logic;

/** What a specification's constants and types are: the toolkit's, free types, or loose. */
final class Background {
  private final Specification library;
  private final Map<Constant, Builtin> builtins = new HashMap<>();
  private final Map<Type, List<FreeType>> groups = new HashMap<>();
  private final Map<Constant, FreeType> owners = new HashMap<>();
  private final Map<Constant, Theory> homes = new HashMap<>();
  private final List<Theory> paragraphs = new ArrayList<>();

  Background(Specification specification) {
    library = specification.library();
    for (Builtin builtin : Builtin.values()) {
      Global global = library.lookup(builtin.spelling);
      Constant constant = global == null || !global.library() ? null : global.constant();
      if (constant != null) {
        builtins.put(constant, builtin);
      }
    }
    for (Theory at = specification.theory(); at != null; at = at.parent()) {
      if (at.kind() != Theory.Kind.ABBREVIATION || !library.theory().includes(at)) {
        add(at);
      }
    }
    Collections.reverse(paragraphs);
  }

  private void add(Theory paragraph) {
    paragraphs.add(paragraph);
    paragraph.constants().forEach(constant -> homes.put(constant, paragraph));
    for (FreeType type : paragraph.freeTypeGroup()) {
      groups.put(type.type(), paragraph.freeTypeGroup());
      type.branches().forEach(branch -> owners.put(branch.constant(), type));
    }
  }

  /** All paragraphs but the toolkit's abbreviations, in order. */
  List<Theory> paragraphs() {
    return paragraphs;
  }

  /** The paragraph that declares a constant; null for the toolkit's. */
  @Nullable Theory home(Constant constant) {
    return homes.get(constant);
  }

  @Nullable Builtin builtin(Term term) {
    return term.op() == Op.CONSTANT ? builtins.get(term.constant()) : null;
  }

  Term term(Builtin builtin, Term... actuals) {
    return library.term(builtin.spelling, actuals);
  }

  /** The free types that are declared together with this one; none if it is not free. */
  List<FreeType> group(Type type) {
    return groups.getOrDefault(type, List.of());
  }

  /** The branch of a free type that the term names. */
  FreeType.@Nullable Branch branch(Term term) {
    FreeType owner = term.op() == Op.CONSTANT ? owners.get(term.constant()) : null;
    return owner == null ? null : owner.branches().get(position(term));
  }

  /** Where a {@link #branch} stands in its type. */
  int position(Term branch) {
    List<FreeType.Branch> all = Objects.requireNonNull(owners.get(branch.constant())).branches();
    int position = 0;
    while (!all.get(position).constant().equals(branch.constant())) {
      position++;
    }
    return position;
  }

  List<FreeType.Branch> branches(Type type) {
    for (FreeType member : group(type)) {
      if (member.type().equals(type)) {
        return member.branches();
      }
    }
    return List.of();
  }

  /** The domains of all the constructors in a type's group. */
  List<Term> domains(Type type) {
    List<Term> domains = new ArrayList<>();
    for (FreeType member : group(type)) {
      for (FreeType.Branch branch : member.branches()) {
        if (branch.domain() != null) {
          domains.add(branch.domain());
        }
      }
    }
    return domains;
  }

  boolean isRecursive(Type type) {
    return domains(type).stream().anyMatch(domain -> mentions(domain, group(type)));
  }

  /**
   * Whether the type's group has a model: its types occur in the constructors' domains only under
   * operators that are monotonic and do not outgrow every set, as ℙ does.
   */
  boolean hasModel(Type type) {
    return domains(type).stream().allMatch(domain -> isTame(domain, group(type)));
  }

  private boolean isTame(Term set, List<FreeType> group) {
    if (set.op() == Op.GIVEN || !mentions(set, group)) {
      return true;
    }
    if (set.op() == Op.SCHEMA) {
      return !mentions(set.arg(1), group) && isTameDeclaration(set.arg(0), group);
    }
    Builtin builtin = builtin(set);
    if (builtin == null && set.op() == Op.CONSTANT && set.isClosed()) {
      Term meaning = Meaning.of(set);
      return meaning != null && isTame(meaning, group);
    }
    boolean tame =
        builtin == null
            ? set.op() == Op.PRODUCT
            : switch (builtin) {
              case FINSET, FINSET1, SEQ, SEQ1, ISEQ, FFUN, FINJ -> true;
              case FUN, PFUN, PINJ, INJ -> !mentions(set.arg(0), group);
              default -> false;
            };
    return tame && set.args().stream().allMatch(part -> isTame(part, group));
  }

  private boolean isTameDeclaration(Term declaration, List<FreeType> group) {
    for (Term part : Logic.operands(Op.AND, declaration)) {
      if (part.op() != Op.MEMBER || mentions(part.arg(0), group) || !isTame(part.arg(1), group)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a type of the group is named in the term, as a set or as the range of a variable. */
  private static boolean mentions(Term term, List<FreeType> group) {
    boolean ranges = term.op() == Op.GIVEN || term.op() == Op.UNIVERSE;
    return (ranges && occurs(term.type(), group))
        || (term.op().isNameless() && term.head().types().stream().anyMatch(t -> occurs(t, group)))
        || term.args().stream().anyMatch(arg -> mentions(arg, group));
  }

  private static boolean occurs(Type type, List<FreeType> group) {
    return group.stream().anyMatch(member -> member.type().equals(type))
        || type.parts().stream().anyMatch(part -> occurs(part, group));
  }
}
