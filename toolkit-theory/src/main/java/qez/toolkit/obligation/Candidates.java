package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.FreeType;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.rules.obligation.Operators;

/**
 * Likely values for an unknown, the likeliest first. They come from the goals about it, from the
 * set in which it is declared, and from what is known. A new variable in one is a further unknown.
 */
final class Candidates {
  /** The most members that are written out for a set or a sequence of a stated size. */
  private static final int DISPLAYED = 8;

  private static final int MOST = 12;

  private final Deduction deduction;
  private final Operators operators;
  private final Problem problem;
  private final Term unknown;
  private final Type type;
  private final List<Term> atoms = new ArrayList<>();
  private final Set<Term> found = new LinkedHashSet<>();

  Candidates(Deduction deduction, Problem problem, Term unknown) {
    this.deduction = deduction;
    this.operators = deduction.operators();
    this.problem = problem;
    this.unknown = unknown;
    this.type = unknown.type();
    problem.goals().forEach(this::addAtoms);
  }

  /** Bound variables stay as they are, and so keep a term that has one from being a candidate. */
  private void addAtoms(Term predicate) {
    if (predicate.op() == Op.EQUAL || predicate.op() == Op.MEMBER) {
      if (predicate.mentions(unknown)) {
        atoms.add(predicate);
      }
    } else {
      predicate.args().stream().filter(Term::isPredicate).forEach(this::addAtoms);
    }
  }

  List<Term> all() {
    for (Term atom : atoms) {
      if (atom.op() == Op.EQUAL && atom.args().contains(unknown)) {
        atom.args().forEach(this::add);
      } else if (atom.op() == Op.MEMBER
          && atom.arg(0).equals(unknown)
          && atom.arg(1).op() == Op.DISPLAY) {
        atom.arg(1).args().forEach(this::add);
      }
    }
    if (type.equals(Type.INTEGER)) {
      numbers();
    } else if (type.isSet()) {
      sets();
    } else {
      elements();
    }
    known();
    return found.stream().limit(MOST).toList();
  }

  private void add(@Nullable Term value) {
    if (value != null && value.isClosed() && value.type().equals(type) && !problem.isOpen(value)) {
      found.add(value);
    }
  }

  /** The bounds on the unknown, the greatest of those from below, and small numbers. */
  private void numbers() {
    List<Term> lower = bounds(unknown, true);
    List<Term> upper = bounds(unknown, false);
    if (lower.size() > 1) {
      add(lower.get(lower.size() - 1));
      add(lower.stream().reduce(Candidates::greater).orElseThrow());
    }
    lower.forEach(this::add);
    upper.forEach(this::add);
    add(Integers.ZERO);
    add(Integers.ONE);
    for (Term atom : atoms) {
      if (operators.relates(atom, "_ ≠ _") && atom.arg(0).args().contains(unknown)) {
        atom.arg(0).args().forEach(other -> add(plus(other, 1)));
      }
    }
    add(Terms.number(-1));
  }

  private static Term greater(Term a, Term b) {
    return a.op() == Op.NUMBER && b.op() == Op.NUMBER
        ? Terms.number(a.number().max(b.number()))
        : Terms.of(Op.IF, Integers.atMost(a, b), b, a);
  }

  private static Term plus(Term number, int step) {
    if (number.op() == Op.NUMBER) {
      return Terms.number(number.number().add(Terms.number(step).number()));
    }
    return step == 0 ? number : Integers.plus(number, Terms.number(step));
  }

  /** What the goals say that a number is at least, or else at most. */
  private List<Term> bounds(Term number, boolean fromBelow) {
    List<Term> bounds = new ArrayList<>();
    for (Term atom : atoms) {
      Term set = atom.arg(1);
      if (atom.op() == Op.EQUAL && atom.args().contains(number)) {
        bounds.add(atom.arg(1 - atom.args().indexOf(number)));
      } else if (atom.op() == Op.MEMBER && atom.arg(0).equals(number)) {
        if (operators.applies(set, "_ .. _") && set.arg(1).op() == Op.TUPLE) {
          bounds.add(set.arg(1).arg(fromBelow ? 0 : 1));
        } else if (fromBelow && (operators.is(set, "ℕ") || operators.is(set, "ℕ₁"))) {
          bounds.add(operators.is(set, "ℕ") ? Integers.ZERO : Integers.ONE);
        }
      } else if (atom.op() == Op.MEMBER && atom.arg(0).op() == Op.TUPLE) {
        int order = List.of("_ ≤ _", "_ < _", "_ ≥ _", "_ > _").indexOf(operators.nameOf(set));
        int side = (order < 2) == fromBelow ? 1 : 0;
        if (order >= 0 && atom.arg(0).arg(side).equals(number)) {
          bounds.add(plus(atom.arg(0).arg(1 - side), (order % 2) * (fromBelow ? 1 : -1)));
        }
      }
    }
    bounds.removeIf(bound -> !bound.isClosed() || problem.isOpen(bound));
    return bounds;
  }

