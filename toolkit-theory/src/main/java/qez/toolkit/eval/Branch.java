package qez.toolkit.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import qez.kernel.Axiom;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Logic;
import qez.rules.logic.Structures;
import qez.rules.logic.Variables;
import qez.tactics.arith.Arithmetic;
import qez.tactics.arith.Polynomials;

/** One case of a {@link Search}, and all the inferences in it that need no choice. */
final class Branch {
  private final Evaluator evaluator;

  /** The facts still to be looked at. Memberships go last, as an equation may make them ground. */
  private final Deque<Deferred> agenda = new ArrayDeque<>();

  /** The facts from which nothing more follows at once, by their statements. */
  private final Map<Term, Deferred> waiting = new LinkedHashMap<>();

  /** What turns a proof of false from the present facts into one from those that it began with. */
  private final List<UnaryOperator<Theorem>> discharges = new ArrayList<>();

  /** The variables that may be given values. Any other variable is left as it is. */
  final List<Term> unknowns = new ArrayList<>();

  /** What each variable that is asked for is known to equal. */
  final List<Equation> solution = new ArrayList<>();

  /** For the declaration of each quantifier that was opened, what its variables have become. */
  final Map<Term, List<Term>> witnesses = new HashMap<>();

  /** The quotients whose bounds are among the facts. */
  final Set<Term> quotients = new HashSet<>();

  /** The unknown sets for which no finite superset was found. */
  final List<Term> unbounded = new ArrayList<>();

  /** How many times the last resorts have been used on the way here. */
  int resorts;

  /** How many times a free type with constructors has been split on the way here. */
  int constructions;

  private boolean solved;
  private @Nullable Supplier<Theorem> absurdity;

  Branch(Evaluator evaluator, List<Term> variables, List<Deferred> facts) {
    this.evaluator = evaluator;
    agenda.addAll(facts);
    variables.forEach(variable -> solution.add(Equation.refl(variable)));
    variables.forEach(this::declare);
    noteSolved();
  }

  /** A copy that also assumes something. */
  Branch assuming(Term fact) {
    Branch child = new Branch(evaluator, List.of(), List.of(Deferred.assume(fact)));
    evaluator.budget.spend(4 + waiting.size() / 4);
    child.waiting.putAll(waiting);
    child.unknowns.addAll(unknowns);
    child.solution.addAll(solution);
    child.witnesses.putAll(witnesses);
    child.quotients.addAll(quotients);
    child.unbounded.addAll(unbounded);
    child.resorts = resorts;
    child.constructions = constructions;
    child.solved = false;
    return child;
  }

  List<Deferred> facts() {
    return new ArrayList<>(waiting.values());
  }

  void add(Deferred fact) {
    if (fact.statement().op() == Op.MEMBER && fact.statement().hasFreeVariables()) {
      agenda.addLast(fact);
    } else {
      agenda.addFirst(fact);
    }
  }

  void remove(Deferred fact) {
    waiting.remove(fact.statement());
  }

  void replace(Deferred fact, Deferred consequence) {
    remove(fact);
    add(consequence);
  }

  void close(Supplier<Theorem> proof) {
    absurdity = proof;
  }

  /** The proof that the facts contradict each other, if one has been found. */
  @Nullable Supplier<Theorem> absurdity() {
    return absurdity;
  }

  /** Whether no unknown is left in what is asked for. */
  boolean isSolved() {
    return solved;
  }

  /** Whether the unknown is a part of what is asked for. */
  boolean isAskedFor(Term unknown) {
    return solution.stream().anyMatch(equation -> equation.right().mentions(unknown));
  }

  boolean hasUnknown(Term term) {
    return Variables.anyFreeIn(unknowns, term);
  }

  /**
   * Turns a proof of false from the present facts into one from those that the branch began with.
   */
  Supplier<Theorem> discharge(Supplier<Theorem> proof) {
    List<UnaryOperator<Theorem>> steps = discharges;
    return () -> {
      Evaluator.poll();
      Theorem result = proof.get();
      for (int i = steps.size() - 1; i >= 0; i--) {
        result = steps.get(i).apply(result);
      }
      return result;
    };
  }

