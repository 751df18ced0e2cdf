package qez.toolkit.value;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.FreeType;
import qez.kernel.Head;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theory;
import qez.kernel.Type;

/** Makes the one {@link Node} of each term, and numbers the variables. */
final class Nodes {
  /** Above the serial numbers of users' variables, and below those of derived rules. */
  private static final int FIRST_SERIAL = 1 << 29;

  private static final BitSet NONE = new BitSet();

  private final Background background;
  private final List<Term> formals;
  private final Map<Constant, Definition> definitions;
  private final Map<Term, Node> made = new HashMap<>();
  private final Map<Term, Integer> numbers = new HashMap<>();
  private final Map<Type, List<Integer>> byType = new HashMap<>();
  private final Map<Term, BitSet> ofTerms = new HashMap<>();
  private final Map<Constant, BitSet> ofConstants = new HashMap<>();
  private final Map<Type, BitSet> ofTypes = new HashMap<>();
  private int serial = FIRST_SERIAL;

  /** The formals are sets of the scope; the constants with definitions are not searched for. */
  Nodes(Background background, List<Term> formals, Map<Constant, Definition> definitions) {
    this.background = background;
    this.formals = formals;
    this.definitions = definitions;
  }

  @Nullable Definition definition(Term term) {
    return term.op() == Op.CONSTANT ? definitions.get(term.constant()) : null;
  }

  List<Node> of(List<Term> terms) {
    List<Node> nodes = new ArrayList<>(terms.size());
    for (Term term : terms) {
      nodes.add(of(term));
    }
    return nodes;
  }

  Node of(Term term) {
    Node node = made.get(term);
    if (node == null) {
      Term simpler = simpler(term);
      node =
          simpler != null
              ? of(simpler)
              : new Node(this, term, free(term), number(term), background.builtin(term));
      made.put(term, node);
    }
    return node;
  }

  /** An equal term that has lost its outermost operator. */
  private @Nullable Term simpler(Term term) {
    return switch (term.op()) {
      case THETA, LET -> Meaning.of(term);
      case FIELD, SELECT -> Meaning.of(term.with(List.of(of(term.arg(0)).term)));
      case APPLY ->
          background.builtin(term.arg(0)) == Builtin.MAPLET && of(term.arg(0)).isAtWholeTypes()
              ? term.arg(1)
              : null;
      default -> null;
    };
  }

  /** Whether the term has a variable that was made here, which the user would not know. */
  static boolean isInternal(Term term) {
    return term.freeVariables().stream().anyMatch(variable -> variable.index() >= FIRST_SERIAL);
  }

  Term fresh(String name, Type type) {
    return Terms.variable(name, serial++, type);
  }

  List<Term> fresh(Term binder) {
    List<Term> variables = new ArrayList<>();
    for (int i = 0; i < binder.binds(); i++) {
      variables.add(fresh(binder.head().names().get(i), binder.head().types().get(i)));
    }
    return variables;
  }

  /** A tuple or binding of new variables. */
  Term freshParts(Type type) {
    List<Term> parts = new ArrayList<>();
    type.parts().forEach(part -> parts.add(fresh("part", part)));
    return whole(type, parts);
  }

  /** The tuple or binding of this type with these parts. */
  static Term whole(Type type, List<Term> parts) {
    return type.kind() == Type.Kind.PRODUCT
        ? Terms.of(Op.TUPLE, parts)
        : Term.of(Head.of(Op.BINDING, 0, type.labels(), List.of()), parts);
  }

  /** Puts terms for others, and selects at once from any tuple or binding that this puts in. */
  static Term replace(Term term, Map<Term, Term> replacements) {
    Term replacement = replacements.get(term);
    if (replacement != null || term.arity() == 0) {
      return replacement != null ? replacement : term;
    }
    List<Term> args = new ArrayList<>(term.arity());
    for (int i = 0; i < term.arity(); i++) {
      args.add(replace(term.arg(i), replacements));
    }
    Term first = args.get(0);
    if (term.op() == Op.FIELD && first.op() == Op.BINDING) {
      return first.arg(first.type().position(term.name()));
    }
    if (term.op() == Op.SELECT && first.op() == Op.TUPLE) {
      return first.arg(term.index() - 1);
    }
    return args.equals(term.args()) ? term : term.with(args);
  }

