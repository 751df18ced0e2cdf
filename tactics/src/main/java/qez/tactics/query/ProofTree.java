package qez.tactics.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.tactics.goal.Goal;
import qez.tactics.script.Proof;

/**
 * A goal, the steps that lead from it without branching, and the trees of the goals that the last
 * step leaves. An open leaf has its number among the open goals, counted from 1; others have 0.
 */
public record ProofTree(
    List<String> steps, List<ProofTree> branches, @Nullable Goal open, int number) {

  /** The tree of the moves so far. */
  public static ProofTree of(Proof proof) {
    List<Proof.Move> moves = new ArrayList<>(proof.moves());
    List<@Nullable Goal> open = new ArrayList<>(proof.goals());
    return of(moves.isEmpty() ? proof.goals().get(0) : moves.get(0).goal(), moves, open);
  }

  /** Takes the moves and the open goals as it uses them, since one goal may stand in two places. */
  private static ProofTree of(Goal root, List<Proof.Move> moves, List<@Nullable Goal> open) {
    List<String> steps = new ArrayList<>();
    Goal goal = root;
    for (Proof.Move move = take(goal, moves); move != null; move = take(goal, moves)) {
      steps.add(move.text());
      if (move.subgoals().size() != 1) {
        List<ProofTree> branches = new ArrayList<>();
        for (Goal subgoal : move.subgoals()) {
          branches.add(of(subgoal, moves, open));
        }
        return new ProofTree(steps, branches, null, 0);
      }
      goal = move.subgoals().get(0);
    }
    int index = open.indexOf(goal);
    open.set(index, null);
    return new ProofTree(steps, List.of(), goal, index + 1);
  }

  private static Proof.@Nullable Move take(Goal goal, List<Proof.Move> moves) {
    for (int i = 0; i < moves.size(); i++) {
      if (moves.get(i).goal() == goal) {
        return moves.remove(i);
      }
    }
    return null;
  }
}