  /** Works through the agenda, until it is empty or the branch is closed or solved. */
  void propagate() {
    while (!agenda.isEmpty() && absurdity == null && !solved) {
      evaluator.budget.spend(4);
      Deferred fact = agenda.removeFirst();
      List<Deferred> conjuncts = fact.conjuncts();
      if (conjuncts.size() == 1) {
        digest(conjuncts.get(0));
      } else {
        for (int i = conjuncts.size() - 1; i >= 0; i--) {
          add(conjuncts.get(i));
        }
      }
    }
  }

  private void digest(Deferred fact) {
    Term p = fact.statement();
    if (!p.hasFreeVariables()) {
      Verdict verdict = evaluator.decide(p);
      if (verdict != null && !verdict.holds()) {
        close(() -> verdict.deny(fact.theorem()));
      }
      return;
    }
    Term atom = Steps.atom(p);
    boolean positive = p.op() != Op.NOT;
    if (atom.op() == (positive ? Op.EXISTS : Op.FORALL)) {
      open(fact, atom);
      return;
    }
    if (atom.op() == Op.EQUAL && positive && bind(fact)) {
      return;
    }
    Equation simpler = simplify(atom, positive);
    if (simpler != null && !simpler.isTrivial()) {
      add(Steps.inAtom(fact, simpler));
    } else if (!positive && atom.op() == Op.MEMBER && Arithmetic.isAtom(atom)) {
      Map<Term, Term> sides =
          Map.of(Integers.A, atom.arg(0).arg(0), Integers.B, atom.arg(0).arg(1));
      add(fact.rewrite(Equation.of(Steps.instantiate(Rules.axiom(Axiom.ORDER_DISCRETE), sides))));
    } else if (positive && isBetweenConstructors(atom)) {
      add(evaluator.freeTypes.cancel(fact));
    } else if (p.op() == Op.IMPLIES && isSettled(p.arg(0))) {
      add(Steps.detach(fact, Objects.requireNonNull(evaluator.decide(p.arg(0))).fact()));
    } else {
      keep(fact);
    }
  }

  /** Whether a condition holds whatever the unknowns are, as that they lie in their types does. */
  private boolean isSettled(Term condition) {
    for (Term part : Logic.operands(Op.AND, condition)) {
      boolean whole = part.op() == Op.MEMBER && evaluator.membership.isWhole(part.arg(1));
      if (!whole && part.hasFreeVariables()) {
        return false;
      }
    }
    return evaluator.holds(condition);
  }

  private boolean isBetweenConstructors(Term atom) {
    return atom.op() == Op.EQUAL
        && evaluator.freeTypes.isConstructed(atom.arg(0))
        && evaluator.freeTypes.isConstructed(atom.arg(1));
  }

  private void keep(Deferred fact) {
    Deferred opposite = waiting.get(Logic.opposite(fact.statement()));
    if (opposite != null) {
      close(() -> Logic.clash(fact.theorem(), opposite.theorem()));
    }
    waiting.putIfAbsent(fact.statement(), fact);
  }

  private @Nullable Equation simplify(Term atom, boolean positive) {
    if (atom.op() == Op.EQUAL && atom.arg(0).equals(atom.arg(1))) {
      return evaluator.value(atom);
    }
    if (atom.op() == Op.EQUAL || Arithmetic.isAtom(atom)) {
      Equation reduced = evaluator.reduceArguments(atom);
      if (!reduced.isTrivial()) {
        return reduced;
      }
      return Arithmetic.isAtom(atom) || !Structures.isStructured(atom.arg(0).type())
          ? Polynomials.normalizeAtom(atom)
          : Equation.meaning(atom);
    }
    return switch (atom.op()) {
      case MEMBER -> isReadyToUnfold(atom, positive) ? evaluator.membership.unfold(atom) : null;
      case EXISTS1, LET -> Equation.meaning(atom);
      case IF -> evaluator.step(atom);
      default -> null;
    };
  }