  /** A set that holds all the members of anything in one of these sets of sets. */
  static @Nullable Term bound(List<Term> sets, Operators operators) {
    for (Term set : sets) {
      String name = operators.nameOf(set);
      if (set.op() == Op.POWER || List.of("ℙ₁ _", "𝔽 _", "𝔽₁ _").contains(name)) {
        return set.arg(0);
      }
      if (name.equals("_ ↔ _")) {
        return Terms.of(Op.PRODUCT, set.args());
      }
    }
    return null;
  }

  private void sets() {
    List<Term> declared = problem.setsOf(unknown);
    Term space = Functions.space(problem, unknown, deduction);
    String name = space == null ? "" : operators.nameOf(space);
    boolean isSequence = Operators.SEQUENCES.contains(name);
    boolean isTotal = Operators.TOTAL.contains(name);
    if (!isTotal) {
      add(new Members(deduction, problem, unknown).least());
    }
    for (Term size : bounds(operators.size(unknown), true)) {
      add(operators.apply("_ .. _", Integers.ONE, size));
      if (size.op() == Op.NUMBER
          && size.number().abs().bitLength() < 31
          && size.number().intValue() <= DISPLAYED) {
        add(written(size.number().intValue(), isSequence));
      }
      add(initialSegment(size));
    }
    if (space != null && space.arity() == 2 && space.arg(0).type().equals(space.arg(1).type())) {
      add(operators.term("id _", space.arg(0)));
    }
    if (space != null && isTotal) {
      add(constantOn(space.arg(0)));
    }
    for (Term atom : atoms) {
      if (operators.relates(atom, "_ ⊆ _") || operators.relates(atom, "_ partition _")) {
        add(atom.arg(0).arg(1));
      }
    }
    add(bound(declared, operators));
    if (!isTotal) {
      add(written(1, isSequence));
    }
    if (name.isEmpty()) {
      add(written(2, false));
      add(operators.term("ℕ"));
    }
  }

  /** A display of so many new unknowns. */
  private Term written(int size, boolean isSequence) {
    Type member = isSequence ? type.element().parts().get(1) : type.element();
    List<Term> members = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      members.add(deduction.fresh("x", member));
    }
    return isSequence ? operators.sequence(member, members) : Terms.display(member, members);
  }

  /** A function whose one value is a new unknown. */
  private Term constantOn(Term source) {
    return deduction.lambda(source, x -> deduction.fresh("y", type.element().parts().get(1)));
  }

  /** The first so many members of an infinite given set. */
  private @Nullable Term initialSegment(Term size) {
    Term nth = enumeration(type.element());
    if (nth == null) {
      return null;
    }
    Term image =
        operators.term("_ ⦇ _ ⦈", Terms.universe(Type.INTEGER), Terms.universe(type.element()));
    return Terms.apply(image, Terms.pair(nth, operators.apply("_ .. _", Integers.ONE, size)));
  }

  /** A function that is known to be an injection from ℕ to a set of this type. */
  private @Nullable Term enumeration(Type element) {
    for (Term fact : problem.known()) {
      if (fact.op() == Op.MEMBER
          && operators.is(fact.arg(1), "_ ↣ _")
          && operators.is(fact.arg(1).arg(0), "ℕ")
          && fact.arg(1).arg(1).type().element().equals(element)) {
        return fact.arg(0);
      }
    }
    return null;
  }

  /** The branches of a free type, or a new member of an infinite set and then an old one. */
  private void elements() {
    Term nth = enumeration(type);
    if (nth != null) {
      int used = 0;
      while (used < problem.theorem().hypotheses().size()
          && isUsed(Terms.apply(nth, Terms.number(used)))) {
        used++;
      }
      add(Terms.apply(nth, Terms.number(used)));
      add(Terms.apply(nth, Integers.ZERO));
    }
    Subterms free = Subterms.of(type, deduction);
    List<FreeType.Branch> branches = free == null ? List.of() : free.branches();
    branches.stream()
        .filter(branch -> branch.domain() == null)
        .forEach(branch -> add(branch.term()));
    for (FreeType.Branch branch : branches) {
      Term domain = branch.domain();
      // The argument's name keeps a constructor from being tried inside itself without end.
      String name = unknown.name() + "." + branch.constant().name();
      if (domain != null
          && !List.of(unknown.name().split("\\.", -1)).contains(branch.constant().name())) {
        add(Terms.apply(branch.term(), deduction.fresh(name, domain.type().element())));
      }
    }
    if (type.equals(Terms.string("").type())) {
      add(Terms.string(unknown.name()));
    }
  }

  private boolean isUsed(Term value) {
    return problem.all().stream()
        .anyMatch(goal -> !Abstractions.exchange(goal, value, unknown).equals(goal));
  }

  /** The known values of the type, the first members of known sequences, and constants. */
  private void known() {
    for (Term fact : problem.known()) {
      if (fact.op() == Op.MEMBER) {
        add(fact.arg(0));
        if (Operators.SEQUENCES.contains(
            operators.nameOf(deduction.declarations().resolve(fact.arg(1))))) {
          add(Terms.apply(fact.arg(0), Integers.ONE));
        }
      }
    }
    for (Theory theory = deduction.root().theory(); theory != null; theory = theory.parent()) {
      if (theory.kind() == Theory.Kind.BOX && theory.formals().isEmpty()) {
        theory.constants().forEach(constant -> add(Terms.constant(constant, List.of())));
      }
    }
  }
}