  /** As {@link Node#unfolded}. */
  @Nullable Term unfold(Node node) {
    if (node.op == Op.CONSTANT) {
      return node.builtin == null ? Meaning.of(node.term) : node.builtin.meaning(node, background);
    }
    if (node.op != Op.MEMBER || node.arg(0).op != Op.BINDING) {
      return null;
    }
    Node set = node.arg(1);
    while (set.op == Op.CONSTANT && set.unfolded() != null) {
      set = Objects.requireNonNull(set.unfolded());
    }
    return isSchemaForm(set.op) ? Meaning.of(Terms.member(node.arg(0).term, set.term)) : null;
  }

  /** Whether the kernel says what the members are by a rule of the schema calculus. */
  static boolean isSchemaForm(Op op) {
    return op.isBinder() ? !op.isNameless() : op.compareTo(Op.SCHEMA_NOT) >= 0;
  }

  private int number(Term term) {
    boolean open =
        switch (term.op()) {
          case VARIABLE -> !formals.contains(term);
          case CONSTANT -> term.arity() == 0 && isLoose(term) && definition(term) == null;
          default -> false;
        };
    if (open && numbers.putIfAbsent(term, numbers.size()) == null) {
      byType.computeIfAbsent(term.type(), type -> new ArrayList<>()).add(numbers.size() - 1);
    }
    return open ? Objects.requireNonNull(numbers.get(term)) : -1;
  }

  /** The numbers of the variables of a type. */
  List<Integer> numbers(Type type) {
    return byType.getOrDefault(type, List.of());
  }

  private boolean isLoose(Term constant) {
    Theory home = background.home(constant.constant());
    return home != null && home.kind() == Theory.Kind.BOX;
  }

  private BitSet free(Term term) {
    BitSet free = ofTerms.get(term);
    if (free != null) {
      return free;
    }
    int number = number(term);
    free = NONE;
    if (number >= 0) {
      free = new BitSet();
      free.set(number);
    } else if (term.op() == Op.CONSTANT) {
      free = constants(term.constant());
    } else if (term.op().isBinder() || term.op() == Op.GIVEN || term.op() == Op.UNIVERSE) {
      for (Type type : term.head().types()) {
        free = union(free, free(type));
      }
    }
    for (int i = 0; i < (term.op() == Op.THETA ? 1 : term.arity()); i++) {
      free = union(free, free(term.arg(i)));
    }
    ofTerms.put(term, free);
    return free;
  }

  /** The loose constants that a constant's value depends on. */
  BitSet constants(Constant constant) {
    BitSet free = ofConstants.get(constant);
    Theory home = background.home(constant);
    if (free == null && home != null) {
      Term body = constant.body();
      free = body == null ? looseIn(Footprint.of(background, constant)) : free(body);
      if (!constant.formals().isEmpty()) {
        free = (BitSet) free.clone();
        for (Term formal : constant.formals()) {
          if (number(formal) >= 0) {
            free.clear(number(formal));
          }
        }
      }
      ofConstants.put(constant, free);
    }
    return free == null ? NONE : free;
  }

  private BitSet looseIn(Footprint footprint) {
    BitSet free = new BitSet();
    for (Term loose : footprint.constants()) {
      if (number(loose) >= 0) {
        free.set(number(loose));
      }
    }
    return free;
  }

  /** The loose constants that the members of a type depend on, through constructors' domains. */
  private BitSet free(Type type) {
    BitSet free = ofTypes.get(type);
    if (free == null) {
      List<FreeType.Branch> branches = background.branches(type);
      free = branches.isEmpty() ? NONE : constants(branches.get(0).constant());
      for (Type part : type.parts()) {
        free = union(free, free(part));
      }
      ofTypes.put(type, free);
    }
    return free;
  }

  /** Changes neither set, and may return one of them. */
  static BitSet union(BitSet left, BitSet right) {
    if (left.isEmpty() || right.isEmpty()) {
      return left.isEmpty() ? right : left;
    }
    BitSet both = (BitSet) left.clone();
    both.or(right);
    return both;
  }

  /** The numbers of all variables so far. */
  BitSet all() {
    BitSet all = new BitSet();
    all.set(0, numbers.size());
    return all;
  }
}
