package qez.notation.typing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable map from names that shares structure with the maps it grew from: an AVL tree. */
final class NameMap<V> {
  private record Node<V>(
      String key, V value, @Nullable Node<V> left, @Nullable Node<V> right, int height) {
    Node<V> over(@Nullable Node<V> newLeft, @Nullable Node<V> newRight) {
      int newHeight = 1 + Math.max(heightOf(newLeft), heightOf(newRight));
      return new Node<>(key, value, newLeft, newRight, newHeight);
    }
  }

  private final @Nullable Node<V> root;

  NameMap() {
    this(null);
  }

  private NameMap(@Nullable Node<V> root) {
    this.root = root;
  }

  @Nullable V get(String key) {
    Node<V> node = root;
    while (node != null) {
      int order = key.compareTo(node.key);
      if (order == 0) {
        return node.value;
      }
      node = order < 0 ? node.left : node.right;
    }
    return null;
  }

  NameMap<V> with(String key, V value) {
    return new NameMap<>(put(root, key, value));
  }

  /** The values, in the order of their names. */
  List<V> values() {
    List<V> values = new ArrayList<>();
    collect(root, values);
    return values;
  }

  private static <V> void collect(@Nullable Node<V> node, List<V> values) {
    if (node != null) {
      collect(node.left, values);
      values.add(node.value);
      collect(node.right, values);
    }
  }

  private static int heightOf(@Nullable Node<?> node) {
    return node == null ? 0 : node.height;
  }

  private static <V> Node<V> put(@Nullable Node<V> node, String key, V value) {
    if (node == null) {
      return new Node<>(key, value, null, null, 1);
    }
    int order = key.compareTo(node.key);
    if (order == 0) {
      return new Node<>(key, value, node.left, node.right, node.height);
    }
    return order < 0
        ? balance(node, put(node.left, key, value), node.right)
        : balance(node, node.left, put(node.right, key, value));
  }

  private static <V> Node<V> balance(Node<V> top, @Nullable Node<V> left, @Nullable Node<V> right) {
    if (left != null && left.height > heightOf(right) + 1) {
      Node<V> inner = left.right;
      return inner != null && inner.height > heightOf(left.left)
          ? inner.over(left.over(left.left, inner.left), top.over(inner.right, right))
          : left.over(left.left, top.over(inner, right));
    }
    if (right != null && right.height > heightOf(left) + 1) {
      Node<V> inner = right.left;
      return inner != null && inner.height > heightOf(right.right)
          ? inner.over(top.over(left, inner.left), right.over(inner.right, right.right))
          : right.over(top.over(left, inner), right.right);
    }
    return top.over(left, right);
  }
}
