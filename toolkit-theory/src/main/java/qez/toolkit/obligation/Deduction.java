package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.kernel.Type;
import qez.rules.obligation.Declarations;
import qez.rules.obligation.Operators;
import qez.tactics.auto.Auto;
import qez.tactics.goal.Goal;
import qez.tactics.goal.Obvious;
import qez.tactics.goal.Step;
import qez.tactics.goal.Tactic;
import qez.tactics.goal.TacticFailure;
import qez.tactics.lemma.Lemma;
import qez.tactics.limit.Budget;
import qez.toolkit.induction.InductionTactics;
import qez.toolkit.refute.Counterexamples;

/**
 * The work on one goal: it makes new variables, and hands routine claims to the general prover.
 * When it is lenient, a required claim that the prover misses is assumed, and so left to the user.
 */
final class Deduction {
  /** The steps for a claim that is as likely as not to be false. */
  static final long GUESS = 40_000;

  /** The steps for a claim that is expected to hold. */
  static final long ROUTINE = 600_000;

  private final Goal root;

  private final Operators operators;
  private final Budget budget;
  private final Set<Term> rootVariables = new LinkedHashSet<>();
  private final List<Term> left = new ArrayList<>();
  private @Nullable String note;
  private boolean guessing;
  private long effort = ROUTINE;
  private final boolean lenient;
  private int serial = 1;

  Deduction(Goal root, Operators operators, Budget budget, boolean lenient) {
    this.root = root;

    this.operators = operators;
    this.budget = budget;
    this.lenient = lenient;
    rootVariables.addAll(root.formals());
    rootVariables.addAll(root.variables());
    for (Term variable : rootVariables) {
      serial = Math.max(serial, variable.index());
    }
  }

  Goal root() {
    return root;
  }

  Operators operators() {
    return operators;
  }

  Declarations declarations() {
    return new Declarations(operators, root.context().specification());
  }

  Budget budget() {
    return budget;
  }

  /** Whether the variable is one of the goal's own, or a formal. */
  boolean isOfRoot(Term variable) {
    return rootVariables.contains(variable);
  }

  Term fresh(String name, Type type) {
    return Terms.variable(name, ++serial, type);
  }

  List<Term> fresh(Term binder) {
    List<Term> variables = new ArrayList<>();
    for (int i = 0; i < binder.binds(); i++) {
      variables.add(fresh(binder.head().names().get(i), binder.head().types().get(i)));
    }
    return variables;
  }

  /** λ x : source • value(x). */
  Term lambda(Term source, UnaryOperator<Term> value) {
    Term x = fresh("x", source.type().element());
    Term maplet = Terms.pair(x, value.apply(x));
    return Terms.bind(Op.LAMBDA, List.of(x), Terms.member(x, source), Terms.TRUE, maplet);
  }

  /** A term for a message, with plain names for the variables that were made here. */
  String show(Term term) {
    List<Term> made = locals(List.of(), term);
    List<Term> plain =
        root.fresh(made.stream().map(Term::name).toList(), made.stream().map(Term::type).toList());
    Map<Term, Term> names = new HashMap<>();
    for (int i = 0; i < made.size(); i++) {
      names.put(made.get(i), plain.get(i));
    }
    return root.declare(plain).show(new Substitution(Map.of(), names).apply(term));
  }

  /** A law of the toolkit, whatever the user has called by its name. */
  Lemma law(String name) {
    Lemma law = root.lemmas().library().find(name);
    // While the toolkit is being proved, the laws of the present topic are not in its library yet.
    law = law == null ? root.lemmas().find(name) : law;
    if (law == null) {
      throw new TacticFailure("the toolkit's law " + name + " is not available");
    }
    return law;
  }

  /** The claim from some of what is known, if the prover finds that in so many steps. */
  @Nullable Theorem attempt(List<Term> known, Term claim, long steps) {
    budget.spend(claim.size());
    if (known.contains(claim)) {
      return Rules.assume(claim);
    }
    Theorem obvious = Obvious.PURE.assuming(known).prove(claim);
    return obvious != null ? obvious : by(Routine::prove, known, claim, steps);
  }