  /**
   * A denied membership only filters, and one of an unknown set is best tested once the set is
   * known, so both wait. So does the choice among the members of a display.
   */
  private boolean isReadyToUnfold(Term membership, boolean positive) {
    Term set = membership.arg(1);
    if (set.op() == Op.DISPLAY) {
      return positive && set.arity() <= 1;
    }
    return (positive && !membership.arg(0).type().isSet()) || evaluator.membership.isWhole(set);
  }

  /** Names the witnesses of an ∃ or of a denied ∀. */
  private void open(Deferred fact, Term quantifier) {
    List<Term> variables = evaluator.fresh(quantifier);
    evaluator.budget.spend(10);
    discharges.add(
        proof ->
            quantifier.op() == Op.EXISTS
                ? Rules.existsE(fact.theorem(), variables, proof)
                : Rules.absurd(Steps.generalize(quantifier, variables, proof), fact.theorem()));
    witnesses.put(quantifier.arg(0), variables);
    add(Deferred.assume(Steps.witnessed(quantifier, variables)));
    variables.forEach(this::declare);
  }

  /** Makes a variable an unknown, or its parts if it is a tuple or a binding. */
  private void declare(Term variable) {
    Type type = variable.type();
    if (!Structures.isStructured(type)) {
      unknowns.add(variable);
      return;
    }
    List<Term> parts = new ArrayList<>();
    Map<Term, Term> selections = new LinkedHashMap<>();
    for (Type part : type.parts()) {
      Term name = evaluator.fresh(variable.name(), part);
      selections.put(name, Terms.part(variable, parts.size()));
      parts.add(name);
    }
    Term display = Structures.display(type, parts);
    discharges.add(
        proof ->
            Rules.cut(Structures.expand(variable).theorem(), Steps.instantiate(proof, selections)));
    substitute(variable, display);
    parts.forEach(this::declare);
  }

  /** Uses an equation to remove an unknown, if one side is an unknown that the other lacks. */
  private boolean bind(Deferred fact) {
    for (int side = 0; side < 2; side++) {
      Term variable = fact.statement().arg(side);
      Term other = fact.statement().arg(1 - side);
      if (unknowns.contains(variable) && !other.mentions(variable)) {
        Equation given = side == 0 ? Equation.of(fact) : Equation.of(fact).reversed();
        Equation value = given.then(evaluator.reduce(other));
        discharges.add(proof -> Rules.cut(value.theorem(), proof));
        unknowns.remove(variable);
        substitute(variable, value.right());
        noteSolved();
        return true;
      }
    }
    return false;
  }

  /** Removes an unknown by a linear equation in which it stands once, if there is one. */
  boolean solveEquation() {
    for (Deferred fact : facts()) {
      for (Term unknown : unknowns) {
        Equation isolated = Polynomials.isolate(fact.statement(), unknown);
        if (isolated != null) {
          remove(fact);
          return bind(fact.rewrite(isolated));
        }
      }
    }
    return false;
  }

  private void noteSolved() {
    solved = true;
    for (Equation equation : solution) {
      solved &= !hasUnknown(equation.right());
    }
  }

  /** Rewrites everything by the assumption that the variable equals the value. */
  private void substitute(Term variable, Term value) {
    Equation assumed = Equation.of(Deferred.assume(Terms.equal(variable, value)));
    Substitution put = new Substitution(Map.of(), Map.of(variable, value));
    witnesses.replaceAll((declaration, values) -> values.stream().map(put::apply).toList());
    solution.replaceAll(equation -> equation.then(rewrite(equation.right(), put, assumed)));
    for (int i = agenda.size(); i > 0; i--) {
      Deferred fact = agenda.removeFirst();
      agenda.addLast(fact.rewrite(rewrite(fact.statement(), put, assumed)));
    }
    for (Deferred fact : facts()) {
      if (fact.statement().mentions(variable)) {
        remove(fact);
        agenda.addLast(fact.rewrite(rewrite(fact.statement(), put, assumed)));
      }
    }
  }

  private Equation rewrite(Term term, Substitution put, Equation assumed) {
    Term result = put.apply(term);
    evaluator.budget.spend(result == term ? 0 : 3);
    return Equation.of(term, result, () -> Logic.replace(term, List.of(assumed)).theorem());
  }
}
