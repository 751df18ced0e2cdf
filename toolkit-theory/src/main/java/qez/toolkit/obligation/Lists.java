package qez.toolkit.obligation;

import java.util.ArrayList;
import java.util.List;

/** Lists as values. */
final class Lists {
  private Lists() {}

  static <T> List<T> concat(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
