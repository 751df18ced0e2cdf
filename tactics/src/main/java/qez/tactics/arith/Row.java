package qez.tactics.arith;

import java.util.Arrays;

/** A sparse vector: non-zero coefficients by ascending index. It is never changed. */
final class Row {
  static final Row EMPTY = new Row(new int[0], new Rational[0], 0);

  private final int[] indices;
  private final Rational[] coefficients;
  private final int size;

  private Row(int[] indices, Rational[] coefficients, int size) {
    this.indices = indices;
    this.coefficients = coefficients;
    this.size = size;
  }

  static Row unit(int index) {
    return new Row(new int[] {index}, new Rational[] {Rational.ONE}, 1);
  }

  int size() {
    return size;
  }

  int index(int position) {
    return indices[position];
  }

  Rational coefficient(int position) {
    return coefficients[position];
  }

  /** The coefficient with this index, which may be zero. */
  Rational get(int index) {
    int position = Arrays.binarySearch(indices, 0, size, index);
    return position < 0 ? Rational.ZERO : coefficients[position];
  }

  Row times(Rational scale) {
    return EMPTY.plus(scale, this);
  }

  /** This row and a multiple of another. */
  Row plus(Rational scale, Row that) {
    int[] merged = new int[size + that.size];
    Rational[] sums = new Rational[merged.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < size || j < that.size) {
      int mine = i < size ? indices[i] : Integer.MAX_VALUE;
      int theirs = j < that.size ? that.indices[j] : Integer.MAX_VALUE;
      Rational sum = mine < theirs ? coefficients[i++] : that.coefficients[j++].times(scale);
      if (mine == theirs) {
        sum = sum.plus(coefficients[i++]);
      }
      if (sum.signum() != 0) {
        merged[count] = Math.min(mine, theirs);
        sums[count++] = sum;
      }
    }
    return new Row(merged, sums, count);
  }
}
