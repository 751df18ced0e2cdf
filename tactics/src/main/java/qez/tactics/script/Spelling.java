package qez.tactics.script;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Guesses what a name that is unknown was meant to be. */
public final class Spelling {
  private static final int MOST_GUESSES = 3;

  private Spelling() {}

  /** A question that offers the nearest of the known names, if any is near. */
  public static @Nullable String suggest(String name, Collection<String> known) {
    int reach = 1 + name.length() / 4;
    List<String> near =
        known.stream()
            .distinct()
            .filter(other -> Math.abs(other.length() - name.length()) <= reach)
            .filter(other -> distance(name, other) <= reach)
            .sorted(Comparator.comparingInt(other -> distance(name, other)))
            .limit(MOST_GUESSES)
            .toList();
    return near.isEmpty() ? null : "did you mean " + String.join(" or ", near) + "?";
  }

  /** The edit distance, whatever the case of the letters. */
  private static int distance(String first, String second) {
    String from = first.toLowerCase(Locale.ROOT);
    String to = second.toLowerCase(Locale.ROOT);
    int[] row = new int[to.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < to.length(); j++) {
        int change = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(change, Math.min(row[j], diagonal) + 1);
      }
    }
    return row[to.length()];
  }
}
