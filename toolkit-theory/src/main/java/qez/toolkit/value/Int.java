package qez.toolkit.value;

import java.math.BigInteger;

/** An integer, or a member of a given set. */
record Int(BigInteger number) implements Value {
  static Int of(long number) {
    return new Int(BigInteger.valueOf(number));
  }
}
