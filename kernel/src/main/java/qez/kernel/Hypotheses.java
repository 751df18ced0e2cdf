package qez.kernel;

import java.util.Arrays;

/** Sets of predicates, as arrays sorted by fingerprint that are shared and never changed. */
final class Hypotheses {
  static final Term[] NONE = {};

  private Hypotheses() {}

  static Term[] union(Term[] left, Term[] right) {
    if (left == right || right.length == 0) {
      return left;
    }
    if (left.length == 0) {
      return right;
    }
    Term[] merged = new Term[left.length + right.length];
    int size = 0;
    int i = 0;
    for (Term next : right) {
      while (i < left.length && left[i].fingerprint() <= next.fingerprint()) {
        merged[size++] = left[i++];
      }
      if (find(merged, size, next) < 0) {
        merged[size++] = next;
      }
    }
    System.arraycopy(left, i, merged, size, left.length - i);
    size += left.length - i;
    return size == left.length ? left : Arrays.copyOf(merged, size);
  }

  static Term[] without(Term[] set, Term discharged) {
    int at = find(set, set.length, discharged);
    if (at < 0) {
      return set;
    }
    Term[] rest = Arrays.copyOf(set, set.length - 1);
    System.arraycopy(set, at + 1, rest, at, rest.length - at);
    return rest;
  }

  private static int find(Term[] set, int size, Term wanted) {
    for (int i = size - 1; i >= 0 && set[i].fingerprint() >= wanted.fingerprint(); i--) {
      if (set[i].equals(wanted)) {
        return i;
      }
    }
    return -1;
  }
}
