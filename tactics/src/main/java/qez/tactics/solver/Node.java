package qez.tactics.solver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;

/** A term that the solver knows, with what is now believed of it. */
public final class Node {
  static final Node[] NONE = new Node[0];

  final int id;
  final Term term;
  int generation;
  boolean fromGoal;

  /** The arguments. A binder, a conditional and a connective have none. */
  Node[] args = NONE;

  /** The terms inside a quantifier that are relevant when it is. */
  Node[] inner = NONE;

  /** The literals that a connective joins. */
  int[] operands = {};

  // Its class of equal terms, as a ring with a root, and the tree of the reasons for that.
  Node root = this;
  Node next = this;
  int size = 1;
  @Nullable Node constructor;
  Graph.@Nullable Edge edge;
  final List<Node> parents = new ArrayList<>(0);

  // Its truth value: 1, -1, or 0 if it has none.
  int value;
  int phase;
  int level;
  int position;
  @Nullable Clause reason;
  final List<Clause> whenFalse = new ArrayList<>(0);
  final List<Clause> whenTrue = new ArrayList<>(0);

  boolean live;
  final List<Relevance.Need> needs = new ArrayList<>(0);

  Node(int id, Term term, int generation) {
    this.id = id;
    this.term = term;
    this.generation = generation;
  }

  /** A number that counts up from 0. */
  public int id() {
    return id;
  }

  public Term term() {
    return term;
  }

  public Op op() {
    return term.op();
  }

  /** How far it is from the problem as first stated. */
  public int generation() {
    return generation;
  }

  /** Whether it is part of the conclusion, or of a fact that such a part called for. */
  public boolean isFromGoal() {
    return fromGoal;
  }

  public int arity() {
    return args.length;
  }

  public Node arg(int i) {
    return args[i];
  }

  /** The node that stands for all that are equal to this one. */
  public Node root() {
    return root;
  }

  /** A tuple, a binding or a literal that it is equal to. */
  public @Nullable Node constructor() {
    return root.constructor;
  }

  /** 1 for true, -1 for false, and 0 for neither. */
  public int value() {
    return value;
  }

  /** Whether it is part of the reason why the facts hold. */
  public boolean isLive() {
    return live;
  }

  /** A literal is twice the id of its node, and one more if it denies it. */
  int literal(boolean truth) {
    return 2 * id + (truth ? 0 : 1);
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }
}
