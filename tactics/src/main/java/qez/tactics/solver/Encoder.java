package qez.tactics.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Rules;
import qez.kernel.Term;
import qez.kernel.Theorem;
import qez.rules.logic.Logic;
import qez.tactics.limit.Budget;

/** Makes the nodes of terms, and the clauses that define ∧ and ⇔. */
final class Encoder {
  /** The clauses made so far, for the caller to take. */
  final List<Clause> clauses = new ArrayList<>();

  private final Nodes nodes;
  private final Graph graph;
  private final Budget budget;
  private final Map<Term, Node> known = new HashMap<>();

  Encoder(Nodes nodes, Theories theories, Budget budget) {
    this.nodes = nodes;
    this.graph = theories.graph;
    this.budget = budget;
    known.put(theories.truth.term, theories.truth);
    known.put(theories.falsity.term, theories.falsity);
    clauses.add(
        new Clause(
            () -> nodes.against(theories.truth.literal(true), Rules.trueI()),
            theories.truth.literal(true)));
    clauses.add(
        new Clause(() -> Rules.assume(theories.falsity.term), theories.falsity.literal(false)));
  }

  @Nullable Node find(Term term) {
    return known.get(term);
  }

  /** The literal of a predicate without a double negation. */
  int literal(Term p, int generation) {
    boolean positive = p.op() != Op.NOT;
    Term atom = positive ? p : p.arg(0);
    if (atom.op() == Op.NOT) {
      throw new IllegalArgumentException("a double negation: " + p);
    }
    return node(atom, generation).literal(positive);
  }

  Node node(Term term, int generation) {
    Node node = known.get(term);
    if (node != null) {
      node.generation = Math.min(node.generation, generation);
      return node;
    }
    budget.spend(3);
    node = nodes.create(term, generation);
    known.put(term, node);
    if (term.op() == Op.AND) {
      conjunction(node);
    } else if (term.op() == Op.IFF) {
      equivalence(node);
    } else if (term.op() == Op.EXISTS) {
      Set<Term> closed = new LinkedHashSet<>();
      addClosed(term.arg(2), closed);
      node.inner = all(List.copyOf(closed), generation);
    } else if (Solver.looksInto(term)) {
      node.args = all(term.args(), generation);
    }
    graph.add(node);
    return node;
  }

  private Node[] all(List<Term> terms, int generation) {
    Node[] all = new Node[terms.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = node(terms.get(i), generation);
    }
    return all;
  }

  private static void addClosed(Term term, Set<Term> found) {
    if (term.isClosed() && !term.isPredicate()) {
      found.add(term);
    } else {
      for (int i = 0; i < term.arity(); i++) {
        addClosed(term.arg(i), found);
      }
    }
  }

  private void conjunction(Node node) {
    Set<Term> conjuncts = new LinkedHashSet<>(Logic.operands(Op.AND, node.term));
    int whole = node.literal(true);
    int[] all = new int[conjuncts.size() + 1];
    node.operands = new int[conjuncts.size()];
    int size = 0;
    for (Term conjunct : conjuncts) {
      int part = literal(conjunct, node.generation);
      node.operands[size] = part;
      all[size++] = part ^ 1;
      clauses.add(
          new Clause(
              () -> nodes.against(part, Logic.select(nodes.assume(whole), conjunct)),
              whole ^ 1,
              part));
    }
    all[size] = whole;
    clauses.add(new Clause(() -> nodes.against(whole, Logic.assemble(node.term, Map.of())), all));
  }

  private void equivalence(Node node) {
    int whole = node.literal(true);
    int p = literal(node.term.arg(0), node.generation);
    int q = literal(node.term.arg(1), node.generation);
    node.operands = new int[] {p, q};
    clauses.add(
        new Clause(
            () -> nodes.against(q, Rules.iffE(nodes.assume(whole), nodes.assume(p))),
            whole ^ 1,
            p ^ 1,
            q));
    clauses.add(
        new Clause(
            () -> nodes.against(p, Logic.backwards(nodes.assume(whole), nodes.assume(q))),
            whole ^ 1,
            p,
            q ^ 1));
    clauses.add(new Clause(() -> nodes.against(whole, bothTrue(p, q)), whole, p ^ 1, q ^ 1));
    clauses.add(
        new Clause(
            () -> nodes.against(whole, Rules.iffI(vacuous(p, q), vacuous(q, p))), whole, p, q));
  }

  private Theorem bothTrue(int p, int q) {
    return Rules.iffI(nodes.assume(q), nodes.assume(p));
  }

  /** P, ¬ P ⊢ Q. */
  private Theorem vacuous(int p, int q) {
    return Rules.falseE(nodes.against(p, nodes.assume(p)), nodes.term(q));
  }
}
