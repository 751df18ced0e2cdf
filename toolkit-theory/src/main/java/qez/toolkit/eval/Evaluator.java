package qez.toolkit.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theory;
import qez.kernel.Type;
import qez.rules.logic.Deferred;
import qez.rules.logic.Equation;
import qez.rules.logic.Structures;
import qez.tactics.lemma.Lemmas;
import qez.tactics.limit.Budget;

/**
 * Proves terms equal to their values, and remembers what it has found.
 *
 * <p>A value is a literal, a tuple or binding of values, a constructor applied to a value in its
 * domain, or a display of distinct values in order. Two values are equal only if they are the same
 * term. An infinite set has no value, but its members can be tested and searched for.
 */
public final class Evaluator {
  /** What a step costs, with its share of the proof. */
  private static final int STEP = 6;

  /** Far above the serial numbers of a goal's variables. */
  private static final int FIRST_SERIAL = 1 << 30;

  /** How many terms may wait for one another's values; more would risk the stack. */
  private static final int DEEPEST = 20_000;

  final Budget budget;
  final Recipes recipes;
  final FreeTypes freeTypes;
  final Displays displays;
  final Sizes sizes;
  final Membership membership;
  final Templates templates;
  final Division division;
  final Decider decider;
  final Solutions solutions;

  private final Map<Term, @Nullable Equation> steps = new HashMap<>();
  private final Map<Term, @Nullable Equation> reduced = new HashMap<>();
  private final Map<Term, @Nullable Equation> values = new HashMap<>();
  private int serial = FIRST_SERIAL;
  private int depth;
  private final long patience;

