package qez.tactics.solver;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theorem;
import qez.rules.logic.Deferred;
import qez.rules.logic.Logic;
import qez.tactics.arith.Conflict;
import qez.tactics.arith.IntegerSolver;
import qez.tactics.arith.Outcome;
import qez.tactics.arith.Split;
import qez.tactics.limit.Budget;

/**
 * Finds a way in which facts could all hold, or proves false from them. The caller looks at that
 * way, adds the facts that it overlooks, and asks again.
 *
 * <p>A fact is built with ∧, ¬ and ⇔ and has no double negation, or is an implication between two
 * such. All else is an atom.
 */
public final class Solver {
  /** How often one search may split on integers before it takes them as satisfied. */
  private static final int MOST_SPLITS = 300;

  private final Nodes nodes = new Nodes();
  private final Theories theories;
  private final Encoder encoder;
  private final Trail trail;
  private final Learner learner;
  private final Relevance relevance;
  private final Map<Term, Node> splits = new HashMap<>();
  private @Nullable Clause refutation;
  private boolean diverse;

  public Solver(Budget budget) {
    theories = new Theories(nodes, budget);
    encoder = new Encoder(nodes, theories, budget);
    trail = new Trail(nodes, theories, budget);
    learner = new Learner(nodes, trail, budget);
    relevance = new Relevance(nodes, budget);
    flush();
    need(theories.truth, List.of());
  }

  /** Whether the term's arguments are nodes, so that equals may be put for equals in it. */
  public static boolean looksInto(Term term) {
    return switch (term.op()) {
      case CONSTANT, DISPLAY, POWER, PRODUCT, TUPLE, SELECT, BINDING, FIELD, APPLY, EQUAL, MEMBER ->
          true;
      default -> false;
    };
  }

  /** Adds a fact, which is looked into only while its anchors are live, and gives its node. */
  public Node add(Deferred fact, List<Node> anchors, int generation) {
    popTo(0);
    Deferred plain = withoutImplication(fact);
    int known = nodes.count();
    int literal = encoder.literal(plain.statement(), generation);
    inherit(known, anchors);
    add(new Clause(() -> nodes.against(literal, plain.theorem()), literal));
    flush();
    need(nodes.of(literal), anchors);
    return nodes.of(literal);
  }

  private static Deferred withoutImplication(Deferred fact) {
    Term p = fact.statement();
    if (p.op() != Op.IMPLIES) {
      return fact;
    }
    if (p.arg(0).op() == Op.TRUE) {
      return fact.derive(p.arg(1), step -> Rules.impE(step, Rules.trueI()));
    }
    Term failure = Terms.and(p.arg(0), Logic.opposite(p.arg(1)));
    return fact.derive(
        Terms.not(failure),
        step -> {
          Theorem both = Rules.assume(failure);
          return Rules.notI(
              failure, Logic.clash(Rules.impE(step, Rules.andEr(both)), Rules.andEl(both)));
        });
  }

  /** Makes a term live while its anchors are. A predicate is then decided, as true if it can be. */
  public void consider(Term term, List<Node> anchors, int generation) {
    popTo(0);
    int known = nodes.count();
    Node node = encoder.node(term, generation);
    inherit(known, anchors);
    flush();
    need(node, anchors);
  }

  /** Makes a node live also while these anchors are. */
  public void need(Node node, List<Node> anchors) {
    popTo(0);
    relevance.add(new Relevance.Need(node, anchors));
  }

  /** Marks all the nodes so far as {@link Node#isFromGoal from the goal}. */
  public void focus() {
    focus(0);
  }

  private void focus(int first) {
    for (int id = first; id < nodes.count(); id++) {
      nodes.of(2 * id).fromGoal = true;
    }
  }

  private void inherit(int first, List<Node> anchors) {
    if (anchors.stream().anyMatch(Node::isFromGoal)) {
      focus(first);
    }
  }

  private void flush() {
    for (Clause clause : encoder.clauses) {
      add(clause);
    }
    encoder.clauses.clear();
  }

  private void add(Clause clause) {
    if (refutation == null && !trail.add(clause)) {
      refutation = clause;
    }
  }

  /** Whether the facts could all hold, for all that is known of their atoms. */
  public boolean solve() {
    popTo(0);
    diverse = false;
    int splitsLeft = MOST_SPLITS;
    while (refutation == null) {
      Clause conflict = trail.propagate();
      if (conflict == null) {
        int decision = relevance.decision();
        // The integer solver counts its splits by level, so none is made at the lowest.
        push();
        if (decision == Relevance.DONE) {
          Outcome outcome = theories.integers.finish();
          if (outcome instanceof Conflict found) {
            resolve(theories.explain(found));
            continue;
          }
          Node atom = outcome instanceof Split split ? splitAtom(split.atMostAtom()) : null;
          if (atom == null || atom.value != 0 || splitsLeft-- == 0) {
            return true;
          }
          decision = atom.literal(atom.phase >= 0);
        }
        trail.assign(decision, null);
      } else {
        resolve(conflict);
      }
    }
    return false;
  }

  /** A node without arguments, which can therefore be made at any level. */
  private Node splitAtom(Term atom) {
    return splits.computeIfAbsent(atom, term -> nodes.create(term, 0));
  }

  private void resolve(Clause conflict) {
    int level = learner.level(conflict);
    if (level == 0) {
      refutation = conflict;
      return;
    }
    popTo(level);
    Clause learnt = learner.learn(conflict);
    boolean unit = learnt.literals.length == 1;
    popTo(unit ? 0 : nodes.of(learnt.literals[1]).level);
    if (!unit) {
      trail.watch(learnt);
    }
    trail.assign(learnt.literals[0], learnt);
  }

  private void push() {
    trail.push();
    relevance.push();
  }

  private void popTo(int level) {
    trail.popTo(level);
    relevance.popTo(level);
  }

  /** False, from the hypotheses of the facts, once {@link #solve} has failed. */
  public Theorem proof() {
    return learner.settle(Objects.requireNonNull(refutation));
  }

  /** The live nodes, until the next change. */
  public List<Node> live() {
    return Collections.unmodifiableList(relevance.live);
  }

  public int nodeCount() {
    return nodes.count();
  }

  public @Nullable Node find(Term term) {
    return encoder.find(term);
  }

  /** Whether the bounds of the solution found leave two integer terms no way to differ. */
  public boolean forcesEqual(Term a, Term b) {
    return value(a).equals(value(b)) && forcesAtMost(a, b) && forcesAtMost(b, a);
  }

  private boolean forcesAtMost(Term a, Term b) {
    IntegerSolver integers = theories.integers;
    integers.push();
    boolean forced =
        integers.assume(Terms.not(Integers.atMost(a, b)), 0) != null || integers.check() != null;
    integers.pop(1);
    integers.check();
    return forced;
  }

  /** The value of an integer term in the solution found. */
  public BigInteger value(Term integer) {
    if (!diverse) {
      theories.integers.diversify();
      diverse = true;
    }
    return theories.integers.value(integer);
  }
}
