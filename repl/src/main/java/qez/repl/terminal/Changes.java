package qez.repl.terminal;

import java.util.ArrayList;
import java.util.List;

/** Marks the words of a text that an earlier version of it did not have. */
public final class Changes {
  /** Beyond this many pairs of words, comparing takes longer than it is worth. */
  private static final long MOST_PAIRS = 4_000_000;

  private Changes() {}

  /** Adds {@code now} to the output, styled where it is not in a longest common subsequence. */
  public static Text mark(Text out, String before, String now) {
    List<String> old = words(before).stream().filter(word -> !word.isBlank()).toList();
    List<String> words = words(now);
    if ((long) old.size() * words.size() > MOST_PAIRS) {
      return out.add(before.equals(now) ? null : Style.CHANGED, now);
    }
    int[][] common = commonTails(old, words);
    int i = 0;
    for (int j = 0; j < words.size(); j++) {
      String word = words.get(j);
      while (i < old.size() && !old.get(i).equals(word) && common[i][j + 1] < common[i][j]) {
        i++;
      }
      boolean kept = i < old.size() && old.get(i).equals(word);
      out.add(kept || word.isBlank() ? null : Style.CHANGED, word);
      i += kept ? 1 : 0;
    }
    return out;
  }

  private static int[][] commonTails(List<String> a, List<String> b) {
    int[][] common = new int[a.size() + 1][b.size() + 1];
    for (int i = a.size() - 1; i >= 0; i--) {
      for (int j = b.size() - 1; j >= 0; j--) {
        common[i][j] =
            a.get(i).equals(b.get(j))
                ? common[i + 1][j + 1] + 1
                : Math.max(common[i + 1][j], common[i][j + 1]);
      }
    }
    return common;
  }

  /** Names and numbers whole, and every other character alone. */
  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = text.offsetByCodePoints(start, 1);
      while (end < text.length() && inName(text.charAt(start)) && inName(text.charAt(end))) {
        end++;
      }
      words.add(text.substring(start, end));
      start = end;
    }
    return words;
  }

  private static boolean inName(char c) {
    return Character.isLetterOrDigit(c) || "_'?!".indexOf(c) >= 0;
  }
}
