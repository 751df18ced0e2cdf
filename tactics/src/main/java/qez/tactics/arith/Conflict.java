package qez.tactics.arith;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.TreeSet;
import qez.kernel.Theorem;

/** Some assumed literals that no integers satisfy. It stays valid after they are popped. */
public final class Conflict implements Outcome {
  private final Reason reason;
  private final Replay replay;

  Conflict(Reason reason, Replay replay) {
    this.reason = reason;
    this.replay = replay;
  }

  /** The tags of the literals, each once, in ascending order. */
  public int[] tags() {
    Set<Integer> tags = new TreeSet<>();
    Set<Reason> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Reason> pending = new ArrayDeque<>();
    pending.add(reason);
    while (!pending.isEmpty()) {
      Reason next = pending.remove();
      if (next instanceof Reason.Assumed assumed) {
        tags.add(assumed.tag());
      } else if (next instanceof Reason.Sum sum && seen.add(next)) {
        pending.addAll(sum.parts());
      } else if (next instanceof Reason.Product product && seen.add(next)) {
        pending.add(product.left());
        pending.add(product.right());
      }
    }
    int[] sorted = new int[tags.size()];
    int size = 0;
    for (int tag : tags) {
      sorted[size++] = tag;
    }
    return sorted;
  }

  /** Proves false, with just those literals as hypotheses. */
  public Theorem proof() {
    return Inequalities.absurd(replay.prove(reason));
  }
}
