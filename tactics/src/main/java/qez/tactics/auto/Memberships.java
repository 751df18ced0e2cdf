package qez.tactics.auto;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.rules.logic.GivenSets;
import qez.tactics.simp.Normalizer;
import qez.tactics.solver.Node;

/** Carries x ∈ S over to the sets equal to S whose members rewriting can describe. */
final class Memberships {
  private final Problem problem;
  private final Map<Node, Boolean> compound = new HashMap<>();
  private final Once once = new Once();

  Memberships(Problem problem) {
    this.problem = problem;
  }

  /** Whether membership of the set can be said in other terms. */
  boolean isCompound(Node set) {
    return compound.computeIfAbsent(set, node -> isCompound(node.term()));
  }

  private boolean isCompound(Term set) {
    if (set.op() == Op.VARIABLE) {
      return false;
    }
    Term any = Terms.member(GivenSets.any(set.type().element()), set);
    Term normal = problem.normalizer().rewrite(any).right();
    return normal.op() != Op.MEMBER
        || !normal.arg(1).equals(set)
        || set.op() == Op.GIVEN
        || Normalizer.isSchemaName(set);
  }

  void propose(View view, Agenda agenda) {
    for (Node atom : view.with(Op.MEMBER)) {
      List<Node> sets = view.members(atom.arg(1));
      for (int i = 0; sets.size() > 1 && i < sets.size(); i++) {
        Node set = sets.get(i);
        if (set != atom.arg(1) && isCompound(set)) {
          List<Node> anchors = List.of(atom, set);
          once.propose(agenda, Weights.LIKELY, anchors, generation -> carry(anchors, generation));
        }
      }
    }
  }

  private void carry(List<Node> anchors, int generation) {
    Term membership = Terms.member(anchors.get(0).arg(0).term(), anchors.get(1).term());
    if (Normalizer.isFolded(membership)) {
      problem.solver().consider(membership, anchors, generation);
    } else {
      problem.add(problem.normalizer().rewrite(membership).stated(), anchors, generation);
    }
  }
}
