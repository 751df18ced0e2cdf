package qez.toolkit.refute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.typing.Global;
import qez.notation.typing.Specification;
import qez.tactics.goal.Goal;
import qez.tactics.limit.Budget;

/** The terms that may be tried as a witness: those at hand, and one toolkit operation on them. */
final class Repertoire {
  private static final int MOST_ATOMS = 24;
  private static final int MOST_ATOM_SIZE = 40;

  /** What is taken of the terms at hand before anything is built from them. */
  private static final List<String> MEASURES = List.of("# _", "dom", "ran");

  private static final List<String> UNARY =
      List.of("- _", "min", "max", "_ ∼", "rev", "head", "last", "tail", "front", "⋃", "_ ⁺");

  private static final List<String> BINARY =
      List.of(
          "_ + _;_ - _;_ * _;_ div _;_ mod _;_ .. _;_ ∪ _;_ ∖ _;_ ∩ _;_ ⁀ _;_ ⊕ _;_ ⨾ _;_ ◁ _;_ ⩤ _;_ ▷ _;_ ⦇ _ ⦈;_ ↾ _;_ ⩁ _"
              .split(";"));

  private final Specification library;
  private final Set<Term> atoms = new LinkedHashSet<>();

  /** The terms at hand are the goal's variables, and the closed parts of these predicates. */
  Repertoire(Goal goal, List<Term> predicates) {
    this.library = goal.context().specification().library();
    atoms.addAll(goal.variables());
    atoms.add(Integers.ZERO);
    atoms.add(Integers.ONE);
    predicates.forEach(this::addParts);
    List<Term> plain = List.copyOf(atoms);
    for (String measure : MEASURES) {
      plain.stream()
          .filter(atom -> atom.op() == Op.VARIABLE && !goal.formals().contains(atom))
          .forEach(atom -> add(apply(measure, atom), atoms));
    }
  }

  private void addParts(Term term) {
    boolean plain =
        term.isClosed()
            && !term.isPredicate()
            && term.size() <= MOST_ATOM_SIZE
            && !term.type().isSchema()
            && term.op() != Op.TUPLE
            && term.op() != Op.UNIVERSE
            && (term.op() != Op.CONSTANT || !isOperator(term));
    if (plain && atoms.size() < MOST_ATOMS) {
      atoms.add(term);
    }
    term.args().forEach(this::addParts);
  }

  private boolean isOperator(Term constant) {
    Global global = library.lookup(constant.name());
    return global != null && constant.constant().equals(global.constant());
  }

  /** The terms of a type, the simplest first. */
  List<Term> terms(Type type, Budget budget) {
    Set<Term> all = new LinkedHashSet<>(atoms);
    Set<Term> operands = new LinkedHashSet<>(atoms);
    atoms.forEach(atom -> operands.add(Terms.display(atom.type(), List.of(atom))));
    atoms.forEach(atom -> add(sequence(atom), operands));
    if (type.isSet()) {
      all.add(Terms.display(type.element(), List.of()));
    }
    all.addAll(operands);
    for (Term atom : atoms) {
      UNARY.forEach(name -> add(apply(name, atom), all));
      if (atom.type().isSet()) {
        all.add(library.term("id _", atom));
      }
    }
    List<String> binary = BINARY.stream().filter(name -> mayGive(name, type)).toList();
    for (Term left : operands) {
      budget.spend(operands.size() * (1 + binary.size()));
      for (Term right : operands) {
        if (atoms.contains(left) || atoms.contains(right)) {
          binary.forEach(name -> add(apply(name, Terms.pair(left, right)), all));
          addCompounds(left, right, all);
        }
      }
    }
    return all.stream().filter(term -> term.type().equals(type)).toList();
  }

  /** Applications, products, the greater of two numbers and beyond, and the ends of a sequence. */
  private void addCompounds(Term left, Term right, Set<Term> all) {
    Type type = left.type();
    if (type.isSet() && right.type().isSet()) {
      all.add(Terms.of(Op.PRODUCT, left, right));
    }
    if (type.isSet()
        && type.element().kind() == Type.Kind.PRODUCT
        && type.element().parts().size() == 2
        && type.element().parts().get(0).equals(right.type())) {
      all.add(Terms.apply(left, right));
      if (right.type().equals(Type.INTEGER)) {
        Term size = Objects.requireNonNull(apply("# _", left));
        add(extract(Integers.ONE, right, left), all);
        add(extract(Integers.plus(right, Integers.ONE), size, left), all);
      }
    }
    if (type.equals(Type.INTEGER) && right.type().equals(type)) {
      Term greater = Terms.of(Op.IF, Integers.atMost(left, right), right, left);
      all.add(greater);
      all.add(Integers.plus(greater, Integers.ONE));
    }
  }

  private @Nullable Term extract(Term from, Term to, Term sequence) {
    Term indices = Objects.requireNonNull(apply("_ .. _", Terms.pair(from, to)));
    return apply("_ ↿ _", Terms.pair(indices, sequence));
  }

  private @Nullable Term sequence(Term item) {
    return apply("⟨ ,, ⟩", Terms.of(Op.DISPLAY, Terms.pair(Integers.ONE, item)));
  }

  private static void add(@Nullable Term term, Set<Term> terms) {
    if (term != null) {
      terms.add(term);
    }
  }

  private Constant operator(String name) {
    return Objects.requireNonNull(Objects.requireNonNull(library.lookup(name)).constant());
  }

  private boolean mayGive(String name, Type type) {
    return match(operator(name).type().element().parts().get(1), type, new HashMap<>());
  }

  /** A toolkit function at whole types, applied; null if the argument's type does not fit. */
  private @Nullable Term apply(String name, Term argument) {
    Constant function = operator(name);
    Map<Type, Type> types = new HashMap<>();
    if (!match(function.type().element().parts().get(0), argument.type(), types)) {
      return null;
    }
    List<Term> actuals = new ArrayList<>();
    function
        .formals()
        .forEach(x -> actuals.add(Terms.universe(x.type().element().substitute(types))));
    return Terms.apply(Terms.constant(function, actuals), argument);
  }

  private static boolean match(Type pattern, Type type, Map<Type, Type> types) {
    if (pattern.kind() == Type.Kind.VARIABLE) {
      return types.computeIfAbsent(pattern, unused -> type).equals(type);
    }
    boolean same = pattern.kind() == type.kind() && pattern.parts().size() == type.parts().size();
    for (int i = 0; same && i < pattern.parts().size(); i++) {
      same = match(pattern.parts().get(i), type.parts().get(i), types);
    }
    return same;
  }
}
