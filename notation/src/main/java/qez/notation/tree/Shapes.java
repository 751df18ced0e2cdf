package qez.notation.tree;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Span;

/** Compares trees, leaving aside where they were written. */
public final class Shapes {
  private Shapes() {}

  /** Whether two nodes, or two lists of nodes, differ in nothing but their spans. */
  public static boolean same(@Nullable Object one, @Nullable Object other) {
    if (one instanceof List<?> first && other instanceof List<?> second) {
      boolean same = first.size() == second.size();
      for (int i = 0; same && i < first.size(); i++) {
        same = same(first.get(i), second.get(i));
      }
      return same;
    }
    if (one instanceof Record node && node.getClass().isInstance(other)) {
      return node instanceof Span || sameComponents(node, other);
    }
    return Objects.equals(one, other);
  }

  private static boolean sameComponents(Record one, @Nullable Object other) {
    try {
      for (RecordComponent component : one.getClass().getRecordComponents()) {
        if (!same(component.getAccessor().invoke(one), component.getAccessor().invoke(other))) {
          return false;
        }
      }
      return true;
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("not a node of the tree: " + one.getClass(), e);
    }
  }
}
