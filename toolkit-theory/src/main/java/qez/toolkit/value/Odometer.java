package qez.toolkit.value;

import java.util.Arrays;
import java.util.function.Predicate;

/** Counts through all rows of digits, those whose greatest digit is least first. */
final class Odometer {
  private final int[] radices;
  private final int[] digits;
  private final Predicate<int[]> visitor;

  private Odometer(int[] radices, Predicate<int[]> visitor) {
    this.radices = radices;
    this.digits = new int[radices.length];
    this.visitor = visitor;
  }

  /** Each digit is below its radix. The visitor must not keep the row. */
  static Walk count(int[] radices, Predicate<int[]> visitor) {
    int greatest = 1;
    for (int radix : radices) {
      if (radix == 0) {
        return Walk.COMPLETE;
      }
      greatest = Math.max(greatest, radix);
    }
    Odometer odometer = new Odometer(radices, visitor);
    boolean more = visitor.test(odometer.digits);
    for (int top = 1; more && top < greatest; top++) {
      for (int first = 0; more && first < radices.length; first++) {
        more = radices[first] <= top || odometer.shell(top, first);
      }
    }
    return more ? Walk.COMPLETE : Walk.STOPPED;
  }

  /** Rows of one length and radix. */
  static Walk count(int length, int radix, Predicate<int[]> visitor) {
    int[] radices = new int[length];
    Arrays.fill(radices, radix);
    return count(radices, visitor);
  }

  /** Visits the rows whose greatest digit is top, and first stands at this place. */
  private boolean shell(int top, int first) {
    Arrays.fill(digits, 0);
    digits[first] = top;
    while (visitor.test(digits)) {
      int place = digits.length - 1;
      while (place >= 0 && !advance(place, top, first)) {
        place--;
      }
      if (place < 0) {
        return true;
      }
    }
    return false;
  }

  private boolean advance(int place, int top, int first) {
    if (place == first) {
      return false;
    }
    digits[place] = (digits[place] + 1) % Math.min(radices[place], place < first ? top : top + 1);
    return digits[place] != 0;
  }
}
