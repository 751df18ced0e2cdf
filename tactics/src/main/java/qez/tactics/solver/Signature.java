package qez.tactics.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import qez.kernel.Head;

/** A node's operator and the present classes of its arguments, which congruent nodes share. */
public final class Signature {
  private final Head head;
  private final int[] classes;
  private final int hash;

  public Signature(Node node) {
    head = node.term.head();
    classes = new int[node.args.length];
    int mixed = head.hashCode();
    for (int i = 0; i < classes.length; i++) {
      classes[i] = node.args[i].root.id;
      mixed = mixed * 92821 + classes[i];
    }
    hash = mixed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Signature that
        && Arrays.equals(classes, that.classes)
        && head.equals(that.head);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
