package qez.toolkit.value;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Type;

/**
 * A closed term with what evaluation has learnt about it. {@link Nodes} makes one for each term.
 */
final class Node {
  final Term term;
  final Op op;

  /** The variables and loose constants that its value depends on, by their numbers. */
  final BitSet free;

  /** Its own number if it is a variable or a loose constant, and otherwise negative. */
  final int number;

  /** The toolkit constant that it is. */
  final @Nullable Builtin builtin;

  /**
   * Its last value, in the scope that {@link #epoch} stands for and with these for what is free.
   */
  @Nullable Value cached;

  Env cachedFor = Env.EMPTY;
  int epoch;

  private final Nodes nodes;
  private @Nullable List<Node> args;
  private List<Node> variables = List.of();
  private @Nullable Node unfolded;
  private boolean triedUnfolding;

  Node(Nodes nodes, Term term, BitSet free, int number, @Nullable Builtin builtin) {
    this.nodes = nodes;
    this.term = term;
    this.op = term.op();
    this.free = free;
    this.number = number;
    this.builtin = builtin;
  }

  /** The arguments; a binder's have its {@link #variables} in place of the bound ones. */
  List<Node> args() {
    if (args == null) {
      List<Term> parts = term.args();
      if (op.isBinder()) {
        List<Term> fresh = nodes.fresh(term);
        variables = nodes.of(fresh);
        parts = term.open(fresh);
      }
      args = nodes.of(parts);
    }
    return args;
  }

  Node arg(int i) {
    return args().get(i);
  }

  List<Node> variables() {
    args();
    return variables;
  }

  /** What an abbreviation, or a membership of a schema, stands for. */
  @Nullable Node unfolded() {
    if (!triedUnfolding) {
      Term meaning = nodes.unfold(this);
      unfolded = meaning == null ? null : nodes.of(meaning);
      triedUnfolding = true;
    }
    return unfolded;
  }

  /**
   * The toolkit function that is applied here, or the relation that is asserted, at whole types.
   */
  @Nullable Builtin operator() {
    if (op != Op.APPLY && op != Op.MEMBER) {
      return null;
    }
    Node operator = arg(op == Op.APPLY ? 0 : 1);
    return operator.builtin != null && operator.isAtWholeTypes() ? operator.builtin : null;
  }

  /** The operands of the {@link #operator}: the parts of a written tuple, or else just one. */
  List<Node> operands() {
    Node operand = arg(op == Op.APPLY ? 1 : 0);
    return operand.op == Op.TUPLE ? operand.args() : List.of(operand);
  }

  /** Whether the {@link #operator} is this one, between two operands that are written out. */
  boolean isInfix(Builtin wanted) {
    return operator() == wanted && operands().size() == 2;
  }

  /** Whether no generic actual of this constant can exclude an argument. */
  boolean isAtWholeTypes() {
    for (int i = 0; i < term.arity(); i++) {
      if (term.arg(i).op() != Op.UNIVERSE && !arg(i).isWhole()) {
        return false;
      }
    }
    return true;
  }

  /** Whether its form shows this set to be all of its type. */
  boolean isWhole() {
    boolean built = op == Op.POWER || op == Op.PRODUCT || builtin == Builtin.RELATIONS;
    return op == Op.UNIVERSE || (built && args().stream().allMatch(Node::isWhole));
  }

  boolean isTuple() {
    return op == Op.TUPLE || op == Op.BINDING;
  }

  boolean isInteger() {
    return term.type().kind() == Type.Kind.INTEGER;
  }

  boolean mentions(Node variable) {
    return free.get(variable.number);
  }

  @Override
  public int hashCode() {
    return term.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }
}
