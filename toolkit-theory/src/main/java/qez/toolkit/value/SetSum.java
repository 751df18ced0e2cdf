package qez.toolkit.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;

/**
 * A clause f (S ∪ {x}) = e + f S, for finite S without x and an e that is free of S. A set matches
 * it in many ways, but they all give one value, since addition is commutative.
 */
record SetSum(Node summand) {
  /** Null if the clause is not of this form. Other arguments must be passed on as they are. */
  static @Nullable SetSum of(Evaluator evaluator, Definition.Cases function, Node clause) {
    Node pattern = clause.arg(2).arg(0);
    Node result = clause.arg(2).arg(1);
    List<Node> parts = pattern.op == Op.TUPLE ? pattern.args() : List.of(pattern);
    List<Node> unions = parts.stream().filter(part -> part.number < 0).toList();
    if (unions.size() != 1
        || !unions.get(0).isInfix(Builtin.UNION)
        || !result.isInfix(Builtin.PLUS)) {
      return null;
    }
    Node union = unions.get(0);
    int side = union.operands().get(0).op == Op.DISPLAY ? 1 : 0;
    Node rest = union.operands().get(side);
    Node added = union.operands().get(1 - side);
    if (!clause.variables().contains(rest) || added.op != Op.DISPLAY || added.args().size() != 1) {
      return null;
    }
    Node member = added.arg(0);
    List<Node> given = new ArrayList<>(member.isTuple() ? member.args() : List.of(member));
    given.add(rest);
    parts.stream().filter(part -> part != union).forEach(given::add);
    if (given.size() != clause.variables().size() || !given.containsAll(clause.variables())) {
      return null;
    }
    Term call = function.name();
    Term smaller = Nodes.replace(pattern.term, Map.of(union.term, rest.term));
    for (Term argument : function.domains().size() == 1 ? List.of(smaller) : smaller.args()) {
      call = Terms.apply(call, argument);
    }
    int position = result.operands().indexOf(evaluator.nodes.of(call));
    Node summand = result.operands().get(position == 0 ? 1 : 0);
    return position >= 0 && !summand.mentions(rest) && isGuarded(evaluator, clause, rest, member)
        ? new SetSum(summand)
        : null;
  }

  /**
   * Whether all that is said of S is that it is finite and lacks x, and so holds of its subsets.
   */
  private static boolean isGuarded(Evaluator evaluator, Node clause, Node rest, Node member) {
    Conjunction guards = new Conjunction(evaluator, clause.variables());
    guards.add(Literal.of(clause.arg(0)));
    guards.add(Literal.of(clause.arg(1)));
    boolean finite = false;
    boolean fresh = false;
    for (Literal guard : guards.literals) {
      Node node = guard.node();
      if (!node.mentions(rest)) {
        continue;
      }
      if (node.op != Op.MEMBER) {
        return false;
      }
      Node set = node.arg(1);
      boolean declares =
          guard.positive()
              && node.arg(0) == rest
              && !set.free.intersects(guards.unbound)
              && (set.builtin == Builtin.FINSET || set.builtin == Builtin.FFUN);
      boolean key = member.op == Op.TUPLE && set.operator() == Builtin.DOM && set.arg(1) == rest;
      boolean excludes =
          !guard.positive()
              && (key ? node.arg(0) == member.arg(0) : node.arg(0) == member && set == rest);
      if (!declares && !excludes) {
        return false;
      }
      finite |= declares;
      fresh |= excludes;
    }
    return finite && fresh;
  }
}