  /** Ends an evaluation that has run out of patience. */
  private static final class Impatient extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Impatient() {
      super(null, null, false, false);
    }
  }

  private Evaluator(Theory theory, Lemmas lemmas, Budget budget, long patience) {
    this.patience = patience;
    this.budget = budget;
    this.recipes = new Recipes(this, theory, lemmas);
    this.freeTypes = new FreeTypes(this, theory);
    this.displays = new Displays(this);
    this.sizes = new Sizes(this, lemmas.library());
    this.membership = new Membership(this);
    this.templates = new Templates(this);
    this.division = lemmas.library().derived(Division.class, Division::of);
    this.decider = new Decider(this);
    this.solutions = new Solutions(this);
  }

  /**
   * The term's value, which for a predicate is true or false; null if none is found within the
   * budget. The theory gives free types and boxes, and the lemmas the laws of evaluation.
   */
  public static @Nullable Equation value(Term term, Theory theory, Lemmas lemmas, Budget budget) {
    return value(term, theory, lemmas, budget, Long.MAX_VALUE);
  }

  /** The same, but after {@code patience} steps it ends at the first search that is not finite. */
  static @Nullable Equation value(
      Term term, Theory theory, Lemmas lemmas, Budget budget, long patience) {
    try {
      Evaluator evaluator = new Evaluator(theory, lemmas, budget.part(Long.MAX_VALUE), patience);
      Equation value = evaluator.value(term);
      if (value == null) {
        return null;
      }
      Equation shown = evaluator.value(Presentation.of(value.right(), term, theory));
      return shown != null && shown.right().equals(value.right())
          ? value.then(shown.reversed())
          : value;
    } catch (Budget.Exhausted | Impatient e) {
      return null;
    }
  }

  @Nullable Equation value(Term term) {
    if (term.isPredicate()) {
      Verdict verdict = decide(term);
      return verdict == null ? null : verdict.equation();
    }
    boolean literal = term.op() == Op.NUMBER || term.op() == Op.STRING;
    return literal ? Equation.refl(term) : remember(values, term, this::findValue);
  }

  /** Notes that a search has no finite choice left. */
  void stumble() {
    if (budget.spent() > patience) {
      throw new Impatient();
    }
  }

  /** Lets an interrupt stop a long proof, whose steps were paid for when it was found. */
  static void poll() {
    Budget.unlimited().spend(0);
  }

  @Nullable Verdict decide(Term predicate) {
    return decider.decide(predicate);
  }

  boolean holds(Term predicate) {
    Verdict verdict = decide(predicate);
    return verdict != null && verdict.holds();
  }

  /** The value of a set that has been listed already. */
  @Nullable Equation knownValue(Term set) {
    return values.get(set);
  }

  /** Looks a result up, or makes it. A term that is met while it is being worked on has none. */
  <T> @Nullable T remember(
      Map<Term, @Nullable T> memory, Term term, Function<Term, @Nullable T> make) {
    T known = memory.get(term);
    if (known != null || memory.containsKey(term)) {
      return known;
    }
    budget.spend(STEP);
    if (depth == DEEPEST) {
      return null;
    }
    memory.put(term, null);
    depth++;
    T made = make.apply(term);
    depth--;
    memory.put(term, made);
    return made;
  }

  private @Nullable Equation findValue(Term term) {
    if (Structures.isDisplay(term) || term.op() == Op.DISPLAY) {
      List<Equation> parts = new ArrayList<>();
      for (Term part : term.args()) {
        Equation value = value(part);
        if (value == null) {
          return null;
        }
        parts.add(value);
      }
      Equation inside = Equation.congruence(term, parts);
      return term.op() == Op.DISPLAY ? inside.then(displays.sort(inside.right())) : inside;
    }
    if (freeTypes.isConstructed(term)) {
      return freeTypes.value(term);
    }
    Equation next = term.type().isSet() ? step(term) : reduce(term);
    if (next == null) {
      return term.hasFreeVariables() ? null : solutions.list(term);
    }
    Equation rest = next.isTrivial() ? null : value(next.right());
    return rest == null ? null : next.then(rest);
  }

  /** Evaluates an expression as far as it goes, also an open one, but leaves the sets in it. */
  Equation reduce(Term term) {
    boolean inert = term.type().isSet() || (term.arity() == 0 && term.op() != Op.CONSTANT);
    Equation result = inert ? null : remember(reduced, term, this::findReduced);
    return result == null ? Equation.refl(term) : result;
  }

  /** The term, which is no binder, with each of its arguments reduced. */
  Equation reduceArguments(Term term) {
    List<Equation> parts = new ArrayList<>(term.arity());
    for (Term part : term.args()) {
      parts.add(reduce(part));
    }
    return Equation.congruence(term, parts);
  }

  private @Nullable Equation findReduced(Term term) {
    if (Structures.isDisplay(term) || freeTypes.isConstructed(term)) {
      return reduceArguments(term);
    }
    Equation next = step(term);
    return next == null ? null : next.then(reduce(next.right()));
  }

  /** One step towards a term whose outermost operator builds a value, if there is such a step. */
  @Nullable Equation step(Term term) {
    return switch (term.op()) {
      case CONSTANT, THETA, LET, IF, SELECT, FIELD, APPLY, MU ->
          remember(steps, term, this::findStep);
      default -> null;
    };
  }

  private @Nullable Equation findStep(Term term) {
    return switch (term.op()) {
      case CONSTANT ->
          term.constant().body() == null ? recipes.rewrite(term) : Equation.meaning(term);
      case IF -> thenMeaning(term, value(term.arg(0)));
      case SELECT, FIELD -> thenMeaning(term, reduce(term.arg(0)));
      case APPLY -> application(term);
      case MU -> solutions.describe(term);
      default -> Equation.meaning(term);
    };
  }

  /** Rewrites the first argument, and then unfolds the term. */
  private static @Nullable Equation thenMeaning(Term term, @Nullable Equation first) {
    if (first == null) {
      return null;
    }
    Equation inside = Equation.inArgument(term, 0, first);
    Equation meaning = Equation.meaning(inside.right());
    return meaning == null ? null : inside.then(meaning);
  }

  private @Nullable Equation application(Term term) {
    Term function = term.arg(0);
    Equation argument = reduce(term.arg(1));
    if (!argument.isTrivial()) {
      return Equation.inArgument(term, 1, argument);
    }
    if (isPrimitive(function)) {
      return Equation.meaning(term);
    }
    if (division.isQuotient(term)) {
      return division.divide(term, this);
    }
    Equation rewritten = recipes.rewrite(term);
    if (rewritten != null || recipes.replaces(term)) {
      return rewritten;
    }
    Deferred beta = templates.application(term);
    if (beta != null) {
      return conclude(beta);
    }
    Equation inner = step(function);
    return inner != null ? Equation.inArgument(term, 0, inner) : solutions.describe(term);
  }

  static boolean isPrimitive(Term function) {
    return function.equals(Integers.PLUS)
        || function.equals(Integers.TIMES)
        || function.equals(Integers.NEGATE);
  }

  /** The equation at the end of a chain of implications, if all their antecedents are true. */
  @Nullable Equation conclude(Deferred conditional) {
    Deferred rest = conditional;
    while (rest.statement().op() == Op.IMPLIES) {
      Verdict condition = decide(rest.statement().arg(0));
      if (condition == null || !condition.holds()) {
        return null;
      }
      rest = Steps.detach(rest, condition.fact());
    }
    return Equation.of(rest);
  }

  /** A variable that occurs nowhere yet. */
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
}