  private @Nullable Theorem by(Tactic tactic, List<Term> known, Term claim, long steps) {
    try {
      Step step = tactic.apply(goal(known, claim), budget.part(steps));
      return step.isClosed() ? step.justification().from(List.of()) : null;
    } catch (TacticFailure | Budget.Exhausted missed) {
      budget.spend(1);
      return null;
    }
  }

  /** The claim as a goal with these hypotheses. */
  Goal goal(List<Term> known, Term claim) {
    Goal goal = root.withHypotheses(List.of()).withConclusion(claim);
    for (Term hypothesis : known) {
      goal = goal.assume(hypothesis);
    }
    return goal.declare(locals(known, claim));
  }

  /** Keeps the first reason why the work did not succeed. */
  void note(String reason) {
    note = note == null && !guessing ? reason : note;
  }

  @Nullable String note() {
    return note;
  }

  /** A claim without which the present line of work fails. */
  @Nullable Theorem require(List<Term> known, Term claim) {
    Theorem proved = attempt(known, claim, effort);
    return proved != null ? proved : leave(known, claim);
  }

  /** The same for a claim that may need an induction. */
  @Nullable Theorem requireByInduction(List<Term> known, Term claim) {
    Theorem proved = attempt(known, claim, GUESS);
    if (proved == null) {
      proved =
          by(
              new InductionTactics(Auto.closing(), new Counterexamples()).search(),
              known,
              claim,
              2 * ROUTINE);
    }
    return proved != null ? proved : require(known, claim);
  }

  /** The claim, at the price of a goal for the user; null unless that is allowed. */
  @Nullable Theorem leave(List<Term> known, Term claim) {
    if (guessing) {
      return null;
    }
    if (!lenient) {
      note("this was not proved: " + show(claim));
      return null;
    }
    List<Term> premises = new ArrayList<>(known);
    premises.removeAll(root.assumptions());
    Clause closure = new Clause(locals(premises, claim), premises, claim);
    if (!left.contains(closure.statement())) {
      left.add(closure.statement());
    }
    return closure.use(Rules.assume(closure.statement()));
  }

  /** Does work that leaves nothing to the user, and spends little on any one claim. */
  <T> @Nullable T guessing(Supplier<@Nullable T> work) {
    return working(true, GUESS, work);
  }

  boolean isGuessing() {
    return guessing;
  }

  /** Does work that deserves the usual effort, also if it follows a guess. */
  <T> @Nullable T inEarnest(Supplier<@Nullable T> work) {
    return working(guessing, ROUTINE, work);
  }

  private <T> @Nullable T working(boolean isGuess, long steps, Supplier<@Nullable T> work) {
    boolean was = guessing;
    long usual = effort;
    guessing = isGuess;
    effort = steps;
    try {
      return work.get();
    } finally {
      guessing = was;
      effort = usual;
    }
  }

  private List<Term> locals(List<Term> known, Term claim) {
    Set<Term> locals = new LinkedHashSet<>();
    known.forEach(hypothesis -> locals.addAll(hypothesis.freeVariables()));
    locals.addAll(claim.freeVariables());
    locals.removeAll(rootVariables);
    return List.copyOf(locals);
  }

  /** The step that proves the goal by this theorem, once what was left to the user is proved. */
  Step conclude(Theorem theorem) {
    List<Goal> subgoals = new ArrayList<>();
    for (Term claim : left) {
      if (theorem.hypotheses().contains(claim)) {
        subgoals.add(root.withConclusion(claim));
      }
    }
    return new Step(
        subgoals,
        proved -> {
          Theorem result = theorem;
          for (Theorem part : proved) {
            result = Rules.cut(part, result);
          }
          return result;
        });
  }
}
