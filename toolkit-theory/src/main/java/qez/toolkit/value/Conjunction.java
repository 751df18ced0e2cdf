package qez.toolkit.value;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.kernel.Integers;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;

/**
 * Constraints on some unknowns, taken apart: schemas are unfolded, existential variables become
 * unknowns, and an unknown tuple or binding becomes one for each part.
 */
final class Conjunction {
  final List<Node> unknowns = new ArrayList<>();
  final BitSet unbound = new BitSet();
  final Set<Literal> literals = new LinkedHashSet<>();

  private final Nodes nodes;
  private final World world;

  Conjunction(Evaluator evaluator, List<Node> variables) {
    this.nodes = evaluator.nodes;
    this.world = evaluator.world;
    variables.forEach(this::declare);
  }

  private void declare(Node variable) {
    unknowns.add(variable);
    unbound.set(variable.number);
  }

  private void add(Term predicate, boolean positive) {
    add(new Literal(nodes.of(predicate), positive));
  }

  void add(Literal literal) {
    world.spend(2);
    Node node = literal.node();
    boolean positive = literal.positive();
    if (node.op == Op.NOT) {
      add(literal.part(0).negated());
    } else if (node.op == (positive ? Op.AND : Op.OR) || (node.op == Op.IMPLIES && !positive)) {
      add(node.op == Op.IMPLIES ? literal.part(0).negated() : literal.part(0));
      add(literal.part(1));
    } else if (node.op != (positive ? Op.TRUE : Op.FALSE)
        && !(node.free.intersects(unbound) && takeApart(node, positive))) {
      literals.add(literal);
    }
  }

  private boolean takeApart(Node node, boolean positive) {
    if (node.op == (positive ? Op.EXISTS : Op.FORALL)) {
      List<Term> fresh = nodes.fresh(node.term);
      nodes.of(fresh).forEach(this::declare);
      add(Terms.instance(node.term, fresh), positive);
      return true;
    }
    if (node.isInfix(Builtin.NOT_EQUAL) || node.isInfix(Builtin.NOT_MEMBER)) {
      Op op = node.isInfix(Builtin.NOT_EQUAL) ? Op.EQUAL : Op.MEMBER;
      add(Terms.of(op, node.operands().get(0).term, node.operands().get(1).term), !positive);
      return true;
    }
    Term meaning = null;
    Node unfolded = node.unfolded();
    if (unfolded != null) {
      meaning = unfolded.term;
    } else if (node.op == Op.MEMBER && positive) {
      meaning = membership(node.arg(0), node.arg(1));
    } else if (node.op == Op.EQUAL && positive && node.arg(0).isTuple() && node.arg(1).isTuple()) {
      meaning = Meaning.of(Terms.equal(node.arg(0).term, node.arg(1).term));
    }
    if (meaning != null) {
      add(meaning, positive);
    }
    return meaning != null;
  }

  /** What a membership says in simpler terms, where that tells more about the unknowns. */
  private @Nullable Term membership(Node element, Node set) {
    Node unfolded = set.op == Op.CONSTANT && set.builtin == null ? set.unfolded() : null;
    if (unfolded != null) {
      return Terms.member(element.term, unfolded.term);
    }
    if (set.isWhole()) {
      return Terms.TRUE;
    }
    if (set.op == Op.COMPREHENSION || (set.op == Op.PRODUCT && element.isTuple())) {
      return Meaning.of(Terms.member(element.term, set.term));
    }
    if (set.isInfix(Builtin.UPTO) && set.free.intersects(unbound)) {
      return Terms.and(
          Integers.atMost(set.operands().get(0).term, element.term),
          Integers.atMost(element.term, set.operands().get(1).term));
    }
    return null;
  }

  /** Splits the unknowns from this position on, and those that splitting makes. */
  void splitFrom(int first) {
    for (int i = first; i < unknowns.size(); i++) {
      Node unknown = unknowns.get(i);
      if (unknown.op == Op.VARIABLE && isWorthSplitting(unknown)) {
        split(unknown);
      }
    }
  }

  /** A member of a set that is known only by its value is best picked whole. */
  private boolean isWorthSplitting(Node unknown) {
    Type.Kind kind = unknown.term.type().kind();
    if (kind != Type.Kind.PRODUCT && kind != Type.Kind.SCHEMA) {
      return false;
    }
    for (Literal literal : literals) {
      Node node = literal.node();
      if (literal.positive() && node.op == Op.MEMBER && node.arg(0) == unknown) {
        Op set = node.arg(1).op;
        if (set != Op.PRODUCT && !Nodes.isSchemaForm(set)) {
          return false;
        }
      }
    }
    return true;
  }

  private void split(Node unknown) {
    Term whole = nodes.freshParts(unknown.term.type());
    nodes.of(whole.args()).forEach(this::declare);
    List<Literal> old = new ArrayList<>(literals);
    literals.clear();
    for (Literal literal : old) {
      if (literal.node().mentions(unknown)) {
        world.spend(literal.node().term.size() / 4);
        add(Nodes.replace(literal.node().term, Map.of(unknown.term, whole)), literal.positive());
      } else {
        literals.add(literal);
      }
    }
    literals.add(Literal.of(nodes.of(Terms.equal(unknown.term, whole))));
  }
}
