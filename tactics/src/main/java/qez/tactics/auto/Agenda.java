package qez.tactics.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The steps that one round could take. It takes the cheapest. */
final class Agenda {
  /** A round takes steps that cost one more than the least while it has fewer than this. */
  private static final int FEW = 12;

  private static final int MOST = 150;

  private record Proposal(int cost, Runnable step) {}

  private final List<Proposal> proposals = new ArrayList<>();
  private int least = Integer.MAX_VALUE - 1;

  /** Whether a step of this cost could still be among those taken. */
  boolean wants(int cost) {
    return cost <= least + 1;
  }

  /** Whether steps that cost at least this are worth looking for. */
  boolean needs(int cost) {
    return cost <= least;
  }

  void propose(int cost, Runnable step) {
    if (wants(cost)) {
      least = Math.min(least, cost);
      proposals.add(new Proposal(cost, step));
    }
  }

  boolean isEmpty() {
    return proposals.isEmpty();
  }

  void run() {
    proposals.sort(Comparator.comparingInt(Proposal::cost));
    for (int i = 0; i < proposals.size() && i < MOST; i++) {
      Proposal proposal = proposals.get(i);
      if (proposal.cost == least || (wants(proposal.cost) && i < FEW)) {
        proposal.step.run();
      }
    }
  }
}
